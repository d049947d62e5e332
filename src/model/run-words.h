/* A kept run in words, for the table of runs and the keys of charts. */
#pragma once

#include "model/run-table.h"

/* A bit for each FmcSettingId. */
typedef guint64 FmcSettingSet;

#define FMC_EVERY_SETTING G_MAXUINT64

static inline FmcSettingSet fmc_setting_bit(FmcSettingId id)
{
    return (FmcSettingSet)1 << id;
}

/* What tells these FmcRunRecord apart, seeds and limits aside. The settings of a colony's rule only
 * count among the runs of that colony. */
FmcSettingSet fmc_run_records_differences(const GPtrArray *records);

/* "jump · β 2 → 5 after iteration 20". What moved in mid-run is always told. */
char *fmc_run_record_describe(const FmcRunRecord *record, FmcSettingSet told);

/* Its symbol, such as β, or else its translated label. */
const char *fmc_setting_short_label(FmcSettingId id);

/* A number or a choice as people read it. */
char *fmc_setting_describe_value(FmcSettingId id, double value);
