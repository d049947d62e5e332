/* The rules of as, acs and picket, by hand. */
#include "colony/harness.h"

#include <math.h>

/* The mean distance is 4, and the nearest-neighbour tour is the rim, 14 long. */
static const FmcXY rectangle[] = {{0, 0}, {3, 0}, {3, 4}, {0, 4}};

static void assert_rim_and_diagonals(Harness *harness, double rim, double diagonal)
{
    g_autofree double *trail = harness_pheromone(harness, FMC_PHEROMONE_ROUTE);
    for (int a = 0; a < 4; a++) {
        assert_near(trail[a * 4 + (a + 1) % 4], rim, 1e-5);
        assert_near(trail[a * 4 + (a + 2) % 4], diagonal, 1e-5);
    }
}

/* Long enough for the evaporation that is put off to be written into the trails several times. */
static void test_as_update(void)
{
    g_autoptr(FmcPoints) points = points_at(rectangle, 4);
    g_autoptr(Harness) as = harness_new(points, "algorithm=as salesmen=1 beta=20 ants=3");
    double rim = 1 / 16.;
    double diagonal = 1 / 16.;
    for (int iteration = 0; iteration < 50; iteration++) {
        assert_rim_and_diagonals(as, rim, diagonal);
        harness_run(as, 1);
        rim = rim / 2 + 3 / 14.;
        diagonal /= 2;
    }
}

static void test_acs_update(void)
{
    g_autoptr(FmcPoints) points = points_at(rectangle, 4);
    g_autoptr(Harness) acs = harness_new(points, "algorithm=acs salesmen=1 q0=1 ants=2");
    const double first = 1 / (4 * 14.);
    harness_run(acs, 1);
    double rim = 0.9 * first + 0.1 / 14;
    assert_rim_and_diagonals(acs, rim, first);

    /* The second ant finds what the first has left. */
    g_autoptr(FmcTrace) trace = harness_trace(acs, 1);
    rim = 0.9 * rim + 0.1 * first;
    assert_near(decision_at(trace, 0)->chosen.pheromone, rim, 1e-6);
    g_assert_cmpint(decision_at(trace, 0)->reason, ==, FMC_REASON_GREEDY);
    FmcDeposit change = g_array_index(trace->deposits, FmcDeposit, 0);
    rim = 0.9 * rim + 0.1 * first;
    assert_near(change.kept + change.deposit, rim, 1e-6);

    harness_run(acs, 1);
    assert_rim_and_diagonals(acs, 0.9 * rim + 0.1 / 14, first);
}

static void test_acs_greed(void)
{
    enum {
        DRAWS = 20000
    };
    g_autoptr(FmcPoints) points = points_at(rectangle, 4);
    g_autoptr(Harness) acs = harness_new(points, "algorithm=acs salesmen=1 q0=0.6 alpha=0 ants=1");
    const double sum = 1 / 9. + 1 / 25. + 1 / 16.;
    const double expected[] = {0, 0.6 + 0.4 / 9 / sum, 0.4 / 25 / sum, 0.4 / 16 / sum};

    g_autoptr(FmcTrace) trace = harness_trace(acs, 0);
    int hits[4] = {0};
    for (int draw = 0; draw < DRAWS; draw++) {
        harness_run(acs, 1);
        hits[acs->last.sample->stops[1]]++;
    }
    for (int rank = 0; rank < 3; rank++) {
        const FmcOption *option = option_at(decision_at(trace, 0), rank);
        assert_near(option->probability, expected[option->point], 1e-5);
        assert_frequency(hits[option->point], DRAWS, expected[option->point]);
    }
}

static void test_every_size_is_drawn(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(13, 1);
    g_autoptr(Harness) as = harness_new(points, "algorithm=as max-points=3,5,8 ants=1");
    guint sizes[3] = {0};
    for (int draw = 0; draw < 300; draw++) {
        harness_run(as, 1);
        for (int k = 0; k < 3; k++)
            sizes[k] |= 1U << (as->last.sample->starts[k + 1] - as->last.sample->starts[k] - 1);
    }
    g_assert_cmphex(sizes[0], ==, 0x00c); /* 2 or 3 */
    g_assert_cmphex(sizes[1], ==, 0x03c); /* 2 to 5 */
    g_assert_cmphex(sizes[2], ==, 0x1f0); /* 4 to 8 */
}

static void test_spread_starts(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(13, 1);
    const char *const colonies[] = {"as", "acs", "picket"};
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        g_autoptr(Harness) spread =
            harness_new(points, "algorithm=%s depot=5 start=spread ants=12", colonies[i]);
        guint firsts = 0;
        for (int ant = 0; ant < 12; ant++) {
            g_autoptr(FmcTrace) trace = harness_trace(spread, ant);
            firsts |= 1U << trace->built->stops[1];
        }
        g_assert_cmphex(firsts, ==, 0x1fff & ~(1U << 4));
    }
}

static void test_picket_takes_turns(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(25, 3);
    g_autoptr(Harness) picket = harness_new(points, "algorithm=picket");
    g_autoptr(FmcTrace) trace = harness_trace(picket, 0);
    g_assert_cmpint(trace->decisions->len, ==, 24 + 3);
    double walked[3] = {0};
    for (int i = 0; i < 24; i++) {
        const FmcDecision *decision = decision_at(trace, i);
        g_assert_cmpfloat(walked[decision->tour], ==, MIN(walked[0], MIN(walked[1], walked[2])));
        walked[decision->tour] += decision->chosen.distance;
    }
    for (int k = 0; k < 3; k++)
        assert_near(walked[k] + decision_at(trace, 24 + k)->chosen.distance,
                    trace->built->lengths[k], 1e-12);
}

static void add_own_tours(const FmcSolution *solution, double *trail, int n)
{
    for (int k = 0; k < solution->m; k++) {
        int size;
        const int *tour = fmc_solution_get_tour(solution, k, &size);
        for (int i = 0; i < size; i++) {
            trail[tour[i] * n + tour[(i + 1) % size]] += 1 / solution->lengths[k];
            trail[tour[(i + 1) % size] * n + tour[i]] += 1 / solution->lengths[k];
        }
    }
}

/* Only the elite deposit, each ant on its own tour, and the final 2-opt is not in the trails. */
static void test_picket_update(void)
{
    enum {
        N = 20,
        PICKETS = 9,
        ELITE = 2
    };
    g_autoptr(FmcPoints) points = fixture_random_points(N, 5);
    g_autoptr(Harness) picket =
        harness_new(points, "algorithm=picket ants=%d elite=%d", PICKETS, ELITE);
    g_autofree double *expected = harness_pheromone(picket, FMC_PHEROMONE_ROUTE);
    for (int edge = 0; edge < N * N; edge++)
        expected[edge] *= 0.95;

    FmcTrace *traces[PICKETS];
    for (int i = 0; i < PICKETS; i++)
        traces[i] = harness_trace(picket, i);
    for (int i = 0; i < PICKETS; i++) {
        int rank = 0;
        for (int other = 0; other < PICKETS; other++)
            rank += traces[other]->built->norm < traces[i]->built->norm;
        if (rank < ELITE)
            add_own_tours(traces[i]->built, expected, N);
        double shown = g_array_index(traces[i]->deposits, FmcDeposit, 0).deposit;
        assert_near(shown, rank < ELITE ? 1 / traces[i]->built->lengths[0] : 0, 1e-9);
    }
    for (int i = 0; i < PICKETS; i++)
        fmc_trace_unref(traces[i]);

    const FmcSolution *reported = harness_run(picket, 1);
    g_assert_cmpfloat(reported->norm, <, picket->last.iteration_best->norm);
    g_autofree double *trail = harness_pheromone(picket, FMC_PHEROMONE_ROUTE);
    for (int edge = 0; edge < N * N; edge++)
        assert_near(trail[edge], expected[edge], 1e-5);
}

/* Weights are kept between iterations and mended edge by edge. They must stay τ^α · η^β. */
static void test_weights_keep_up(void)
{
    enum {
        N = 100
    };
    g_autoptr(FmcPoints) points = fixture_random_points(N, 7);
    const char *const colonies[] = {"as", "acs q0=0", "picket elite=3"};
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        g_autoptr(Harness) colony =
            harness_new(points, "algorithm=%s ants=5 alpha=1.5 beta=2", colonies[i]);
        harness_run(colony, 30);
        g_autofree double *trail = harness_pheromone(colony, FMC_PHEROMONE_ROUTE);
        g_autoptr(FmcTrace) trace = harness_trace(colony, 0);
        for (int step = 0; step < (int)trace->decisions->len; step++) {
            const FmcDecision *decision = decision_at(trace, step);
            double weights[N];
            double sum = 0;
            for (int j = 0; j < (int)decision->options->len; j++) {
                const FmcOption *option = option_at(decision, j);
                weights[j] =
                    pow(trail[decision->at * N + option->point], 1.5) / pow(option->distance, 2);
                sum += weights[j];
            }
            for (int j = 0; j < (int)decision->options->len; j++)
                assert_near(option_at(decision, j)->probability, weights[j] / sum, 1e-4);
        }
    }
}

/* Left alone, Ant System's trails converge and stay so. */
static void test_adaptation_revives_trails(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(30, 1);
    double highest[2] = {0};
    for (int adapts = 0; adapts < 2; adapts++) {
        g_autoptr(Harness) as =
            harness_new(points, "algorithm=as salesmen=1 adapt=%s", adapts ? "entropy" : "none");
        assert_near(as->colony->entropy(as->state), 1.0, 1e-5);
        harness_run(as, 30);
        for (int iteration = 0; iteration < 200; iteration++) {
            harness_run(as, 1);
            highest[adapts] = MAX(highest[adapts], as->colony->entropy(as->state));
        }
    }
    g_assert_cmpfloat(highest[0], <, 0.3);
    g_assert_cmpfloat(highest[1], >, 0.7);
}

static void test_polish_comes_before_the_deposit(void)
{
    enum {
        N = 20
    };
    g_autoptr(FmcPoints) points = fixture_random_points(N, 6);
    g_autoptr(Harness) as =
        harness_new(points, "algorithm=as salesmen=1 beta=0 ants=1 evaporation=1 polish=2opt");
    g_autoptr(FmcTrace) trace = harness_trace(as, 0);
    g_assert_cmpfloat(trace->polished->total, <, trace->built->total);
    g_assert_true(same_tours(harness_run(as, 1), trace->polished));

    double expected[N * N] = {0};
    add_own_tours(trace->polished, expected, N);
    g_autofree double *trail = harness_pheromone(as, FMC_PHEROMONE_ROUTE);
    for (int edge = 0; edge < N * N; edge++)
        g_assert_cmpfloat_with_epsilon(trail[edge], expected[edge], 1e-8);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/as/update", test_as_update);
    g_test_add_func("/as/every-size-is-drawn", test_every_size_is_drawn);
    g_test_add_func("/as/spread-starts", test_spread_starts);
    g_test_add_func("/as/adaptation-revives-trails", test_adaptation_revives_trails);
    g_test_add_func("/as/polish-comes-before-the-deposit", test_polish_comes_before_the_deposit);
    g_test_add_func("/as/weights-keep-up", test_weights_keep_up);
    g_test_add_func("/acs/update", test_acs_update);
    g_test_add_func("/acs/greed", test_acs_greed);
    g_test_add_func("/picket/takes-turns", test_picket_takes_turns);
    g_test_add_func("/picket/update", test_picket_update);
    return g_test_run();
}
