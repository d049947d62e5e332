#include "model/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>

const char *fmc_number_format(char text[FMC_NUMBER_SIZE], double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_ascii_formatd(text, FMC_NUMBER_SIZE, formats[i], value);
        if (g_ascii_strtod(text, NULL) == value)
            break;
    }
    return text;
}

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

char *fmc_factor_format(double value)
{
    const int most_decimals = 6;
    const double largest = 1e9;
    double least = pow(10, -most_decimals);
    if (value > 0 && value < least)
        return g_strdup_printf("<%.*f", most_decimals, least);
    if (value > largest)
        return g_strdup_printf(">%'.0f", largest);
    int decimals = value > 0 ? CLAMP(2 - (int)floor(log10(value)), 0, most_decimals) : 0;
    double digits = round(value * pow(10, decimals));
    for (; decimals > 0 && fmod(digits, 10) == 0; decimals--)
        digits /= 10;
    return g_strdup_printf("%'.*f", decimals, value);
}

char *fmc_level_format(double level)
{
    if (level < 1e-30)
        return g_strdup("0");
    if (level < 1e-7 || level >= 1e6)
        return g_strdup_printf("%.2g", level);
    return g_strdup_printf("%.*f", MAX(0, 1 - (int)floor(log10(level))), level);
}
