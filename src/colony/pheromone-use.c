#include "colony/pheromone-use.h"

gboolean fmc_colony_ignores_pheromone(const FmcColonyClass *colony, const FmcSettings *settings)
{
    if (settings && fmc_settings_has(settings, FMC_SETTING_ALPHA) &&
        fmc_settings_get_number(settings, FMC_SETTING_ALPHA) > 0)
        return FALSE;
    for (int i = 0; i < colony->default_count; i++)
        if (colony->defaults[i].setting == FMC_SETTING_ALPHA)
            return colony->defaults[i].value == 0;
    return FALSE;
}
