#include "run/study/candidates.h"

#include "run/study/forest.h"
#include "run/study/range.h"

#include <math.h>

enum {
    /* A run costs far more than a prediction, so each candidate is the likeliest of this many. */
    DRAWS = 8,
};

static void take_start(const FmcTuning *tuning, FmcTrial *trial)
{
    const FmcSettings *settings = tuning->starts->pdata[0];
    FmcTrial start = {0};
    for (guint i = 0; i < tuning->ranges->len; i++) {
        const FmcRange *range = fmc_tuning_range(tuning, i);
        start.values[i] = fmc_settings_get_number(settings, range->setting);
        if (!fmc_settings_has(settings, range->setting) || !fmc_range_holds(range, start.values[i]))
            return;
    }
    *trial = start;
}

GArray *fmc_candidates_spread(const FmcTuning *tuning, int count, FmcRandom *random)
{
    GArray *candidates = g_array_new(FALSE, TRUE, sizeof(FmcTrial));
    FmcTrial *trials = (FmcTrial *)g_array_set_size(candidates, count)->data;
    for (guint i = 0; i < tuning->ranges->len; i++) {
        for (int t = 0; t < count; t++) {
            double place = (t + fmc_random_unit(random)) / count;
            int other = fmc_random_below(random, t + 1);
            trials[t].values[i] = trials[other].values[i];
            trials[other].values[i] = fmc_range_value(fmc_tuning_range(tuning, i), place);
        }
    }
    take_start(tuning, &trials[0]);
    return candidates;
}

/* Box and Muller's way. */
static double random_normal(FmcRandom *random)
{
    double radius = sqrt(-2 * log(1 - fmc_random_unit(random)));
    return radius * cos(2 * G_PI * fmc_random_unit(random));
}

static gboolean has_few_values(const FmcRange *range)
{
    return range->option_count > 0 || (fmc_setting_spec(range->setting)->type == FMC_TYPE_INTEGER &&
                                       range->high - range->low < 4);
}

static double step_from(const FmcRange *range, double value, double reach, FmcRandom *random)
{
    if (!has_few_values(range))
        return fmc_range_value(range,
                               fmc_range_place(range, value) + reach * random_normal(random));
    gboolean draws_again = fmc_random_unit(random) < 2 * reach;
    return draws_again ? fmc_range_value(range, fmc_random_unit(random)) : value;
}

/* The chances fall in even steps with the rank. */
static const FmcTrial *pick_parent(const FmcTuning *tuning, const GArray *elites, FmcRandom *random)
{
    int count = (int)elites->len;
    int ticket = fmc_random_below(random, count * (count + 1) / 2);
    int rank = 0;
    while ((ticket -= count - rank) >= 0)
        rank++;
    return fmc_tuning_trial(tuning, g_array_index(elites, int, rank));
}

static FmcTrial likeliest_child(const FmcTuning *tuning, const FmcTrial *parent, double reach,
                                const FmcForest *forest, FmcRandom *random)
{
    FmcTrial likeliest = {0};
    double lowest = INFINITY;
    for (int draw = 0; draw < DRAWS; draw++) {
        FmcTrial child = {0};
        double places[FMC_SETTING_COUNT] = {0};
        for (guint i = 0; i < tuning->ranges->len; i++) {
            const FmcRange *range = fmc_tuning_range(tuning, i);
            child.values[i] = step_from(range, parent->values[i], reach, random);
            places[i] = fmc_range_place(range, child.values[i]);
        }
        double predicted = forest ? fmc_forest_predict(forest, places) : 0;
        if (predicted < lowest) {
            lowest = predicted;
            likeliest = child;
        }
    }
    return likeliest;
}

GArray *fmc_candidates_near(const FmcTuning *tuning, const GArray *elites, double reach, int count,
                            FmcRandom *random)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(FmcTrial));
    g_autoptr(FmcForest) forest = fmc_forest_new(tuning);
    for (int i = 0; i < count; i++) {
        /* Every fourth is left to chance, in case the forest is wrong. */
        FmcTrial child = likeliest_child(tuning, pick_parent(tuning, elites, random), reach,
                                         i % 4 == 3 ? NULL : forest, random);
        g_array_append_val(candidates, child);
    }
    return candidates;
}
