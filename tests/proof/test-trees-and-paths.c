/* The spanning trees and shortest paths inside the bounds, against Kruskal's and Bellman and Ford's
 * algorithms in their plainest forms. */
#include "proof/bounds/parts.h"
#include "proof/branch/one-tree.h"
#include "proof/branch/relaxation.h"
#include "support/fixtures.h"
#include "support/shapes.h"

enum {
    MOST_POINTS = 14,
};

typedef struct {
    int n;
    double between[MOST_POINTS][MOST_POINTS];
    double tolerance;
} Table;

static Table table_of(const FmcProblem *problem)
{
    Table table = {problem->n};
    for (int a = 0; a < table.n; a++) {
        for (int b = 0; b < table.n; b++) {
            table.between[a][b] = fmc_problem_distance(problem, a, b);
            table.tolerance = fmax(table.tolerance, 1e-8 * table.between[a][b]);
        }
    }
    return table;
}

static FmcProblem *draw_problem(int fewest, const char *settings, FmcRandom *random)
{
    g_autoptr(FmcPoints) points = fixture_awkward_points(fewest, MOST_POINTS, random);
    return fixture_problem(points, settings);
}

/* The lightest forest of so many trees on the points from `first` on. Edges are picked by their
 * `ranks` and add their `weights`. */
static double kruskal(const Table *ranks, const Table *weights, int first, int trees)
{
    int tree_of[MOST_POINTS] = {0};
    for (int point = 0; point < ranks->n; point++)
        tree_of[point] = point;
    double sum = 0;
    for (int left = ranks->n - first; left > trees; left--) {
        int ends[2] = {0};
        double least = INFINITY;
        for (int a = first; a < ranks->n; a++) {
            for (int b = first; b < a; b++) {
                if (tree_of[a] != tree_of[b] && ranks->between[a][b] < least) {
                    least = ranks->between[a][b];
                    ends[0] = a;
                    ends[1] = b;
                }
            }
        }
        if (least == INFINITY)
            return INFINITY;
        sum += weights->between[ends[0]][ends[1]];
        for (int point = 0, joined = tree_of[ends[1]]; point < ranks->n; point++)
            tree_of[point] = tree_of[point] == joined ? tree_of[ends[0]] : tree_of[point];
    }
    return sum;
}

static double lightest_one_tree(const Table *ranks, const Table *weights)
{
    double sum = kruskal(ranks, weights, 1, 1);
    for (int edge = 0, taken = 0; edge < 2; edge++) {
        int end = 0;
        for (int b = 1; b < ranks->n; b++)
            if (b != taken && (end == 0 || ranks->between[b][0] < ranks->between[end][0]))
                end = b;
        sum += ranks->between[end][0] == FMC_EDGE_FORBIDDEN ? INFINITY : weights->between[end][0];
        taken = end;
    }
    return sum;
}

/* With drawn penalties, which `table` then includes. Returns what they add to every tour. */
static double load_with_penalties(FmcOneTree *tree, Table *table, FmcRandom *random)
{
    int points[MOST_POINTS] = {0};
    double sum = 0;
    for (int a = 0; a < table->n; a++) {
        points[a] = a;
        tree->penalties[a] =
            (fmc_random_below(random, 3) - 1) * table->between[a][(a + 1) % table->n] / 2;
        sum += 2 * tree->penalties[a];
    }
    fmc_one_tree_load(tree, &table->between[0][0], MOST_POINTS, points, table->n);
    for (int a = 0; a < table->n; a++)
        for (int b = 0; b < table->n; b++)
            table->between[a][b] += tree->penalties[a] + tree->penalties[b];
    return sum;
}

/* Required edges lie along one path. So many may be forbidden that no tree is left. */
static Table draw_choices(FmcOneTree *tree, Table ranks, gboolean may_require, FmcRandom *random)
{
    double forbidden_share = 0.8 * fmc_random_unit(random);
    for (int a = 0; a < ranks.n; a++) {
        for (int b = 0; b < a; b++) {
            gboolean required = may_require && a == b + 1 && fmc_random_below(random, 3) == 0;
            if (required || fmc_random_unit(random) < forbidden_share)
                ranks.between[a][b] = tree->choices[a * ranks.n + b] =
                    tree->choices[b * ranks.n + a] =
                        required ? FMC_EDGE_REQUIRED : FMC_EDGE_FORBIDDEN;
        }
    }
    return ranks;
}

static void check_alphas(FmcOneTree *tree, const Table *ranks, const Table *weights)
{
    fmc_one_tree_find_alphas(tree, &(FmcBudget){0});
    double lightest = lightest_one_tree(ranks, weights);
    for (int a = 0; a < ranks->n; a++) {
        for (int b = 0; b < a; b++) {
            Table forced = *ranks;
            forced.between[a][b] = FMC_EDGE_REQUIRED;
            double rise = lightest_one_tree(&forced, weights) - lightest;
            if (isfinite(ranks->between[a][b]))
                g_assert_cmpfloat(fabs(tree->alphas[a * ranks->n + b] - rise), <=,
                                  weights->tolerance);
        }
    }
}

static void test_one_trees(void)
{
    FmcOneTree *tree = fmc_one_tree_new(MOST_POINTS);
    for (int seed = 0; seed < 1500; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(3, "", &random);
        Table weights = table_of(problem);
        double penalties = load_with_penalties(tree, &weights, &random);
        gboolean may_require = seed % 2;
        Table ranks = draw_choices(tree, weights, may_require, &random);

        /* Any bound is enough, so the penalties stay. */
        fmc_one_tree_ascend(tree, 0, -INFINITY, 1, &(FmcBudget){0});
        double expected = lightest_one_tree(&ranks, &weights) - penalties;
        g_assert_true(tree->bound == expected || fabs(tree->bound - expected) <= weights.tolerance);
        if (isfinite(expected) && !may_require)
            check_alphas(tree, &ranks, &weights);
    }
    fmc_one_tree_free(tree);
}

/* That it is no higher than the optimum is tested with the whole bound. */
static void test_forest_bound_starts_from_kruskals(void)
{
    for (int seed = 0; seed < 600; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int m = 1 + seed % 3;
        gboolean has_depot = seed % 2;
        g_autofree char *settings =
            g_strdup_printf("salesmen=%d %s", m, has_depot ? "depot=1" : "");
        g_autoptr(FmcProblem) problem = draw_problem(m + 1, settings, &random);
        Table table = table_of(problem);
        g_assert_cmpfloat(fmc_bound_by_forests(problem, NULL), >=,
                          kruskal(&table, &table, 0, has_depot ? 1 : m) - table.tolerance);
    }
}

static void test_neighbour_bound(void)
{
    for (int seed = 0; seed < 600; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(3, seed % 2 ? "salesmen=2" : "", &random);
        Table table = table_of(problem);
        double halves[MOST_POINTS] = {0};
        for (int point = 0; point < table.n; point++) {
            fixture_sort(table.between[point], table.n);
            halves[point] = (table.between[point][1] + table.between[point][2]) / 2;
        }
        fixture_sort(halves, table.n);
        double sum = 0;
        for (int i = 0; i < table.n - 2 * problem->m; i++)
            sum += halves[i];
        g_assert_cmpfloat(fabs(fmc_bound_by_neighbours(problem, NULL) - sum), <=, table.tolerance);
    }
}

static Table bellman_ford(const Table *edges)
{
    Table paths = *edges;
    for (int from = 0; from < edges->n; from++)
        for (int round = 0; round < edges->n; round++)
            for (int a = 0; a < edges->n; a++)
                for (int b = 0; b < edges->n; b++)
                    paths.between[from][b] =
                        fmin(paths.between[from][b], paths.between[from][a] + edges->between[a][b]);
    return paths;
}

static void test_relaxation_takes_shortest_paths(void)
{
    for (int seed = 0; seed < 400; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(2, "salesmen=2", &random);
        Table edges = table_of(problem);
        Table paths = bellman_ford(&edges);
        FmcRelaxation *relaxation = fmc_relaxation_new(problem, INFINITY);
        for (int a = 0; a < paths.n; a++)
            for (int b = 0; b < paths.n; b++)
                g_assert_cmpfloat(fabs(fmc_relaxation_row(relaxation, a)[b] - paths.between[a][b]),
                                  <=, paths.tolerance);
        fmc_relaxation_free(relaxation);
    }
}

/* A ring of short one-way roads and a few shortcuts, among long ones. */
static FmcProblem *draw_one_way_ring(FmcRandom *random)
{
    int n = fixture_awkward_count(2, MOST_POINTS, random);
    g_autoptr(FmcPoints) points = fmc_points_new(n, FMC_METRIC_MATRIX);
    points->directed = TRUE;
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            if (a != b)
                points->matrix[a * n + b] = b == (a + 1) % n || fmc_random_below(random, 9) == 0
                                                ? fmc_random_below(random, 4)
                                                : 1000;
    return fixture_problem(points, "depot=1");
}

static void test_reach_is_the_longest_round_trip(void)
{
    for (int seed = 0; seed < 600; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem =
            seed % 2 ? draw_one_way_ring(&random) : draw_problem(2, "depot=1", &random);
        Table edges = table_of(problem);
        Table paths = bellman_ford(&edges);
        double longest = 0;
        for (int point = 0; point < paths.n; point++)
            longest = fmax(longest, paths.between[0][point] + paths.between[point][0]);
        g_autofree double *floors = fmc_bound_by_reach(problem, NULL);
        g_assert_cmpfloat(fabs(floors[0] - longest), <=, paths.tolerance);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/trees/one-trees", test_one_trees);
    g_test_add_func("/trees/forest-bound", test_forest_bound_starts_from_kruskals);
    g_test_add_func("/trees/neighbour-bound", test_neighbour_bound);
    g_test_add_func("/paths/relaxation", test_relaxation_takes_shortest_paths);
    g_test_add_func("/paths/reach", test_reach_is_the_longest_round_trip);
    return g_test_run();
}
