/* What a tuning's last runs say: the winner against the starting settings, on fresh seeds. */
#pragma once

#include "model/tuning.h"

enum {
    FMC_ALL_FILES = -1,
};

typedef enum {
    FMC_VERDICT_UNCHECKED, /* there are too few fresh seeds to tell */
    FMC_VERDICT_SAME,      /* the winner is the starting settings */
    FMC_VERDICT_BETTER,
    FMC_VERDICT_NOISE,
    FMC_VERDICT_WORSE,
} FmcVerdict;

typedef struct {
    FmcVerdict verdict;
    double best_median, start_median; /* NAN with no fresh seeds, as is the gain */
    double gain;                      /* the share by which the first is lower */
    double chance;                    /* that noise alone ranks the winner this well */
} FmcCheck;

int fmc_tuning_fresh_seeds(const FmcTuning *tuning);

/* From `best_results` or `start_results`, one for each fresh seed: a file's, or for FMC_ALL_FILES
 * their geometric mean. */
double *fmc_tuning_dup_results(const FmcTuning *tuning, const GArray *results, int file);

FmcCheck fmc_tuning_check(const FmcTuning *tuning, int file);

/* The outcome of a tuning that has ended, in a plain sentence. */
char *fmc_tuning_describe_outcome(const FmcTuning *tuning);

/* Whether the trials tell enough for the settings' importance to mean something. */
gboolean fmc_tuning_knows_importance(const FmcTuning *tuning);
