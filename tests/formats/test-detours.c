/* Missing roads are filled in as Floyd and Warshall's algorithm fills them. */
#include "base/random.h"
#include "formats/reading.h"

#include <math.h>

enum {
    MOST_PLACES = 40,
    SEEDS = 300,
};

typedef enum {
    CHAIN,
    STAR,
    TREE,
    SPARSE,
    DENSE,
    SHAPE_COUNT,
} Shape;

typedef struct {
    int n;
    gboolean is_directed;
    int longest; /* a small one makes many ties */
    double roads[MOST_PLACES][MOST_PLACES];
    FmcRandom random;
} Network;

static void add_road(Network *network, int a, int b)
{
    network->roads[a][b] = 1 + fmc_random_below(&network->random, network->longest);
    if (!network->is_directed)
        network->roads[b][a] = network->roads[a][b];
}

/* Places are joined in a shuffled order, so that the numbers say nothing of the way. */
static void build(Network *network, Shape shape)
{
    int n = network->n;
    int order[MOST_PLACES] = {0};
    for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++)
            network->roads[a][b] = a == b ? 0 : INFINITY;
        int other = fmc_random_below(&network->random, a + 1);
        order[a] = order[other];
        order[other] = a;
    }
    for (int i = 1; i < n; i++) {
        int before = shape == CHAIN  ? i - 1
                     : shape == STAR ? 0
                                     : fmc_random_below(&network->random, i);
        add_road(network, order[before], order[i]);
        if (shape != CHAIN)
            add_road(network, order[i], order[before]);
    }
    if (shape == CHAIN && network->is_directed)
        add_road(network, order[n - 1], order[0]);
    for (int extra = shape == DENSE ? n * n / 2 : shape == SPARSE ? n / 2 : 0; extra > 0; extra--) {
        int a = fmc_random_below(&network->random, n);
        add_road(network, a, (a + 1 + fmc_random_below(&network->random, n - 1)) % n);
    }
}

static char *list_roads(const Network *network)
{
    GString *text = g_string_new("from,to,km\n");
    for (int a = 0; a < network->n; a++)
        for (int b = network->is_directed ? 0 : a; b < network->n; b++)
            if (a != b && isfinite(network->roads[a][b]))
                g_string_append_printf(text, "%d,%d,%d\n", a, b, (int)network->roads[a][b]);
    return g_string_free(text, FALSE);
}

static void check_network(const Network *network)
{
    int n = network->n;
    Network ways = *network;
    for (int via = 0; via < n; via++)
        for (int a = 0; a < n; a++)
            for (int b = 0; b < n; b++)
                ways.roads[a][b] = fmin(ways.roads[a][b], ways.roads[a][via] + ways.roads[via][b]);

    g_autofree char *text = list_roads(network);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) reading =
        try_read_text("roads", text, network->is_directed ? "--directions keep" : NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpint(reading->points->n, ==, n);
    for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
            double given = network->roads[a][b];
            g_assert_cmpfloat(fmc_distance(reading->points, FALSE, a, b), ==,
                              isfinite(given) ? given : ways.roads[a][b]);
        }
    }
}

static void test_random_networks(void)
{
    for (int seed = 0; seed < SEEDS; seed++) {
        for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
            Network network = {3 + seed % (MOST_PLACES - 2), seed % 3 == 0, seed % 2 ? 3 : 90,
                               .random = fmc_random_new(seed, shape)};
            build(&network, shape);
            check_network(&network);
        }
    }
}

static const ReadCase cases[] = {
    {"five-roads", "from,to,km\n1,2,3\n2,5,4\n3,4,8\n3,6,7\n5,6,4",
     "matrix 1 2 3 4 5 6 = 3 18 26 7 11 15 23 4 8 8 11 7 19 15 4 km", "10 roads are missing"},
    {"two-islands", "from,to,km\nA,B,1\nB,C,1\nD,E,1", "!no way back: D, E"},
};

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    g_test_add_func("/detours/random-networks", test_random_networks);
    add_read_cases("/detours", cases, G_N_ELEMENTS(cases));
    return g_test_run();
}
