#include "support/small-problems.h"

#include "base/random.h"
#include "model/depots.h"
#include "support/fixtures.h"

#include <math.h>

static int pick(FmcRandom *random, int count)
{
    return (int)(fmc_random_unit(random) * count);
}

/* Either detours around the straight lines, or numbers with no geometry behind them. */
static FmcPoints *with_table(const FmcPoints *plane, gboolean directed, FmcRandom *random)
{
    FmcPoints *points = fmc_points_with_matrix(plane);
    int n = points->n;
    gboolean wild = pick(random, 2);
    for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
            double detour = fmc_distance(plane, FALSE, a, b) * (1 + fmc_random_unit(random));
            double distance = wild && a != b ? pick(random, 100) : detour;
            points->matrix[a * n + b] = directed || a <= b ? distance : points->matrix[b * n + a];
        }
    }
    points->directed = directed;
    return points;
}

static void pick_depots(FmcSettings *settings, gboolean several, int n, int m, FmcRandom *random)
{
    int first = pick(random, n);
    int depots[] = {first, (first + 1) % n, (first + pick(random, 3)) % n};
    if (several)
        fmc_depots_write(settings, depots, m);
    else
        fmc_depots_write(settings, depots, pick(random, 2));
}

static void pick_limits(FmcSettings *settings, int visits, int m, FmcRandom *random)
{
    if (pick(random, 3) > 0)
        return;
    fmc_settings_set_number(settings, FMC_SETTING_MIN_POINTS, 1 + pick(random, visits / m));
    g_autoptr(GString) limits = g_string_new(NULL);
    for (int k = 0; k < m; k++)
        g_string_append_printf(limits, "%s%d", k > 0 ? "," : "",
                               (visits + m - 1) / m + pick(random, 2));
    g_assert_true(fmc_settings_parse(settings, FMC_SETTING_MAX_POINTS, limits->str, NULL));
}

FmcProblem *fixture_small_problem(FmcFeatures features, guint64 seed, FmcSettings **settings)
{
    FmcRandom random = fmc_random_new(seed, 1 + features);
    gboolean several = (features & FMC_FEATURE_DEPOTS) != 0;
    int m = several ? 2 + pick(&random, 2) : 1 + pick(&random, 3);
    int n = several ? 6 + pick(&random, 3) : 5 + pick(&random, 3);
    g_autoptr(FmcPoints) plane = fixture_random_points(n, seed);
    gboolean directed = (features & FMC_FEATURE_DIRECTED) != 0;
    g_autoptr(FmcPoints) points = directed || pick(&random, 3) == 0
                                      ? with_table(plane, directed, &random)
                                      : fmc_points_ref(plane);

    g_autoptr(FmcSettings) chosen =
        fixture_settings("salesmen=%d %s %s", m, features & FMC_FEATURE_OPEN ? "ends=open" : "",
                         features & FMC_FEATURE_SPEED ? (seed % 2 ? "speed=25" : "speed=90") : "");
    fmc_settings_set_number(chosen, FMC_SETTING_OBJECTIVE, pick(&random, 3));
    if (features & FMC_FEATURE_WORK) {
        fmc_settings_set_number(chosen, FMC_SETTING_WORK, 1 + pick(&random, 5));
        points->work = g_new(double, n);
        for (int i = 0; i < n; i++)
            points->work[i] = pick(&random, 60);
    }
    pick_depots(chosen, several, n, m, &random);
    g_autoptr(FmcProblem) unlimited = fmc_problem_new(points, chosen, NULL);
    pick_limits(chosen, fmc_problem_visits(unlimited), m, &random);

    g_autoptr(GError) error = NULL;
    FmcProblem *problem = fmc_problem_new(points, chosen, &error);
    g_assert_no_error(error);
    g_assert_cmpint(problem->features, ==, features);
    if (settings)
        *settings = g_steal_pointer(&chosen);
    return problem;
}

typedef struct {
    const FmcProblem *problem;
    int *stops, *starts;
    guint8 *visited;
    FmcSolution *best;
} Search;

static void begin_tour(Search *search, int tour, int left, double so_far);

/* `so_far` is the objective over the finished tours, squared for the norm. */
static double with_tour(const FmcProblem *problem, double so_far, double length)
{
    if (problem->objective == FMC_OBJECTIVE_LONGEST)
        return MAX(so_far, length);
    return so_far + (problem->objective == FMC_OBJECTIVE_NORM ? length * length : length);
}

static void extend_tour(Search *search, int tour, int size, int left, double so_far)
{
    const FmcProblem *problem = search->problem;
    int *stops = search->stops + search->starts[tour];
    int count = size + fmc_problem_depot_stops(problem);
    if (size >= problem->min_points && (tour < problem->m - 1 || left == 0)) {
        search->starts[tour + 1] = search->starts[tour] + count;
        begin_tour(search, tour + 1, left,
                   with_tour(problem, so_far, fmc_problem_tour_length(problem, stops, count)));
    }
    for (int point = 0; size < problem->max_points[tour] && point < problem->n; point++) {
        if (search->visited[point] || fmc_problem_is_depot(problem, point))
            continue;
        search->visited[point] = TRUE;
        stops[count] = point;
        extend_tour(search, tour, size + 1, left - 1, so_far);
        search->visited[point] = FALSE;
    }
}

static void begin_tour(Search *search, int tour, int left, double so_far)
{
    const FmcProblem *problem = search->problem;
    double value = problem->objective == FMC_OBJECTIVE_NORM ? sqrt(so_far) : so_far;
    if (search->best && value >= fmc_solution_value(search->best, problem->objective))
        return;
    if (tour == problem->m) {
        g_clear_pointer(&search->best, fmc_solution_unref);
        search->best = fmc_solution_new(problem, search->stops, search->starts, FALSE);
    } else if (left > 0) {
        search->stops[search->starts[tour]] = fmc_problem_depot_of(problem, tour);
        extend_tour(search, tour, 0, left, so_far);
    }
}

FmcSolution *fixture_brute_force(const FmcProblem *problem)
{
    g_autofree int *stops = g_new0(int, fmc_problem_stops(problem));
    g_autofree int *starts = g_new0(int, problem->m + 1);
    g_autofree guint8 *visited = g_new0(guint8, problem->n);
    Search search = {problem, stops, starts, visited, NULL};
    begin_tour(&search, 0, fmc_problem_visits(problem), 0);
    g_assert_nonnull(search.best);
    return search.best;
}
