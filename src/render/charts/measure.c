#include "render/charts/measure.h"

#include "model/unit.h"

#include <glib/gi18n-lib.h>

char *fmc_measure_title_of(FmcObjective measure, FmcUnit unit)
{
    const char *label = _(fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices[measure].label);
    const char *symbol = fmc_unit_symbol(unit);
    return symbol ? g_strdup_printf("%s, %s", label, symbol) : g_strdup(label);
}

char *fmc_measure_title(const FmcProblem *problem)
{
    return fmc_measure_title_of(problem->objective, problem->unit);
}

char *fmc_measure_setting(FmcSettingId setting, double value)
{
    const FmcSettingSpec *spec = fmc_setting_spec(setting);
    if (spec->type == FMC_TYPE_CHOICE)
        return g_strdup(_(spec->choices[(int)value].label));
    return g_strdup_printf(value >= 1000 ? "%.0f" : "%.3g", value);
}
