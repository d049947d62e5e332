/* Runs kept runs again with other seeds, so that they can be compared by their medians. */
#pragma once

#include "model/comparison.h"
#include "run/study/background.h"

/* Ref-counted, and unchanging once shared. */
typedef struct {
    GPtrArray *records; /* FmcRunRecord, of those that have ended */
    int total;
} FmcRepeats;

/* For each group, so many of the lowest seeds that it lacks. Its reports are FmcRepeats. Fails for
 * a run whose settings moved on the way, as another seed would not meet the same changes. */
FmcBackground *fmc_repeats_start(const FmcComparison *comparison, int seeds,
                                 FmcReportFunc on_repeats, gpointer data, GError **error);
