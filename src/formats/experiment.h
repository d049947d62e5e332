/* What an experiment holds: points, settings, the run, the studies and the view. */
#pragma once

#include "model/snapshot.h"
#include "model/studies.h"
#include "model/view.h"

/* To write one, fill it on the stack with borrowed values. */
typedef struct {
    FmcPoints *points;
    FmcSettings *settings; /* those that the user chose; when read, the seed is among them */
    FmcSnapshot *snapshot; /* the run over these points, or NULL */
    FmcView view;
    FmcStudies *studies; /* may be NULL */
    GPtrArray *colonies; /* FmcSettings: those last chosen for other colonies; may be NULL */
} FmcExperiment;

/* For one that was read, and so owns its fields. */
void fmc_experiment_free(FmcExperiment *experiment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcExperiment, fmc_experiment_free)
