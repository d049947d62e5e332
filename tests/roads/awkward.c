#include "roads/awkward.h"

enum {
    SEEDS = 300,
    MOST_NODES = 40,
};

typedef enum {
    TINY,
    CHAIN,
    TIES,
    SPARSE,
    ONE_WAY,
    UNEVEN,
    SHAPES,
} Shape;

static FmcXY place_node(Shape shape, FmcRandom *random)
{
    double side = shape == UNEVEN ? pow(10, fmc_random_below(random, 6) - 1) : 1000;
    FmcXY at = {side * fmc_random_unit(random)};
    at.y = side * fmc_random_unit(random);
    return shape == TIES ? (FmcXY){250 * floor(at.x / 250), 250 * floor(at.y / 250)} : at;
}

Town *awkward_town_new(guint64 seed)
{
    static const char *const tags[] = {
        "highway=residential oneway=yes", "highway=residential oneway=-1", "highway=residential",
        "highway=primary tunnel=yes", "highway=trunk maxspeed:backward=1"};
    FmcRandom random = fmc_random_new(seed, 0);
    Shape shape = (Shape)(seed % SHAPES);
    int nodes = 2 + fmc_random_below(&random, shape == TINY ? 2 : MOST_NODES - 1);
    Town *town = town_new();
    for (int i = 0; i < nodes; i++)
        town_add_node(town, place_node(shape, &random), NULL);
    int ways = shape == CHAIN || shape == TINY ? nodes - 1
               : shape == SPARSE               ? nodes / 2
                                               : 2 * nodes;
    for (int i = 0; i < ways; i++) {
        int from = shape == CHAIN ? i : fmc_random_below(&random, nodes);
        int step = shape == CHAIN ? 1 : 1 + fmc_random_below(&random, nodes - 1);
        int kind = fmc_random_below(&random, shape == ONE_WAY ? 2 : G_N_ELEMENTS(tags));
        town_add_way(town, tags[kind], (const int[]){1 + from, 1 + (from + step) % nodes}, 2);
    }
    return town;
}

static void run_property(gconstpointer data)
{
    for (guint64 seed = 0; seed < SEEDS; seed++) {
        g_test_message("seed %d", (int)seed);
        FmcRandom random = fmc_random_new(seed, 1);
        (*(const Property *)data)(seed, &random);
    }
}

void awkward_add_test(const char *path, Property property)
{
    g_test_add_data_func_full(path, g_memdup2(&property, sizeof property), run_property, g_free);
}
