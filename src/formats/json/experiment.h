/* A .formicary file: points, settings, the best tours and the view. fmc_read_bytes() opens it. */
#pragma once

#include "model/snapshot.h"
#include "model/view.h"

enum {
    FMC_EXPERIMENT_VERSION = 1,
};

/* To write one, fill it on the stack with borrowed values. */
typedef struct {
    FmcPoints *points;
    FmcSettings *settings; /* those that the user chose; when read, the seed is among them */
    FmcSnapshot *snapshot; /* the run over these points, or NULL; its pheromone are not saved */
    FmcView view;
} FmcExperiment;

GBytes *fmc_write_experiment(const FmcExperiment *experiment);

/* For one that was read, and so owns its fields. */
void fmc_experiment_free(FmcExperiment *experiment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcExperiment, fmc_experiment_free)
