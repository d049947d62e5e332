/* Ordering by a key, in steps short enough that a million items can be left at any time. */
#pragma once

#include "base/stop.h"

typedef struct {
    double key;
    int item;
} FmcKeyed;

/* Moves the `first` lowest keys to the front, in O(count) time even when keys are equal. */
void fmc_partition(FmcKeyed *items, int count, int first);

/* Lowest key first. Returns FALSE if it was stopped. */
gboolean fmc_partition_sort(FmcKeyed *items, int count, const FmcStop *stop);
