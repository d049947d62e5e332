/* A .formicary file, which fmc_read_bytes() opens. */
#pragma once

#include "formats/experiment.h"

#define FMC_EXPERIMENT_ENDING ".formicary"

enum {
    FMC_EXPERIMENT_VERSION = 2,
};

GBytes *fmc_write_experiment(const FmcExperiment *experiment);
