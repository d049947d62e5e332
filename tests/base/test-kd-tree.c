/* The tree's order, checked place by place. Searches in it are tested with the neighbours. */
#include "base/kd-tree.h"
#include "support/shapes.h"

static void assert_cuts_divide(const FmcKdTree *tree, int low, int high)
{
    if (high - low <= FMC_KD_LEAF_POINTS)
        return;
    int middle = (low + high) / 2;
    FmcKdCut cut = tree->cuts[middle];
    for (int i = low; i < middle; i++)
        g_assert_cmpfloat(tree->places[i].at[cut.axis], <=, cut.at);
    for (int i = middle; i < high; i++)
        g_assert_cmpfloat(tree->places[i].at[cut.axis], >=, cut.at);
    assert_cuts_divide(tree, low, middle);
    assert_cuts_divide(tree, middle, high);
}

static void check_tree(int count, int threads, FmcRandom *random)
{
    g_autofree FmcKdPlace *places = g_new0(FmcKdPlace, count);
    for (int axis = 0; axis < FMC_KD_AXES; axis++) {
        g_autofree double *numbers = fixture_awkward_numbers(count, random);
        for (int i = 0; i < count; i++)
            places[i].at[axis] = numbers[i];
    }
    g_auto(FmcKdTree) tree = {0};
    g_assert_true(
        fmc_kd_tree_init(&tree, g_memdup2(places, count * sizeof *places), count, threads, NULL));

    g_autofree int *seen = g_new0(int, count);
    for (int i = 0; i < count; i++) {
        int item = tree.items[i].item;
        g_assert_cmpint(++seen[item], ==, 1);
        for (int axis = 0; axis < FMC_KD_AXES; axis++)
            g_assert_cmpfloat(tree.places[i].at[axis], ==, places[item].at[axis]);
    }
    assert_cuts_divide(&tree, 0, count);
}

static void test_cuts_divide_the_places(void)
{
    for (int seed = 0; seed < 500; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        check_tree(fixture_awkward_count(1, 300, &random), 1, &random);
    }
}

static void test_on_threads(void)
{
    for (int threads = 2; threads <= 5; threads++) {
        FmcRandom random = fmc_random_new(threads, 0);
        check_tree(25000, threads, &random);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/kd-tree/cuts-divide-the-places", test_cuts_divide_the_places);
    g_test_add_func("/kd-tree/on-threads", test_on_threads);
    return g_test_run();
}
