#include "render/charts/measure.h"

#include <glib/gi18n-lib.h>

char *fmc_measure_title(const FmcProblem *problem)
{
    const char *label =
        _(fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices[problem->objective].label);
    if (fmc_points_get_kind(problem->points) == FMC_POINTS_GEO)
        return g_strdup_printf(_("%s, km"), label);
    return g_strdup(label);
}

char *fmc_measure_setting(FmcSettingId setting, double value)
{
    const FmcSettingSpec *spec = fmc_setting_spec(setting);
    if (spec->type == FMC_TYPE_CHOICE)
        return g_strdup(_(spec->choices[(int)value].label));
    return g_strdup_printf(value >= 1000 ? "%.0f" : "%.3g", value);
}
