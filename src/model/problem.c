#include "model/problem.h"

#include "model/depots.h"
#include "model/points-check.h"

#include <glib/gi18n-lib.h>

static gboolean read_depots(FmcProblem *problem, const FmcSettings *settings, GError **error)
{
    g_autoptr(GArray) listed = fmc_depots_read(settings, problem->points, error);
    if (!listed)
        return FALSE;
    const int *depots = (const int *)listed->data;
    int count = (int)listed->len;
    problem->m = MAX(problem->m, count);
    problem->internal.depot = count > 0 ? depots[0] : FMC_NO_POINT;
    problem->internal.depot_count = MIN(count, 1);
    if (count < 2)
        return TRUE;

    g_autofree guint8 *is_depot = g_new0(guint8, problem->n);
    int different = 0;
    for (int k = 0; k < count; k++) {
        different += !is_depot[depots[k]];
        is_depot[depots[k]] = TRUE;
    }
    if (different > 1) {
        problem->features |= FMC_FEATURE_DEPOTS;
        problem->internal.depot = FMC_NO_POINT;
        problem->internal.depot_count = different;
        problem->internal.depots = g_memdup2(depots, count * sizeof *depots);
        problem->internal.is_depot = g_steal_pointer(&is_depot);
    }
    return TRUE;
}

/* Distances without a unit are taken for kilometres. */
static gboolean read_speed(FmcProblem *problem, const FmcSettings *settings, GError **error)
{
    problem->unit = fmc_points_get_unit(problem->points);
    problem->internal.pace = 1;
    if (!fmc_settings_has(settings, FMC_SETTING_SPEED))
        return TRUE;
    if (problem->unit == FMC_UNIT_MINUTES || problem->unit == FMC_UNIT_SECONDS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                    _("speed turns distances into minutes, but these are travel times already"));
        return FALSE;
    }
    double kilometres = problem->unit == FMC_UNIT_METRES  ? 0.001
                        : problem->unit == FMC_UNIT_MILES ? 1.609344
                                                          : 1;
    problem->internal.pace = kilometres * 60 / fmc_settings_get_number(settings, FMC_SETTING_SPEED);
    problem->unit = FMC_UNIT_MINUTES;
    problem->features |= FMC_FEATURE_SPEED;
    return TRUE;
}

static void read_work(FmcProblem *problem, const FmcSettings *settings)
{
    double everywhere = fmc_settings_get_number(settings, FMC_SETTING_WORK);
    const double *own = problem->points->work;
    if (everywhere == 0 && !own)
        return;
    g_autofree double *work = g_new0(double, problem->n);
    for (int point = 0; point < problem->n; point++) {
        if (!fmc_problem_is_depot(problem, point))
            work[point] = everywhere + (own ? own[point] : 0);
        if (work[point] > 0)
            problem->features |= FMC_FEATURE_WORK;
    }
    if (fmc_problem_has(problem, FMC_FEATURE_WORK))
        problem->internal.work = g_steal_pointer(&work);
}

static char *describe_visits(const FmcProblem *problem)
{
    int visits = fmc_problem_visits(problem);
    if (fmc_problem_has(problem, FMC_FEATURE_DEPOTS))
        return g_strdup_printf(ngettext("there is only %d besides the depots",
                                        "there are only %d besides the depots", visits),
                               visits);
    if (fmc_problem_has_depots(problem))
        return g_strdup_printf(ngettext("there is only %d besides the depot",
                                        "there are only %d besides the depot", visits),
                               visits);
    return g_strdup_printf(ngettext("there is only %d", "there are only %d", visits), visits);
}

static gboolean check_enough_points(const FmcProblem *problem, GError **error)
{
    gint64 needed = (gint64)problem->m * problem->min_points;
    if (needed <= fmc_problem_visits(problem))
        return TRUE;
    g_autofree char *available = describe_visits(problem);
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
            distances[a * n + b] = fmc_problem_distance(problem, a, b);
    problem->internal.distances = distances;
}

FmcProblem *fmc_problem_new(FmcPoints *points, const FmcSettings *settings, GError **error)
{
    if (!fmc_points_check(points, error))
        return NULL;
    g_autoptr(FmcProblem) problem = g_atomic_rc_box_new0(FmcProblem);
    problem->points = fmc_points_ref(points);
    problem->n = points->n;
    problem->m = MAX(1, fmc_settings_get_int(settings, FMC_SETTING_SALESMEN));
    problem->objective = fmc_settings_get_int(settings, FMC_SETTING_OBJECTIVE);
    problem->min_points = MAX(1, fmc_settings_get_int(settings, FMC_SETTING_MIN_POINTS));
    problem->rounded = fmc_metric_rounds(points->metric) &&
                       fmc_settings_get_int(settings, FMC_SETTING_DISTANCE) == FMC_DISTANCE_FILE;
    if (points->directed)
        problem->features |= FMC_FEATURE_DIRECTED;
    if (fmc_settings_get_int(settings, FMC_SETTING_ENDS) == FMC_ENDS_OPEN)
        problem->features |= FMC_FEATURE_OPEN;

    if (!read_depots(problem, settings, error) || !read_speed(problem, settings, error) ||
        !check_enough_points(problem, error) ||
        !read_limits(problem, fmc_settings_get_text(settings, FMC_SETTING_MAX_POINTS), error))
        return NULL;
    read_work(problem, settings);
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
    length += fmc_problem_closing_distance(problem, stops[count - 1], stops[0]);
    return length + fmc_problem_tour_work(problem, stops, count);
}

double fmc_problem_tour_work(const FmcProblem *problem, const int *stops, int count)
{
    double work = 0;
    for (int i = 0; problem->internal.work && i < count; i++)
        work += problem->internal.work[stops[i]];
    return work;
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
    g_free(problem->internal.depots);
    g_free(problem->internal.is_depot);
    g_free(problem->internal.work);
    g_free(problem->internal.distances);
}

void fmc_problem_unref(FmcProblem *problem)
{
    g_atomic_rc_box_release_full(problem, problem_clear);
}
