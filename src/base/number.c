#include "base/number.h"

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
