#include "model/problem.h"

#include <glib/gi18n-lib.h>

static gboolean read_depot(FmcProblem *problem, const char *text, GError **error)
{
    problem->internal.depot = FMC_NO_POINT;
    if (!text || g_str_equal(text, "none"))
        return TRUE;
    if (fmc_points_find(problem->points, text, &problem->internal.depot, error))
        return TRUE;
    g_prefix_error(error, "%s: ", fmc_setting_spec(FMC_SETTING_DEPOT)->name);
    return FALSE;
}

static gboolean check_enough_points(const FmcProblem *problem, GError **error)
{
    gint64 needed = (gint64)problem->m * problem->min_points;
    int visits = fmc_problem_visits(problem);
    if (needed <= visits)
        return TRUE;
    g_autofree char *available = g_strdup_printf(
        !fmc_problem_has_depots(problem) ? ngettext("there is only %d", "there are only %d", visits)
                                         : ngettext("there is only %d besides the depot",
                                                    "there are only %d besides the depot", visits),
        visits);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                /* Translators: the last %s is "there are only 5". */
                ngettext("%d tour of at least %d needs %lld points, and %s",
                         "%d tours of at least %d need %lld points, and %s", problem->m),
                problem->m, problem->min_points, (long long)needed, available);
    return FALSE;
}

static gboolean read_limits(FmcProblem *problem, const char *text, GError **error)
{
    int visits = fmc_problem_visits(problem);
    g_auto(GStrv) limits = g_strsplit(text ? text : "", ",", -1);
    int count = (int)g_strv_length(limits);
    if (count > 1 && count != problem->m) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                    _("max-points needs one limit, or one for each salesman (%d), but has %d"),
                    problem->m, count);
        return FALSE;
    }

    gint64 room = 0;
    problem->max_points = g_new(int, problem->m);
    for (int k = 0; k < problem->m; k++) {
        int limit = count == 0 ? visits : (int)g_ascii_strtoll(limits[k % count], NULL, 10);
        if (limit < problem->min_points) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                        _("A tour cannot have at least %d points and at most %d"),
                        problem->min_points, limit);
            return FALSE;
        }
        problem->max_points[k] = MIN(limit, visits);
        room += limit;
    }
    if (room >= visits)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                ngettext("%d tour of at most %s cannot cover %d points",
                         "%d tours of at most %s cannot cover %d points", problem->m),
                problem->m, text, visits);
    return FALSE;
}

/* On a small map, trigonometry would take a third of the ants' time. */
static void remember_distances(FmcProblem *problem)
{
    const int most_points = 64;
    int n = problem->n;
    if (n > most_points || fmc_points_get_kind(problem->points) != FMC_POINTS_GEO)
        return;
    double *distances = g_new(double, n *n);
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            distances[a * n + b] = fmc_distance(problem->points, problem->rounded, a, b);
    problem->internal.distances = distances;
}

FmcProblem *fmc_problem_new(FmcPoints *points, const FmcSettings *settings, GError **error)
{
    g_autoptr(FmcProblem) problem = g_atomic_rc_box_new0(FmcProblem);
    problem->points = fmc_points_ref(points);
    problem->n = points->n;
    problem->m = MAX(1, fmc_settings_get_int(settings, FMC_SETTING_SALESMEN));
    problem->objective = fmc_settings_get_int(settings, FMC_SETTING_OBJECTIVE);
    problem->min_points = MAX(1, fmc_settings_get_int(settings, FMC_SETTING_MIN_POINTS));
    problem->rounded = fmc_metric_rounds(points->metric) &&
                       fmc_settings_get_int(settings, FMC_SETTING_DISTANCE) == FMC_DISTANCE_FILE;

    if (!read_depot(problem, fmc_settings_get_text(settings, FMC_SETTING_DEPOT), error) ||
        !check_enough_points(problem, error) ||
        !read_limits(problem, fmc_settings_get_text(settings, FMC_SETTING_MAX_POINTS), error))
        return NULL;
    remember_distances(problem);
    return g_steal_pointer(&problem);
}

double fmc_problem_tour_length(const FmcProblem *problem, const int *stops, int count)
{
    if (count == 0)
        return 0;
    double length = 0;
    for (int i = 1; i < count; i++)
        length += fmc_problem_distance(problem, stops[i - 1], stops[i]);
    return length + fmc_problem_closing_distance(problem, stops[count - 1], stops[0]);
}

FmcProblem *fmc_problem_ref(FmcProblem *problem)
{
    return g_atomic_rc_box_acquire(problem);
}

static void problem_clear(gpointer data)
{
    FmcProblem *problem = data;
    fmc_points_unref(problem->points);
    g_free(problem->max_points);
    g_free(problem->internal.distances);
}

void fmc_problem_unref(FmcProblem *problem)
{
    g_atomic_rc_box_release_full(problem, problem_clear);
}
