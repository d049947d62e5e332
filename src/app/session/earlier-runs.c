#include "app/session/earlier-runs.h"

FmcEarlierRun *fmc_earlier_run_new(const FmcSettings *settings, FmcSnapshot *last_seen,
                                   FmcFutureSnapshot *whole)
{
    FmcEarlierRun *run = g_new(FmcEarlierRun, 1);
    *run = (FmcEarlierRun){fmc_settings_copy(settings), fmc_snapshot_ref(last_seen), whole};
    return run;
}

void fmc_earlier_run_free(FmcEarlierRun *run)
{
    fmc_settings_free(run->settings);
    fmc_snapshot_unref(run->last_seen);
    fmc_future_snapshot_unref(run->whole);
    g_free(run);
}

GPtrArray *fmc_earlier_runs_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)fmc_earlier_run_free);
}

static double seconds_at(const GPtrArray *runs, guint index)
{
    return ((const FmcEarlierRun *)runs->pdata[index])->last_seen->seconds;
}

void fmc_earlier_runs_add(GPtrArray *runs, FmcEarlierRun *run)
{
    if (runs->len == FMC_MOST_EARLIER_RUNS) {
        guint quickest = 0;
        for (guint i = 1; i < runs->len; i++)
            if (seconds_at(runs, i) < seconds_at(runs, quickest))
                quickest = i;
        g_ptr_array_remove_index(runs, quickest);
    }
    g_ptr_array_add(runs, run);
}

static gboolean is_limit(FmcSettingId id)
{
    return id == FMC_SETTING_ITERATIONS || id == FMC_SETTING_TIME || id == FMC_SETTING_THREADS;
}

static gboolean fits(const FmcEarlierRun *run, const FmcPlan *plan)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!is_limit(id) && !fmc_settings_agree(run->settings, plan->settings, id))
            return FALSE;
    gboolean is_past_limit =
        fmc_settings_has(plan->settings, FMC_SETTING_ITERATIONS) &&
        !fmc_settings_agree(run->settings, plan->settings, FMC_SETTING_ITERATIONS) &&
        run->last_seen->iteration > fmc_settings_get_int(plan->settings, FMC_SETTING_ITERATIONS);
    return run->last_seen->problem->points == plan->problem->points && !is_past_limit;
}

FmcEarlierRun *fmc_earlier_runs_take(GPtrArray *runs, const FmcPlan *plan)
{
    for (guint i = runs->len; i > 0; i--)
        if (fits(runs->pdata[i - 1], plan))
            return g_ptr_array_steal_index(runs, i - 1);
    return NULL;
}
