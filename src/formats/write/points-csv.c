/* Points as a table that reads back the same. */
#include "formats/write/csv.h"
#include "formats/write/write.h"
#include "model/unit.h"

static void add_name(GString *csv, const FmcPoints *points, int point)
{
    g_autofree char *name = fmc_points_dup_name(points, point);
    fmc_csv_add_text(csv, name);
}

static gboolean has_names(const FmcPoints *points)
{
    for (int i = 0; i < points->n; i++)
        if (points->names[i])
            return TRUE;
    return FALSE;
}

/* The columns before the distances. */
typedef struct {
    gboolean name, position, work;
} Columns;

static void add_header(GString *csv, const FmcPoints *points, const Columns *columns)
{
    const char *unit = fmc_unit_name(points->unit);
    if (points->matrix)
        fmc_csv_add_text(csv, unit ? unit : "");
    else if (columns->name)
        fmc_csv_add_text(csv, "name");
    if (columns->position)
        fmc_csv_add_axes(csv, points);
    if (columns->work)
        fmc_csv_add_text(csv, "work");
    for (int b = 0; points->matrix && b < points->n; b++)
        add_name(csv, points, b);
    fmc_csv_end_row(csv);
}

GBytes *fmc_write_points_csv(const FmcPoints *points)
{
    Columns columns = {has_names(points), !points->matrix || !points->laid_out,
                       points->work != NULL};
    GString *csv = g_string_new(NULL);
    add_header(csv, points, &columns);
    for (int a = 0; a < points->n; a++) {
        if (points->matrix)
            add_name(csv, points, a);
        else if (columns.name)
            fmc_csv_add_text(csv, points->names[a] ? points->names[a] : "");
        if (columns.position)
            fmc_csv_add_position(csv, points, a);
        if (columns.work)
            fmc_csv_add_number(csv, points->work[a]);
        for (int b = 0; points->matrix && b < points->n; b++)
            fmc_csv_add_number(csv, points->matrix[(gsize)a * points->n + b]);
        fmc_csv_end_row(csv);
    }
    return fmc_csv_finish(csv);
}
