#include "model/number.h"

#include <glib/gi18n-lib.h>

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

char *fmc_length_format(const FmcPoints *points, double length)
{
    gboolean plain = length >= 1000 && length < 1e12;
    g_autofree char *number =
        plain ? g_strdup_printf("%'.0f", length) : g_strdup_printf("%.4g", length);
    return fmc_length_add_unit(points, number);
}

char *fmc_length_add_unit(const FmcPoints *points, const char *number)
{
    gboolean geo = fmc_points_get_kind(points) == FMC_POINTS_GEO;
    return geo ? g_strdup_printf(_("%s km"), number) : g_strdup(number);
}
