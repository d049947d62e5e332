/* A value, or none, for each row of the table of settings. */
#pragma once

#include "model/setting-table.h"

#include <formicary/settings.h>

FmcSettings *fmc_settings_copy(const FmcSettings *settings);

gboolean fmc_settings_has(const FmcSettings *settings, FmcSettingId id);
void fmc_settings_unset(FmcSettings *settings, FmcSettingId id);
gboolean fmc_settings_agree(const FmcSettings *a, const FmcSettings *b, FmcSettingId id);

/* Checks the text against the table. On failure the settings stay as they were. */
gboolean fmc_settings_parse(FmcSettings *settings, FmcSettingId id, const char *text,
                            GError **error);

/* For numbers and choices. The value is held to the table's range, and rounded if whole. */
void fmc_settings_set_number(FmcSettings *settings, FmcSettingId id, double value);

/* Takes over one setting, or its absence. */
void fmc_settings_take(FmcSettings *settings, const FmcSettings *from, FmcSettingId id);

/* Takes over every setting that `above` has. Its `depot` or `depots` replaces either, and its
 * `depots` the number of salesmen too. */
void fmc_settings_overlay(FmcSettings *settings, const FmcSettings *above);

/* 0 when unset. */
double fmc_settings_get_number(const FmcSettings *settings, FmcSettingId id);
int fmc_settings_get_int(const FmcSettings *settings, FmcSettingId id);

/* The value as a flag spells it, in any locale; parsing it gives the same value. NULL when unset.
 */
const char *fmc_settings_get_text(const FmcSettings *settings, FmcSettingId id);
