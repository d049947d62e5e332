/* A tuning's outcome, printed for people. */
#pragma once

#include "model/tuning.h"

void fmc_report_tuning(const FmcTuning *tuning);
