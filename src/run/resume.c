#include "run/resume.h"

#include <glib/gi18n-lib.h>

FmcSettingId fmc_resume_obstacle(const FmcSettings *saved, const FmcSettings *next)
{
    FmcSettingId id = 0;
    while (id < FMC_SETTING_COUNT && (fmc_setting_spec(id)->live || id == FMC_SETTING_THREADS ||
                                      fmc_settings_agree(saved, next, id)))
        id++;
    return id;
}

gboolean fmc_resume_check(const FmcSettings *saved, const FmcSettings *next, GError **error)
{
    FmcSettingId id = fmc_resume_obstacle(saved, next);
    if (id != FMC_SETTING_COUNT)
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("--%s cannot change in mid-run; leave out --resume for a new run"),
                    fmc_setting_spec(id)->name);
    return id == FMC_SETTING_COUNT;
}

gboolean fmc_resume_is_same_run(const FmcSnapshot *saved, const FmcProblem *problem,
                                const FmcSettings *settings)
{
    return saved->problem->points == problem->points &&
           fmc_resume_obstacle(saved->settings, settings) == FMC_SETTING_COUNT;
}

gboolean fmc_resume_has_state(const FmcSnapshot *saved, const FmcColonyClass *colony)
{
    return colony->restore && saved->checkpoint &&
           (saved->checkpoint->clusters != NULL) == (colony->territories != NULL);
}

static gboolean reaches(double used, const FmcSettings *settings, FmcSettingId limit)
{
    return fmc_settings_has(settings, limit) && used >= fmc_settings_get_number(settings, limit);
}

gboolean fmc_resume_is_at_limit(const FmcSnapshot *saved, const FmcSettings *settings)
{
    return reaches((double)saved->iteration, settings, FMC_SETTING_ITERATIONS) ||
           reaches(saved->seconds, settings, FMC_SETTING_TIME);
}
