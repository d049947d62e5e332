#include "run/narration.h"
#include "run/runs.h"

static void test_sentences(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new_plane((double[]){0, 0, 3, 4, 9, 9}, 3, NULL);
    points->names[2] = g_strdup("Lviv");
    g_autoptr(FmcProblem) problem = fixture_problem(points, "salesmen=2");
    g_autoptr(FmcTrace) trace = fmc_trace_new();
    const FmcDecision decisions[] = {
        {.at = 0, .chosen = {1, FMC_MOVE_WALK, .probability = 0.6}},
        {.at = 1, .chosen = {2, FMC_MOVE_JUMP, .probability = 0.1}, .close_probability = 0.18},
    };
    g_array_append_vals(trace->decisions, decisions, G_N_ELEMENTS(decisions));
    g_array_append_vals(trace->deposits, &(FmcDeposit){0, 1, .before = 4, .kept = 3, .deposit = 1},
                        1);
    trace->built = fmc_solution_new(problem, (int[]){0, 1, 2}, (int[]){0, 2, 3}, TRUE);
    trace->evaporation = 0.25;

    const char *const expected[] = {
        "Walked from 1 to 2 (60%)",
        "Closed the tour (18%) and jumped to Lviv",
        "Finished 2 tours: the longest is 10 and the total 10",
        "Left pheromone on 1 edge: 20% of what is now there",
        "Evaporation took 25% of the older pheromone",
    };
    g_assert_cmpint(fmc_trace_step_count(trace), ==, G_N_ELEMENTS(expected));
    for (int step = 0; step < fmc_trace_step_count(trace); step++) {
        g_autofree char *sentence = fmc_narrate(trace, problem, step);
        g_assert_cmpstr(sentence, ==, expected[step]);
    }
}

static char *tell_story(const char *settings)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 1);
    g_autoptr(FmcPlan) plan = plan_for(points, settings);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_iterate(run);
    g_autoptr(FmcTrace) trace = fmc_run_trace(run, &(FmcTraceRequest){0});
    GString *story = g_string_new(NULL);
    for (int step = 0; step < fmc_trace_step_count(trace); step++) {
        g_autofree char *sentence = fmc_narrate(trace, plan->problem, step);
        g_string_append_printf(story, "%s\n", sentence);
    }
    return g_string_free(story, FALSE);
}

static void test_every_colony(void)
{
    const struct {
        const char *settings, *told, *untold;
    } cases[] = {
        {"algorithm=jump", "and jumped to", "Salesman"},
        {"algorithm=jump salesmen=20", "Had to jump", "Walked"},
        {"algorithm=as polish=2opt", "Local search", "Salesman"},
        {"algorithm=as", "which ends tour 2", "Local search"},
        {"algorithm=acs q0=1", "without a draw", "Walked"},
        {"algorithm=picket", "Salesman 3 had come least far", "Walked"},
        {"algorithm=hybrid", "Changed a known solution", "Finished"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *story = tell_story(cases[i].settings);
        g_test_message("%s:\n%s", cases[i].settings, story);
        g_assert_nonnull(strstr(story, cases[i].told));
        g_assert_null(strstr(story, cases[i].untold));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/narration/sentences", test_sentences);
    g_test_add_func("/narration/every-colony", test_every_colony);
    return g_test_run();
}
