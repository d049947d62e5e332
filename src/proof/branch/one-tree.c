#include "proof/branch/one-tree.h"

#include <float.h>
#include <string.h>

FmcOneTree *fmc_one_tree_new(int most_nodes)
{
    FmcOneTree *tree = g_new0(FmcOneTree, 1);
    gsize edges = (gsize)most_nodes * most_nodes;
    tree->distances = g_new0(double, edges);
    tree->choices = g_new0(double, edges);
    tree->alphas = g_new0(double, edges);
    return tree;
}

void fmc_one_tree_free(FmcOneTree *tree)
{
    g_free(tree->distances);
    g_free(tree->choices);
    g_free(tree->alphas);
    g_free(tree);
}

void fmc_one_tree_load(FmcOneTree *tree, const double *table, int n, const int *points, int size)
{
    tree->size = size;
    for (int a = 0; a < size; a++)
        for (int b = 0; b < size; b++)
            tree->distances[a * size + b] = table[points[a] * n + points[b]];
    memcpy(tree->choices, tree->distances, sizeof(double) * size * size);
}

static double weight(const FmcOneTree *tree, int a, int b)
{
    return tree->choices[a * tree->size + b] + tree->penalties[a] + tree->penalties[b];
}

/* Prim's algorithm. The nodes beyond `joined` in the order wait, each with its best way in. */
static gboolean span(FmcOneTree *tree)
{
    int size = tree->size;
    int *order = tree->order;
    double ways[FMC_POINT_SET_ROOM];
    int ends[FMC_POINT_SET_ROOM];
    for (int i = 0; i < size; i++) {
        order[i] = i;
        ways[i] = INFINITY;
        ends[i] = 1;
    }
    tree->parents[1] = 1;
    for (int joined = 2; joined < size; joined++) {
        int newest = order[joined - 1];
        const double *row = tree->choices + (gsize)newest * size;
        double penalty = tree->penalties[newest];
        double least = INFINITY;
        int lightest = joined;
        for (int i = joined; i < size; i++) {
            double way = row[order[i]] + penalty + tree->penalties[order[i]];
            ends[i] += (way < ways[i]) * (newest - ends[i]); /* a branch here is hard to predict */
            ways[i] = MIN(way, ways[i]);
            lightest = ways[i] < least ? i : lightest;
            least = MIN(ways[i], least);
        }
        if (least == FMC_EDGE_FORBIDDEN)
            return FALSE;
        int node = order[lightest];
        tree->parents[node] = ends[lightest];
        order[lightest] = order[joined];
        ways[lightest] = ways[joined];
        ends[lightest] = ends[joined];
        order[joined] = node;
    }
    return TRUE;
}

static gboolean attach_first_node(FmcOneTree *tree)
{
    double lightest = INFINITY;
    double second = INFINITY;
    for (int node = 1; node < tree->size; node++) {
        double way = weight(tree, 0, node);
        if (way < lightest) {
            second = lightest;
            tree->parents[0] = tree->first_end;
            lightest = way;
            tree->first_end = node;
        } else if (way < second) {
            second = way;
            tree->parents[0] = node;
        }
    }
    return second != FMC_EDGE_FORBIDDEN;
}

static void find_lightest(FmcOneTree *tree, FmcBudget *budget)
{
    int size = tree->size;
    budget->work += size * (size + 16);
    tree->is_tour = FALSE;
    tree->bound = INFINITY;
    if (!span(tree) || !attach_first_node(tree))
        return;

    for (int node = 0; node < size; node++)
        tree->degrees[node] = 1;
    /* The root has no edge to a parent, and node 0 has one edge more. */
    tree->degrees[1] = 0;
    tree->degrees[0]++;
    tree->degrees[tree->first_end]++;
    tree->bound = tree->distances[tree->first_end];
    for (int node = 0; node < size; node++) {
        if (node == 1)
            continue;
        tree->degrees[tree->parents[node]]++;
        tree->bound += tree->distances[node * size + tree->parents[node]];
    }
    tree->is_tour = TRUE;
    double largest = 0;
    for (int node = 0; node < size; node++) {
        tree->bound += (tree->degrees[node] - 2) * tree->penalties[node];
        tree->is_tour &= tree->degrees[node] == 2;
        largest = MAX(largest, fabs(tree->penalties[node]));
    }
    /* However large the penalties have grown, their rounding must not lift the bound. */
    if (!tree->is_tour)
        tree->bound -= 8 * DBL_EPSILON * size * largest;
}

/* Polyak's step: as far as would reach the target, if the bound rose at its present slope. */
static void move_penalties(FmcOneTree *tree, double *directions, double rise)
{
    const double momentum = 0.4;
    double squares = 0;
    for (int node = 0; node < tree->size; node++) {
        int excess = tree->degrees[node] - 2;
        directions[node] = momentum * directions[node] + (1 - momentum) * excess;
        squares += excess * excess;
    }
    for (int node = 0; node < tree->size; node++)
        tree->penalties[node] += rise / squares * directions[node];
}

void fmc_one_tree_ascend(FmcOneTree *tree, double target, double enough, int rounds,
                         FmcBudget *budget)
{
    const int rounds_between_checks = 64;
    gsize bytes = sizeof(double) * tree->size;
    double directions[FMC_POINT_SET_ROOM];
    double best_penalties[FMC_POINT_SET_ROOM];
    memset(directions, 0, bytes);
    double best = -INFINITY;
    double pace = 2;
    double slowing = 1 - 4.0 / rounds;
    for (int round = 0; round < rounds; round++) {
        find_lightest(tree, budget);
        if (tree->is_tour || tree->bound >= enough)
            return;
        if (tree->bound > best) {
            best = tree->bound;
            memcpy(best_penalties, tree->penalties, bytes);
        } else {
            pace *= slowing;
        }
        if (round % rounds_between_checks == rounds_between_checks - 1 &&
            fmc_stop_requested(budget->stop))
            break;
        move_penalties(tree, directions, pace * (target - tree->bound));
    }
    memcpy(tree->penalties, best_penalties, bytes);
    find_lightest(tree, budget);
}

/* A new edge takes the place of the heaviest on the tree's path between its ends. */
void fmc_one_tree_find_alphas(FmcOneTree *tree, FmcBudget *budget)
{
    int size = tree->size;
    double *heaviest = tree->alphas;
    budget->work += 2 * size * size;
    heaviest[size + 1] = -INFINITY;
    for (int i = 2; i < size; i++) {
        int a = tree->order[i];
        int parent = tree->parents[a];
        double own = weight(tree, a, parent);
        heaviest[a * size + a] = -INFINITY;
        for (int j = 1; j < i; j++) {
            int b = tree->order[j];
            heaviest[a * size + b] = heaviest[b * size + a] = MAX(own, heaviest[parent * size + b]);
        }
    }
    for (int a = 1; a < size; a++) {
        heaviest[(gsize)a * size] = weight(tree, 0, tree->parents[0]);
        for (int b = 0; b < a; b++)
            tree->alphas[a * size + b] = MAX(weight(tree, a, b) - heaviest[a * size + b], 0);
    }
}

gboolean fmc_one_tree_has_edge(const FmcOneTree *tree, int a, int b)
{
    return a != b && (tree->parents[a] == b || tree->parents[b] == a ||
                      (MIN(a, b) == 0 && MAX(a, b) == tree->first_end));
}

/* Both ends of node 0 lead up to the root. */
void fmc_one_tree_read_tour(const FmcOneTree *tree, int *nodes)
{
    int front = 0;
    int back = tree->size;
    nodes[front++] = 0;
    for (int node = tree->first_end; node != 1; node = tree->parents[node])
        nodes[front++] = node;
    nodes[front] = 1;
    for (int node = tree->parents[0]; node != 1; node = tree->parents[node])
        nodes[--back] = node;
}
