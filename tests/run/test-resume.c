/* A run that is saved to a file and resumed equals one that never stopped. */
#include "formats/read.h"
#include "run/resume.h"
#include "run/runner.h"
#include "run/runs.h"

static const char *const cases[] = {
    "algorithm=jump ants=6",
    "algorithm=jump ants=6 trails=2 balance=8 start=spread evaporation=0.6",
    "algorithm=jump ants=3 polish=full adapt=entropy start=random",
    "algorithm=territory ants=6",
    "algorithm=territory ants=4 salesmen=4 depots=1,2,2,9 ends=open work=3 polish=2opt",
    "algorithm=as ants=5 adapt=entropy",
    "algorithm=acs ants=6",
    "algorithm=acs ants=4 polish=2opt adapt=entropy",
    "algorithm=picket ants=8 elite=3",
};

static GBytes *save(FmcRun *run)
{
    fmc_run_want(run, FMC_DETAIL_PHEROMONE);
    g_autoptr(FmcSnapshot) snapshot = fmc_run_snapshot(run);
    snapshot->checkpoint = fmc_run_checkpoint(run);
    return fmc_write_experiment(&(FmcExperiment){snapshot->problem->points, snapshot->settings,
                                                 snapshot, fmc_view_default()});
}

static FmcReading *read_experiment(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    FmcReading *reading = fmc_read_bytes(bytes, "saved", NULL, NULL, &error);
    g_assert_no_error(error);
    return reading;
}

static FmcRun *resume(const FmcReading *reading, const char *settings)
{
    g_autoptr(FmcPlan) plan = plan_for(reading->points, settings);
    FmcRun *run = fmc_run_new(plan, NULL);
    fmc_run_resume(run, reading->experiment->snapshot);
    fmc_run_want(run, FMC_DETAIL_PHEROMONE);
    return run;
}

static FmcRun *reopen(FmcRun *run, const char *settings)
{
    g_autoptr(GBytes) bytes = save(run);
    g_autoptr(FmcReading) reading = read_experiment(bytes);
    g_assert_cmpuint(reading->warnings->len, ==, 0);
    return resume(reading, settings);
}

static void iterate(FmcRun *run, int count)
{
    for (int i = 0; i < count; i++)
        fmc_run_iterate(run);
}

static FmcRun *start(FmcPoints *points, const char *settings, int iterations)
{
    g_autoptr(FmcPlan) plan = plan_for(points, settings);
    FmcRun *run = fmc_run_new(plan, NULL);
    iterate(run, iterations);
    return run;
}

static void assert_same_run(FmcRun *a, FmcRun *b)
{
    g_autoptr(FmcSnapshot) first = fmc_run_snapshot(a);
    g_autoptr(FmcSnapshot) second = fmc_run_snapshot(b);
    g_assert_cmpint(first->iteration, ==, second->iteration);
    g_assert_cmpint(first->solutions, ==, second->solutions);
    g_assert_cmpuint(first->history->marks->len, ==, second->history->marks->len);
    g_assert_true(same_tours(first->best, second->best));
    g_assert_true(same_tours(first->iteration_best, second->iteration_best));

    g_autoptr(FmcCheckpoint) one = fmc_run_checkpoint(a);
    g_autoptr(FmcCheckpoint) other = fmc_run_checkpoint(b);
    gsize size = fmc_saved_level_count(first->problem) * sizeof(float);
    g_assert_cmpmem(one->pheromone[0].levels, size, other->pheromone[0].levels, size);
    g_assert_cmpmem(one->clusters, one->cluster_count * sizeof(float), other->clusters,
                    other->cluster_count * sizeof(float));
    g_assert_cmpint(one->idle, ==, other->idle);
}

static void assert_resumes_exactly(FmcPoints *points, const char *settings)
{
    g_test_message("%s", settings);
    g_autoptr(FmcRun) whole = start(points, settings, 20);
    g_autoptr(FmcRun) opened = reopen(whole, settings);
    g_autoptr(FmcRun) resumed = reopen(opened, settings);
    assert_same_run(whole, resumed);
    iterate(whole, 40);
    iterate(resumed, 40);
    assert_same_run(whole, resumed);
}

static void test_20_to_60(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(70, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_resumes_exactly(points, cases[i]);
}

static void test_one_way_distances(void)
{
    const char *const colonies[] = {"algorithm=territory", "algorithm=jump trails=2",
                                    "algorithm=as", "algorithm=acs", "algorithm=picket"};
    g_autoptr(FmcPoints) plane = fixture_random_points(20, 7);
    g_autoptr(FmcPoints) points = fmc_points_with_matrix(plane);
    points->directed = TRUE;
    for (int from = 0; from < points->n; from++)
        for (int to = 0; to < points->n; to++)
            points->matrix[from * points->n + to] =
                fmc_distance(plane, FALSE, from, to) * (from < to ? 1 : 1.4);
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++)
        assert_resumes_exactly(points, colonies[i]);
}

static void test_changes_in_mid_run(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(30, 2);
    const char *last = "algorithm=as beta=1 ants=7 polish=2opt";
    g_autoptr(FmcPlan) second = plan_for(points, "algorithm=as beta=1");
    g_autoptr(FmcPlan) third = plan_for(points, last);
    g_autoptr(FmcRun) whole = start(points, "algorithm=as", 10);
    fmc_run_steer(whole, second);
    iterate(whole, 10);
    g_autoptr(FmcRun) resumed = reopen(whole, last);
    fmc_run_steer(whole, third);
    iterate(whole, 20);
    iterate(resumed, 20);
    assert_same_run(whole, resumed);
}

/* Wherever the limit falls, the outcome is the same; nearly always it is in mid-iteration. */
static void test_stopped_by_time(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(70, 3);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        for (int milliseconds = 1; milliseconds < 9; milliseconds += 3) {
            g_autofree char *limited = g_strdup_printf("%s time=%de-3", cases[i], milliseconds);
            g_test_message("%s", limited);
            g_autoptr(FmcRun) stopped = start(points, limited, 0);
            fmc_run_finish(stopped, NULL, NULL);
            g_autoptr(FmcSnapshot) end = fmc_run_snapshot(stopped);
            g_autoptr(FmcRun) resumed = reopen(stopped, cases[i]);
            iterate(resumed, 2);
            g_autoptr(FmcRun) whole = start(points, cases[i], (int)end->iteration + 2);
            assert_same_run(whole, resumed);
        }
    }
}

static void test_hybrid_keeps_its_picture_and_tours(void)
{
    const char *settings = "algorithm=hybrid iterations=6";
    g_autoptr(FmcPoints) points = fixture_random_points(40, 4);
    g_autoptr(FmcRun) run = start(points, settings, 5);
    g_autoptr(FmcRun) resumed = reopen(run, settings);
    g_autoptr(FmcSnapshot) saved = fmc_run_snapshot(run);
    g_autoptr(FmcSnapshot) shown = fmc_run_snapshot(resumed);
    const FmcPheromoneLevels *a = saved->pheromone[0];
    const FmcPheromoneLevels *b = shown->pheromone[0];
    g_assert_cmpmem(a->edges, a->count * sizeof *a->edges, b->edges, b->count * sizeof *b->edges);
    iterate(resumed, 1);
    g_autoptr(FmcSnapshot) next = fmc_run_snapshot(resumed);
    g_assert_cmpint(next->iteration, ==, 6);
    g_assert_cmpfloat(next->best->longest, <=, saved->best->longest);
}

static void test_damaged_state_is_dropped(void)
{
    static const struct {
        const char *find, *put;
    } damages[] = {
        {"\"levels\":\"", "\"levels\":\"eAEA"},
        {"\"fade\":", "\"fade\":-"},
        {"\"checkpoint\":{\"iteration\":", "\"checkpoint\":{\"iteration\":9"},
        {"\"ants_best\":{\"tours\":[[", "\"ants_best\":{\"tours\":[[2,2,"},
        {"\"split\":{", "\"spilt\":{"},
    };
    const char *settings = "algorithm=jump trails=2";
    g_autoptr(FmcPoints) points = fixture_random_points(12, 5);
    g_autoptr(FmcRun) run = start(points, settings, 4);
    g_autoptr(GBytes) bytes = save(run);
    for (gsize i = 0; i < G_N_ELEMENTS(damages); i++) {
        GString *text =
            g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
        g_assert_cmpuint(g_string_replace(text, damages[i].find, damages[i].put, 1), ==, 1);
        g_autoptr(GBytes) damaged = g_string_free_to_bytes(text);
        g_autoptr(FmcReading) reading = read_experiment(damaged);
        g_assert_cmpuint(reading->warnings->len, ==, 1);
        g_autoptr(FmcRun) resumed = resume(reading, settings);
        g_autoptr(FmcSnapshot) shown = fmc_run_snapshot(resumed);
        g_assert_cmpint(shown->iteration, ==, 4);
        g_assert_nonnull(shown->best);
        g_assert_null(shown->pheromone[FMC_PHEROMONE_ROUTE]);
    }
}

/* The reader cannot know which colonies need a cluster pheromone, but their classes do. */
static void test_state_must_suit_the_colony(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(12, 1);
    g_autoptr(FmcSettings) settings = fixture_settings("iterations=2");
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        fmc_colony_take_over(colony, settings);
        g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        fmc_run_finish(run, NULL, NULL);
        g_autoptr(FmcSnapshot) saved = fmc_run_snapshot(run);
        saved->checkpoint = fmc_run_checkpoint(run);
        g_assert_null(saved->territories);
        g_assert_cmpint(saved->has_territories, ==, colony->territories != NULL);
        g_assert_cmpint(fmc_resume_has_state(saved, colony), ==, colony->save != NULL);
        if (colony->territories) {
            g_clear_pointer(&saved->checkpoint->clusters, g_free);
            g_assert_false(fmc_resume_has_state(saved, colony));
        }
    }
}

static void ignore(FmcSnapshot *snapshot, gpointer data)
{
    g_assert_null(snapshot->checkpoint);
}

static void test_checkpoint_outlasts_the_runner(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(30, 6);
    g_autoptr(FmcPlan) plan = plan_for(points, "algorithm=acs");
    g_autoptr(FmcRun) whole = start(points, "algorithm=acs", 3);
    g_autoptr(FmcSnapshot) saved = fmc_run_snapshot(whole);
    saved->checkpoint = fmc_run_checkpoint(whole);

    FmcRunner *runner = fmc_runner_new(plan, saved, ignore, NULL);
    fmc_runner_play(runner);
    idle_for(10);
    /* Each is stopped at once, perhaps before the one that it goes on from has ended. */
    g_autoptr(FmcFutureSnapshot) future = NULL;
    for (int i = 0; i < 5; i++) {
        g_clear_pointer(&future, fmc_future_snapshot_unref);
        future = fmc_runner_checkpoint(runner);
        fmc_runner_free(runner);
        runner = fmc_runner_new_after(plan, future, ignore, NULL);
    }
    fmc_runner_free(runner);
    const FmcSnapshot *last = fmc_future_snapshot_wait(future);

    g_autoptr(FmcRun) resumed = fmc_run_new(plan, NULL);
    fmc_run_resume(resumed, last);
    iterate(resumed, 2);
    iterate(whole, (int)last->iteration - 1);
    assert_same_run(whole, resumed);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/resume/20-to-60", test_20_to_60);
    g_test_add_func("/resume/one-way-distances", test_one_way_distances);
    g_test_add_func("/resume/changes-in-mid-run", test_changes_in_mid_run);
    g_test_add_func("/resume/stopped-by-time", test_stopped_by_time);
    g_test_add_func("/resume/hybrid", test_hybrid_keeps_its_picture_and_tours);
    g_test_add_func("/resume/damaged-state-is-dropped", test_damaged_state_is_dropped);
    g_test_add_func("/resume/state-must-suit-the-colony", test_state_must_suit_the_colony);
    g_test_add_func("/resume/checkpoint-outlasts-the-runner", test_checkpoint_outlasts_the_runner);
    return g_test_run();
}
