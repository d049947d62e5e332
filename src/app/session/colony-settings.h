/* The settings last chosen with each colony, so that switching to another and back loses none. */
#pragma once

#include "colony/registry.h"

typedef struct FmcColonySettings FmcColonySettings;

/* `saved` are FmcSettings as from fmc_colony_settings_list_others(), or NULL. */
FmcColonySettings *fmc_colony_settings_new(const GPtrArray *saved);
void fmc_colony_settings_free(FmcColonySettings *self);

/* Call it whenever other settings are chosen. */
void fmc_colony_settings_note(FmcColonySettings *self, const FmcSettings *chosen);

/* Forgets a setting that is no longer true of the points, such as a depot's number. */
void fmc_colony_settings_forget(FmcColonySettings *self, FmcSettingId id);

/* Adds to `settings` what was last chosen with their colony and is missing from them. */
void fmc_colony_settings_restore(const FmcColonySettings *self, FmcSettings *settings);

/* Copies of those of every colony but the one in use. */
GPtrArray *fmc_colony_settings_list_others(const FmcColonySettings *self);
