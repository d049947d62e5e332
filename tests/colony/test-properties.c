/* What must hold for every colony in the registry, on any points and with any settings. */
#include "colony/cases.h"
#include "proof/bounds.h"

#include <math.h>

typedef struct {
    const FmcColonyClass *colony;
    FmcPoints *points;
    const char *settings;
} Case;

static void for_many_cases(const FmcColonyClass *colony, int count, int most_points,
                           void (*check)(const Case *))
{
    for (int number = 0; number < count; number++) {
        FmcRandom random = fmc_random_new(number, 0);
        int fewest = colony->depot == FMC_DEPOT_REQUIRED ? 2 : 1;
        /* Each step of a proof is far longer than an iteration of a few ants. */
        int most = MIN(number % 7 == 0 ? 3 : most_points, !colony->proves   ? G_MAXINT
                                                          : number % 8 == 1 ? 24
                                                                            : 11);
        int n = fewest + fmc_random_below(&random, most - fewest + 1);
        g_autoptr(FmcPoints) points = fixture_shaped_points(number % SHAPE_COUNT, n, &random);
        g_autofree char *problem = case_problem(colony, n, &random);
        g_autofree char *rule = case_rule(colony, &random);
        g_autofree char *settings = g_strjoin(" ", problem, rule, NULL);
        if (g_test_verbose())
            g_test_message("case %d, %d points: %s", number, n, settings);
        check(&(Case){colony, points, settings});
    }
}

static void check_pheromone_and_entropy(Harness *harness)
{
    if (!harness->colony->pheromone)
        return;
    double entropy = harness->colony->entropy(harness->state);
    g_assert_true(entropy >= 0 && entropy <= 1);
    g_autoptr(FmcPheromoneLevels) levels =
        harness->colony->pheromone(harness->state, FMC_PHEROMONE_ROUTE);
    g_assert_true(isfinite(levels->strongest));
    for (int i = 0; i < levels->count; i++) {
        g_assert_true(levels->edges[i].level >= 0 && levels->edges[i].level <= 1);
        g_assert_cmpint(levels->edges[i].a, !=, levels->edges[i].b);
    }
}

static void check_valid(const Case *given)
{
    g_autoptr(Harness) harness = harness_new(given->points, "%s", given->settings);
    check_pheromone_and_entropy(harness);
    harness_run(harness, 8);
    check_pheromone_and_entropy(harness);
}

static void test_valid_tours(gconstpointer colony)
{
    for_many_cases(colony, 120, 90, check_valid);
}

static void check_against_bound(const Case *given)
{
    g_autoptr(Harness) harness = harness_new(given->points, "%s", given->settings);
    double found = fmc_solution_value(harness_run(harness, 50), harness->problem->objective);
    g_assert_cmpfloat(fmc_lower_bound(harness->problem, NULL), <=, found);
}

/* On more points than the subset programme takes. */
static void test_never_beats_the_bound(gconstpointer colony)
{
    for_many_cases(colony, 100, 50, check_against_bound);
}

static void check_against_optimum(const Case *given)
{
    g_autoptr(Harness) harness = harness_new(given->points, "%s", given->settings);
    double optimum = 0;
    g_assert_true(fmc_optimum(harness->problem, &optimum, NULL));
    double found = fmc_solution_value(harness_run(harness, 20), harness->problem->objective);
    g_assert_cmpfloat(found, >=, optimum * (1 - 1e-12));
}

static void test_never_beats_exact(gconstpointer colony)
{
    for_many_cases(colony, 150, 9, check_against_optimum);
}

/* Two runs from one seed, of which one is looked at in every way and steered to where it is. */
static void check_undisturbed(const Case *given)
{
    g_autoptr(Harness) quiet = harness_new(given->points, "%s", given->settings);
    g_autoptr(Harness) watched = harness_new(given->points, "%s", given->settings);
    for (int iteration = 0; iteration < 8; iteration++) {
        if (given->colony->trace)
            fmc_trace_unref(harness_trace(watched, iteration));
        if (given->colony->steer)
            harness_steer(watched, "");
        check_pheromone_and_entropy(watched);
        g_assert_true(same_tours(harness_run(quiet, 1), harness_run(watched, 1)));
        g_assert_true(same_tours(quiet->last.sample, watched->last.sample));
        g_assert_cmpfloat(quiet->last.mean, ==, watched->last.mean);
    }
}

static void test_watching_changes_nothing(gconstpointer colony)
{
    for_many_cases(colony, 40, 90, check_undisturbed);
}

static void test_stop_beforehand(gconstpointer data)
{
    const FmcColonyClass *colony = data;
    g_autoptr(FmcPoints) points = fixture_random_points(MIN(colony->max_n, 300), 1);
    g_autoptr(Harness) harness = harness_new(points, "algorithm=%s", colony->name);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    FmcStop stop = {cancellable};

    gpointer another = colony->create(harness->problem, harness->plan->settings, &stop);
    if (another)
        colony->destroy(another);
    FmcIteration result;
    g_assert_false(colony->iterate(harness->state, &result, &stop));
    g_assert_cmpint(result.solutions, ==, 0);
}

/* Wherever in an iteration the deadline falls, what was found until then is kept. */
static void test_stop_midway(gconstpointer data)
{
    const FmcColonyClass *colony = data;
    g_autoptr(FmcPoints) points = fixture_random_points(200, 1);
    for (int wait = 100; wait < 5000; wait += 450) {
        g_autoptr(Harness) harness =
            harness_new(points, "algorithm=%s ants=3 polish=full", colony->name);
        double before = fmc_solution_value(harness_run(harness, 1), harness->problem->objective);
        FmcStop stop = {.deadline = g_get_monotonic_time() + wait};
        FmcIteration result;
        while (colony->iterate(harness->state, &result, &stop))
            continue;
        assert_valid(result.best, harness->problem);
        g_assert_cmpfloat(fmc_solution_value(result.best, harness->problem->objective), <=, before);
    }
}

static void check_decision(const FmcDecision *decision)
{
    double sum = 0;
    int times_chosen = 0;
    for (int i = 0; i < (int)decision->options->len; i++) {
        const FmcOption *option = option_at(decision, i);
        g_assert_true(isfinite(option->weight) && isfinite(option->pheromone));
        g_assert_cmpfloat(option->probability, <=, option_at(decision, MAX(i - 1, 0))->probability);
        sum += option->probability;
        times_chosen +=
            option->point == decision->chosen.point && option->move == decision->chosen.move;
    }
    assert_near(sum, 1.0, 1e-12);
    g_assert_cmpint(times_chosen, ==, 1);
    g_assert_cmpfloat(decision->chosen.probability, >, 0);
}

/* The traced ants, together, are the next iteration. */
static void check_traces(const Case *given)
{
    g_autoptr(Harness) harness = harness_new(given->points, "%s", given->settings);
    int ants = fmc_settings_get_int(harness->plan->settings, FMC_SETTING_ANTS);
    for (int iteration = 0; iteration < 3; iteration++) {
        double sum = 0;
        for (int ant = 0; ant < ants; ant++) {
            g_autoptr(FmcTrace) trace = harness_trace(harness, ant);
            for (int i = 0; i < (int)trace->decisions->len; i++)
                check_decision(decision_at(trace, i));
            sum += fmc_solution_value(trace->polished ? trace->polished : trace->built,
                                      harness->problem->objective);
        }
        harness_run(harness, 1);
        assert_near(harness->last.mean, sum / ants, 1e-12);
    }
}

static void test_traces(gconstpointer colony)
{
    for_many_cases(colony, 60, 80, check_traces);
}

static void test_following(gconstpointer data)
{
    enum {
        KEEP = 20,
        OPTIONS = 3
    };
    const FmcColonyClass *colony = data;
    g_autoptr(FmcPoints) points = fixture_random_points(70, 2);
    g_autoptr(Harness) harness =
        harness_new(points, "algorithm=%s salesmen=4 ants=8 %s", colony->name,
                    fmc_colony_offers(colony, FMC_SETTING_START) ? "start=random" : "");
    harness_run(harness, 2);
    g_autoptr(FmcTrace) first = harness_trace(harness, 3);
    FmcTraceRequest request = {3, OPTIONS, .follow = first, .keep = KEEP};

    g_autoptr(FmcTrace) again = colony->trace(harness->state, &request, NULL);
    g_assert_true(same_tours(again->built, first->built));
    g_assert_cmpint(decision_at(again, KEEP)->options->len, ==, OPTIONS);
    for (int rank = 0; rank < OPTIONS; rank++)
        g_assert_cmpfloat(option_at(decision_at(again, KEEP), rank)->probability, ==,
                          option_at(decision_at(first, KEEP), rank)->probability);

    harness_steer(harness, "beta=0.3 alpha=2 ants=2");
    g_autoptr(FmcTrace) steered = colony->trace(harness->state, &request, NULL);
    assert_valid(steered->built, harness->problem);
    for (int i = 0; i < KEEP; i++) {
        g_assert_cmpint(decision_at(steered, i)->at, ==, decision_at(first, i)->at);
        g_assert_cmpint(decision_at(steered, i)->chosen.point, ==,
                        decision_at(first, i)->chosen.point);
    }
    g_assert_cmpfloat(option_at(decision_at(steered, KEEP), 0)->probability, !=,
                      option_at(decision_at(first, KEEP), 0)->probability);

    g_autoptr(FmcPoints) fewer = fixture_random_points(30, 2);
    g_autoptr(Harness) other = harness_new(fewer, "algorithm=%s salesmen=4", colony->name);
    g_autoptr(FmcTrace) unrelated = colony->trace(other->state, &request, NULL);
    assert_valid(unrelated->built, other->problem);
}

static void add(const FmcColonyClass *colony, const char *name, GTestDataFunc test)
{
    g_autofree char *path = g_strdup_printf("/properties/%s/%s", colony->name, name);
    g_test_add_data_func(path, colony, test);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        add(colony, "valid-tours", test_valid_tours);
        add(colony, "never-beats-exact", test_never_beats_exact);
        add(colony, "watching-changes-nothing", test_watching_changes_nothing);
        add(colony, "stop-beforehand", test_stop_beforehand);
        if (fmc_colony_offers(colony, FMC_SETTING_ANTS))
            add(colony, "stop-midway", test_stop_midway);
        /* hybrid's ants change tours instead of building them, and have tests of their own. */
        if (colony->ants) {
            add(colony, "traces", test_traces);
            add(colony, "following", test_following);
        }
    }
    add(fmc_colony_strongest(), "never-beats-the-bound", test_never_beats_the_bound);
    return g_test_run();
}
