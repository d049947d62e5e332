/* A .formicary file: points, settings, the run, the studies and the view.
 * fmc_read_bytes() opens it. */
#pragma once

#include "model/snapshot.h"
#include "model/studies.h"
#include "model/view.h"

#define FMC_EXPERIMENT_ENDING ".formicary"

enum {
    FMC_EXPERIMENT_VERSION = 2,
};

/* To write one, fill it on the stack with borrowed values. */
typedef struct {
    FmcPoints *points;
    FmcSettings *settings; /* those that the user chose; when read, the seed is among them */
    FmcSnapshot *snapshot; /* the run over these points, or NULL */
    FmcView view;
    FmcStudies *studies; /* may be NULL */
    GPtrArray *colonies; /* FmcSettings: those last chosen for other colonies; may be NULL */
} FmcExperiment;

GBytes *fmc_write_experiment(const FmcExperiment *experiment);

/* For one that was read, and so owns its fields. */
void fmc_experiment_free(FmcExperiment *experiment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcExperiment, fmc_experiment_free)
