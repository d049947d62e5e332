#include "base/partition.h"

#include "base/random.h"

enum {
    ITEMS_WORTH_A_STOP_CHECK = 1024,
};

/* Hoare's selection. A drawn pivot keeps sorted and mirrored inputs linear. */
void fmc_partition(FmcKeyed *items, int count, int first)
{
    FmcRandom random = {count};
    int low = 0;
    int high = count - 1;
    while (low < first && first <= high) {
        double pivot = items[low + fmc_random_below(&random, high - low + 1)].key;
        int left = low;
        int right = high;
        while (left <= right) {
            while (items[left].key < pivot)
                left++;
            while (items[right].key > pivot)
                right--;
            if (left <= right) {
                FmcKeyed held = items[left];
                items[left++] = items[right];
                items[right--] = held;
            }
        }
        if (first <= right)
            high = right;
        else
            low = left;
    }
}

gboolean fmc_partition_sort(FmcKeyed *items, int count, const FmcStop *stop)
{
    if (count < 2)
        return TRUE;
    if (count >= ITEMS_WORTH_A_STOP_CHECK && fmc_stop_requested(stop))
        return FALSE;
    int half = count / 2;
    fmc_partition(items, count, half);
    return fmc_partition_sort(items, half, stop) &&
           fmc_partition_sort(items + half, count - half, stop);
}
