#include "formats/matrix.h"

#include "model/number.h"
#include "model/scaling.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Directions that differ by less than this share are one distance, measured twice. */
#define TOLERANCE 0.01

FmcPoints *fmc_matrix_new(const FmcSource *source, int n, int line, GError **error)
{
    if (n > FMC_MAX_MATRIX_POINTS) {
        fmc_source_fail(source, error, FMC_ERROR_LIMIT, line,
                        _("The matrix has %d rows, past the limit of %d"), n,
                        FMC_MAX_MATRIX_POINTS);
        return NULL;
    }
    FmcPoints *points = fmc_points_new(n, FMC_METRIC_MATRIX);
    for (gsize i = 0; i < (gsize)n * n; i++)
        points->matrix[i] = NAN;
    return points;
}

static gboolean refuse_pair(const FmcSource *source, const FmcPoints *points, int a, int b,
                            GError **error)
{
    g_autofree char *from = fmc_points_dup_name(points, a);
    g_autofree char *to = fmc_points_dup_name(points, b);
    double there = points->matrix[(gsize)a * points->n + b];
    double back = points->matrix[(gsize)b * points->n + a];
    if (isnan(there))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("The distance between %s and %s is missing"), from, to);
    if (there < 0 || back < 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("The distance between %s and %s is negative"), from, to);
    char texts[2][FMC_NUMBER_SIZE];
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                           _("The matrix is asymmetric: from %s to %s is %s, but the way back is "
                             "%s. Only symmetric distances can be solved"),
                           from, to, fmc_number_format(texts[0], there),
                           fmc_number_format(texts[1], back));
}

gboolean fmc_matrix_finish(FmcSource *source, FmcPoints *points, gboolean has_positions,
                           GError **error)
{
    gsize n = points->n;
    int averaged = 0;
    for (int a = 0; a < points->n; a++) {
        points->matrix[a * n + a] = 0;
        for (int b = a + 1; b < points->n; b++) {
            double *there = &points->matrix[a * n + b];
            double *back = &points->matrix[b * n + a];
            *there = isnan(*there) ? *back : *there;
            *back = isnan(*back) ? *there : *back;
            if (*there == *back && *there >= 0)
                continue;
            if (!(fabs(*there - *back) < TOLERANCE * MAX(*there, *back)))
                return refuse_pair(source, points, a, b, error);
            *there = *back = (*there + *back) / 2;
            averaged++;
        }
    }
    if (averaged > 0)
        fmc_source_warn(source, 0,
                        ngettext("%d distance differs by direction, by under 1%%, and is averaged",
                                 "%d distances differ by direction, by under 1%%, and are averaged",
                                 averaged),
                        averaged);
    if (!has_positions) {
        fmc_points_lay_out(points);
        fmc_source_note(source, _("Positions: laid out by multidimensional scaling"));
    }
    return fmc_source_proceeds(source, error);
}
