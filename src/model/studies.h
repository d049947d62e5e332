/* All that an experiment keeps beside its run: the table of runs, sweeps and tunings. */
#pragma once

#include "model/run-table.h"
#include "model/sweep-table.h"
#include "model/tuning.h"

/* Once shared, it never changes. A copy is cheap, as it shares the records, sweeps and tunings. */
typedef struct {
    FmcRunTable *runs;
    GPtrArray *sweeps;  /* FmcSweepTable, oldest first */
    GPtrArray *tunings; /* FmcTuning, oldest first */
} FmcStudies;

FmcStudies *fmc_studies_new(void);
FmcStudies *fmc_studies_copy(const FmcStudies *studies);
FmcStudies *fmc_studies_ref(FmcStudies *studies);
void fmc_studies_unref(FmcStudies *studies);

/* Before they are shared. Each also adds a row for each of its runs. */
void fmc_studies_add_sweep(FmcStudies *studies, FmcSweepTable *sweep);
void fmc_studies_add_tuning(FmcStudies *studies, FmcTuning *tuning);

/* NULL is empty too. */
gboolean fmc_studies_are_empty(const FmcStudies *studies);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcStudies, fmc_studies_unref)
