#include "base/percent.h"

char *fmc_percent_format(double probability)
{
    double percent = 100 * probability;
    if (percent > 0 && percent < 0.1)
        return g_strdup_printf("<%.1f%%", 0.1);
    if (percent > 99.9 && percent < 100 - 1e-4)
        return g_strdup_printf(">%.1f%%", 99.9);
    gboolean near_an_end = (percent > 0 && percent < 1) || (percent > 99 && percent <= 99.9);
    return g_strdup_printf("%.*f%%", near_an_end ? 1 : 0, percent);
}
