#include "run/study/forest.h"

#include "base/statistics.h"

#include <math.h>

enum {
    TREES = 48,
    MOST_DRAWS = 1000, /* for one tree, so that a huge tuning is quick too */
    CUTS_TRIED = 2,    /* for each setting, at each node */
    LEAF = -1,
};

typedef struct {
    double places[FMC_SETTING_COUNT];
    double outcome;
    double weight;   /* a mean of many runs is less noisy */
    guint64 seen_by; /* a bit for each tree */
} Example;

typedef struct {
    int setting; /* the index of a range, or LEAF */
    double cut;
    int below, above;
    double mean;
} Node;

struct FmcForest {
    int settings;
    GArray *examples;
    GArray *nodes;
    int roots[TREES];
    FmcRandom random;
};

typedef struct {
    double weight, sum;
} Tally;

static void tally_add(Tally *tally, const Example *example)
{
    tally->weight += example->weight;
    tally->sum += example->weight * example->outcome;
}

/* The squared error that predicting each side by its own mean saves. */
static double gain_of_cut(Example *const *examples, int count, int setting, double cut)
{
    Tally sides[2] = {0};
    for (int i = 0; i < count; i++)
        tally_add(&sides[examples[i]->places[setting] > cut], examples[i]);
    if (sides[0].weight == 0 || sides[1].weight == 0)
        return 0;
    double difference = sides[0].sum / sides[0].weight - sides[1].sum / sides[1].weight;
    return difference * difference / (1 / sides[0].weight + 1 / sides[1].weight);
}

/* Cuts at random places, as in extremely randomised trees, make the forest's mean smooth. */
static Node choose_cut(FmcForest *forest, Example *const *examples, int count)
{
    Node node = {LEAF};
    double best_gain = 1e-18; /* above rounding errors */
    for (int setting = 0; setting < forest->settings; setting++) {
        double low = INFINITY;
        double high = -INFINITY;
        for (int i = 0; i < count; i++) {
            low = MIN(low, examples[i]->places[setting]);
            high = MAX(high, examples[i]->places[setting]);
        }
        for (int attempt = 0; attempt < CUTS_TRIED; attempt++) {
            double cut = low + (high - low) * fmc_random_unit(&forest->random);
            double gain = gain_of_cut(examples, count, setting, cut);
            if (gain > best_gain) {
                best_gain = gain;
                node = (Node){setting, cut};
            }
        }
    }
    return node;
}

/* Returns the index of the subtree's root. */
static int grow(FmcForest *forest, Example **examples, int count)
{
    Node node = choose_cut(forest, examples, count);
    Tally all = {0};
    int below = 0;
    for (int i = 0; i < count; i++) {
        Example *example = examples[i];
        tally_add(&all, example);
        if (node.setting != LEAF && example->places[node.setting] <= node.cut) {
            examples[i] = examples[below];
            examples[below++] = example;
        }
    }
    node.mean = all.sum / all.weight;
    if (node.setting != LEAF) {
        node.below = grow(forest, examples, below);
        node.above = grow(forest, examples + below, count - below);
    }
    g_array_append_val(forest->nodes, node);
    return (int)forest->nodes->len - 1;
}

static GArray *list_examples(const FmcTuning *tuning)
{
    GArray *examples = g_array_new(FALSE, FALSE, sizeof(Example));
    for (guint t = 0; t < tuning->trials->len; t++) {
        const FmcTrial *trial = fmc_tuning_trial(tuning, t);
        if (trial->runs == 0)
            continue;
        Example example = {.outcome = fmc_log_length(trial->result), .weight = sqrt(trial->runs)};
        for (guint i = 0; i < tuning->ranges->len; i++)
            example.places[i] = fmc_range_place(fmc_tuning_range(tuning, i), trial->values[i]);
        g_array_append_val(examples, example);
    }
    return examples;
}

FmcForest *fmc_forest_new(const FmcTuning *tuning)
{
    g_autoptr(GArray) examples = list_examples(tuning);
    int count = (int)examples->len;
    if (count < 2)
        return NULL;
    FmcForest *forest = g_new(FmcForest, 1);
    *forest = (FmcForest){(int)tuning->ranges->len, g_steal_pointer(&examples),
                          g_array_new(FALSE, FALSE, sizeof(Node))};
    int draws = MIN(count, MOST_DRAWS);
    g_autofree Example **drawn = g_new(Example *, draws);
    for (int tree = 0; tree < TREES; tree++) {
        for (int i = 0; i < draws; i++) {
            int index = fmc_random_below(&forest->random, count);
            drawn[i] = &g_array_index(forest->examples, Example, index);
            drawn[i]->seen_by |= (guint64)1 << tree;
        }
        forest->roots[tree] = grow(forest, drawn, draws);
    }
    return forest;
}

void fmc_forest_free(FmcForest *forest)
{
    g_array_unref(forest->examples);
    g_array_unref(forest->nodes);
    g_free(forest);
}

/* NAN if every tree is left out. */
static double predict(const FmcForest *forest, const double *places, guint64 left_out)
{
    const Node *nodes = (const Node *)forest->nodes->data;
    Tally votes = {0};
    for (int tree = 0; tree < TREES; tree++) {
        if (left_out >> tree & 1)
            continue;
        const Node *node = &nodes[forest->roots[tree]];
        while (node->setting != LEAF)
            node = &nodes[places[node->setting] <= node->cut ? node->below : node->above];
        votes.sum += node->mean;
        votes.weight++;
    }
    return votes.weight > 0 ? votes.sum / votes.weight : NAN;
}

double fmc_forest_predict(const FmcForest *forest, const double *places)
{
    return predict(forest, places, 0);
}

double fmc_forest_explained(const FmcForest *forest)
{
    const Example *examples = (const Example *)forest->examples->data;
    Tally all = {0};
    for (guint i = 0; i < forest->examples->len; i++)
        tally_add(&all, &examples[i]);
    double errors = 0;
    double spread = 0;
    for (guint i = 0; i < forest->examples->len; i++) {
        double guess = predict(forest, examples[i].places, examples[i].seen_by);
        if (!isnan(guess)) {
            errors += pow(examples[i].outcome - guess, 2);
            spread += pow(examples[i].outcome - all.sum / all.weight, 2);
        }
    }
    return spread > 1e-18 && errors < spread ? 1 - errors / spread : 0;
}
