/* Routes as a table with a row for each stop. A stop's leg leads to the next, or back to the first,
 * so a tour's legs add up to its length. */
#include "formats/table/table.h"
#include "formats/write/csv.h"
#include "formats/write/write.h"

#include <glib/gi18n-lib.h>

enum {
    TOUR,
    ORDER,
    POINT,
    FIELDS,
};

GBytes *fmc_write_routes_csv(const FmcSnapshot *snapshot)
{
    const FmcPoints *points = snapshot->problem->points;
    FmcPointsKind kind = fmc_points_get_kind(points);
    GString *csv = g_string_new("tour,order,point,name,");
    if (kind != FMC_POINTS_MATRIX)
        fmc_csv_add_axes(csv, points);
    g_string_append(csv, "leg\n");

    for (int k = 0; k < snapshot->best->m; k++) {
        int size = 0;
        const int *tour = fmc_solution_get_tour(snapshot->best, k, &size);
        for (int i = 0; i < size; i++) {
            g_autofree char *name = fmc_points_dup_name(points, tour[i]);
            g_string_append_printf(csv, "%d,%d,%d,", k + 1, i + 1, tour[i] + 1);
            fmc_csv_add_text(csv, name);
            if (kind != FMC_POINTS_MATRIX)
                fmc_csv_add_position(csv, points, tour[i]);
            fmc_csv_add_number(
                csv, fmc_problem_distance(snapshot->problem, tour[i], tour[(i + 1) % size]));
            fmc_csv_end_row(csv);
        }
    }
    return fmc_csv_finish(csv);
}

static gboolean find_columns(const FmcTable *table, int columns[FIELDS])
{
    static const char *const headings[FIELDS] = {"tour", "order", "point"};
    for (int field = 0; field < FIELDS; field++) {
        columns[field] = 0;
        while (!fmc_headings_match(fmc_table_heading(table, columns[field]), headings[field]))
            if (++columns[field] >= table->width)
                return FALSE;
    }
    return TRUE;
}

gboolean fmc_table_holds_routes(const FmcTable *table)
{
    int columns[FIELDS];
    return find_columns(table, columns);
}

typedef struct {
    int numbers[FIELDS];
    int index; /* among the rows of data */
} Stop;

static int compare_visits(const void *a, const void *b)
{
    const int *one = ((const Stop *)a)->numbers;
    const int *other = ((const Stop *)b)->numbers;
    int field = one[TOUR] != other[TOUR] ? TOUR : ORDER;
    return one[field] - other[field];
}

static int compare_points(const void *a, const void *b)
{
    return ((const Stop *)a)->numbers[POINT] - ((const Stop *)b)->numbers[POINT];
}

/* The rows list the depot once for each tour. Gives each point once, in its first order. */
static void restore_points(FmcReading *reading, GArray *stops)
{
    g_autoptr(FmcPoints) rows = g_steal_pointer(&reading->points);
    g_array_sort(stops, compare_points);
    const Stop *sorted = (const Stop *)stops->data;
    int count = 0;
    for (int i = 0; i < rows->n; i++)
        count += i == 0 || compare_points(&sorted[i - 1], &sorted[i]) != 0;

    FmcPoints *points = reading->points = fmc_points_new(count, rows->metric);
    for (int i = 0, point = -1; i < rows->n; i++) {
        if (i > 0 && compare_points(&sorted[i - 1], &sorted[i]) == 0) {
            points->depot = point;
        } else {
            points->xy[++point] = rows->xy[sorted[i].index];
            points->names[point] = g_steal_pointer(&rows->names[sorted[i].index]);
        }
    }
}

gboolean fmc_table_read_routes(FmcTable *table, GError **error)
{
    FmcSource *source = table->source;
    int columns[FIELDS];
    if (!find_columns(table, columns))
        return TRUE;
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    for (int row = table->first; row < table->end; row++) {
        Stop stop = {.index = row - table->first};
        for (int field = 0; field < FIELDS; field++) {
            const char *cell = fmc_grid_cell(table->grid, row, columns[field]);
            if (!fmc_cell_integer(cell, 0, G_MAXINT, &stop.numbers[field]))
                return fmc_source_fail(source, error, FMC_ERROR_INPUT,
                                       fmc_grid_row(table->grid, row)->line,
                                       _("“%s” is not a whole number"), cell);
        }
        g_array_append_val(stops, stop);
    }

    /* A spreadsheet may have sorted the rows by name. */
    g_array_sort(stops, compare_visits);
    FmcTours *tours = source->reading->tours = fmc_tours_new(source->name);
    const Stop *sorted = (const Stop *)stops->data;
    for (guint i = 0; i < stops->len; i++) {
        if (i > 0 && sorted[i].numbers[TOUR] != sorted[i - 1].numbers[TOUR])
            fmc_tours_end_tour(tours);
        fmc_tours_add_stop(tours, sorted[i].numbers[POINT]);
    }
    fmc_tours_end_tour(tours);
    fmc_source_set_format(source, "routes", _("Routes"));
    if (source->reading->points && source->reading->points->n == (int)stops->len)
        restore_points(source->reading, stops);
    return TRUE;
}
