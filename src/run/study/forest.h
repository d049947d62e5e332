/* A random forest that predicts the logarithm of a trial's result from its values. It picks the
 * likeliest of many new candidates, and tells which settings matter. */
#pragma once

#include "base/random.h"
#include "model/tuning.h"

typedef struct FmcForest FmcForest;

/* From the trials that have a result. NULL if there are fewer than two. */
FmcForest *fmc_forest_new(const FmcTuning *tuning);
void fmc_forest_free(FmcForest *forest);

/* `places` are those of the values in their ranges. */
double fmc_forest_predict(const FmcForest *forest, const double *places);

/* The share of the results' variance that it predicts, judging each trial by the trees that never
 * saw it. 0 when the settings tell nothing. */
double fmc_forest_explained(const FmcForest *forest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcForest, fmc_forest_free)
