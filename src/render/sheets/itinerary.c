#include "render/sheets/itinerary.h"

#include "base/number.h"
#include "model/roads.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>

/* A stop that is farther from its road than this many metres says so. */
#define NOTABLE_GAP 50.0

const char *fmc_itinerary_heading(FmcItineraryColumn column)
{
    const char *const headings[FMC_ITINERARY_COLUMNS] = {
        "",
        C_("sheet", "Stop"),
        C_("sheet", "Reached by"),
        C_("sheet", "Position"),
        C_("sheet", "Leg"),
        C_("sheet", "So far"),
    };
    return headings[column];
}

/* With the same decimals all down a column, which has lengths up to `longest`. */
static char *format_length(FmcUnit unit, double length, double longest)
{
    if (longest < 0.1 || longest >= 1e9)
        return fmc_unit_format(unit, length);
    int decimals = longest >= 1000 ? 0 : longest >= 100 || unit == FMC_UNIT_MINUTES ? 1 : 2;
    g_autofree char *number = g_strdup_printf("%'.*f", decimals, length);
    return fmc_unit_append(unit, number);
}

/* As navigation programs take it, whatever the locale. */
static char *format_place(const FmcPoints *points, int point)
{
    if (!fmc_points_are_geographic(points))
        return g_strdup("");
    char latitude[FMC_NUMBER_SIZE];
    char longitude[FMC_NUMBER_SIZE];
    FmcXY at = points->xy[point];
    return g_strconcat(g_ascii_formatd(latitude, sizeof latitude, "%.5f", at.y), ", ",
                       g_ascii_formatd(longitude, sizeof longitude, "%.5f", remainder(at.x, 360)),
                       NULL);
}

static double metres_from_road(const FmcPoints *points, int point)
{
    if (!points->roads || !points->roads->kerbs)
        return 0;
    FmcXY at = points->xy[point];
    FmcXY kerb = points->roads->kerbs[point];
    return FMC_METRES_A_DEGREE *
           hypot(remainder(kerb.x - at.x, 360) * cos(at.y * G_PI / 180), kerb.y - at.y);
}

static char *describe_stop(const FmcProblem *problem, int point, gboolean returning)
{
    g_autofree char *name = fmc_points_dup_name(problem->points, point);
    if (returning)
        return g_strdup_printf(_("Back to %s"), name);
    if (fmc_problem_is_depot(problem, point))
        return g_strdup_printf(_("Start at %s"), name);
    double gap = metres_from_road(problem->points, point);
    return gap > NOTABLE_GAP ? g_strdup_printf(_("%s (%.0f m off the road)"), name, ceil(gap))
                             : g_steal_pointer(&name);
}

GPtrArray *fmc_itinerary_new(const FmcSnapshot *snapshot, int tour)
{
    const FmcProblem *problem = snapshot->problem;
    int size = 0;
    const int *stops = fmc_solution_get_tour(snapshot->best, tour, &size);
    double length = snapshot->best->lengths[tour];
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    double so_far = 0;
    for (int i = 0; i < size + (size > 1 && !snapshot->best->open); i++) {
        int point = stops[i % size];
        int from = stops[MAX(i - 1, 0)];
        int number = i < size ? i + 1 - fmc_problem_depot_stops(problem) : 0;
        double distance = i > 0 ? fmc_problem_distance(problem, from, point) : 0;
        so_far += i > 0 ? fmc_problem_work(problem, from) + distance : 0;
        g_autoptr(FmcLeg) leg = i > 0 ? fmc_points_find_leg(problem->points, from, point) : NULL;

        char **row = g_new0(char *, FMC_ITINERARY_COLUMNS + 1);
        row[FMC_ITINERARY_NUMBER] = number > 0 ? g_strdup_printf("%d", number) : g_strdup("");
        row[FMC_ITINERARY_NAME] = describe_stop(problem, point, i == size);
        row[FMC_ITINERARY_VIA] = g_strdup(leg && leg->via ? leg->via : "");
        row[FMC_ITINERARY_PLACE] = format_place(problem->points, point);
        row[FMC_ITINERARY_LEG] = i ? format_length(problem->unit, distance, length) : g_strdup("");
        row[FMC_ITINERARY_SO_FAR] = i ? format_length(problem->unit, so_far, length) : g_strdup("");
        g_ptr_array_add(rows, row);
    }
    return rows;
}

/* Along roads, the measure that the tours were not planned by. NULL if a leg is not known. */
static char *describe_other_measure(const FmcSnapshot *snapshot, const int *stops, int size)
{
    double km = 0;
    double minutes = 0;
    for (int i = 0; i < size - snapshot->best->open; i++) {
        g_autoptr(FmcLeg) leg =
            fmc_points_find_leg(snapshot->problem->points, stops[i], stops[(i + 1) % size]);
        if (!leg)
            return NULL;
        km += leg->km;
        minutes += leg->minutes;
    }
    return snapshot->problem->unit == FMC_UNIT_KM
               ? g_strdup_printf(_("about %.0f min of travel"), minutes)
               : format_length(FMC_UNIT_KM, km, km);
}

char *fmc_itinerary_summary(const FmcSnapshot *snapshot, int tour)
{
    const FmcProblem *problem = snapshot->problem;
    int size = 0;
    const int *stops = fmc_solution_get_tour(snapshot->best, tour, &size);
    int visits = size - fmc_problem_depot_stops(problem);
    double length = snapshot->best->lengths[tour];
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_ptr_array_add(parts, g_strdup_printf(ngettext("%d stop", "%d stops", visits), visits));
    g_ptr_array_add(parts, format_length(problem->unit, length, length));
    if (fmc_problem_has(problem, FMC_FEATURE_WORK)) {
        g_autofree char *work =
            format_length(problem->unit, fmc_problem_tour_work(problem, stops, size), length);
        g_ptr_array_add(parts, g_strdup_printf(_("of which %s at the stops"), work));
    }
    if (problem->points->roads) {
        char *other = describe_other_measure(snapshot, stops, size);
        if (other)
            g_ptr_array_add(parts, other);
        g_ptr_array_add(parts, g_strdup(fmc_roads_describe_ways(problem->points)));
    } else if (fmc_points_get_kind(problem->points) == FMC_POINTS_GEO) {
        g_ptr_array_add(parts, g_strdup(_("in straight lines, not along roads")));
    }
    return g_strjoinv(" · ", (char **)parts->pdata);
}
