/* Selection and sorting against qsort(). */
#include "base/partition.h"
#include "support/shapes.h"

static FmcKeyed *items_of(const double *keys, int count)
{
    FmcKeyed *items = g_new0(FmcKeyed, count + 1);
    for (int i = 0; i < count; i++)
        items[i] = (FmcKeyed){keys[i], i};
    return items;
}

static void assert_same_items(const FmcKeyed *items, const double *keys, int count)
{
    g_autofree int *seen = g_new0(int, count + 1);
    for (int i = 0; i < count; i++) {
        g_assert_cmpfloat(items[i].key, ==, keys[items[i].item]);
        g_assert_cmpint(++seen[items[i].item], ==, 1);
    }
}

static void test_lowest_come_first(void)
{
    for (int seed = 0; seed < 2000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int count = fixture_awkward_count(0, 60, &random);
        int first = fmc_random_below(&random, count + 1);
        g_autofree double *keys = fixture_awkward_numbers(count, &random);
        g_autofree FmcKeyed *items = items_of(keys, count);
        fmc_partition(items, count, first);
        assert_same_items(items, keys, count);

        fixture_sort(keys, count);
        for (int i = 0; i < first; i++)
            g_assert_cmpfloat(items[i].key, <=, keys[first - 1]);
        for (int i = first; i < count; i++)
            g_assert_cmpfloat(items[i].key, >=, keys[first]);
    }
}

static void test_sort(void)
{
    for (int seed = 0; seed < 200; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int count = fixture_awkward_count(0, 2000, &random);
        g_autofree double *keys = fixture_awkward_numbers(count, &random);
        g_autofree FmcKeyed *items = items_of(keys, count);
        g_assert_true(fmc_partition_sort(items, count, NULL));
        assert_same_items(items, keys, count);

        fixture_sort(keys, count);
        for (int i = 0; i < count; i++)
            g_assert_cmpfloat(items[i].key, ==, keys[i]);
    }
}

static void test_stop(void)
{
    FmcKeyed items[1200] = {0};
    g_assert_false(fmc_partition_sort(items, G_N_ELEMENTS(items), &(FmcStop){.deadline = 1}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/partition/lowest-come-first", test_lowest_come_first);
    g_test_add_func("/partition/sort", test_sort);
    g_test_add_func("/partition/stop", test_stop);
    return g_test_run();
}
