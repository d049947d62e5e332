/* The settings of a run. Those left unset take the chosen colony's defaults. */
#pragma once

#include <formicary/error.h>

G_BEGIN_DECLS

typedef struct FmcSettings FmcSettings;

FMC_API FmcSettings *fmc_settings_new(void);
FMC_API void fmc_settings_free(FmcSettings *settings);

/* Names and values are those of formicary-cli's flags: ("salesmen", "3"), ("polish", "2opt").
 * On failure the settings stay as they were. */
FMC_API gboolean fmc_settings_set(FmcSettings *settings, const char *name, const char *value,
                                  GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSettings, fmc_settings_free)

G_END_DECLS
