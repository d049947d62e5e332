#include "proof/branch/cluster.h"

#include <string.h>

enum {
    MOST_BYTES = 48 << 20,
    /* Few will do, as a cluster takes its penalties from the one that it grew from. */
    ROUNDS = 16,
};

struct FmcClusterCache {
    const FmcRelaxation *relaxation;
    FmcOneTree *tree;
    GHashTable *clusters; /* by their sets */
    gsize bytes;
};

static guint hash_set(gconstpointer data)
{
    const FmcPointSet *set = data;
    guint64 hash = 0;
    for (int i = 0; i < FMC_POINT_SET_WORDS; i++)
        hash = (hash ^ (hash >> 29) ^ set->words[i]) * 0x9e3779b97f4a7c15U;
    return hash >> 32;
}

static gboolean sets_are_equal(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(FmcPointSet)) == 0;
}

FmcClusterCache *fmc_cluster_cache_new(const FmcRelaxation *relaxation)
{
    FmcClusterCache *cache = g_new0(FmcClusterCache, 1);
    cache->relaxation = relaxation;
    cache->tree = fmc_one_tree_new(relaxation->n);
    cache->clusters = g_hash_table_new_full(hash_set, sets_are_equal, NULL, g_rc_box_release);
    return cache;
}

void fmc_cluster_cache_free(FmcClusterCache *cache)
{
    fmc_one_tree_free(cache->tree);
    g_hash_table_unref(cache->clusters);
    g_free(cache);
}

void fmc_cluster_unref(FmcCluster *cluster)
{
    g_rc_box_release(cluster);
}

/* One block holds the cluster and its arrays. */
static FmcCluster *allocate(int size, int n)
{
    FmcCluster *cluster = g_rc_box_alloc0(sizeof *cluster + (size + n) * sizeof(double) +
                                          n * sizeof(float) + size * sizeof(int));
    cluster->size = size;
    cluster->penalties = (double *)(cluster + 1);
    cluster->bounds_with = cluster->penalties + size;
    cluster->detours = (float *)(cluster->bounds_with + n);
    cluster->tour = (int *)(cluster->detours + n);
    return cluster;
}

/* When the memory is used up all is forgotten: the search seldom returns to where it was long ago.
 */
static void remember(FmcClusterCache *cache, FmcCluster *cluster)
{
    if (cache->bytes > MOST_BYTES) {
        g_hash_table_remove_all(cache->clusters);
        cache->bytes = 0;
    }
    cache->bytes += g_rc_box_get_size(cluster);
    g_hash_table_insert(cache->clusters, &cluster->set, g_rc_box_acquire(cluster));
}

void fmc_cluster_offer_order(FmcCluster *cluster, const FmcRelaxation *relaxation,
                             const int *places)
{
    int tour[FMC_POINT_SET_ROOM];
    double penalties[FMC_POINT_SET_ROOM];
    for (int i = 0; i < cluster->size; i++) {
        tour[i] = cluster->tour[places[i]];
        penalties[i] = cluster->penalties[places[i]];
    }
    double length = fmc_relaxation_tour_length(relaxation, tour, cluster->size);
    if (length >= cluster->length)
        return;
    cluster->length = length;
    memcpy(cluster->tour, tour, cluster->size * sizeof *tour);
    memcpy(cluster->penalties, penalties, cluster->size * sizeof *penalties);
}

/* Lowers each point's value to `base` plus its distances to a and b, where that is less. */
static void try_between(const FmcRelaxation *relaxation, int a, int b, double base,
                        double *restrict values, FmcBudget *budget)
{
    const double *from_a = fmc_relaxation_row(relaxation, a);
    const double *from_b = fmc_relaxation_row(relaxation, b);
    int n = relaxation->n;
    for (int point = 0; point < n; point++) {
        double value = base + from_a[point] + from_b[point];
        values[point] = MIN(value, values[point]);
    }
    budget->work += n / 4;
}

/* A tour with one more point, between a and b, is a tour that uses a–b, plus the detour. */
static void bound_with_each_point(FmcClusterCache *cache, FmcCluster *cluster, double ceiling,
                                  FmcBudget *budget)
{
    FmcOneTree *tree = cache->tree;
    int size = cluster->size;
    fmc_one_tree_find_alphas(tree, budget);
    for (int a = 1; a < size; a++) {
        for (int b = 0; b < a; b++) {
            double with_edge = MAX(tree->bound + tree->alphas[a * size + b], cluster->bound);
            if (with_edge < ceiling)
                try_between(cache->relaxation, cluster->tour[a], cluster->tour[b],
                            with_edge - tree->distances[a * size + b], cluster->bounds_with,
                            budget);
        }
    }
}

static void bound_by_one_tree(FmcClusterCache *cache, FmcCluster *cluster, double ceiling,
                              FmcBudget *budget)
{
    const FmcRelaxation *relaxation = cache->relaxation;
    FmcOneTree *tree = cache->tree;
    gsize bytes = cluster->size * sizeof(double);
    fmc_one_tree_load(tree, relaxation->distances, relaxation->n, cluster->tour, cluster->size);
    memcpy(tree->penalties, cluster->penalties, bytes);
    double enough = MIN(ceiling, cluster->length * (1 - 1e-6));
    fmc_one_tree_ascend(tree, cluster->length, enough, ROUNDS, budget);
    memcpy(cluster->penalties, tree->penalties, bytes);
    cluster->bound = MAX(cluster->bound, tree->bound);
    if (cluster->bound < ceiling)
        bound_with_each_point(cache, cluster, ceiling, budget);
    if (tree->is_tour) {
        int places[FMC_POINT_SET_ROOM];
        fmc_one_tree_read_tour(tree, places);
        fmc_cluster_offer_order(cluster, relaxation, places);
    }
}

static void find_detours(const FmcRelaxation *relaxation, const FmcCluster *cluster,
                         double *detours, FmcBudget *budget)
{
    const int *tour = cluster->tour;
    for (int point = 0; point < relaxation->n; point++)
        detours[point] = cluster->size ? INFINITY : fmc_relaxation_row(relaxation, point)[point];
    for (int i = 0, before = cluster->size - 1; i < cluster->size; before = i++)
        try_between(relaxation, tour[before], tour[i],
                    -fmc_relaxation_row(relaxation, tour[before])[tour[i]], detours, budget);
}

static void measure(FmcClusterCache *cache, FmcCluster *cluster, double ceiling, FmcBudget *budget)
{
    const FmcRelaxation *relaxation = cache->relaxation;
    gboolean has_one_order = cluster->size < 3;
    cluster->length = fmc_relaxation_tour_length(relaxation, cluster->tour, cluster->size);
    for (int point = 0; point < relaxation->n; point++)
        cluster->bounds_with[point] = ceiling;
    if (has_one_order)
        cluster->bound = cluster->length;
    else
        bound_by_one_tree(cache, cluster, ceiling, budget);

    double detours[FMC_POINT_SET_ROOM];
    find_detours(relaxation, cluster, detours, budget);
    for (int point = 0; point < relaxation->n; point++) {
        cluster->detours[point] = (float)((detours[point] + MIN(cluster->length, 0)) / ceiling);
        if (has_one_order)
            cluster->bounds_with[point] = cluster->length + detours[point];
    }
}

FmcCluster *fmc_cluster_of_tour(FmcClusterCache *cache, const int *tour, int size, double ceiling,
                                FmcBudget *budget)
{
    FmcCluster *cluster = allocate(size, cache->relaxation->n);
    for (int i = 0; i < size; i++) {
        cluster->tour[i] = tour[i];
        fmc_point_set_add(&cluster->set, tour[i]);
    }
    measure(cache, cluster, ceiling, budget);
    return cluster;
}

/* The point goes where it adds least. The farther out it lies, the lower its penalty should be. */
static void insert(const FmcRelaxation *relaxation, const FmcCluster *cluster, int point,
                   FmcCluster *larger)
{
    const double *row = fmc_relaxation_row(relaxation, point);
    int place = 0;
    double least = INFINITY;
    double penalty = 0;
    for (int i = 0; i < cluster->size; i++) {
        int next = (i + 1) % cluster->size;
        int a = cluster->tour[i];
        int b = cluster->tour[next];
        double detour = row[a] + row[b] - fmc_relaxation_row(relaxation, a)[b];
        if (detour < least) {
            least = detour;
            place = i + 1;
            penalty = (cluster->penalties[i] + cluster->penalties[next]) / 2 - detour / 5;
        }
    }
    for (int i = 0; i < cluster->size; i++) {
        larger->tour[i + (i >= place)] = cluster->tour[i];
        larger->penalties[i + (i >= place)] = cluster->penalties[i];
    }
    larger->tour[place] = point;
    larger->penalties[place] = penalty;
}

FmcCluster *fmc_cluster_with_point(FmcClusterCache *cache, const FmcCluster *cluster, int point,
                                   double ceiling, FmcBudget *budget)
{
    int n = cache->relaxation->n;
    FmcPointSet set = cluster->set;
    fmc_point_set_add(&set, point);
    FmcCluster *larger = g_hash_table_lookup(cache->clusters, &set);
    if (larger) {
        g_rc_box_acquire(larger);
    } else {
        larger = allocate(cluster->size + 1, n);
        larger->set = set;
        larger->bound = cluster->bounds_with[point];
        insert(cache->relaxation, cluster, point, larger);
        measure(cache, larger, ceiling, budget);
        remember(cache, larger);
    }
    /* More points never make a tour shorter. */
    for (int other = 0; other < n; other++)
        larger->bounds_with[other] = MAX(larger->bounds_with[other], cluster->bounds_with[other]);
    return larger;
}
