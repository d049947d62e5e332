#include "formats/routes-csv.h"

#include "model/depots.h"

#include <glib/gi18n-lib.h>

enum {
    TOUR,
    ORDER,
    POINT,
    FIELDS,
};

static int find_column(const FmcTable *table, const char *heading)
{
    for (int column = 0; column < table->width; column++)
        if (fmc_headings_match(fmc_table_heading(table, column), heading))
            return column;
    return -1;
}

static gboolean find_columns(const FmcTable *table, int columns[FIELDS])
{
    static const char *const headings[FIELDS] = {"tour", "order", "point"};
    for (int field = 0; field < FIELDS; field++) {
        columns[field] = find_column(table, headings[field]);
        if (columns[field] < 0)
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_table_holds_routes(const FmcTable *table)
{
    FmcTable headed = *table;
    headed.header = MAX(table->header, 0);
    headed.width = fmc_grid_row(table->grid, headed.header)->count;
    int columns[FIELDS];
    return find_columns(&headed, columns);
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
    points->work = rows->work ? g_new0(double, count) : NULL;
    for (int i = 0, point = -1; i < rows->n; i++) {
        if (i > 0 && compare_points(&sorted[i - 1], &sorted[i]) == 0) {
            points->depot = point;
        } else {
            points->xy[++point] = rows->xy[sorted[i].index];
            points->names[point] = g_steal_pointer(&rows->names[sorted[i].index]);
            if (rows->work)
                points->work[point] = rows->work[sorted[i].index];
        }
    }
}

/* A tour is open if no leg leaves its last stop. Returns the depots that a column marks. */
static GArray *read_ends(const FmcTable *table, const GArray *stops, FmcSettings *settings)
{
    int legs = find_column(table, "leg");
    int marks = find_column(table, "depot");
    GArray *depots = g_array_new(FALSE, FALSE, sizeof(int));
    gboolean open = legs >= 0;
    const Stop *sorted = (const Stop *)stops->data;
    for (guint i = 0; i < stops->len; i++) {
        int row = table->first + sorted[i].index;
        gboolean is_last =
            i + 1 == stops->len || sorted[i + 1].numbers[TOUR] != sorted[i].numbers[TOUR];
        open &= is_last == (*fmc_grid_cell(table->grid, row, legs) == '\0');
        int point = sorted[i].numbers[POINT] - 1;
        if (g_str_equal(fmc_grid_cell(table->grid, row, marks), "1") && point >= 0)
            g_array_append_val(depots, point);
    }
    if (open)
        fmc_settings_set_number(settings, FMC_SETTING_ENDS, FMC_ENDS_OPEN);
    if (marks >= 0)
        fmc_depots_write(settings, (const int *)depots->data, (int)depots->len);
    return depots;
}

static gboolean are_below(const GArray *numbers, int limit)
{
    for (guint i = 0; i < numbers->len; i++)
        if (g_array_index(numbers, int, i) >= limit)
            return FALSE;
    return TRUE;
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
    g_autoptr(GArray) depots = read_ends(table, stops, tours->settings);
    if (!source->reading->points || source->reading->points->n != (int)stops->len)
        return TRUE;
    restore_points(source->reading, stops);
    FmcPoints *points = source->reading->points;
    if (depots->len > 0 && are_below(depots, points->n))
        fmc_points_set_depots(points, (const int *)depots->data, (int)depots->len);
    return TRUE;
}
