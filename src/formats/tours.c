#include "formats/tours.h"

#include "model/depots.h"

#include <glib/gi18n-lib.h>

FmcTours *fmc_tours_new(const char *source)
{
    FmcTours *tours = g_new0(FmcTours, 1);
    tours->source = g_strdup(source);
    tours->stops = g_array_new(FALSE, FALSE, sizeof(int));
    tours->starts = g_array_new(FALSE, TRUE, sizeof(int));
    g_array_set_size(tours->starts, 1);
    tours->settings = fmc_settings_new();
    return tours;
}

void fmc_tours_free(FmcTours *tours)
{
    g_free(tours->source);
    g_array_unref(tours->stops);
    g_array_unref(tours->starts);
    fmc_settings_free(tours->settings);
    g_free(tours);
}

void fmc_tours_add_stop(FmcTours *tours, int number)
{
    g_array_append_val(tours->stops, number);
}

void fmc_tours_end_tour(FmcTours *tours)
{
    int end = (int)tours->stops->len;
    if (end > g_array_index(tours->starts, int, fmc_tours_get_count(tours)))
        g_array_append_val(tours->starts, end);
}

int fmc_tours_get_count(const FmcTours *tours)
{
    return (int)tours->starts->len - 1;
}

static int *get_tour(const FmcTours *tours, int k, int *size)
{
    const int *starts = (const int *)tours->starts->data;
    *size = starts[k + 1] - starts[k];
    return &g_array_index(tours->stops, int, starts[k]);
}

/* Files count from 1, unless they have a point 0 and no point n. */
static int first_number(const FmcTours *tours, int n)
{
    gboolean has_zero = tours->omits_depot;
    for (guint i = 0; i < tours->stops->len; i++) {
        int number = g_array_index(tours->stops, int, i);
        if (number == n && !tours->omits_depot)
            return 1;
        has_zero |= number == 0;
    }
    return !has_zero;
}

/* LKH writes m tours as one, through m − 1 copies of the depot that it numbers after the points.
 * A tour of a larger instance looks the same, so the number of salesmen must bear it out. */
static gboolean joins_tours(const FmcTours *tours, int n, int salesmen)
{
    return salesmen > 1 && fmc_tours_get_count(tours) == 1 &&
           (int)tours->stops->len == n + salesmen - 1;
}

/* Numbers the points from 0, and drops the return to a tour's first point where it is listed. */
static FmcTours *renumber(const FmcTours *tours, const FmcPoints *points, int salesmen,
                          GError **error)
{
    g_autoptr(FmcTours) plain = fmc_tours_new(tours->source);
    int base = first_number(tours, points->n);
    int depot = MAX(points->depot, 0);
    gboolean joined = joins_tours(tours, points->n, salesmen);
    for (int k = 0; k < fmc_tours_get_count(tours); k++) {
        int size = 0;
        const int *tour = get_tour(tours, k, &size);
        if (tours->omits_depot)
            fmc_tours_add_stop(plain, 0);
        else if (size > 1 && tour[size - 1] == tour[0])
            size--;
        for (int i = 0; i < size; i++) {
            int point = tour[i] - base;
            if (joined && point >= points->n && point < size) {
                fmc_tours_end_tour(plain);
                point = depot;
            }
            if (point < 0 || point >= points->n) {
                g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                            _("Tour %d visits point %d, but the points are numbered from %d to %d"),
                            k + 1, tour[i], base, points->n - 1 + base);
                return NULL;
            }
            fmc_tours_add_stop(plain, point);
        }
        fmc_tours_end_tour(plain);
    }
    return g_steal_pointer(&plain);
}

/* The point that most tours share, if at least two do; a tour that lacks it is then the fault. */
static int infer_depot(const FmcTours *tours, const FmcPoints *points)
{
    int m = fmc_tours_get_count(tours);
    if (m == 1)
        return points->n > 1 ? points->depot : FMC_NO_POINT;
    g_autofree int *shares = g_new0(int, points->n);
    g_autofree int *last_tour = g_new0(int, points->n);
    int depot = g_array_index(tours->stops, int, 0);
    for (int k = 0; k < m; k++) {
        int size = 0;
        const int *tour = get_tour(tours, k, &size);
        for (int i = 0; i < size; i++) {
            shares[tour[i]] += last_tour[tour[i]] != k + 1;
            last_tour[tour[i]] = k + 1;
            if (shares[tour[i]] > shares[depot])
                depot = tour[i];
        }
    }
    return shares[depot] > m / 2 ? depot : FMC_NO_POINT;
}

/* Each tour's first stop that is one of the `marked` points, or FMC_NO_POINT. */
static int *find_marked_stops(const FmcTours *tours, const guint8 *marked)
{
    int *found = g_new0(int, fmc_tours_get_count(tours));
    for (int k = 0; k < fmc_tours_get_count(tours); k++) {
        int size = 0;
        const int *tour = get_tour(tours, k, &size);
        found[k] = FMC_NO_POINT;
        for (int i = 0; i < size && found[k] == FMC_NO_POINT; i++)
            if (marked[tour[i]])
                found[k] = tour[i];
    }
    return found;
}

/* The points' own depots, if they have several and each tour has one of them. */
static gboolean take_own_depots(const FmcTours *tours, const FmcPoints *points,
                                FmcSettings *settings)
{
    g_autofree guint8 *is_depot = g_new0(guint8, points->n);
    for (int i = 0; i < points->depot_count; i++)
        is_depot[points->depots[i]] = TRUE;
    g_autofree int *depots = find_marked_stops(tours, is_depot);
    for (int k = 0; k < fmc_tours_get_count(tours); k++)
        if (depots[k] == FMC_NO_POINT)
            return FALSE;
    fmc_depots_write(settings, depots, fmc_tours_get_count(tours));
    return TRUE;
}

static void infer_depots(const FmcTours *tours, const FmcPoints *points, FmcSettings *settings)
{
    if (fmc_depots_are_chosen(settings) || take_own_depots(tours, points, settings))
        return;
    int depot = infer_depot(tours, points);
    if (depot != FMC_NO_POINT)
        fmc_depots_write(settings, &depot, 1);
}

/* A file may list the tours in another order than the settings list their depots. */
static FmcTours *sort_by_depots(const FmcTours *tours, const FmcProblem *problem)
{
    g_autofree guint8 *is_depot = g_new0(guint8, problem->n);
    for (int point = 0; point < problem->n; point++)
        is_depot[point] = fmc_problem_is_depot(problem, point);
    g_autofree int *depots = find_marked_stops(tours, is_depot);
    g_autofree guint8 *taken = g_new0(guint8, problem->m);
    FmcTours *sorted = fmc_tours_new(tours->source);
    for (int k = 0, first_free = 0; k < problem->m; k++) {
        while (taken[first_free])
            first_free++;
        int match = first_free;
        while (match < problem->m &&
               (taken[match] || depots[match] != fmc_problem_depot_of(problem, k)))
            match++;
        match = match < problem->m ? match : first_free;
        taken[match] = TRUE;
        int size = 0;
        const int *tour = get_tour(tours, match, &size);
        g_array_append_vals(sorted->stops, tour, size);
        fmc_tours_end_tour(sorted);
    }
    return sorted;
}

static void start_at(int *tour, int size, int depot)
{
    g_autofree int *copy = g_memdup2(tour, size * sizeof *tour);
    for (int start = 0; start < size; start++) {
        if (copy[start] != depot)
            continue;
        for (int i = 0; i < size; i++)
            tour[i] = copy[(start + i) % size];
        return;
    }
}

static FmcSolution *resolve(const FmcTours *listed, FmcPoints *points, FmcSettings *settings,
                            FmcProblem **solved, GError **error)
{
    int salesmen = fmc_settings_get_int(settings, FMC_SETTING_SALESMEN);
    if (listed->dimension > 0 && listed->dimension != points->n &&
        listed->dimension != (int)listed->stops->len) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("The tours are for %d points, not for these %d"), listed->dimension,
                    points->n);
        return NULL;
    }
    g_autoptr(FmcTours) tours = renumber(listed, points, salesmen, error);
    if (!tours)
        return NULL;
    int m = fmc_tours_get_count(tours);
    if (m == 0 || m > points->n || (salesmen > 0 && salesmen != m)) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("The number of tours is %d, not %d"), m,
                    salesmen > 0 ? salesmen : CLAMP(m, 1, points->n));
        return NULL;
    }
    fmc_settings_set_number(settings, FMC_SETTING_SALESMEN, m);
    infer_depots(tours, points, settings);
    g_autoptr(FmcProblem) problem = fmc_problem_new(points, settings, error);
    if (!problem)
        return NULL;

    if (fmc_problem_has(problem, FMC_FEATURE_DEPOTS)) {
        g_autoptr(FmcTours) unsorted = tours;
        tours = sort_by_depots(unsorted, problem);
    }
    /* An open tour that started elsewhere would be another route. */
    for (int k = 0; k < m && !fmc_problem_has(problem, FMC_FEATURE_OPEN); k++) {
        int size = 0;
        int *tour = get_tour(tours, k, &size);
        start_at(tour, size, fmc_problem_depot_of(problem, k));
    }
    g_autoptr(FmcSolution) solution = fmc_solution_new(problem, (const int *)tours->stops->data,
                                                       (const int *)tours->starts->data, FALSE);
    if (!fmc_solution_check(solution, problem, error))
        return NULL;
    *solved = g_steal_pointer(&problem);
    return g_steal_pointer(&solution);
}

FmcSolution *fmc_tours_resolve(const FmcTours *tours, FmcPoints *points,
                               const FmcSettings *settings, FmcProblem **problem, GError **error)
{
    g_autoptr(FmcSettings) merged = fmc_settings_copy(tours->settings);
    if (settings)
        fmc_settings_overlay(merged, settings);
    FmcSolution *solution = resolve(tours, points, merged, problem, error);
    if (!solution)
        g_prefix_error(error, "%s: ", tours->source);
    return solution;
}
