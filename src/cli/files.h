/* The files that --output asks for, and the flags that shape the images among them. */
#pragma once

#include "cli/input.h"
#include "cli/picture-flags.h"
#include "colony/plan.h"
#include "export/output.h"
#include "export/recorder.h"

/* All zeros is the start. */
typedef struct {
    GStrv paths;
    FmcPictureFlags picture;
    const FmcCall *call;
    gboolean continues_experiment; /* nothing of it is lost, so it may be saved over itself */

    /* Once prepared: */
    GPtrArray *digests; /* of what the paths held */
    gboolean follows_ant;
    FmcScene scene;
    FmcStudies *studies; /* the experiment's, and then the command's own */
    FmcOutput output;
    FmcRecorder *recorder; /* NULL unless a file shows more than the end of the run */
    GPtrArray *moments;
} FmcFiles;

void fmc_files_clear(FmcFiles *files);

/* Those for any image, for the pictures of one run, and for those of one ant. */
void fmc_files_add_page_flags(FmcFiles *files, FmcCall *call);
void fmc_files_add_run_flags(FmcFiles *files, FmcCall *call);
void fmc_files_add_ant_flags(FmcFiles *files, FmcCall *call);

/* These refuse, before the work starts, all that could be known to fail after it. */
gboolean fmc_files_prepare_run(FmcFiles *files, const FmcInput *input, const FmcPlan *plan,
                               GError **error);
gboolean fmc_files_prepare_ant(FmcFiles *files, const FmcInput *input, const FmcPlan *plan,
                               GError **error);
gboolean fmc_files_prepare_study(FmcFiles *files, const FmcInput *input, FmcFigureKind kind,
                                 GError **error);

/* What the run must record for the files. */
FmcDetails fmc_files_get_details(const FmcFiles *files);

/* See fmc_write_paths(). Afterwards the command only prints its result. */
gboolean fmc_files_write_run(FmcFiles *files, FmcSnapshot *snapshot, GError **error);
gboolean fmc_files_write_sweep(FmcFiles *files, FmcSweepTable *table, GError **error);
gboolean fmc_files_write_tuning(FmcFiles *files, FmcTuning *tuning, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcFiles, fmc_files_clear)
