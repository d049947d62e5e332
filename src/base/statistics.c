#include "base/statistics.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

static int compare_numbers(const void *a, const void *b)
{
    double first = *(const double *)a;
    double second = *(const double *)b;
    return (first > second) - (first < second);
}

double fmc_quantile(const double *values, int count, double share)
{
    g_autofree double *sorted = g_new(double, count);
    int known = 0;
    for (int i = 0; i < count; i++)
        if (!isnan(values[i]))
            sorted[known++] = values[i];
    if (known == 0)
        return NAN;
    qsort(sorted, known, sizeof *sorted, compare_numbers);
    double place = share * (known - 1);
    double below = sorted[(int)floor(place)];
    double above = sorted[(int)ceil(place)];
    double part = place - floor(place);
    return below == above ? below : (1 - part) * below + part * above;
}

double fmc_geometric_mean(const double *values, int count)
{
    double sum = 0;
    double last = NAN;
    int known = 0;
    for (int i = 0; i < count; i++) {
        if (!isnan(values[i])) {
            last = values[i];
            sum += fmc_log_length(last);
            known++;
        }
    }
    /* One value stays exact, so that it equals what solving with its seed gives. */
    return known <= 1 ? last : exp(sum / known);
}

double fmc_log_length(double length)
{
    return log(fmax(length, DBL_MIN));
}
