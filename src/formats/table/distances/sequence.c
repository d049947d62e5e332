/* The numbers of a square or a triangle one after another, in lines of any length. */
#include "formats/table/distances/forms.h"
#include "formats/table/distances/unfold.h"

#include <glib/gi18n-lib.h>

enum {
    FEWEST_PLACES = 4,
};

static gboolean has_only_distances(const FmcGrid *grid, int row)
{
    for (int column = 0; column < fmc_grid_row(grid, row)->count; column++)
        if (!fmc_distance_is_stated(fmc_grid_cell(grid, row, column)))
            return FALSE;
    return TRUE;
}

/* Sets the table's rows of data to the first run of such rows, and lists their cells. */
static GArray *list_entries(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    int height = fmc_grid_height(grid);
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(FmcEntry));
    int row = 0;
    while (row < MIN(height, FMC_TITLE_ROWS) && !has_only_distances(grid, row))
        row++;
    for (table->first = row; row < height && has_only_distances(grid, row); row++) {
        for (int column = 0; column < fmc_grid_row(grid, row)->count; column++) {
            FmcEntry entry = {fmc_grid_cell(grid, row, column), fmc_grid_row(grid, row)->line};
            g_array_append_val(entries, entry);
        }
    }
    table->end = row;
    table->header = -1;
    return entries;
}

/* Sets the shape's n so that it takes all the entries, or all after a first one that gives n.
 * Returns where its own start, or NULL. */
static const FmcEntry *fit(FmcMatrixShape *shape, const GArray *entries)
{
    const FmcEntry *all = (const FmcEntry *)entries->data;
    if (entries->len > 0 && fmc_cell_integer(all->text, 2, FMC_MAX_MATRIX_POINTS, &shape->n) &&
        fmc_matrix_shape_count(shape) == entries->len - 1)
        return all + 1;
    shape->n = 2;
    while (shape->n < FMC_MAX_MATRIX_POINTS && fmc_matrix_shape_count(shape) < entries->len)
        shape->n++;
    return fmc_matrix_shape_count(shape) == entries->len ? all : NULL;
}

/* On all of the diagonal, and on less than half of the other cells. */
static gboolean has_zeros_in_place(const FmcMatrixShape *shape, const FmcEntry *entries)
{
    gint64 strays = 0;
    for (int a = 0; a < shape->n; a++) {
        for (int b = 0; b < shape->n; b++) {
            if (!fmc_matrix_shape_has(shape, a, b))
                continue;
            gboolean is_zero = fmc_distance_is_none((entries++)->text);
            if (a == b && !is_zero)
                return FALSE;
            strays += a != b && is_zero;
        }
    }
    return 2 * strays < fmc_matrix_shape_count(shape) - shape->n;
}

static gboolean is_allowed(const FmcMatrixShape *shape, const FmcReadOptions *options)
{
    if (!fmc_read_options_ask_for_triangle(options))
        return TRUE;
    return shape->half && (!options->triangle || shape->half == options->triangle) &&
           (!options->diagonal || shape->has_diagonal == (options->diagonal == FMC_DIAGONAL_YES));
}

/* Zeros show a shape that has a diagonal. One without is told only by --triangle. */
static const FmcEntry *find_shape(const FmcReadOptions *options, const GArray *entries,
                                  FmcMatrixShape *shape)
{
    static const FmcMatrixShape shapes[] = {
        {0, FMC_TRIANGLE_AUTO, TRUE},   {0, FMC_TRIANGLE_LOWER, TRUE},
        {0, FMC_TRIANGLE_UPPER, TRUE},  {0, FMC_TRIANGLE_LOWER, FALSE},
        {0, FMC_TRIANGLE_UPPER, FALSE},
    };
    gboolean knows_half = !options->matrix && options->triangle;
    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++) {
        *shape = shapes[i];
        const FmcEntry *start = is_allowed(shape, options) ? fit(shape, entries) : NULL;
        if (!start)
            continue;
        if (knows_half && (options->diagonal || !shape->has_diagonal))
            return start;
        if (shape->has_diagonal && (knows_half || shape->n >= FEWEST_PLACES) &&
            has_zeros_in_place(shape, start))
            return start;
    }
    return NULL;
}

static gboolean refuse(const FmcTable *table, GError **error)
{
    if (table->source->options->triangle)
        return fmc_source_fail(
            table->source, error, FMC_ERROR_AMBIGUOUS, 0,
            _("The rows do not grow or shrink by one as that triangle’s would, and their numbers "
              "in order do not fill one; check --triangle and --diagonal"));
    return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, 0,
                           _("These numbers may be one half of a table of distances; say which "
                             "with --triangle lower or --triangle upper"));
}

gboolean fmc_table_find_sequence(FmcTable *table, gboolean *found, GError **error)
{
    const FmcReadOptions *options = table->source->options;
    gboolean asks_for_triangle = fmc_read_options_ask_for_triangle(options);
    gboolean is_asked = asks_for_triangle || options->kind == FMC_READ_MATRIX;
    int widest = 0;
    for (int row = 0; row < MIN(table->end, FMC_SAMPLE_ROWS); row++)
        widest = MAX(widest, fmc_grid_count_coordinates(table->grid, row));
    /* Lines of two or three numbers are points, and a header that names coordinates says so too. */
    *found = FALSE;
    if (!is_asked && (widest == 2 || widest == 3 || table->header >= 0))
        return TRUE;

    FmcTable tried = *table;
    g_autoptr(GArray) entries = list_entries(&tried);
    FmcMatrixShape shape;
    const FmcEntry *start = find_shape(options, entries, &shape);
    *found = start != NULL;
    if (start) {
        *table = tried;
        fmc_table_unfold(table, &shape, start, NULL);
        return TRUE;
    }
    shape = (FmcMatrixShape){0, FMC_TRIANGLE_LOWER, FALSE};
    start = fit(&shape, entries);
    gboolean is_counted = start && start != (const FmcEntry *)entries->data;
    gboolean is_likely =
        start && shape.n >= FEWEST_PLACES && (is_counted || is_asked || widest == 1);
    return !(asks_for_triangle || is_likely) || refuse(table, error);
}
