#include "roads/snap.h"

#include <stdlib.h>

/* A stop above a tunnel or beside a motorway is served from another street, if one is at most so
 * many metres farther. */
#define NO_STOPPING_METRES 50.0

/* Closer than this to a junction, a stop is at it, and may leave by any of its streets. */
#define JUNCTION_CENTIMETRES 50

typedef struct {
    FmcXY at;
    double squeeze; /* of a degree of longitude */
    double score;   /* the metres to the best place so far, with its penalty */
    FmcSnap *snap;
} Stop;

static int compare_latitudes(const void *a, const void *b)
{
    double difference = ((const Stop *)a)->at.y - ((const Stop *)b)->at.y;
    return (difference > 0) - (difference < 0);
}

static int first_north_of(const Stop *stops, int count, double latitude)
{
    int low = 0;
    while (low < count) {
        int middle = (low + count) / 2;
        if (stops[middle].at.y < latitude)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* The same place, with a longitude within 180° of `longitude`. */
static FmcXY beside(double longitude, FmcXY degrees)
{
    if (fabs(degrees.x - longitude) > 180)
        degrees.x -= copysign(360, degrees.x - longitude);
    return degrees;
}

static FmcXY metres_from(const Stop *stop, FmcXY degrees)
{
    return (FmcXY){(degrees.x - stop->at.x) * stop->squeeze * FMC_METRES_A_DEGREE,
                   (degrees.y - stop->at.y) * FMC_METRES_A_DEGREE};
}

static void offer(const FmcStreetGraph *graph, const FmcSegment *segment, const FmcXY ends[2],
                  Stop *stop, double reach)
{
    FmcXY from = beside(stop->at.x, ends[0]);
    FmcXY to = beside(from.x, ends[1]);
    FmcXY a = metres_from(stop, from);
    FmcXY b = metres_from(stop, to);
    if (MIN(a.x, b.x) > stop->score || MAX(a.x, b.x) < -stop->score)
        return;
    FmcXY origin = {0, 0};
    double share = fmc_nearest_share(a, b, origin);
    double metres = fmc_xy_distance(origin, fmc_xy_towards(a, b, share));
    double score = metres + NO_STOPPING_METRES * graph->streets[segment->street].rules.no_stopping;
    if (metres > reach || score >= stop->score)
        return;
    if (MIN(share, 1 - share) * segment->centimetres < JUNCTION_CENTIMETRES)
        share = round(share);
    stop->score = score;
    FmcXY at = share == 1 ? ends[1] : beside(0, fmc_xy_towards(from, to, share));
    *stop->snap = (FmcSnap){segment, share, at, metres};
}

/* There are far fewer stops than segments, so it is the stops that are sorted and searched. */
FmcSnap *fmc_snap_stops(const FmcStreetGraph *graph, const FmcXY *stops, int count, double reach,
                        guint component, GCancellable *cancellable)
{
    FmcSnap *snaps = g_new0(FmcSnap, count + 1);
    g_autofree Stop *sorted = g_new(Stop, count + 1);
    for (int i = 0; i < count; i++)
        sorted[i] = (Stop){{remainder(stops[i].x, 360), stops[i].y},
                           cos(stops[i].y * G_PI / 180),
                           reach + NO_STOPPING_METRES + 1,
                           &snaps[i]};
    qsort(sorted, count, sizeof *sorted, compare_latitudes);

    double margin = reach / FMC_METRES_A_DEGREE;
    for (guint s = 0; s < graph->segment_count && !g_cancellable_is_cancelled(cancellable); s++) {
        const FmcSegment *segment = &graph->segments[s];
        if (component != FMC_ANY_COMPONENT && (graph->components[segment->from] != component ||
                                               graph->components[segment->to] != component))
            continue;
        const FmcXY ends[] = {fmc_location_degrees(graph->locations[segment->from]),
                              fmc_location_degrees(graph->locations[segment->to])};
        double north = MAX(ends[0].y, ends[1].y) + margin;
        for (int i = first_north_of(sorted, count, MIN(ends[0].y, ends[1].y) - margin);
             i < count && sorted[i].at.y <= north; i++)
            offer(graph, segment, ends, &sorted[i], reach);
    }
    return snaps;
}

guint fmc_snap_component(const FmcStreetGraph *graph, const FmcSnap *snap)
{
    guint from = graph->components[snap->segment->from];
    guint to = graph->components[snap->segment->to];
    if (snap->share == 1)
        return to;
    return snap->share == 0 || from == to ? from : FMC_ANY_COMPONENT;
}

FmcCost fmc_part_cost(const FmcStreetGraph *graph, const FmcSegment *segment, double from,
                      double to, gboolean by_time)
{
    if (from == to)
        return 0;
    FmcCost whole =
        fmc_segment_cost(graph, segment, to > from ? FMC_FORWARD : FMC_BACKWARD, by_time);
    /* Each end is rounded, so that the parts of a segment add up to the whole. */
    return whole == FMC_NO_WAY ? whole : (FmcCost)fabs(round(whole * to) - round(whole * from));
}
