/* Whether a table has one distance for each pair of places, or one for each direction. */
#include "formats/matrix/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Directions that differ by less than this share are one distance, measured twice. */
#define TOLERANCE 0.01

/* Counts of pairs of places. */
typedef struct {
    int only_above, only_below; /* with a blank in the other direction */
    int both;
    int unequal; /* of `both` */
    int apart;   /* of `unequal`, past the tolerance */
} Pairs;

static Pairs count_pairs(const FmcPoints *points)
{
    Pairs pairs = {0};
    for (int a = 0; a < points->n; a++) {
        for (int b = a + 1; b < points->n; b++) {
            double there = *fmc_matrix_cell(points, a, b);
            double back = *fmc_matrix_cell(points, b, a);
            if (isnan(there) || isnan(back)) {
                pairs.only_above += isfinite(there) != 0;
                pairs.only_below += isfinite(back) != 0;
                continue;
            }
            pairs.both += isfinite(there) || isfinite(back);
            pairs.unequal += there != back;
            pairs.apart += there != back && !(fabs(there - back) < TOLERANCE * MAX(there, back));
        }
    }
    return pairs;
}

/* A triangle leaves out the way back, and so does a list that names most roads once. In a table
 * that gives both directions, a blank is a road that is not there. */
static gboolean blanks_are_mirrored(FmcSource *source, const FmcPoints *points, const Pairs *pairs)
{
    int single = pairs->only_above + pairs->only_below;
    FmcDirections asked = source->options->directions;
    gboolean is_triangle = pairs->both == 0 && (pairs->only_above == 0 || pairs->only_below == 0);
    if (!is_triangle && single > 0)
        source->reading->choices |= FMC_CHOICE_DIRECTIONS;
    if (is_triangle || asked == FMC_DIRECTIONS_AVERAGE)
        return TRUE;
    if (asked == FMC_DIRECTIONS_KEEP || pairs->apart > 0 || single <= pairs->both)
        return FALSE;
    if (pairs->both > 0 || single < points->n * (points->n - 1) / 2)
        fmc_source_warn(
            source, 0,
            _("Distances that are given in one direction are taken for both; if those "
              "roads are one-way, give --directions keep, and else --directions average"));
    return TRUE;
}

static void fill_blanks(FmcPoints *points, gboolean mirrored)
{
    for (int a = 0; a < points->n; a++) {
        for (int b = 0; b < points->n; b++) {
            double *there = fmc_matrix_cell(points, a, b);
            if (!isnan(*there))
                continue;
            double back = *fmc_matrix_cell(points, b, a);
            *there = mirrored && !isnan(back) ? back : INFINITY;
        }
    }
}

static void average(FmcPoints *points)
{
    for (int a = 0; a < points->n; a++) {
        for (int b = a + 1; b < points->n; b++) {
            double *there = fmc_matrix_cell(points, a, b);
            double *back = fmc_matrix_cell(points, b, a);
            *there = *back = isinf(*there + *back) ? MIN(*there, *back) : (*there + *back) / 2;
        }
    }
}

void fmc_matrix_settle_directions(FmcSource *source, FmcPoints *points)
{
    Pairs pairs = count_pairs(points);
    fill_blanks(points, blanks_are_mirrored(source, points, &pairs));
    pairs = count_pairs(points);
    if (pairs.unequal == 0)
        return;

    source->reading->choices |= FMC_CHOICE_DIRECTIONS;
    FmcDirections asked = source->options->directions;
    points->directed =
        asked == FMC_DIRECTIONS_KEEP || (asked == FMC_DIRECTIONS_AUTO && pairs.apart > 0);
    if (points->directed) {
        fmc_source_note(source, _("Pairs that differ by direction: %d, read from row to column"),
                        pairs.unequal);
        return;
    }
    average(points);
    if (asked == FMC_DIRECTIONS_AVERAGE)
        fmc_source_note(source, _("Pairs that differ by direction: %d, averaged"), pairs.unequal);
    else
        fmc_source_warn(source, 0,
                        ngettext("%d distance differs by direction, by under 1%%, and is averaged; "
                                 "--directions keep keeps both",
                                 "%d distances differ by direction, by under 1%%, and are "
                                 "averaged; --directions keep keeps both",
                                 pairs.unequal),
                        pairs.unequal);
}
