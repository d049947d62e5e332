/* That the hybrid is a colony: its pheromone, its sliders, and the trace of one ant. */
#include "colony/draw.h"

#include <math.h>

static Harness *start(int n, const char *settings)
{
    g_autoptr(FmcPoints) points = fixture_random_points(n, 1);
    return harness_new(points, "algorithm=hybrid teams=2 %s", settings);
}

static FmcTrace *watch(const Harness *trial, FmcTraceRequest request)
{
    return trial->colony->trace(trial->state, &request, NULL);
}

static void assert_sound(const FmcTrace *trace, const FmcProblem *problem)
{
    assert_valid(trace->source, problem);
    assert_valid(trace->built, problem);
    assert_valid(trace->polished, problem);
    for (guint step = 0; step < trace->decisions->len; step++) {
        const FmcDecision *decision = decision_at(trace, step);
        double sum = 0;
        for (guint i = 0; i < decision->options->len; i++) {
            const FmcOption *option = option_at(decision, i);
            sum += option->probability;
            g_assert_cmpfloat(option->probability, <=, option_at(decision, 0)->probability);
            g_assert_cmpfloat(option->distance, ==,
                              fmc_problem_distance(problem, decision->at, option->point));
        }
        g_assert_cmpfloat_with_epsilon(sum, 1, 1e-9);
        g_assert_cmpfloat(decision->chosen.probability, >, 0);
    }
    for (guint i = 0; i < trace->deposits->len; i++) {
        const FmcDeposit *edge = &g_array_index(trace->deposits, FmcDeposit, i);
        g_assert_cmpfloat(edge->kept, <=, edge->before);
        g_assert_cmpfloat(edge->kept + edge->deposit, <=, 1 + 1e-6);
    }
}

static void test_watching_changes_nothing(void)
{
    for (int seed = 0; seed < 30; seed++) {
        FmcRandom first = fmc_random_new(seed, 2);
        FmcRandom second = first;
        g_autoptr(Harness) watched = draw_hybrid(&first, 50, "ants=40 threads=1");
        g_autoptr(Harness) alone = draw_hybrid(&second, 50, "ants=40 threads=1");
        for (int i = 0; i < 20; i++) {
            g_autoptr(FmcTrace) trace = watch(watched, (FmcTraceRequest){.ant = i});
            assert_sound(trace, watched->problem);
            harness_run(watched, 1);
            harness_run(alone, 1);
            g_assert_true(same_tours(watched->last.iteration_best, alone->last.iteration_best));
            g_assert_cmpfloat(watched->last.mean, ==, alone->last.mean);
        }
    }
}

/* With β = 0 the rule is τ^α alone, and ants must choose as often as the trace says. */
static void test_pheromone_steers(void)
{
    g_autoptr(Harness) trial = start(40, "alpha=1.5 beta=0");
    harness_run(trial, 12);
    double expected = 0;
    double variance = 0;
    int observed = 0;
    for (int ant = 0; ant < 300; ant++) {
        g_autoptr(FmcTrace) trace = watch(trial, (FmcTraceRequest){.ant = ant});
        for (guint step = 0; step < trace->decisions->len; step++) {
            const FmcDecision *decision = decision_at(trace, step);
            double sum = 0;
            for (guint i = 0; i < decision->options->len; i++)
                sum += pow(option_at(decision, i)->pheromone, 1.5);
            for (guint i = 0; i < decision->options->len; i++)
                g_assert_cmpfloat_with_epsilon(option_at(decision, i)->probability,
                                               pow(option_at(decision, i)->pheromone, 1.5) / sum,
                                               1e-5);
            double chance = option_at(decision, 0)->probability;
            expected += chance;
            variance += chance * (1 - chance);
            observed += decision->chosen.point == option_at(decision, 0)->point;
        }
    }
    g_assert_cmpfloat(expected, >, 500);
    g_assert_cmpfloat_with_epsilon(observed, expected, 4 * sqrt(variance));
}

static void test_slider_changes_numbers_and_not_path(void)
{
    g_autoptr(Harness) trial = start(40, "");
    harness_run(trial, 5);
    g_autoptr(FmcTrace) before = watch(trial, (FmcTraceRequest){.max_options = 2});
    g_assert_cmpuint(decision_at(before, 0)->options->len, ==, 2);

    harness_steer(trial, "beta=0");
    g_autoptr(FmcTrace) after =
        watch(trial, (FmcTraceRequest){.follow = before, .keep = (int)before->decisions->len});
    g_assert_true(same_tours(before->built, after->built));
    g_assert_cmpfloat(decision_at(before, 0)->chosen.probability, !=,
                      decision_at(after, 0)->chosen.probability);
}

static void test_local_search_helps(void)
{
    g_autoptr(Harness) none = start(400, "polish=none ants=100");
    g_autoptr(Harness) full = start(400, "ants=100");
    harness_run(none, 5);
    harness_run(full, 5);
    g_assert_cmpfloat(full->last.best->longest, <, 0.98 * none->last.best->longest);
    g_autoptr(FmcTrace) trace = watch(none, (FmcTraceRequest){0});
    g_assert_null(trace->polished);
}

/* After one iteration an edge has kept 1 − ρ, and has ρ/2 more for each team that used it. */
static void test_one_update_by_hand(void)
{
    g_autoptr(Harness) trial = start(10, "evaporation=0.4 salesmen=1");
    const FmcColonyClass *class = trial->colony;
    g_assert_cmpfloat_with_epsilon(class->entropy(trial->state), 1, 1e-9);
    harness_run(trial, 1);
    g_autoptr(FmcPheromoneLevels) levels = class->pheromone(trial->state, FMC_PHEROMONE_ROUTE);
    g_assert_cmpint(levels->count, ==, 45);
    double sum = 0;
    for (int i = 0; i < levels->count; i++)
        sum += levels->edges[i].level * levels->strongest;
    g_assert_cmpfloat_with_epsilon(sum, 45 * 0.6 + 10 * 0.4, 1e-5);
    g_assert_null(class->pheromone(trial->state, FMC_PHEROMONE_SPLIT));

    harness_steer(trial, "evaporation=1");
    harness_run(trial, 1);
    g_assert_cmpfloat(class->entropy(trial->state), <, 0.2);
}

static void test_sparse_levels_lists_edges_once(void)
{
    g_autoptr(Harness) trial = start(300, "depot=1");
    harness_run(trial, 10);
    g_autoptr(FmcPheromoneLevels) levels =
        trial->colony->pheromone(trial->state, FMC_PHEROMONE_ROUTE);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_assert_cmpint(levels->count, >=, 290);
    for (int i = 0; i < levels->count; i++) {
        FmcEdgeLevel edge = levels->edges[i];
        int key = 300 * MAX(edge.a, edge.b) + MIN(edge.a, edge.b);
        g_assert_true(g_hash_table_add(seen, GINT_TO_POINTER(key)));
        g_assert_true(edge.level > 0 && edge.level <= 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hybrid/trace/changes-nothing", test_watching_changes_nothing);
    g_test_add_func("/hybrid/trace/pheromone-steers", test_pheromone_steers);
    g_test_add_func("/hybrid/trace/follow", test_slider_changes_numbers_and_not_path);
    g_test_add_func("/hybrid/polish-helps", test_local_search_helps);
    g_test_add_func("/hybrid/pheromone/update", test_one_update_by_hand);
    g_test_add_func("/hybrid/pheromone/sparse-levels", test_sparse_levels_lists_edges_once);
    return g_test_run();
}
