#include "roads/measure.h"

#include "roads/router.h"
#include "roads/stops.h"
#include "roads/table.h"

#include <glib/gi18n-lib.h>

#define DEFAULT_REACH 1000.0

FmcRoadChoice fmc_road_choice_default(void)
{
    return (FmcRoadChoice){FMC_TRAVEL_CAR, FALSE, DEFAULT_REACH};
}

FmcRoadChoice fmc_road_choice_of(const FmcPoints *points)
{
    if (!points->roads)
        return fmc_road_choice_default();
    return (FmcRoadChoice){points->roads->travel, points->unit == FMC_UNIT_MINUTES,
                           points->roads->reach};
}

gboolean fmc_road_choice_equal(FmcRoadChoice a, FmcRoadChoice b)
{
    return a.travel == b.travel && a.by_time == b.by_time && a.reach == b.reach;
}

char *fmc_roads_describe(const FmcPoints *points)
{
    g_autofree char *file = g_filename_display_basename(points->roads->path);
    return g_strdup_printf(_("Roads: %s, %s"), file, fmc_roads_describe_ways(points));
}

gboolean fmc_roads_accept(const FmcPoints *points, GError **error)
{
    if (points->n > 0 && !fmc_points_are_geographic(points)) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("Roads need latitudes and longitudes, which these points do not have; if "
                      "their numbers are degrees, give --kind geo"));
        return FALSE;
    }
    if (points->n > FMC_MAX_MATRIX_POINTS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("Up to %d stops can be measured along roads, but there are %d"),
                    FMC_MAX_MATRIX_POINTS, points->n);
        return FALSE;
    }
    for (int i = 0; i < points->n; i++) {
        if (fmc_is_on_globe((FmcXY){remainder(points->xy[i].x, 360), points->xy[i].y}))
            continue;
        g_autofree char *name = fmc_points_dup_name(points, i);
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("“%s” has no valid latitude and longitude"), name);
        return FALSE;
    }
    return TRUE;
}

static const FmcStreetGraph *get_graph(FmcExtract *extract, FmcRoadChoice choice,
                                       GCancellable *cancellable, GError **error)
{
    const FmcStreetGraph *graph =
        fmc_extract_get_graph(extract, choice.travel, choice.by_time, cancellable);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    if (graph->segment_count > 0)
        return graph;
    const char *const reasons[FMC_TRAVEL_COUNT] = {
        _("No road of the extract is open to cars"),
        _("No road of the extract is open to bicycles"),
        _("No road of the extract is open to walkers"),
    };
    g_autofree char *file = g_filename_display_basename(extract->path);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, "%s: %s", file, reasons[choice.travel]);
    return NULL;
}

static void attach(FmcRoads *roads, FmcExtract *extract, const FmcStreetGraph *graph,
                   FmcSnap *snaps)
{
    roads->streets = fmc_street_map_ref(extract->map);
    roads->router = fmc_router_new(extract, graph, snaps);
}

static void frame_leg(FmcPoints *points, int from, int to)
{
    g_autoptr(FmcLeg) leg = fmc_points_find_leg(points, from, to);
    for (guint i = 0; i < leg->path->len; i++)
        fmc_box_include(&points->roads->frame, g_array_index(leg->path, FmcXY, i));
}

/* The tours are not known yet. A nearest-neighbour tour, taken both ways, has most of their
 * detours.
 */
static gboolean frame_likely_legs(FmcPoints *points, const FmcRoadProgress *progress,
                                  GError **error)
{
    g_autofree guint8 *visited = g_new0(guint8, points->n);
    for (int step = 0, at = 0; step < points->n; step++) {
        if (!fmc_road_progress_step(progress, FMC_ROADS_MEASURING, 1, error))
            return FALSE;
        visited[at] = TRUE;
        const double *row = points->matrix + (gsize)at * points->n;
        int next = 0;
        for (int other = 1; other < points->n; other++)
            if (!visited[other] && (next == 0 || row[other] < row[next]))
                next = other;
        frame_leg(points, at, next);
        if (points->directed)
            frame_leg(points, next, at);
        at = next;
    }
    return TRUE;
}

FmcPoints *fmc_roads_measure(FmcExtract *extract, const FmcPoints *points, FmcRoadChoice choice,
                             GPtrArray *warnings, const FmcRoadProgress *progress, GError **error)
{
    if (!fmc_roads_accept(points, error) ||
        !fmc_road_progress_step(progress, FMC_ROADS_MEASURING, 0, error))
        return NULL;
    GCancellable *cancellable = fmc_road_progress_get_cancellable(progress);
    const FmcStreetGraph *graph = get_graph(extract, choice, cancellable, error);
    g_autofree FmcSnap *snaps =
        graph ? fmc_place_stops(extract, graph, points, choice.reach, warnings, cancellable, error)
              : NULL;
    if (!snaps)
        return NULL;
    g_autoptr(FmcPoints) measured = fmc_points_with_matrix(points);
    measured->geographic = TRUE;
    if (!fmc_fill_road_table(measured, graph, snaps, progress, error))
        return NULL;
    measured->roads =
        fmc_roads_new(extract->path, extract->fingerprint, choice.travel, choice.reach);
    if (points->n == 0)
        measured->roads->frame = extract->bounds;
    measured->roads->kerbs = g_new(FmcXY, points->n + 1);
    for (int i = 0; i < points->n; i++)
        measured->roads->kerbs[i] = snaps[i].at;
    attach(measured->roads, extract, graph, g_steal_pointer(&snaps));
    return frame_likely_legs(measured, progress, error) ? g_steal_pointer(&measured) : NULL;
}

gboolean fmc_roads_reattach(FmcPoints *points, FmcExtract *extract, const FmcRoadProgress *progress,
                            GError **error)
{
    if (!g_str_equal(extract->fingerprint, points->roads->fingerprint)) {
        g_autofree char *file = g_filename_display_basename(extract->path);
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("%s: The extract has changed since the experiment was saved"), file);
        return FALSE;
    }
    FmcRoadChoice choice = fmc_road_choice_of(points);
    GCancellable *cancellable = fmc_road_progress_get_cancellable(progress);
    const FmcStreetGraph *graph = get_graph(extract, choice, cancellable, error);
    FmcSnap *snaps =
        graph ? fmc_place_stops(extract, graph, points, choice.reach, NULL, cancellable, error)
              : NULL;
    if (!snaps)
        return FALSE;
    attach(points->roads, extract, graph, snaps);
    g_free(points->roads->path);
    points->roads->path = g_strdup(extract->path);
    return TRUE;
}

static gboolean restore_from(FmcPoints *points, const char *path, const FmcRoadProgress *progress,
                             GError **error)
{
    g_autoptr(FmcExtract) extract = fmc_extract_read(path, progress, error);
    return extract && fmc_roads_reattach(points, extract, progress, error);
}

gboolean fmc_roads_restore(FmcPoints *points, const char *folder, GPtrArray *warnings,
                           const FmcRoadProgress *progress, GError **error)
{
    if (!points->roads || points->roads->router)
        return TRUE;
    g_autofree char *name = g_path_get_basename(points->roads->path);
    g_autofree char *beside = folder ? g_build_filename(folder, name, NULL) : NULL;
    g_autoptr(GError) reason = NULL;
    if (restore_from(points, points->roads->path, progress, &reason) ||
        (beside && restore_from(points, beside, progress, NULL)))
        return TRUE;
    if (!fmc_road_progress_step(progress, FMC_ROADS_READING, 1, error))
        return FALSE;
    g_ptr_array_add(warnings,
                    g_strdup_printf(_("%s. The saved distances and routes are kept, but there are "
                                      "no streets, and new legs are drawn straight"),
                                    reason->message));
    return TRUE;
}
