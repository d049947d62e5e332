#include "colony/draw.h"

#include "colony/cases.h"

/* A matrix is drawn with no regard for the triangle inequality. */
static FmcPoints *draw_points(FmcRandom *random, int n)
{
    FmcPoints *points = fmc_points_new(n, fmc_random_below(random, FMC_METRIC_MAX_2D + 1));
    for (int a = 0; a < n; a++) {
        points->xy[a].x = 360 * fmc_random_unit(random) - 180;
        points->xy[a].y = 160 * fmc_random_unit(random) - 80;
        for (int b = 0; points->matrix && b < a; b++)
            points->matrix[a * n + b] = points->matrix[b * n + a] = fmc_random_below(random, 100);
    }
    return points;
}

static void draw_one_way_table(FmcRandom *random, FmcPoints **points)
{
    FmcPoints *table = fmc_points_with_matrix(*points);
    for (int i = 0; i < table->n * table->n; i++)
        table->matrix[i] = i % (table->n + 1) == 0 ? 0 : fmc_random_below(random, 100);
    table->directed = TRUE;
    fmc_points_unref(*points);
    *points = table;
}

/* The first `count` points are the depots, and each has a salesman. */
static void draw_depots(FmcRandom *random, int count, int m, GString *settings)
{
    for (int tour = 0; tour < m; tour++)
        g_string_append_printf(settings, "%s%d", tour > 0 ? "," : " depots=",
                               1 + (tour < count ? tour : fmc_random_below(random, count)));
}

/* Limits that differ by salesman, and often leave no room to spare. */
static void draw_limits(FmcRandom *random, int visits, int m, GString *settings)
{
    int fewest = 1 + fmc_random_below(random, visits / MAX(m, 1));
    g_autofree int *limits = g_new0(int, m);
    for (int spare = visits - m * fewest + fmc_random_below(random, 4); spare > 0; spare--)
        limits[fmc_random_below(random, m)]++;
    g_string_append_printf(settings, " min-points=%d max-points=", fewest);
    for (int tour = 0; tour < m; tour++)
        g_string_append_printf(settings, "%s%d", tour > 0 ? "," : "", fewest + limits[tour]);
}

Harness *draw_hybrid(FmcRandom *random, int max_n, const char *settings)
{
    FmcFeatures features =
        fmc_random_below(random, 2) ? fmc_random_below(random, FMC_FEATURE_ALL + 1) : 0;
    int n = 2 + fmc_random_below(random, max_n - 1);
    g_autoptr(FmcPoints) points = draw_points(random, n);
    int depots = (features & FMC_FEATURE_DEPOTS) && n >= 6 ? 2 + fmc_random_below(random, 2)
                                                           : fmc_random_below(random, 2);
    int visits = n - depots;
    int m = 1 + fmc_random_below(random, fmc_random_below(random, 4) ? MIN(visits, 5) : visits);
    m = MAX(m, depots);
    const FmcChoice *objectives = fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices;

    g_autoptr(GString) text = g_string_new(settings);
    g_string_append_printf(text, " salesmen=%d objective=%s", m,
                           objectives[fmc_random_below(random, 3)].name);
    if (features & FMC_FEATURE_DIRECTED)
        draw_one_way_table(random, &points);
    if (features & FMC_FEATURE_OPEN)
        g_string_append(text, " ends=open");
    if (features & FMC_FEATURE_SPEED)
        g_string_append(text, " speed=45");
    if (features & FMC_FEATURE_WORK) {
        points->work = g_new(double, n);
        for (int point = 0; point < n; point++)
            points->work[point] = fmc_random_below(random, 50);
    }
    if (depots > 1)
        draw_depots(random, depots, m, text);
    if (depots == 1)
        g_string_append_printf(text, " depot=%d", 1 + fmc_random_below(random, n));
    if (fmc_random_below(random, 2))
        draw_limits(random, visits, m, text);
    return harness_new(points, "algorithm=hybrid %s", text->str);
}

FmcProblem *draw_problem(FmcRandom *random, int max_n)
{
    if (fmc_random_below(random, 2)) {
        g_autoptr(Harness) hybrid = draw_hybrid(random, max_n, "threads=1");
        return fmc_problem_ref(hybrid->plan->problem);
    }
    g_autoptr(FmcPoints) points = fixture_awkward_points(1, max_n, random);
    g_autofree char *settings = case_problem(fmc_colony_strongest(), points->n, random);
    return fixture_problem(points, settings);
}

FmcSolution *draw_tours(const FmcProblem *problem, FmcRandom *random)
{
    int m = problem->m;
    g_autofree int *sizes = g_new0(int, m);
    for (int left = fmc_problem_visits(problem) - m * problem->min_points; left > 0;) {
        int tour = fmc_random_below(random, m);
        if (problem->min_points + sizes[tour] < problem->max_points[tour]) {
            sizes[tour]++;
            left--;
        }
    }
    g_autoptr(GArray) pool = g_array_new(FALSE, FALSE, sizeof(int));
    for (int point = 0; point < problem->n; point++)
        if (!fmc_problem_is_depot(problem, point))
            g_array_append_val(pool, point);

    g_autofree int *stops = g_new(int, problem->n + m);
    g_autofree int *starts = g_new0(int, m + 1);
    for (int tour = 0, count = 0; tour < m; starts[++tour] = count) {
        if (fmc_problem_has_depots(problem))
            stops[count++] = fmc_problem_depot_of(problem, tour);
        for (int i = 0; i < problem->min_points + sizes[tour]; i++) {
            int drawn = fmc_random_below(random, (int)pool->len);
            stops[count++] = g_array_index(pool, int, drawn);
            g_array_remove_index_fast(pool, drawn);
        }
    }
    return fmc_solution_new(problem, stops, starts, FALSE);
}
