/* The jumping ant against the paper's equations, worked out here with nothing but pow(). */
#include "colony/harness.h"

#include <math.h>

typedef struct {
    const FmcProblem *problem;
    double alpha, beta, gamma, balance, fair_length;
    const double *route, *split; /* n × n */
} Paper;

typedef struct {
    int at, start, tour;
    double walked;
    guint32 visited;
} Position;

static double weight(const Paper *paper, const double *trail, int a, int b)
{
    return pow(trail[a * paper->problem->n + b], paper->alpha) *
           pow(fmc_problem_distance(paper->problem, a, b), -paper->beta);
}

static double equations(const Paper *paper, const Position *ant, FmcMove move, int to)
{
    const FmcProblem *problem = paper->problem;
    double walks = 0;
    double reaches = 0;
    int left = 0;
    for (int k = 0; k < problem->n; k++) {
        if (ant->visited >> k & 1)
            continue;
        walks += weight(paper, paper->route, ant->at, k);
        reaches += pow(fmc_problem_distance(problem, ant->at, k), paper->gamma);
        left++;
    }
    int to_start = problem->m - 1 - ant->tour;
    if (left == to_start)
        return move == FMC_MOVE_JUMP ? 1.0 / left : 0;

    double closing = 0;
    if (to_start > 0 && ant->at != ant->start) {
        double closed = ant->walked + fmc_problem_distance(problem, ant->at, ant->start);
        closing = weight(paper, paper->split, ant->at, ant->start) *
                  pow(closed / paper->fair_length, paper->balance);
    }
    if (move == FMC_MOVE_WALK)
        return weight(paper, paper->route, ant->at, to) / (closing + walks);
    return closing / (closing + walks) *
           pow(fmc_problem_distance(problem, ant->at, to), paper->gamma) / reaches;
}

static Position moved(const FmcProblem *problem, Position ant, FmcMove move, int to)
{
    if (move == FMC_MOVE_JUMP)
        return (Position){to, to, ant.tour + 1, 0, ant.visited | 1U << to};
    double walked = ant.walked + fmc_problem_distance(problem, ant.at, to);
    return (Position){to, ant.start, ant.tour, walked, ant.visited | 1U << to};
}

static void check_trace(const Paper *paper, const FmcTrace *trace)
{
    g_assert_cmpint(trace->decisions->len, ==, paper->problem->n - 1);
    Position ant = {.visited = 1};
    for (int i = 0; i < (int)trace->decisions->len; i++) {
        const FmcDecision *decision = decision_at(trace, i);
        g_assert_cmpint(decision->at, ==, ant.at);
        g_assert_cmpint(decision->start, ==, ant.start);
        double jumps = 0;
        for (int j = 0; j < (int)decision->options->len; j++) {
            const FmcOption *option = option_at(decision, j);
            double expected = equations(paper, &ant, option->move, option->point);
            g_assert_cmpfloat_with_epsilon(option->probability, expected, 2e-4 * expected + 1e-12);
            jumps += option->move == FMC_MOVE_JUMP ? option->probability : 0;
        }
        g_assert_cmpfloat_with_epsilon(decision->close_probability, jumps, 1e-12);
        if (decision->chosen.move == FMC_MOVE_WALK)
            assert_near(decision->chosen.weight,
                        weight(paper, paper->route, ant.at, decision->chosen.point), 2e-4);
        ant = moved(paper->problem, ant, decision->chosen.move, decision->chosen.point);
    }
}

static void test_probabilities(void)
{
    static const struct {
        double alpha, beta, gamma, balance;
        int trails, iterations;
    } cases[] = {
        {1, 2, 1, 0, 1, 0}, {1, 2, 1, 0, 1, 12},    {2.5, 0.5, 3, 8, 2, 7},
        {0, 0, 0, 0, 1, 3}, {5, 10, 10, 20, 1, 60}, {20, 20, 20, 50, 2, 5},
    };
    g_autoptr(FmcPoints) points = fixture_random_points(20, 4);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Harness) jump = harness_new(
            points, "algorithm=jump salesmen=5 alpha=%g beta=%g gamma=%g balance=%g trails=%d",
            cases[i].alpha, cases[i].beta, cases[i].gamma, cases[i].balance, cases[i].trails);
        const FmcSolution *best = harness_run(jump, cases[i].iterations);
        g_autofree double *route = harness_pheromone(jump, FMC_PHEROMONE_ROUTE);
        g_autofree double *split = harness_pheromone(jump, cases[i].trails - 1);
        Paper paper = {jump->problem,    cases[i].alpha,           cases[i].beta, cases[i].gamma,
                       cases[i].balance, best ? best->longest : 1, route,         split};
        for (int ant = 0; ant < 10; ant++) {
            g_autoptr(FmcTrace) trace = harness_trace(jump, ant);
            check_trace(&paper, trace);
        }
    }
}

/* The chance that an ant at this position goes on to build just this solution. */
static double chance_of(const Paper *paper, const int *order, int jump_at)
{
    Position ant = {.visited = 1};
    double chance = 1;
    for (int i = 1; i < paper->problem->n && chance > 0; i++) {
        FmcMove move = i == jump_at ? FMC_MOVE_JUMP : FMC_MOVE_WALK;
        chance *= equations(paper, &ant, move, order[i]);
        ant = moved(paper->problem, ant, move, order[i]);
    }
    return chance;
}

/* Unwatched ants, counted by the whole solution that each builds. */
static void test_sampled_solutions(void)
{
    enum {
        N = 5,
        DRAWS = 60000,
        ORDERS = N * N * N * N
    };
    g_autoptr(FmcPoints) points = fixture_random_points(N, 2);
    g_autoptr(Harness) jump =
        harness_new(points, "algorithm=jump salesmen=2 ants=1 alpha=0 beta=1.5 gamma=2");
    g_autofree double *trail = harness_pheromone(jump, FMC_PHEROMONE_ROUTE);
    Paper paper = {jump->problem, 0, 1.5, 2, 0, 1, trail, trail};

    int hits[ORDERS][N] = {0};
    for (int draw = 0; draw < DRAWS; draw++) {
        harness_run(jump, 1);
        const int *stops = jump->last.sample->stops;
        g_assert_cmpint(stops[0], ==, 0);
        hits[((stops[4] * N + stops[3]) * N + stops[2]) * N + stops[1]]
            [jump->last.sample->starts[1]]++;
    }
    double whole = 0;
    for (int code = 0; code < ORDERS; code++) {
        int order[N] = {0, code % N, code / N % N, code / N / N % N, code / N / N / N};
        if ((1 << order[1] | 1 << order[2] | 1 << order[3] | 1 << order[4]) != 0x1e)
            continue;
        for (int jump_at = 1; jump_at < N; jump_at++) {
            double chance = chance_of(&paper, order, jump_at);
            assert_frequency(hits[code][jump_at], DRAWS, chance);
            whole += chance;
        }
    }
    assert_near(whole, 1.0, 1e-12);
}

/* A 3 × 4 rectangle: the mean distance is 4, so τ starts at 1/16. At β = 20 the ant takes the short
 * side, closes, and jumps to the other: two tours of length 6, each using its edge twice. */
static const FmcXY rectangle[] = {{0, 0}, {3, 0}, {3, 4}, {0, 4}};

static void test_update_by_hand(void)
{
    g_autoptr(FmcPoints) points = points_at(rectangle, 4);
    g_autoptr(Harness) jump =
        harness_new(points, "algorithm=jump salesmen=2 beta=20 ants=2 evaporation=0.25");
    g_assert_null(jump->colony->pheromone(jump->state, FMC_PHEROMONE_SPLIT));
    g_autoptr(FmcTrace) trace = harness_trace(jump, 0);
    g_assert_cmpint(trace->deposits->len, ==, 2);
    FmcDeposit first = g_array_index(trace->deposits, FmcDeposit, 0);
    assert_near(first.before, 1 / 16., 1e-6);
    assert_near(first.kept, 0.75 / 16, 1e-6);
    assert_near(first.deposit, 2 / (2 * 6.), 1e-6);

    g_assert_true(harness_run(jump, 1)->has_jumps);
    assert_near(jump->last.mean, 6.0, 1e-12);
    g_autofree double *trail = harness_pheromone(jump, FMC_PHEROMONE_ROUTE);
    assert_near(trail[0 * 4 + 1], 0.75 / 16 + 2 / 6., 1e-6);
    assert_near(trail[2 * 4 + 3], 0.75 / 16 + 2 / 6., 1e-6);
    assert_near(trail[1 * 4 + 2], 0.75 / 16, 1e-6); /* a jump gets nothing */
    assert_near(trail[1 * 4 + 3], 0.75 / 16, 1e-6);
}

/* One tour round the rectangle, 14 long, which closes from point 4 to point 1. */
static void test_two_trails(void)
{
    g_autoptr(FmcPoints) points = points_at(rectangle, 4);
    g_autoptr(Harness) jump =
        harness_new(points, "algorithm=jump salesmen=1 beta=20 ants=1 evaporation=0.5 trails=2");
    assert_near(harness_run(jump, 1)->longest, 14.0, 1e-12);
    g_autofree double *route = harness_pheromone(jump, FMC_PHEROMONE_ROUTE);
    g_autofree double *split = harness_pheromone(jump, FMC_PHEROMONE_SPLIT);
    assert_near(route[0 * 4 + 1], 1 / 32. + 1 / 14., 1e-6);
    assert_near(split[0 * 4 + 1], 1 / 32., 1e-6);
    assert_near(route[3 * 4 + 0], 1 / 32., 1e-6);
    assert_near(split[3 * 4 + 0], 1 / 32. + 1 / 14., 1e-6);
}

static void test_balance_helps(void)
{
    double published = 0;
    double balanced = 0;
    for (int seed = 1; seed <= 4; seed++) {
        g_autoptr(FmcPoints) points = fixture_random_points(30, seed);
        g_autoptr(Harness) paper = harness_new(points, "algorithm=jump");
        g_autoptr(Harness) ours = harness_new(points, "algorithm=jump balance=8 start=random");
        published += harness_run(paper, 100)->longest;
        balanced += harness_run(ours, 100)->longest;
    }
    g_assert_cmpfloat(balanced, <, 0.95 * published);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/jump/probabilities", test_probabilities);
    g_test_add_func("/jump/sampled-solutions", test_sampled_solutions);
    g_test_add_func("/jump/update-by-hand", test_update_by_hand);
    g_test_add_func("/jump/two-trails", test_two_trails);
    g_test_add_func("/jump/balance-helps", test_balance_helps);
    return g_test_run();
}
