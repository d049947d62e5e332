/* What the commands that make many runs, sweep and tune, have in common. */
#pragma once

#include "cli/files.h"
#include "cli/terminal.h"

/* All zeros is the start. */
typedef struct {
    FmcInput input;
    FmcFiles files;
    FmcProgressLine line;
} FmcStudyCall;

void fmc_study_call_clear(FmcStudyCall *study);

/* Parses the command's own flags, and those for points, settings and files. */
gboolean fmc_study_call_parse(FmcStudyCall *study, FmcCall *call, const GOptionEntry *own_flags,
                              int most_operands, GError **error);

void fmc_study_call_show_progress(FmcStudyCall *study, int done, int runs, gboolean finished);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcStudyCall, fmc_study_call_clear)
