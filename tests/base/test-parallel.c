#include "base/parallel.h"
#include "support/shapes.h"

enum {
    MOST_INDEXES = 200,
};

typedef struct {
    int calls[MOST_INDEXES];
    int running, most_allowed;
} Tally;

static void count_call(gpointer data, int index)
{
    Tally *tally = data;
    g_assert_cmpint(g_atomic_int_add(&tally->running, 1), <, tally->most_allowed);
    g_atomic_int_inc(&tally->calls[index]);
    g_atomic_int_add(&tally->running, -1);
}

static void assert_called_once(const Tally *tally, int count)
{
    for (int i = 0; i < MOST_INDEXES; i++)
        g_assert_cmpint(tally->calls[i], ==, i < count);
}

static void test_each_index_once(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int trial = 0; trial < 100; trial++) {
        Tally tally = {.most_allowed = 1 + fmc_random_below(&random, 6)};
        int count = fixture_awkward_count(0, MOST_INDEXES, &random);
        fmc_parallel_for(tally.most_allowed, count_call, &tally, count);
        assert_called_once(&tally, count);
    }
}

/* Most of these loops end before a thread has woken, which must then not join the next twice. */
static void test_kept_threads(void)
{
    FmcRandom random = fmc_random_new(2, 0);
    for (int threads = 1; threads <= 4; threads++) {
        FmcWorkers *workers = fmc_workers_new(threads);
        for (int trial = 0; trial < 500; trial++) {
            Tally tally = {.most_allowed = threads};
            int count = fixture_awkward_count(0, MOST_INDEXES, &random);
            fmc_workers_run(workers, count_call, &tally, count);
            assert_called_once(&tally, count);
        }
        fmc_workers_free(workers);
    }
}

/* It would never end on one thread. */
static void wait_for_the_other(gpointer data, int index)
{
    GAsyncQueue **queues = data;
    g_async_queue_push(queues[1 - index], data);
    g_async_queue_pop(queues[index]);
}

static void test_indexes_run_at_once(void)
{
    g_autoptr(GAsyncQueue) first = g_async_queue_new();
    g_autoptr(GAsyncQueue) second = g_async_queue_new();
    fmc_parallel_for(2, wait_for_the_other, (GAsyncQueue *[]){first, second}, 2);
    g_assert_cmpint(g_async_queue_length(first) + g_async_queue_length(second), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parallel/each-index-once", test_each_index_once);
    g_test_add_func("/parallel/kept-threads", test_kept_threads);
    g_test_add_func("/parallel/indexes-run-at-once", test_indexes_run_at_once);
    return g_test_run();
}
