/* The values that a sweep gives to one setting. */
#pragma once

#include "colony/registry.h"
#include "model/sweep-table.h"

gboolean fmc_sweep_can_vary(const FmcColonyClass *colony, FmcSettingId id);

/* `steps` even values from `low` to `high`. A whole setting's are rounded, and repeats dropped. */
gboolean fmc_sweep_axis_init(FmcSweepAxis *axis, FmcSettingId id, double low, double high,
                             int steps, GError **error);

/* From NAME=LOW:HIGH:STEPS, where NAME may also be a short flag such as m. */
gboolean fmc_sweep_axis_parse(FmcSweepAxis *axis, const char *text, GError **error);
