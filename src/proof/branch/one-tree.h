/* Held and Karp's bound on one tour.
 *
 * A 1-tree is a tree over all nodes but the first, and two edges from the first. Every tour is one,
 * so the lightest is a bound. Penalties at the nodes cost every tour the same, and are moved so as
 * to push the lightest 1-tree towards being a tour. */
#pragma once

#include "proof/branch/budget.h"
#include "proof/branch/point-set.h"

#include <math.h>

/* In place of a distance, these keep an edge in every 1-tree, or out of it. */
#define FMC_EDGE_REQUIRED (-INFINITY)
#define FMC_EDGE_FORBIDDEN INFINITY

typedef struct {
    int size;          /* at least 3 */
    double *distances; /* size × size */
    double *choices;   /* the same, but with edges required and forbidden */
    double penalties[FMC_POINT_SET_ROOM];

    /* The lightest 1-tree at these penalties. Node 1 is the tree's root and its own parent. */
    double bound;
    int parents[FMC_POINT_SET_ROOM]; /* node 0's is the end of its heavier edge */
    int first_end;                   /* of node 0's lighter edge */
    int order[FMC_POINT_SET_ROOM];   /* parents before their children, from order[1] on */
    int degrees[FMC_POINT_SET_ROOM];
    gboolean is_tour;

    double *alphas; /* size × size; see fmc_one_tree_find_alphas() */
} FmcOneTree;

FmcOneTree *fmc_one_tree_new(int most_nodes);
void fmc_one_tree_free(FmcOneTree *tree);

/* Takes the distances between these points, from a table of n × n, with every edge free. */
void fmc_one_tree_load(FmcOneTree *tree, const double *table, int n, const int *points, int size);

/* Moves the penalties for at most so many rounds, or until the bound reaches `enough` or the 1-tree
 * is a tour. `target` is a guess at the shortest tour, from above. The bound is infinite if the
 * choices leave no 1-tree. */
void fmc_one_tree_ascend(FmcOneTree *tree, double target, double enough, int rounds,
                         FmcBudget *budget);

/* For each free edge a–b with a > b, how much the bound rises if the tour must use it. */
void fmc_one_tree_find_alphas(FmcOneTree *tree, FmcBudget *budget);

gboolean fmc_one_tree_has_edge(const FmcOneTree *tree, int a, int b);

/* Lists the nodes of a 1-tree that is a tour. */
void fmc_one_tree_read_tour(const FmcOneTree *tree, int *nodes);
