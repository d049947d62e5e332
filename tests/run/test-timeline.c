#include "run/timeline.h"
#include "support/fixtures.h"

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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/thins-the-start-least", test_thins_the_start_least);
    g_test_add_func("/timeline/keeps-to-its-bytes", test_keeps_to_its_bytes);
    g_test_add_func("/timeline/replaces-and-finds", test_replaces_and_finds);
    return g_test_run();
}
