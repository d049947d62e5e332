/* The values that a sweep gives to one setting. */
#pragma once

#include "colony/registry.h"
#include "model/sweep-table.h"

enum {
    FMC_SWEEP_MAX_SEEDS = 1000,
    FMC_SWEEP_MAX_RUNS = 100000,
};

gboolean fmc_sweep_can_vary(const FmcColonyClass *colony, FmcSettingId id);

/* `steps` even values from `low` to `high`. A whole setting's are rounded, and repeats dropped. */
gboolean fmc_sweep_axis_init(FmcSweepAxis *axis, FmcSettingId id, double low, double high,
                             int steps, GError **error);

/* From NAME=LOW:HIGH:STEPS, where NAME may also be a short flag such as m. */
gboolean fmc_sweep_axis_parse(FmcSweepAxis *axis, const char *text, GError **error);

/* What a tuning's ranges share with axes: */

/* By its name or its short flag. */
gboolean fmc_find_varied_setting(const char *name, FmcSettingId *id, GError **error);
gboolean fmc_read_value(FmcSettingId id, const char *text, double *value, GError **error);
gboolean fmc_check_value(FmcSettingId id, double value, GError **error);

/* Their names, with commas. */
char *fmc_list_settings(gboolean (*is_listed)(FmcSettingId id));
