#include "run/study/importance.h"

#include "run/study/forest.h"

#include <math.h>

enum {
    PROBES = 400,
};

static void add_effects(const FmcForest *forest, int settings, FmcRandom *random, double *effects)
{
    double places[FMC_SETTING_COUNT] = {0};
    for (int i = 0; i < settings; i++)
        places[i] = fmc_random_unit(random);
    double before = fmc_forest_predict(forest, places);
    for (int i = 0; i < settings; i++) {
        places[i] = fmc_random_unit(random);
        double after = fmc_forest_predict(forest, places);
        effects[i] += pow(after - before, 2);
        before = after;
    }
}

void fmc_tuning_weigh_settings(FmcTuning *tuning)
{
    g_autoptr(FmcForest) forest = fmc_forest_new(tuning);
    if (!forest)
        return;
    int settings = (int)tuning->ranges->len;
    double effects[FMC_SETTING_COUNT] = {0};
    FmcRandom random = fmc_random_new(0, 0);
    for (int probe = 0; probe < PROBES; probe++)
        add_effects(forest, settings, &random, effects);

    double total = 0;
    for (int i = 0; i < settings; i++)
        total += effects[i];
    for (int i = 0; i < settings; i++)
        tuning->importance[i] = total > 0 ? effects[i] / total : 0;
    tuning->explained = fmc_forest_explained(forest);
}
