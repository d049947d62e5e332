/* The values that a tuning may give to one setting. */
#pragma once

#include "colony/registry.h"
#include "model/tuning.h"

/* The settings of a colony's rule and its improvements. Those of the problem are not tuned, as
 * results for different problems do not compare. */
gboolean fmc_tuning_can_vary(const FmcColonyClass *colony, FmcSettingId id);

gboolean fmc_range_init(FmcRange *range, FmcSettingId id, double low, double high, GError **error);

/* Every option of a choice, or the span of a number's slider. */
FmcRange fmc_range_default(FmcSettingId id);

/* From NAME=LOW:HIGH, or NAME=a,b,c for a choice or a few numbers. */
gboolean fmc_range_parse(FmcRange *range, const char *text, GError **error);

/* From a,b,c alone. */
gboolean fmc_range_parse_options(FmcRange *range, FmcSettingId id, const char *text,
                                 GError **error);

/* The value at a place from 0 to 1, with few enough digits to be typed. */
double fmc_range_value(const FmcRange *range, double place);

gboolean fmc_range_holds(const FmcRange *range, double value);
