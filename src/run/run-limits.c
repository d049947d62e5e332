/* The iterations and the time that a run is allowed. */
#include "run/run.h"

#include <glib/gi18n-lib.h>

enum {
    DEFAULT_ITERATIONS = 5000,
    DEFAULT_SECONDS = 3,
    SECONDS_FOR_A_PROOF = 60,
};

/* Small problems reach the count first, and so give the same tours every time. */
void fmc_run_default_limits(FmcSettings *settings)
{
    if (fmc_settings_has(settings, FMC_SETTING_ITERATIONS) ||
        fmc_settings_has(settings, FMC_SETTING_TIME))
        return;
    fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, DEFAULT_ITERATIONS);
    const FmcColonyClass *colony = fmc_colony_named_by(settings, NULL);
    fmc_settings_set_number(settings, FMC_SETTING_TIME,
                            colony && colony->proves ? SECONDS_FOR_A_PROOF : DEFAULT_SECONDS);
}

gboolean fmc_run_check_limits(const FmcSettings *settings, GError **error)
{
    if (!fmc_settings_has(settings, FMC_SETTING_ITERATIONS) ||
        fmc_settings_get_int(settings, FMC_SETTING_ITERATIONS) > 0)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("iterations must be at least 1, as 0 would build no tours"));
    return FALSE;
}
