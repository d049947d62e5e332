/* What is written of a sweep, a tuning or a table of runs, other than pictures. */
#pragma once

#include "render/export.h"

/* Whether a path's ending asks for the figure's own numbers: ".csv", and but for a table of runs,
 * ".json". */
gboolean fmc_study_data_has_format(FmcFigureKind kind, const char *path);
GBytes *fmc_study_data_encode(const FmcFigure *figure, const char *path);

/* What the figure's runs solved; NULL if that is none, or a tuning's several. */
const FmcProblem *fmc_study_get_problem(const FmcFigure *figure);

/* The settings that all of a sweep's cells share; NULL if its runs are limited by time alone. */
char *fmc_sweep_caption_new(const FmcSweepTable *table);

/* The settings that were not varied, the best values, and the outcome. */
char *fmc_tuning_caption_new(const FmcTuning *tuning);
