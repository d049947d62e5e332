/* A k-d tree with no pointers: a branch is a range of positions, and is cut at its middle. */
#pragma once

#include "base/partition.h"

enum {
    FMC_KD_AXES = 3,
    FMC_KD_LEAF_POINTS = 8,
};

typedef struct {
    double at[FMC_KD_AXES];
} FmcKdPlace;

typedef struct {
    double at;
    int axis;
} FmcKdCut;

typedef struct {
    FmcKdPlace *places; /* by position */
    FmcKeyed *items;    /* by position: the index that the place came with */
    FmcKdCut *cuts;     /* by the middle of the branch */
} FmcKdTree;

/* Work on a range of positions, for so many threads. */
typedef struct {
    gpointer data;
    int low, high;
    int threads;
    const FmcStop *stop;
} FmcKdRange;

/* Takes the places over. Returns FALSE if it was stopped; it must be cleared either way. */
gboolean fmc_kd_tree_init(FmcKdTree *tree, FmcKdPlace *places, int count, int threads,
                          const FmcStop *stop);
void fmc_kd_tree_clear(FmcKdTree *tree);

/* Whether the range is large enough to be shared, and has the threads. */
gboolean fmc_kd_range_is_shared(FmcKdRange range);

/* Does the work on both halves, at the same time if the range is shared. FALSE if either was. */
gboolean fmc_kd_range_halve(FmcKdRange range, gboolean (*work)(FmcKdRange half));

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcKdTree, fmc_kd_tree_clear)
