/* The vector loops, the roulette and the shortlists against plain arithmetic. */
#include "colony/aco/edge-weights.h"
#include "colony/harness.h"

#include <math.h>

enum {
    COUNT = 5 * FMC_BLOCK,
};

typedef struct {
    float pheromone[COUNT], log_distance[COUNT];
    gint32 open[COUNT];
    FmcEdges edges;
} Row;

static void fill_row(Row *row, FmcRandom *random, float alpha, float beta)
{
    double open_share = fmc_random_unit(random);
    for (int j = 0; j < COUNT; j++) {
        row->pheromone[j] = (float)exp2(20 - 100 * pow(fmc_random_unit(random), 4));
        row->log_distance[j] = (float)(3 - 10 * fmc_random_unit(random));
        row->open[j] = fmc_random_unit(random) < open_share ? FMC_OPEN : 0;
    }
    row->open[fmc_random_below(random, COUNT)] = FMC_OPEN;
    row->edges = (FmcEdges){row->pheromone, row->log_distance, alpha, beta};
}

static void test_powers(void)
{
    for (int step = -10000; step <= 10000; step++) {
        float x = (float)step * 0.0099F;
        assert_near(fmc_scaled_exp2(x, 3), exp2(x - 3.0), 4e-7);
        float power = (float)exp2((double)x);
        g_assert_cmpfloat_with_epsilon(fmc_log2(power), log2((double)power), 2e-7 * (1 + fabsf(x)));
    }
    g_assert_cmpfloat(fmc_scaled_exp2(-3000, 0), ==, 0);
}

static void check_weights(const Row *row, const FmcRoulette *roulette)
{
    int heaviest = fmc_roulette_heaviest(roulette);
    double total = 0;
    for (int j = 0; j < COUNT; j++) {
        double log_weight = row->edges.alpha * log2((double)row->pheromone[j]) -
                            (double)row->edges.beta * row->log_distance[j];
        double expected = row->open[j] ? exp2(log_weight - roulette->scale) : 0;
        g_assert_cmpfloat_with_epsilon(roulette->weights[j], expected, 2e-4 * expected + 1e-36);
        g_assert_cmpfloat(roulette->weights[j], <=, roulette->weights[heaviest]);
        total += expected;
    }
    assert_near(roulette->total, total, 2e-4);
}

static void test_kernels_agree(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int round = 0; round < 500; round++) {
        Row row;
        fill_row(&row, &random, (float)(round % 41) / 2, (float)(round % 81) / 2 - 20);
        FmcRoulette plain, fastest;
        fmc_roulette_init(&plain, fmc_kernels_plain(), row.open, COUNT);
        fmc_roulette_init(&fastest, fmc_kernels_fastest(), row.open, COUNT);
        fmc_roulette_weigh(&plain, &row.edges);
        fmc_roulette_weigh(&fastest, &row.edges);

        check_weights(&row, &plain);
        g_assert_cmpmem(plain.weights, sizeof row.pheromone, fastest.weights, sizeof row.pheromone);
        g_assert_cmpmem(plain.sums, sizeof row.pheromone / 4, fastest.sums,
                        sizeof row.pheromone / 4);
        g_assert_cmpint(fmc_roulette_heaviest(&plain), ==, fmc_roulette_heaviest(&fastest));
        const double draws[] = {0, fmc_random_unit(&random), 1 - 0x1p-53};
        for (gsize i = 0; i < G_N_ELEMENTS(draws); i++) {
            int point = fmc_roulette_spin(&plain, draws[i]);
            g_assert_cmpint(point, ==, fmc_roulette_spin(&fastest, draws[i]));
            g_assert_cmpfloat(plain.weights[point], >, 0);
        }
        fmc_roulette_clear(&plain);
        fmc_roulette_clear(&fastest);
    }
}

/* Evenly spaced draws must land on each point in proportion to its weight. */
static void test_wheel_is_fair(void)
{
    enum {
        DRAWS = 200000
    };
    FmcRandom random = fmc_random_new(2, 0);
    Row row;
    fill_row(&row, &random, 0.1F, 0.5F);
    FmcRoulette roulette;
    fmc_roulette_init(&roulette, fmc_kernels_fastest(), row.open, COUNT);
    fmc_roulette_weigh(&roulette, &row.edges);
    int hits[COUNT] = {0};
    for (int draw = 0; draw < DRAWS; draw++)
        hits[fmc_roulette_spin(&roulette, (draw + 0.5) / DRAWS)]++;
    for (int j = 0; j < COUNT; j++)
        g_assert_cmpfloat_with_epsilon(hits[j], DRAWS * roulette.weights[j] / roulette.total, 1.5);
    fmc_roulette_clear(&roulette);
}

static void check_draws(FmcEdgeWeights *edge_weights, const gint32 *open, FmcRandom *random)
{
    enum {
        DRAWS = 40000
    };
    const FmcProblem *problem = edge_weights->distances->problem;
    FmcRoulette roulette;
    fmc_roulette_init(&roulette, edge_weights->kernels, open, COUNT);
    int hits[COUNT] = {0};
    for (int draw = 0; draw < DRAWS; draw++)
        hits[fmc_weights_draw(edge_weights, 0, &roulette, random)]++;
    fmc_roulette_clear(&roulette);

    double weights[COUNT] = {0};
    double total = 0;
    for (int j = 1; j < COUNT; j++) {
        double pheromone = fmc_pheromone_get(edge_weights->pheromone[FMC_PHEROMONE_ROUTE], 0, j);
        if (open[j])
            weights[j] = pow(pheromone, edge_weights->alpha) /
                         pow(fmc_problem_distance(problem, 0, j), edge_weights->beta);
        total += weights[j];
    }
    for (int j = 0; j < COUNT; j++)
        assert_frequency(hits[j], DRAWS, weights[j] / total);
}

/* From mild exponents, where the shortlist often misses, to those where every open point's stored
 * weight has vanished beside a visited one's. */
static void test_draws_follow_the_weights(void)
{
    static const double exponents[][2] = {{1, 2}, {1, 2.5}, {1, 4}, {0, 0}, {5, 3}, {20, 2}};
    g_autoptr(FmcPoints) points = fixture_random_points(COUNT, 3);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "");
    FmcRandom random = fmc_random_new(3, 0);
    FmcDistanceMatrix distances;
    FmcEdgeWeights edge_weights;
    g_assert_true(fmc_distance_matrix_init(&distances, problem, NULL));
    g_assert_true(fmc_weights_init(&edge_weights, &distances, 1, 1e-3, NULL));
    int nearest = fmc_neighbours_of(distances.neighbours, 0)[0];

    for (int round = 0; round < 2 * (int)G_N_ELEMENTS(exponents); round++) {
        fmc_weights_set_exponents(&edge_weights, exponents[round / 2][0], exponents[round / 2][1]);
        fmc_pheromone_set(edge_weights.pheromone[FMC_PHEROMONE_ROUTE], 0, nearest,
                          round % 2 ? 1e-3 : 10);
        fmc_weights_update_edge(&edge_weights, 0, nearest);
        gint32 open[COUNT] = {0};
        for (int j = 1; j < COUNT; j++)
            open[j] = j != nearest && fmc_random_unit(&random) < 0.7 ? FMC_OPEN : 0;
        check_draws(&edge_weights, open, &random);
    }
    fmc_weights_clear(&edge_weights);
    fmc_distance_matrix_clear(&distances);
}

/* A pheromone of many points lists each edge once, and has the converged tour in it. */
static void test_sparse_levels(void)
{
    enum {
        N = FMC_ALL_EDGES_MAX_POINTS + 20
    };
    g_autoptr(FmcPoints) points = fixture_random_points(N, 1);
    g_autoptr(Harness) as = harness_new(points, "algorithm=as salesmen=1 ants=1 evaporation=1");
    const FmcSolution *tour = harness_run(as, 1);
    g_assert_cmpfloat(as->colony->entropy(as->state), <, 1e-4);

    g_autoptr(FmcPheromoneLevels) levels = as->colony->pheromone(as->state, FMC_PHEROMONE_ROUTE);
    assert_near(levels->strongest, 1 / tour->total, 1e-6);
    g_autofree int *listed = g_new0(int, (gsize)N *N);
    for (int i = 0; i < levels->count; i++) {
        FmcEdgeLevel edge = levels->edges[i];
        g_assert_cmpint(listed[edge.a * N + edge.b], ==, 0);
        listed[edge.a * N + edge.b] = listed[edge.b * N + edge.a] = 1 + (edge.level == 1);
    }
    for (int i = 0; i < N; i++)
        g_assert_cmpint(listed[tour->stops[i] * N + tour->stops[(i + 1) % N]], ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sampling/powers", test_powers);
    g_test_add_func("/sampling/kernels-agree", test_kernels_agree);
    g_test_add_func("/sampling/wheel-is-fair", test_wheel_is_fair);
    g_test_add_func("/sampling/draws-follow-the-weights", test_draws_follow_the_weights);
    g_test_add_func("/trails/sparse-heat", test_sparse_levels);
    return g_test_run();
}
