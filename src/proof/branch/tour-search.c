#include "proof/branch/tour-search.h"

#include <string.h>

enum {
    MOST_CARE = 4,
    BRANCHES_BEFORE_MORE_CARE = 12,
};

typedef enum {
    EDGE_FREE,
    EDGE_REQUIRED,
    EDGE_FORBIDDEN,
} EdgeState;

/* The tours that use some edges and avoid others. Nodes are places in the cluster's tour. */
typedef struct {
    double penalties[FMC_POINT_SET_ROOM];
    gboolean is_root;
    guint8 edges[]; /* size × size of EdgeState */
} Branch;

struct FmcTourSearch {
    const FmcRelaxation *relaxation;
    FmcOneTree *tree;
    GPtrArray *branches; /* still to search, the last one first */
    FmcCluster *cluster; /* that they belong to */
    double limit;
    int care;    /* scales the rounds that a bound gets */
    int bounded; /* branches, since the root */
};

FmcTourSearch *fmc_tour_search_new(const FmcRelaxation *relaxation)
{
    FmcTourSearch *search = g_new0(FmcTourSearch, 1);
    search->relaxation = relaxation;
    search->tree = fmc_one_tree_new(relaxation->n);
    search->branches = g_ptr_array_new_with_free_func(g_free);
    return search;
}

void fmc_tour_search_free(FmcTourSearch *search)
{
    fmc_one_tree_free(search->tree);
    g_ptr_array_unref(search->branches);
    g_clear_pointer(&search->cluster, fmc_cluster_unref);
    g_free(search);
}

static gsize branch_bytes(int size)
{
    return sizeof(Branch) + (gsize)size * size;
}

static void set_edge(Branch *branch, int size, int a, int b, EdgeState state)
{
    branch->edges[a * size + b] = branch->edges[b * size + a] = state;
}

static int count_required(const Branch *branch, int size, int node)
{
    int count = 0;
    for (int other = 0; other < size; other++)
        count += branch->edges[node * size + other] == EDGE_REQUIRED;
    return count;
}

/* A node with two edges can have no more. */
static void close_if_full(Branch *branch, int size, int node)
{
    if (count_required(branch, size, node) < 2)
        return;
    for (int other = 0; other < size; other++)
        if (branch->edges[node * size + other] == EDGE_FREE)
            set_edge(branch, size, node, other, EDGE_FORBIDDEN);
}

/* Where many tours tie with the best, as on a grid, branching never ends unless the bound gets all
 * the way to the limit. Steps that aim just past it close the gap by a steady share. */
static void close_gap(FmcOneTree *tree, double limit, int rounds, FmcBudget *budget)
{
    double allowed = 0.002 * limit;
    while (!tree->is_tour && tree->bound < limit && limit - tree->bound < allowed) {
        allowed = 0.7 * (limit - tree->bound);
        fmc_one_tree_ascend(tree, limit * (1 + 5e-11), limit, rounds, budget);
    }
}

static void bound_branch(FmcTourSearch *search, Branch *branch, FmcBudget *budget)
{
    FmcOneTree *tree = search->tree;
    int size = tree->size;
    for (int edge = 0; edge < size * size; edge++) {
        const double choices[] = {tree->distances[edge], FMC_EDGE_REQUIRED, FMC_EDGE_FORBIDDEN};
        tree->choices[edge] = choices[branch->edges[edge]];
    }
    memcpy(tree->penalties, branch->penalties, size * sizeof(double));
    double target = CLAMP(search->cluster->length, search->limit * 1.005, search->limit * 1.02);
    int rounds =
        branch->is_root ? (20 + size) * search->care * search->care : (6 + size / 4) * search->care;
    fmc_one_tree_ascend(tree, target, search->limit, rounds, budget);
    close_gap(tree, search->limit, 20 + size / 2, budget);
    memcpy(branch->penalties, tree->penalties, size * sizeof(double));
    branch->is_root = FALSE;
    search->bounded++;
}

static void forbid_costly_edges(FmcTourSearch *search, Branch *branch, FmcBudget *budget)
{
    FmcOneTree *tree = search->tree;
    int size = tree->size;
    fmc_one_tree_find_alphas(tree, budget);
    for (int a = 1; a < size; a++)
        for (int b = 0; b < a; b++)
            if (branch->edges[a * size + b] == EDGE_FREE &&
                tree->bound + tree->alphas[a * size + b] >= search->limit)
                set_edge(branch, size, a, b, EDGE_FORBIDDEN);
}

/* The longest free edge of the 1-tree at a node that has too many. */
static void choose_edge(const FmcOneTree *tree, const Branch *branch, int *from, int *to)
{
    int size = tree->size;
    double longest = -1;
    for (int a = 0; a < size; a++) {
        for (int b = 0; b < size && tree->degrees[a] > 2; b++) {
            if (branch->edges[a * size + b] == EDGE_FREE && fmc_one_tree_has_edge(tree, a, b) &&
                tree->distances[a * size + b] > longest) {
                longest = tree->distances[a * size + b];
                *from = a;
                *to = b;
            }
        }
    }
}

/* The branch that requires the edge comes first, so at most one waits for each edge of a tour. */
static void divide(FmcTourSearch *search, const Branch *branch)
{
    int size = search->tree->size;
    int a = 0;
    int b = 0;
    choose_edge(search->tree, branch, &a, &b);
    Branch *without = g_memdup2(branch, branch_bytes(size));
    set_edge(without, size, a, b, EDGE_FORBIDDEN);
    g_ptr_array_add(search->branches, without);

    Branch *with = g_memdup2(branch, branch_bytes(size));
    set_edge(with, size, a, b, EDGE_REQUIRED);
    close_if_full(with, size, a);
    close_if_full(with, size, b);
    g_ptr_array_add(search->branches, with);
}

static void begin(FmcTourSearch *search, FmcCluster *cluster, int care)
{
    const FmcRelaxation *relaxation = search->relaxation;
    g_rc_box_acquire(cluster);
    g_clear_pointer(&search->cluster, fmc_cluster_unref);
    search->cluster = cluster;
    search->care = care;
    search->bounded = 0;
    fmc_one_tree_load(search->tree, relaxation->distances, relaxation->n, cluster->tour,
                      cluster->size);
    Branch *root = g_malloc0(branch_bytes(cluster->size));
    root->is_root = TRUE;
    memcpy(root->penalties, cluster->penalties, cluster->size * sizeof(double));
    g_ptr_array_set_size(search->branches, 0);
    g_ptr_array_add(search->branches, root);
}

FmcSearchOutcome fmc_tour_search_run(FmcTourSearch *search, FmcCluster *cluster, double limit,
                                     FmcBudget *budget)
{
    if (cluster->bound >= limit)
        return FMC_SEARCH_NONE_EXISTS;
    if (cluster->length < limit)
        return FMC_SEARCH_FOUND;
    GPtrArray *branches = search->branches;
    if (cluster != search->cluster || limit > search->limit || branches->len == 0)
        begin(search, cluster, 1);
    search->limit = limit;

    while (branches->len > 0) {
        if (fmc_budget_is_spent(budget))
            return FMC_SEARCH_PENDING;
        /* On clumps the penalties have far to go, and many branches are a poor stand-in. */
        if (search->care < MOST_CARE && search->bounded > BRANCHES_BEFORE_MORE_CARE * search->care)
            begin(search, cluster, 2 * search->care);
        g_autofree Branch *branch = g_ptr_array_steal_index(branches, branches->len - 1);
        bound_branch(search, branch, budget);
        if (search->tree->bound >= limit)
            continue;
        if (search->tree->is_tour) {
            int places[FMC_POINT_SET_ROOM];
            fmc_one_tree_read_tour(search->tree, places);
            fmc_cluster_offer_order(cluster, search->relaxation, places);
            /* Summed in this order, it may differ in its last digit. */
            cluster->length = MIN(cluster->length, search->tree->bound);
            g_ptr_array_set_size(branches, 0);
            return FMC_SEARCH_FOUND;
        }
        forbid_costly_edges(search, branch, budget);
        divide(search, branch);
    }
    cluster->bound = limit;
    return FMC_SEARCH_NONE_EXISTS;
}
