#include "studies.h"

#include "run/study/sweep.h"
#include "run/study/tuner.h"

FmcRunRecord *record_run(FmcPoints *points, const char *settings)
{
    g_autoptr(FmcSnapshot) run = finish_run(points, settings);
    return fmc_run_record_new(FMC_ORIGIN_PIN, run, run->problem, fmc_allowance_for(1, points->n));
}

int add_run(FmcRunTable *table, FmcPoints *points, const char *settings, gboolean ticked)
{
    g_autoptr(FmcRunRecord) record = record_run(points, settings);
    int number = fmc_run_table_add(table, record);
    fmc_run_table_tick(table, number, ticked);
    return number;
}

FmcTuning *small_tuning(FmcPoints *points)
{
    FmcRange ranges[2];
    g_assert_true(fmc_range_parse(&ranges[0], "beta=0:8", NULL));
    g_assert_true(fmc_range_parse(&ranges[1], "start=first,random", NULL));
    g_autoptr(FmcSettings) chosen = fixture_settings(QUICK "beta=0");
    g_autoptr(FmcTuning) planned =
        fmc_tuning_plan(&(FmcTuningFile){points, chosen}, 1, ranges, 2, 60, NULL);
    return fmc_tuning_run(planned, NULL, NULL, NULL);
}

FmcSweepTable *small_sweep(FmcPoints *points)
{
    FmcSweepAxis axis = {FMC_SETTING_BETA, 3, {1, 3, 5}};
    g_autoptr(FmcSettings) chosen = fixture_settings(QUICK "beta=0");
    g_autoptr(FmcSweep) sweep = fmc_sweep_new(points, chosen, &axis, 1, 3, NULL);
    g_assert_true(fmc_sweep_add_start(sweep, chosen, NULL));
    return fmc_sweep_run(sweep, NULL, NULL, NULL);
}
