/* A 0 between two places may be a true distance, or the way that a table says “no road”. */
#include "formats/matrix/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    TRIED_IN_A_ROW = 8, /* each try reads two rows and two columns */
};

/* Places this near, as a share of their distances to the others, may be written as 0 apart. */
#define TOLERANCE 0.05

typedef struct {
    gint64 above, below; /* zeros on each side of the diagonal */
    double least;        /* of the other distances */
} Zeros;

static Zeros count_zeros(const FmcPoints *points)
{
    Zeros zeros = {.least = INFINITY};
    for (int a = 0; a < points->n; a++) {
        for (int b = 0; b < points->n; b++) {
            double distance = *fmc_matrix_cell(points, a, b);
            zeros.above += distance == 0 && b > a;
            zeros.below += distance == 0 && b < a;
            if (distance > 0 && distance < zeros.least)
                zeros.least = distance;
        }
    }
    return zeros;
}

/* `side` is 1 for above the diagonal, −1 for below, and 0 for both. */
static void blank_zeros(FmcPoints *points, int side)
{
    for (int a = 0; a < points->n; a++)
        for (int b = 0; b < points->n; b++)
            if (a != b && (b - a) * side >= 0 && *fmc_matrix_cell(points, a, b) == 0)
                *fmc_matrix_cell(points, a, b) = NAN;
}

static gboolean differ(double one, double other, double slack)
{
    return fabs(one - other) > slack + TOLERANCE * MAX(one, other);
}

/* Two places at one spot are equally far from every other. */
static gboolean may_coincide(const FmcPoints *points, int a, int b, double slack)
{
    for (int c = 0; c < points->n; c++)
        if (differ(*fmc_matrix_cell(points, a, c), *fmc_matrix_cell(points, b, c), slack) ||
            differ(*fmc_matrix_cell(points, c, a), *fmc_matrix_cell(points, c, b), slack))
            return FALSE;
    return TRUE;
}

static void warn_of_false_zero(FmcSource *source, const FmcPoints *points, double slack)
{
    for (int a = 0; a < points->n; a++) {
        for (int b = 0, tried = 0; b < points->n && tried < TRIED_IN_A_ROW; b++) {
            if (a == b || *fmc_matrix_cell(points, a, b) != 0)
                continue;
            tried++;
            if (may_coincide(points, a, b, slack))
                continue;
            source->reading->choices |= FMC_CHOICE_ZEROS;
            g_autofree char *from = fmc_points_dup_name(points, a);
            g_autofree char *to = fmc_points_dup_name(points, b);
            fmc_source_doubt(source, 0,
                             _("There is a distance of 0 from %s to %s, though the other distances "
                               "put them apart. Zeros are taken as they are; give --zeros missing "
                               "if they mean no road, or --zeros real if they are right"),
                             from, to);
            return;
        }
    }
}

void fmc_matrix_settle_zeros(FmcSource *source, FmcPoints *points)
{
    if (source->options->zeros == FMC_ZEROS_MISSING)
        blank_zeros(points, 0);
    if (source->options->zeros != FMC_ZEROS_AUTO) {
        source->reading->choices |= FMC_CHOICE_ZEROS;
        return;
    }
    Zeros zeros = count_zeros(points);
    gint64 pairs = (gint64)points->n * (points->n - 1) / 2;
    gint64 fewer = MIN(zeros.above, zeros.below);
    if (points->n > 2 && MAX(zeros.above, zeros.below) == pairs && fewer < pairs) {
        fmc_source_doubt(source, 0,
                         _("Every cell on one side of the diagonal has a distance of 0, so the "
                           "other side is read for both directions; give --zeros missing if that "
                           "is right, or --zeros real to keep the zeros"));
        source->reading->choices |= FMC_CHOICE_ZEROS;
        blank_zeros(points, zeros.above == pairs ? 1 : -1);
        zeros = count_zeros(points);
    }
    /* A few zeros may come from rounding to whole numbers; many do not. */
    gint64 count = zeros.above + zeros.below;
    if (count > 0)
        warn_of_false_zero(source, points, 2 * count > pairs ? 0 : MIN(zeros.least, 1));
}
