/* The vector loops, the wheel and the shortlists against plain arithmetic. */
#include "colony/harness.h"
#include "colony/nest/trails.h"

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

static void check_weights(const Row *row, const FmcWheel *wheel)
{
    int heaviest = fmc_wheel_heaviest(wheel);
    double total = 0;
    for (int j = 0; j < COUNT; j++) {
        double log_weight = row->edges.alpha * log2((double)row->pheromone[j]) -
                            (double)row->edges.beta * row->log_distance[j];
        double expected = row->open[j] ? exp2(log_weight - wheel->scale) : 0;
        g_assert_cmpfloat_with_epsilon(wheel->weights[j], expected, 2e-4 * expected + 1e-36);
        g_assert_cmpfloat(wheel->weights[j], <=, wheel->weights[heaviest]);
        total += expected;
    }
    assert_near(wheel->total, total, 2e-4);
}

static void test_kernels_agree(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int round = 0; round < 500; round++) {
        Row row;
        fill_row(&row, &random, (float)(round % 41) / 2, (float)(round % 81) / 2 - 20);
        FmcWheel plain, fastest;
        fmc_wheel_init(&plain, fmc_kernels_plain(), row.open, COUNT);
        fmc_wheel_init(&fastest, fmc_kernels_fastest(), row.open, COUNT);
        fmc_wheel_weigh(&plain, &row.edges);
        fmc_wheel_weigh(&fastest, &row.edges);

        check_weights(&row, &plain);
        g_assert_cmpmem(plain.weights, sizeof row.pheromone, fastest.weights, sizeof row.pheromone);
        g_assert_cmpmem(plain.sums, sizeof row.pheromone / 4, fastest.sums,
                        sizeof row.pheromone / 4);
        g_assert_cmpint(fmc_wheel_heaviest(&plain), ==, fmc_wheel_heaviest(&fastest));
        const double draws[] = {0, fmc_random_unit(&random), 1 - 0x1p-53};
        for (gsize i = 0; i < G_N_ELEMENTS(draws); i++) {
            int point = fmc_wheel_spin(&plain, draws[i]);
            g_assert_cmpint(point, ==, fmc_wheel_spin(&fastest, draws[i]));
            g_assert_cmpfloat(plain.weights[point], >, 0);
        }
        fmc_wheel_clear(&plain);
        fmc_wheel_clear(&fastest);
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
    FmcWheel wheel;
    fmc_wheel_init(&wheel, fmc_kernels_fastest(), row.open, COUNT);
    fmc_wheel_weigh(&wheel, &row.edges);
    int hits[COUNT] = {0};
    for (int draw = 0; draw < DRAWS; draw++)
        hits[fmc_wheel_spin(&wheel, (draw + 0.5) / DRAWS)]++;
    for (int j = 0; j < COUNT; j++)
        g_assert_cmpfloat_with_epsilon(hits[j], DRAWS * wheel.weights[j] / wheel.total, 1.5);
    fmc_wheel_clear(&wheel);
}

static void check_draws(FmcTrails *trails, const gint32 *open, FmcRandom *random)
{
    enum {
        DRAWS = 40000
    };
    const FmcProblem *problem = trails->terrain->problem;
    FmcWheel wheel;
    fmc_wheel_init(&wheel, trails->kernels, open, COUNT);
    int hits[COUNT] = {0};
    for (int draw = 0; draw < DRAWS; draw++)
        hits[fmc_trails_draw(trails, 0, &wheel, random)]++;
    fmc_wheel_clear(&wheel);

    double weights[COUNT] = {0};
    double total = 0;
    for (int j = 1; j < COUNT; j++) {
        double pheromone = fmc_pheromone_get(trails->pheromone[FMC_TRAIL_ROUTE], 0, j);
        if (open[j])
            weights[j] = pow(pheromone, trails->alpha) /
                         pow(fmc_problem_distance(problem, 0, j), trails->beta);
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
    FmcTerrain terrain;
    FmcTrails trails;
    g_assert_true(fmc_terrain_init(&terrain, problem, NULL));
    g_assert_true(fmc_trails_init(&trails, &terrain, 1, 1e-3, NULL));
    int nearest = fmc_neighbours_of(terrain.neighbours, 0)[0];

    for (int round = 0; round < 2 * (int)G_N_ELEMENTS(exponents); round++) {
        fmc_trails_set_exponents(&trails, exponents[round / 2][0], exponents[round / 2][1]);
        fmc_pheromone_set(trails.pheromone[FMC_TRAIL_ROUTE], 0, nearest, round % 2 ? 1e-3 : 10);
        fmc_trails_reweigh(&trails, 0, nearest);
        gint32 open[COUNT] = {0};
        for (int j = 1; j < COUNT; j++)
            open[j] = j != nearest && fmc_random_unit(&random) < 0.7 ? FMC_OPEN : 0;
        check_draws(&trails, open, &random);
    }
    fmc_trails_clear(&trails);
    fmc_terrain_clear(&terrain);
}

/* A heat of many points lists each edge once, and has the converged tour in it. */
static void test_sparse_heat(void)
{
    enum {
        N = FMC_HEAT_DENSE_POINTS + 20
    };
    g_autoptr(FmcPoints) points = fixture_random_points(N, 1);
    g_autoptr(Harness) as = harness_new(points, "algorithm=as salesmen=1 ants=1 evaporation=1");
    const FmcSolution *tour = harness_run(as, 1);
    g_assert_cmpfloat(as->colony->entropy(as->state), <, 1e-4);

    g_autoptr(FmcHeat) heat = as->colony->heat(as->state, FMC_TRAIL_ROUTE);
    assert_near(heat->strongest, 1 / tour->total, 1e-6);
    g_autofree int *listed = g_new0(int, (gsize)N *N);
    for (int i = 0; i < heat->count; i++) {
        FmcHeatEdge edge = heat->edges[i];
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
    g_test_add_func("/trails/sparse-heat", test_sparse_heat);
    return g_test_run();
}
