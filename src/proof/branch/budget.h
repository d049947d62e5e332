/* How long a search may go on. Work is counted, not timed, so that a result is the same on every
 * machine unless the search is stopped. */
#pragma once

#include "base/stop.h"

typedef struct {
    gint64 work; /* done so far, in distances looked at */
    gint64 most_work;
    const FmcStop *stop;
} FmcBudget;

/* What a search for tours shorter than a limit has come to. */
typedef enum {
    FMC_SEARCH_PENDING, /* the budget ran out; the search can go on with another */
    FMC_SEARCH_NONE_EXISTS,
    FMC_SEARCH_FOUND,
} FmcSearchOutcome;

static inline gboolean fmc_budget_is_spent(const FmcBudget *budget)
{
    return budget->work >= budget->most_work || fmc_stop_requested(budget->stop);
}
