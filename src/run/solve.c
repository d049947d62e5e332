#include "run/run.h"

#include <formicary/solve.h>

FmcSolution *fmc_solve(FmcPoints *points, const FmcSettings *settings, GCancellable *cancellable,
                       GError **error)
{
    g_return_val_if_fail(points, NULL);
    g_autoptr(FmcSettings) limited = settings ? fmc_settings_copy(settings) : fmc_settings_new();
    fmc_run_default_limits(limited);
    if (!fmc_run_check_limits(limited, error))
        return NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, limited, error);
    if (!plan)
        return NULL;

    g_autoptr(FmcRun) run = fmc_run_new(plan, cancellable);
    fmc_run_finish(run, NULL, NULL);
    g_autoptr(FmcSnapshot) result = fmc_run_snapshot(run);
    if (result->best)
        return fmc_solution_ref(result->best);
    g_cancellable_set_error_if_cancelled(cancellable, error);
    return NULL;
}
