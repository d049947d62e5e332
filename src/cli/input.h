/* A command's points and settings, from a file, standard input or a sample. */
#pragma once

#include "cli/call.h"
#include "cli/roads.h"
#include "formats/read.h"

/* All zeros is the start. */
typedef struct {
    FmcReadOptions options;
    FmcRoadFlags roads;
    char *sample;
    FmcSettings *chosen; /* by flags */

    /* Once loaded: */
    FmcReading *reading;             /* NULL for a sample */
    const FmcExperiment *experiment; /* the reading's, unless it was measured anew; or NULL */
    FmcPoints *points;
    FmcSettings *settings; /* an experiment file's, overridden by the flags */
} FmcInput;

void fmc_input_clear(FmcInput *input);

void fmc_input_add_reading_flags(FmcInput *input, FmcCall *call);
void fmc_input_add_setting_flags(FmcInput *input, FmcCall *call);

/* The two above, and --sample. */
void fmc_input_add_all_flags(FmcInput *input, FmcCall *call);

/* Loads the first operand, or else the sample, and prints the warnings. */
gboolean fmc_input_load(FmcInput *input, const FmcCall *call, GError **error);

/* Keeps the flags, so that another file can be loaded. */
void fmc_input_unload(FmcInput *input);

/* Reads a file of tours over the loaded points, which must meet `settings` if there are any. */
FmcSolution *fmc_input_load_tours(const FmcInput *input, const char *path,
                                  const FmcSettings *settings, FmcProblem **problem,
                                  GError **error);

void fmc_warn_of_rounding(const FmcProblem *problem);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcInput, fmc_input_clear)
