#include "run/timeline.h"
#include "support/fixtures.h"
#include "support/shapes.h"

static void add(FmcTimeline *timeline, gint64 iteration, int edges)
{
    g_autoptr(FmcPoints) points = fixture_random_points(3, 1);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "");
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    g_autoptr(FmcSnapshot) snapshot = fmc_snapshot_new(problem, settings);
    snapshot->iteration = iteration;
    snapshot->pheromone[FMC_PHEROMONE_ROUTE] = fmc_pheromone_levels_new(edges);
    snapshot->pheromone[FMC_PHEROMONE_ROUTE]->count = edges;
    fmc_timeline_add(timeline, snapshot);
}

static void test_thins_the_start_least(void)
{
    enum {
        KEPT = 50,
        LAST = 7000
    };
    g_autoptr(FmcTimeline) timeline = fmc_timeline_new(KEPT, G_MAXSIZE);
    for (int iteration = 0; iteration <= LAST; iteration++)
        add(timeline, iteration, 0);
    g_assert_cmpint(fmc_timeline_count(timeline), ==, KEPT);
    g_assert_cmpint(fmc_timeline_at(timeline, 0)->iteration, ==, 0);
    g_assert_cmpint(fmc_timeline_at(timeline, KEPT - 1)->iteration, ==, LAST);
    for (int i = 1; i < KEPT; i++) {
        gint64 before = fmc_timeline_at(timeline, i - 1)->iteration;
        g_assert_cmpint(fmc_timeline_at(timeline, i)->iteration - before, <=, 4 * LAST / KEPT);
    }
    g_assert_cmpint(fmc_timeline_at(timeline, KEPT / 10)->iteration, <, LAST / 30);
}

static void test_keeps_to_its_bytes(void)
{
    enum {
        EDGES = 10000
    };
    g_autoptr(FmcTimeline) timeline = fmc_timeline_new(100, sizeof(FmcEdgeLevel) * EDGES * 11 / 2);
    for (int iteration = 0; iteration < 40; iteration++)
        add(timeline, iteration, EDGES);
    g_assert_cmpint(fmc_timeline_count(timeline), ==, 5);
    add(timeline, 40, 10 * EDGES);
    g_assert_cmpint(fmc_timeline_count(timeline), ==, 2);
}

static void test_replaces_and_finds(void)
{
    g_autoptr(FmcTimeline) timeline = fmc_timeline_new(100, G_MAXSIZE);
    g_assert_null(fmc_timeline_nearest(timeline, 5));
    add(timeline, 0, 0);
    add(timeline, 10, 1);
    add(timeline, 20, 0);
    add(timeline, 10, 2);
    g_assert_cmpint(fmc_timeline_count(timeline), ==, 2);
    g_assert_cmpint(fmc_timeline_nearest(timeline, 4)->iteration, ==, 0);
    g_assert_cmpint(fmc_timeline_nearest(timeline, 6)->pheromone[FMC_PHEROMONE_ROUTE]->count, ==,
                    2);
}

/* Iterations repeat, leap ahead and go back. */
static void test_against_a_list_of_all(void)
{
    for (int seed = 0; seed < 200; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int room = fixture_awkward_count(2, 12, &random);
        g_autoptr(FmcTimeline) timeline = fmc_timeline_new(room, G_MAXSIZE);
        guint64 added = 0; /* a bit for each iteration that no earlier one has replaced */
        for (int step = 0, iteration = 0; step < 40; step++) {
            iteration += fmc_random_below(&random, 7) - 2;
            iteration = CLAMP(iteration, 0, 62);
            add(timeline, iteration, 0);
            added = (added & (((guint64)1 << iteration) - 1)) | (guint64)1 << iteration;

            int count = fmc_timeline_count(timeline);
            g_assert_cmpint(count, <=, room);
            g_assert_cmpint(fmc_timeline_at(timeline, 0)->iteration, ==, __builtin_ctzll(added));
            g_assert_cmpint(fmc_timeline_at(timeline, count - 1)->iteration, ==, iteration);
            int wanted = fmc_random_below(&random, 64);
            gint64 miss = ABS(fmc_timeline_nearest(timeline, wanted)->iteration - wanted);
            for (int i = 0; i < count; i++) {
                gint64 kept = fmc_timeline_at(timeline, i)->iteration;
                g_assert_true(added >> kept & 1);
                g_assert_true(i == 0 || fmc_timeline_at(timeline, i - 1)->iteration < kept);
                g_assert_cmpint(miss, <=, ABS(kept - wanted));
            }
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/thins-the-start-least", test_thins_the_start_least);
    g_test_add_func("/timeline/keeps-to-its-bytes", test_keeps_to_its_bytes);
    g_test_add_func("/timeline/replaces-and-finds", test_replaces_and_finds);
    g_test_add_func("/timeline/against-a-list-of-all", test_against_a_list_of_all);
    return g_test_run();
}
