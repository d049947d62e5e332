/* A number far above all the others may be a true distance, or the way that a table says “no
 * road”. */
#include "base/number.h"
#include "formats/matrix/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* The largest distance under `limit`, or 0. */
static double largest_below(const FmcPoints *points, double limit)
{
    double largest = 0;
    for (gsize i = 0; i < (gsize)points->n * points->n; i++)
        if (points->matrix[i] < limit && points->matrix[i] > largest)
            largest = points->matrix[i];
    return largest;
}

/* How many times the next distance it must be, to be suspect. People type 999 and 100000. */
static double suspect_ratio(double distance)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%.0f", floor(MIN(distance, 1e15)));
    gsize length = strlen(digits);
    if (length >= 3 && strspn(digits, "9") == length)
        return 3;
    return length >= 4 && strspn(digits + 1, "0") == length - 1 ? 10 : 1000;
}

/* The least distance that is suspect, or INFINITY. A table may use both 9999 and 1e9. */
static double find_huge(const FmcPoints *points)
{
    const int most_kinds = 3;
    double huge = INFINITY;
    double distance = largest_below(points, INFINITY);
    for (int kind = 0; kind < most_kinds; kind++) {
        double next = largest_below(points, distance);
        if (next == 0 || distance < suspect_ratio(distance) * next)
            break;
        huge = distance;
        distance = next;
    }
    return huge;
}

static void doubt_huge(FmcSource *source, const FmcPoints *points, double huge)
{
    int cell = 0;
    while (points->matrix[cell] != huge)
        cell++;
    g_autofree char *from = fmc_points_dup_name(points, cell / points->n);
    g_autofree char *to = fmc_points_dup_name(points, cell % points->n);
    char number[FMC_NUMBER_SIZE];
    fmc_source_doubt(source, 0,
                     _("The distance %s from %s to %s is far above the others, and is taken as it "
                       "is; give --huge missing if it means no road, or --huge real if it is "
                       "right"),
                     fmc_number_format(number, huge), from, to);
}

void fmc_matrix_settle_huge(FmcSource *source, FmcPoints *points)
{
    FmcHuge asked = source->options->huge;
    double huge = find_huge(points);
    if (isinf(huge)) {
        if (asked == FMC_HUGE_MISSING)
            fmc_source_warn(source, 0,
                            _("No distance is far above the others, so --huge is ignored"));
        return;
    }
    source->reading->choices |= FMC_CHOICE_HUGE;
    if (asked == FMC_HUGE_AUTO)
        doubt_huge(source, points, huge);
    for (gsize i = 0; asked == FMC_HUGE_MISSING && i < (gsize)points->n * points->n; i++)
        if (points->matrix[i] >= huge)
            points->matrix[i] = INFINITY;
}
