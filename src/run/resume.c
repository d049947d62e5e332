#include "run/resume.h"

FmcSettingId fmc_resume_obstacle(const FmcSettings *saved, const FmcSettings *next)
{
    FmcSettingId id = 0;
    while (id < FMC_SETTING_COUNT && (fmc_setting_spec(id)->live || id == FMC_SETTING_THREADS ||
                                      fmc_settings_agree(saved, next, id)))
        id++;
    return id;
}

gboolean fmc_resume_is_same_run(const FmcSnapshot *saved, const FmcProblem *problem,
                                const FmcSettings *settings)
{
    return saved->problem->points == problem->points &&
           fmc_resume_obstacle(saved->settings, settings) == FMC_SETTING_COUNT;
}
