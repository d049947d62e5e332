#include "base/random.h"
#include "run/runner.h"
#include "run/runs.h"

typedef struct {
    FmcPoints *points;
    FmcRunner *runner;
    FmcSnapshot *latest;
    int count;
} Watch;

static void keep_snapshot(FmcSnapshot *snapshot, gpointer data)
{
    Watch *watch = data;
    g_assert_nonnull(watch->runner);
    g_clear_pointer(&watch->latest, fmc_snapshot_unref);
    watch->latest = fmc_snapshot_ref(snapshot);
    watch->count++;
}

static void stop(Watch *watch)
{
    g_clear_pointer(&watch->runner, fmc_runner_free);
    g_clear_pointer(&watch->latest, fmc_snapshot_unref);
    watch->count = 0;
}

static void start(Watch *watch, const char *settings, FmcSnapshot *saved)
{
    stop(watch);
    g_autoptr(FmcPlan) plan = plan_for(watch->points, settings);
    watch->runner = fmc_runner_new(plan, saved, keep_snapshot, watch);
}

static gboolean steer(Watch *watch, const char *settings)
{
    g_autoptr(FmcPlan) plan = plan_for(watch->points, settings);
    return fmc_runner_steer(watch->runner, plan);
}

static const FmcSnapshot *next(Watch *watch)
{
    for (int seen = watch->count; watch->count == seen;)
        g_main_context_iteration(NULL, TRUE);
    return watch->latest;
}

static void reach(Watch *watch, gint64 iteration)
{
    while (!watch->latest || watch->latest->iteration < iteration)
        next(watch);
}

static void set_up(Watch *watch, gconstpointer data)
{
    watch->points = fixture_random_points(12, 1);
}

static void tear_down(Watch *watch, gconstpointer data)
{
    stop(watch);
    fmc_points_unref(watch->points);
}

static void test_equals_solve_at_any_pace(Watch *watch, gconstpointer data)
{
    for (int i = 0; i < 2 * fmc_colony_count(); i++) {
        g_autofree char *settings =
            g_strdup_printf("algorithm=%s iterations=20", fmc_colony_at(i / 2)->name);
        g_autoptr(FmcSnapshot) solved = finish_run(watch->points, settings);
        start(watch, settings, NULL);
        fmc_runner_set_pace(watch->runner, i % 2 * 400);
        fmc_runner_follow(watch->runner, 0, 0);
        fmc_runner_play(watch->runner);
        g_assert_cmpint(next(watch)->iteration, ==, 0);
        while (!watch->latest->finished)
            next(watch);
        g_assert_cmpint(watch->latest->iteration, ==, solved->iteration);
        g_assert_true(same_tours(watch->latest->best, solved->best));
    }
}

static void test_paused_gives_the_optimum_then_rests(Watch *watch, gconstpointer data)
{
    g_autoptr(FmcSnapshot) exact = finish_run(watch->points, "algorithm=exact");
    start(watch, "algorithm=jump", NULL);
    while (!next(watch)->bound_is_optimum)
        continue;
    g_assert_cmpfloat_with_epsilon(watch->latest->lower_bound, exact->best->longest, 1e-9);
    g_assert_nonnull(watch->latest->pheromone[FMC_PHEROMONE_ROUTE]);

    for (int i = 0; i < 3; i++)
        fmc_runner_step(watch->runner);
    reach(watch, 3);
    idle_for(50);
    g_assert_cmpint(watch->latest->iteration, ==, 3);
    g_assert_true(watch->latest->bound_is_optimum);
}

static void test_pause_holds(Watch *watch, gconstpointer data)
{
    start(watch, "algorithm=jump", NULL);
    fmc_runner_play(watch->runner);
    reach(watch, 5);
    fmc_runner_pause(watch->runner);
    fmc_runner_want(watch->runner, FMC_DETAIL_FIRMNESS);
    while (!next(watch)->firmness)
        continue;
    gint64 paused_at = watch->latest->iteration;
    g_assert_null(watch->latest->pheromone[FMC_PHEROMONE_ROUTE]);

    idle_for(50);
    steer(watch, "algorithm=jump beta=7");
    while (fmc_settings_get_int(next(watch)->settings, FMC_SETTING_BETA) != 7)
        continue;
    g_assert_cmpint(watch->latest->iteration, ==, paused_at);
}

static void test_raised_limit_goes_on(Watch *watch, gconstpointer data)
{
    start(watch, "algorithm=jump time=0.001", NULL);
    fmc_runner_play(watch->runner);
    while (!next(watch)->finished)
        continue;
    gint64 target = watch->latest->iteration + 30;
    g_autofree char *longer = g_strdup_printf("algorithm=jump iterations=%d", (int)target);
    g_assert_false(steer(watch, "algorithm=jump salesmen=2"));
    g_assert_true(steer(watch, longer));
    reach(watch, target);

    g_autoptr(FmcSnapshot) solved = finish_run(watch->points, longer);
    g_assert_true(watch->latest->finished);
    g_assert_true(same_tours(watch->latest->best, solved->best));
}

static void test_steering_retraces_the_same_path(Watch *watch, gconstpointer data)
{
    enum {
        KEEP = 6
    };
    start(watch, "algorithm=jump beta=0", NULL);
    fmc_runner_follow(watch->runner, 2, 0);
    while (!next(watch)->trace)
        continue;
    g_autoptr(FmcTrace) before = fmc_trace_ref(watch->latest->trace);

    fmc_runner_follow(watch->runner, 2, KEEP);
    steer(watch, "algorithm=jump beta=9");
    while (next(watch)->trace == before)
        continue;
    for (int i = 0; i < KEEP; i++) {
        FmcOption old = g_array_index(before->decisions, FmcDecision, i).chosen;
        FmcOption now = g_array_index(watch->latest->trace->decisions, FmcDecision, i).chosen;
        g_assert_cmpint(now.point, ==, old.point);
        g_assert_cmpfloat(now.probability, !=, old.probability);
    }

    fmc_runner_stop_following(watch->runner);
    while (next(watch)->trace)
        continue;
    g_assert_cmpint(watch->latest->iteration, ==, 0);
}

static void test_saved_best_is_kept(Watch *watch, gconstpointer data)
{
    g_autoptr(FmcSnapshot) saved = finish_run(watch->points, "algorithm=exact");
    start(watch, "algorithm=jump ants=1 iterations=4", saved);
    g_assert_cmpint(next(watch)->iteration, ==, saved->iteration);
    g_assert_cmpuint(watch->latest->history->marks->len, ==, 0);
    fmc_runner_play(watch->runner);
    reach(watch, 4);
    g_assert_true(same_tours(watch->latest->best, saved->best));
    g_assert_cmpfloat(watch->latest->iteration_best->longest, >, saved->best->longest);
    g_assert_cmpuint(watch->latest->history->samples->len, ==, 4);
    g_assert_cmpuint(watch->latest->history->marks->len, ==, 1);
}

static void test_wild_use_shows_nothing_stale(Watch *watch, gconstpointer data)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int i = 0; i < 300; i++) {
        int m = 1 + i % 5;
        g_autofree char *settings = g_strdup_printf("algorithm=jump salesmen=%d", m);
        g_autofree char *steered = g_strdup_printf("%s beta=%d", settings, i % 9);
        start(watch, settings, NULL);
        fmc_runner_play(watch->runner);
        fmc_runner_follow(watch->runner, 0, fmc_random_below(&random, 20));
        g_usleep(fmc_random_below(&random, 300));
        steer(watch, steered);
        if (fmc_random_below(&random, 3) == 0)
            g_assert_cmpint(next(watch)->problem->m, ==, m);
    }
    stop(watch);
    idle_for(50);
    g_assert_cmpint(watch->count, ==, 0);
}

static void free_at_once(FmcSnapshot *snapshot, gpointer data)
{
    Watch *watch = data;
    g_clear_pointer(&watch->runner, fmc_runner_free);
    watch->count++;
}

static void test_callback_may_free(Watch *watch, gconstpointer data)
{
    g_autoptr(FmcPlan) plan = plan_for(watch->points, "algorithm=jump");
    watch->runner = fmc_runner_new(plan, NULL, free_at_once, watch);
    fmc_runner_play(watch->runner);
    next(watch);
    idle_for(50);
    g_assert_cmpint(watch->count, ==, 1);
}

static void add(const char *path, void (*test)(Watch *watch, gconstpointer data))
{
    g_test_add(path, Watch, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add("/runner/equals-solve-at-any-pace", test_equals_solve_at_any_pace);
    add("/runner/paused-gives-the-optimum-then-rests", test_paused_gives_the_optimum_then_rests);
    add("/runner/pause-holds", test_pause_holds);
    add("/runner/raised-limit-goes-on", test_raised_limit_goes_on);
    add("/runner/steering-retraces-the-same-path", test_steering_retraces_the_same_path);
    add("/runner/saved-best-is-kept", test_saved_best_is_kept);
    add("/runner/wild-use-shows-nothing-stale", test_wild_use_shows_nothing_stale);
    add("/runner/callback-may-free", test_callback_may_free);
    return g_test_run();
}
