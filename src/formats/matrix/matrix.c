#include "formats/matrix/steps.h"
#include "model/scaling.h"

#include <glib/gi18n-lib.h>
#include <math.h>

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

static gboolean check_signs(const FmcSource *source, const FmcPoints *points, GError **error)
{
    for (int a = 0; a < points->n; a++) {
        for (int b = 0; b < points->n; b++) {
            if (!(*fmc_matrix_cell(points, a, b) < 0))
                continue;
            g_autofree char *from = fmc_points_dup_name(points, a);
            g_autofree char *to = fmc_points_dup_name(points, b);
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                                   _("The distance between %s and %s is negative; if there is no "
                                     "road, write inf"),
                                   from, to);
        }
    }
    return TRUE;
}

gboolean fmc_matrix_finish(FmcSource *source, FmcPoints *points, gboolean has_positions,
                           GError **error)
{
    for (int a = 0; a < points->n; a++)
        *fmc_matrix_cell(points, a, a) = 0;
    if (!check_signs(source, points, error))
        return FALSE;
    fmc_matrix_settle_zeros(source, points);
    fmc_matrix_settle_directions(source, points);
    if (!fmc_matrix_add_detours(source, points, error))
        return FALSE;
    if (source->options->unit != FMC_UNIT_NONE)
        points->unit = source->options->unit;
    if (!has_positions) {
        fmc_points_lay_out(points);
        fmc_source_note(source, _("Positions: laid out by multidimensional scaling"));
    }
    return fmc_source_proceeds(source, error);
}
