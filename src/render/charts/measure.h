/* Names for what the charts show. */
#pragma once

#include "model/problem.h"

/* The objective with its unit, as an axis's title: "Longest tour, km". */
char *fmc_measure_title(const FmcProblem *problem);
char *fmc_measure_title_of(FmcObjective measure, FmcUnit unit);

/* A setting's value as people read it: a choice's label, or a short number. */
char *fmc_measure_setting(FmcSettingId setting, double value);
