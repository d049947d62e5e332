#include "colony/harness.h"

#include <math.h>
#include <string.h>

static FmcPlan *plan_or_fail(FmcPoints *points, const FmcSettings *settings)
{
    g_autoptr(GError) error = NULL;
    FmcPlan *plan = fmc_plan_new(points, settings, &error);
    g_assert_no_error(error);
    return plan;
}

Harness *harness_new(FmcPoints *points, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autoptr(FmcSettings) settings = fixture_settings("%s", text);
    FmcPlan *plan = plan_or_fail(points, settings);
    Harness harness = {plan, plan->colony, plan->problem};
    harness.state = plan->colony->create(plan->problem, plan->settings, NULL);
    g_assert_nonnull(harness.state);
    return g_memdup2(&harness, sizeof harness);
}

void harness_free(Harness *harness)
{
    harness->colony->destroy(harness->state);
    fmc_plan_unref(harness->plan);
    g_free(harness);
}

FmcSolution *harness_run(Harness *harness, int iterations)
{
    FmcObjective objective = harness->problem->objective;
    FmcIteration *last = &harness->last;
    for (int i = 0; i < iterations; i++) {
        double before = last->best ? fmc_solution_value(last->best, objective) : INFINITY;
        g_assert_true(harness->colony->iterate(harness->state, last, NULL));
        assert_valid(last->best, harness->problem);
        assert_valid(last->iteration_best, harness->problem);
        assert_valid(last->sample, harness->problem);
        double best = fmc_solution_value(last->best, objective);
        g_assert_cmpfloat(best, <=, before);
        g_assert_cmpfloat(best, <=, fmc_solution_value(last->iteration_best, objective));
        g_assert_true(isfinite(last->mean));
        g_assert_cmpint(last->solutions, >, 0);
    }
    return last->best;
}

void harness_steer(Harness *harness, const char *changes)
{
    g_autoptr(FmcSettings) changed = fixture_settings("%s", changes);
    g_autoptr(FmcSettings) settings = fmc_settings_copy(harness->plan->settings);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (fmc_settings_has(changed, id))
            fmc_settings_take(settings, changed, id);
    harness->colony->steer(harness->state, settings, NULL);
}

FmcTrace *harness_trace(Harness *harness, int ant)
{
    FmcTrace *trace = harness->colony->trace(harness->state, &(FmcTraceRequest){ant}, NULL);
    g_assert_nonnull(trace);
    assert_valid(trace->built, harness->problem);
    return trace;
}

double *harness_pheromone(Harness *harness, FmcPheromoneKind kind)
{
    int n = harness->problem->n;
    g_autoptr(FmcPheromoneLevels) levels = harness->colony->pheromone(harness->state, kind);
    g_assert_cmpint(levels->count, ==, n * (n - 1) / 2);
    double *pheromone = g_new0(double, (gsize)n *n);
    for (int i = 0; i < levels->count; i++) {
        FmcEdgeLevel edge = levels->edges[i];
        pheromone[edge.a * n + edge.b] = edge.level * levels->strongest;
        pheromone[edge.b * n + edge.a] = edge.level * levels->strongest;
    }
    return pheromone;
}

FmcPoints *points_at(const FmcXY *xy, int n)
{
    FmcPoints *points = fmc_points_new(n, FMC_METRIC_EUCLIDEAN);
    memcpy(points->xy, xy, n * sizeof *xy);
    return points;
}

const FmcDecision *decision_at(const FmcTrace *trace, int index)
{
    g_assert_cmpint(index, <, trace->decisions->len);
    return &g_array_index(trace->decisions, FmcDecision, index);
}

const FmcOption *option_at(const FmcDecision *decision, int index)
{
    g_assert_cmpint(index, <, decision->options->len);
    return &g_array_index(decision->options, FmcOption, index);
}

void assert_valid(const FmcSolution *solution, const FmcProblem *problem)
{
    g_autoptr(GError) error = NULL;
    g_assert_cmpint(solution->m, ==, problem->m);
    fmc_solution_check(solution, problem, &error);
    g_assert_no_error(error);
    g_assert_true(isfinite(solution->norm));
}

gboolean same_tours(const FmcSolution *a, const FmcSolution *b)
{
    return memcmp(a->starts, b->starts, (a->m + 1) * sizeof(int)) == 0 &&
           memcmp(a->stops, b->stops, a->starts[a->m] * sizeof(int)) == 0;
}

void assert_frequency(int hits, int draws, double probability)
{
    double expected = draws * probability;
    double spread = sqrt(expected * MAX(1 - probability, 0));
    /* One or two hits on a rare option are many deviations, and no surprise. */
    double allowed = probability == 0 ? 0.5 : 5 * spread + 2;
    g_assert_cmpfloat_with_epsilon(hits, expected, allowed);
}
