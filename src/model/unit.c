#include "model/unit.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *name, *symbol;
} units[FMC_UNIT_COUNT] = {
    [FMC_UNIT_KM] = {"km", NC_("unit", "km")},
    [FMC_UNIT_MINUTES] = {"minutes", NC_("unit", "min")},
    [FMC_UNIT_METRES] = {"metres", NC_("unit", "m")},
    [FMC_UNIT_SECONDS] = {"seconds", NC_("unit", "s")},
    [FMC_UNIT_MILES] = {"miles", NC_("unit", "mi")},
};

const char *fmc_unit_symbol(FmcUnit unit)
{
    return unit == FMC_UNIT_NONE ? NULL : g_dpgettext2(GETTEXT_PACKAGE, "unit", units[unit].symbol);
}

const char *fmc_unit_name(FmcUnit unit)
{
    return units[unit].name;
}

FmcUnit fmc_unit_from_name(const char *name)
{
    for (FmcUnit unit = 0; unit < FMC_UNIT_COUNT; unit++)
        if (g_strcmp0(units[unit].name, name) == 0)
            return unit;
    return FMC_UNIT_NONE;
}

char *fmc_unit_format(FmcUnit unit, double length)
{
    gboolean plain = length >= 1000 && length < 1e12;
    g_autofree char *number =
        plain ? g_strdup_printf("%'.0f", length) : g_strdup_printf("%.4g", length);
    return fmc_unit_append(unit, number);
}

char *fmc_unit_append(FmcUnit unit, const char *number)
{
    return g_strjoin(" ", number, fmc_unit_symbol(unit), NULL);
}
