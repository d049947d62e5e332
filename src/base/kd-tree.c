#include "base/kd-tree.h"

#include "base/parallel.h"

#include <math.h>

enum {
    POINTS_WORTH_A_STOP_CHECK = 64,
    POINTS_WORTH_A_THREAD = 10000,
};

typedef struct {
    gboolean (*work)(FmcKdRange half);
    FmcKdRange ranges[2];
    gboolean finished[2];
} Halves;

static void work_on_half(gpointer data, int half)
{
    Halves *halves = data;
    halves->finished[half] = halves->work(halves->ranges[half]);
}

gboolean fmc_kd_range_is_shared(FmcKdRange range)
{
    return range.threads > 1 && range.high - range.low >= POINTS_WORTH_A_THREAD;
}

gboolean fmc_kd_range_halve(FmcKdRange range, gboolean (*work)(FmcKdRange half))
{
    FmcKdRange lower = range;
    FmcKdRange upper = range;
    lower.high = upper.low = (range.low + range.high) / 2;
    lower.threads = upper.threads = (range.threads + 1) / 2;
    if (!fmc_kd_range_is_shared(range))
        return work(upper) && work(lower);
    Halves halves = {work, {lower, upper}};
    fmc_parallel_for(2, work_on_half, &halves, 2);
    return halves.finished[0] && halves.finished[1];
}

/* While the tree grows, the places stand as they came. */
static int widest_axis(const FmcKdTree *tree, int low, int high)
{
    FmcKdPlace least = tree->places[tree->items[low].item];
    FmcKdPlace most = least;
    for (int i = low + 1; i < high; i++) {
        const FmcKdPlace *place = &tree->places[tree->items[i].item];
        for (int axis = 0; axis < FMC_KD_AXES; axis++) {
            least.at[axis] = MIN(least.at[axis], place->at[axis]);
            most.at[axis] = MAX(most.at[axis], place->at[axis]);
        }
    }
    int widest = 0;
    for (int axis = 1; axis < FMC_KD_AXES; axis++)
        if (most.at[axis] - least.at[axis] > most.at[widest] - least.at[widest])
            widest = axis;
    return widest;
}

static gboolean grow(FmcKdRange branch)
{
    FmcKdTree *tree = branch.data;
    int low = branch.low;
    int high = branch.high;
    if (high - low <= FMC_KD_LEAF_POINTS)
        return TRUE;
    if (high - low > POINTS_WORTH_A_STOP_CHECK && fmc_stop_requested(branch.stop))
        return FALSE;
    int axis = widest_axis(tree, low, high);
    for (int i = low; i < high; i++)
        tree->items[i].key = tree->places[tree->items[i].item].at[axis];
    int middle = (low + high) / 2;
    fmc_partition(tree->items + low, high - low, middle - low);

    double cut = INFINITY;
    for (int i = middle; i < high; i++)
        cut = MIN(cut, tree->items[i].key);
    tree->cuts[middle] = (FmcKdCut){cut, axis};
    return fmc_kd_range_halve(branch, grow);
}

gboolean fmc_kd_tree_init(FmcKdTree *tree, FmcKdPlace *places, int count, int threads,
                          const FmcStop *stop)
{
    *tree = (FmcKdTree){places, g_new0(FmcKeyed, count), g_new(FmcKdCut, count)};
    for (int i = 0; i < count; i++)
        tree->items[i].item = i;
    if (!grow((FmcKdRange){tree, 0, count, threads, stop}))
        return FALSE;
    tree->places = g_new(FmcKdPlace, count);
    for (int i = 0; i < count; i++)
        tree->places[i] = places[tree->items[i].item];
    g_free(places);
    return TRUE;
}

void fmc_kd_tree_clear(FmcKdTree *tree)
{
    g_free(tree->places);
    g_free(tree->items);
    g_free(tree->cuts);
}
