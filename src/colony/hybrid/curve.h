/* A rough tour in O(n) time: the order in which a space-filling curve passes the points. */
#pragma once

#include "base/partition.h"
#include "model/points.h"

/* Sorts the items, which are indices into `xy`. Returns FALSE if it was stopped. */
gboolean fmc_curve_sort(FmcKeyed *items, int count, const FmcXY *xy, const FmcStop *stop);
