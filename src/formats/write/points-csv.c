/* Points as a table that reads back the same. */
#include "formats/write/csv.h"
#include "formats/write/write.h"

static void add_name(GString *csv, const FmcPoints *points, int point)
{
    g_autofree char *name = fmc_points_dup_name(points, point);
    fmc_csv_add_text(csv, name);
}

static void add_matrix(GString *csv, const FmcPoints *points)
{
    fmc_csv_add_text(csv, "");
    for (int b = 0; b < points->n; b++)
        add_name(csv, points, b);
    fmc_csv_end_row(csv);
    for (int a = 0; a < points->n; a++) {
        add_name(csv, points, a);
        for (int b = 0; b < points->n; b++)
            fmc_csv_add_number(csv, points->matrix[(gsize)a * points->n + b]);
        fmc_csv_end_row(csv);
    }
}

static void add_positions(GString *csv, const FmcPoints *points)
{
    gboolean named = FALSE;
    for (int i = 0; i < points->n; i++)
        named |= points->names[i] != NULL;
    if (named)
        fmc_csv_add_text(csv, "name");
    fmc_csv_add_axes(csv, points);
    fmc_csv_end_row(csv);
    for (int i = 0; i < points->n; i++) {
        if (named)
            fmc_csv_add_text(csv, points->names[i] ? points->names[i] : "");
        fmc_csv_add_position(csv, points, i);
        fmc_csv_end_row(csv);
    }
}

GBytes *fmc_write_points_csv(const FmcPoints *points)
{
    GString *csv = g_string_new(NULL);
    if (points->metric == FMC_METRIC_MATRIX)
        add_matrix(csv, points);
    else
        add_positions(csv, points);
    return fmc_csv_finish(csv);
}
