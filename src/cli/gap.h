/* How good a result is, printed for people. */
#pragma once

#include "model/snapshot.h"

/* Against the optimum if that is known, else against the best known tours and the lower bound. */
void fmc_report_gap(const FmcSnapshot *result);

/* For a colony that sets out to prove its tours: says why it has not. */
void fmc_warn_if_unproven(const FmcSnapshot *result);
