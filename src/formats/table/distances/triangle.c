/* One half of a table of distances, in rows that each grow or shrink by one. */
#include "formats/table/distances/forms.h"
#include "formats/table/distances/margins.h"
#include "formats/table/distances/square.h"
#include "formats/table/distances/unfold.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    LABEL_COLUMNS = 8,
    FEWEST_ROWS = 3,
    SURE_ROWS = 5, /* so many do not count 1, 2, 3 … by chance */
};

typedef struct {
    const FmcGrid *grid;
    int first, rows;
    gboolean has_numeric_names; /* in the first column */
    FmcTriangle half;
} Triangle;

static int count_labels(const Triangle *triangle, int row)
{
    int labels = triangle->has_numeric_names;
    /* A number may stand between two labels, but two numbers are the start of the distances. */
    for (int column = 0; column < LABEL_COLUMNS && column <= labels + 1; column++)
        if (fmc_cell_is_name(fmc_grid_cell(triangle->grid, row, column)))
            labels = column + 1;
    return labels;
}

/* Of the distances in a row. An upper triangle may be pushed to the right by empty cells. */
static int row_length(const Triangle *triangle, int row)
{
    if (row < 0 || row >= fmc_grid_height(triangle->grid))
        return -1;
    int count = fmc_grid_row(triangle->grid, row)->count;
    int start = count_labels(triangle, row);
    while (triangle->half == FMC_TRIANGLE_UPPER && start < count &&
           *fmc_grid_cell(triangle->grid, row, start) == '\0')
        start++;
    return count - start;
}

/* Sets `rows` to as many as have the lengths 1, 2, 3 … or the reverse. */
static gboolean measure_steps(Triangle *triangle)
{
    gboolean is_lower = triangle->half == FMC_TRIANGLE_LOWER;
    int top = row_length(triangle, triangle->first);
    int *rows = &triangle->rows;
    *rows = 0;
    while ((is_lower || *rows < top) &&
           row_length(triangle, triangle->first + *rows) == (is_lower ? *rows + 1 : top - *rows))
        ++*rows;
    return is_lower || *rows == top;
}

/* Only if the options name the half: the other half may then be filled with anything. */
static gboolean measure_square(Triangle *triangle)
{
    triangle->rows = row_length(triangle, triangle->first);
    for (int i = 1; i < triangle->rows; i++)
        if (row_length(triangle, triangle->first + i) != triangle->rows)
            return FALSE;
    /* A row of numbers like them just above would make it part of a longer table. */
    return triangle->has_numeric_names ||
           row_length(triangle, triangle->first - 1) != triangle->rows;
}

/* The column in which row i enters the triangle. */
static int find_start(const Triangle *triangle, int i)
{
    int row = triangle->first + i;
    return triangle->half == FMC_TRIANGLE_LOWER
               ? count_labels(triangle, row)
               : fmc_grid_row(triangle->grid, row)->count - (triangle->rows - i);
}

static const char *entry(const Triangle *triangle, int i, int j)
{
    return fmc_grid_cell(triangle->grid, triangle->first + i, find_start(triangle, i) + j);
}

/* Zeros, or one stand-in such as 9999 where no line says how many places there are. */
static gboolean shows_diagonal(const Triangle *triangle)
{
    gboolean zeros = TRUE;
    gboolean same = (triangle->rows > FEWEST_ROWS || strlen(entry(triangle, 0, 0)) > 2) &&
                    !fmc_grid_announces(triangle->grid, triangle->first, triangle->rows + 1);
    int step = triangle->half == FMC_TRIANGLE_LOWER;
    double own = 0;
    double other = 0;
    for (int i = 0; i < triangle->rows; i++) {
        zeros &= fmc_distance_is_none(entry(triangle, i, i * step));
        same &= g_str_equal(entry(triangle, i, i * step), entry(triangle, 0, 0)) &&
                fmc_cell_number(entry(triangle, 0, 0), 0, &own) &&
                fmc_cell_number(entry(triangle, i * step, i * !step), 0, &other) && other <= own;
    }
    return zeros || same;
}

/* Between spaces a name may have several words; else the first label that is text names the row. */
static char *dup_name(const Triangle *triangle, int row)
{
    GString *name = g_string_new(NULL);
    for (int column = 0; column < count_labels(triangle, row); column++) {
        const char *cell = fmc_grid_cell(triangle->grid, row, column);
        if (fmc_cell_is_name(cell) && (name->len == 0 || triangle->grid->separator == ' '))
            g_string_append_printf(name, name->len > 0 ? " %s" : "%s", cell);
    }
    if (name->len == 0 && triangle->has_numeric_names)
        g_string_assign(name, fmc_grid_cell(triangle->grid, row, 0));
    return g_string_free(name, FALSE);
}

/* R prints a lower triangle under the names of all places but the last. */
static gboolean has_staggered_header(const Triangle *triangle)
{
    int header = triangle->first - 1;
    if (header < 0 || triangle->half != FMC_TRIANGLE_LOWER ||
        fmc_grid_row(triangle->grid, header)->count != triangle->rows)
        return FALSE;
    for (int i = 1; i < triangle->rows; i++)
        if (!g_str_equal(fmc_grid_cell(triangle->grid, header, i),
                         fmc_grid_cell(triangle->grid, header + i, 0)))
            return FALSE;
    return TRUE;
}

/* Without a diagonal one place has no distances. Its row, if it has one, holds just its name. */
static int find_lone_name(const Triangle *triangle)
{
    int row = triangle->half == FMC_TRIANGLE_LOWER ? triangle->first - 1
                                                   : triangle->first + triangle->rows;
    gboolean has_names = count_labels(triangle, triangle->first) > 0;
    return has_names && row_length(triangle, row) == 0 && !has_staggered_header(triangle) &&
                   (triangle->grid->separator == ' ' ||
                    count_labels(triangle, row) <= count_labels(triangle, triangle->first))
               ? row
               : -1;
}

/* A row of n names above the data, perhaps after a corner. */
static int find_header(const FmcTable *table, int n, gboolean has_names)
{
    int row = table->first - 1;
    int count = row >= 0 ? fmc_grid_row(table->grid, row)->count : 0;
    return count >= n && count <= n + has_names &&
                   (has_names || fmc_grid_count_coordinates(table->grid, row) == 0)
               ? row
               : -1;
}

static GStrv list_names(const FmcTable *table, const Triangle *triangle,
                        const FmcMatrixShape *shape)
{
    int top = triangle->first - (!shape->has_diagonal && shape->half == FMC_TRIANGLE_LOWER);
    GStrv names = g_new0(char *, shape->n + 1);
    for (int a = 0; a < shape->n; a++) {
        if (top + a >= table->first && top + a < table->end)
            names[a] = dup_name(triangle, top + a);
        else if (table->header >= 0)
            names[a] = g_strdup(fmc_grid_cell(
                table->grid, table->header,
                MAX(fmc_grid_row(table->grid, table->header)->count - shape->n + a, 0)));
        else
            names[a] = g_strdup("");
    }
    return names;
}

static void take_triangle(FmcTable *table, const Triangle *triangle, gboolean has_diagonal)
{
    FmcMatrixShape shape = {triangle->rows + !has_diagonal, triangle->half, has_diagonal};
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(FmcEntry));
    for (int i = 0; i < triangle->rows; i++) {
        int row = triangle->first + i;
        int length = shape.half == FMC_TRIANGLE_LOWER ? i + 1 : triangle->rows - i;
        int start = find_start(triangle, i);
        for (int j = 0; j < length; j++) {
            FmcEntry next = {fmc_grid_cell(table->grid, row, start + j),
                             fmc_grid_row(table->grid, row)->line};
            g_array_append_val(entries, next);
        }
    }
    int lone = has_diagonal ? -1 : find_lone_name(triangle);
    gboolean has_names = count_labels(triangle, triangle->first) > 0;
    table->first = lone >= 0 ? MIN(lone, triangle->first) : triangle->first;
    table->end = MAX(triangle->first + triangle->rows, lone + 1);
    table->header = has_names && !has_diagonal && has_staggered_header(triangle)
                        ? triangle->first - 1
                        : find_header(table, shape.n, has_names);
    g_auto(GStrv) names = has_names ? list_names(table, triangle, &shape) : NULL;
    if (names && !has_diagonal && lone < 0 && table->header < 0 &&
        !table->source->options->diagonal)
        fmc_source_doubt(table->source, 0,
                         _("The triangle is taken to have no diagonal, which leaves one place "
                           "without a name; --diagonal yes or --diagonal no settles it"));
    fmc_table_unfold(table, &shape, (const FmcEntry *)entries->data, (const char *const *)names);
}

/* They count the rows, stand in the header too, or are said to be names. */
static gboolean numbers_are_names(const FmcTable *table, const Triangle *triangle)
{
    const char *chosen = table->source->options->name_column;
    if (chosen)
        return g_str_equal(chosen, "1");
    int lone = shows_diagonal(triangle) ? -1 : find_lone_name(triangle);
    int first = lone >= 0 ? MIN(lone, triangle->first) : triangle->first;
    FmcSquare square = {table->grid, first, 1, triangle->rows + (lone >= 0)};
    return fmc_square_edges_agree(&square) || has_staggered_header(triangle) ||
           (fmc_square_is_numbered(&square) && (square.n >= SURE_ROWS || shows_diagonal(triangle)));
}

static gboolean fits(const FmcTable *table, Triangle *triangle)
{
    const FmcReadOptions *options = table->source->options;
    gboolean is_asked = fmc_read_options_ask_for_triangle(options);
    int fewest = is_asked || options->kind == FMC_READ_MATRIX ? 2 : FEWEST_ROWS;
    if (!(measure_steps(triangle) && triangle->rows >= fewest) &&
        !(is_asked && options->triangle && measure_square(triangle) && triangle->rows >= fewest))
        return FALSE;
    if (triangle->rows > FMC_MAX_MATRIX_POINTS ||
        !fmc_grid_breaks_at(table->grid, triangle->first + triangle->rows))
        return FALSE;
    for (int i = 0; i < triangle->rows; i++)
        if (!fmc_cell_is_distance(entry(triangle, i, 0)))
            return FALSE;
    return !triangle->has_numeric_names || numbers_are_names(table, triangle);
}

static gboolean find_half(FmcTable *table, FmcTriangle half, gboolean has_numeric_names)
{
    FmcDiagonal asked = table->source->options->diagonal;
    for (int first = 0; first < MIN(table->end - 1, FMC_TITLE_ROWS); first++) {
        Triangle triangle = {table->grid, first, 0, has_numeric_names, half};
        if (fits(table, &triangle)) {
            take_triangle(table, &triangle,
                          asked ? asked == FMC_DIAGONAL_YES : shows_diagonal(&triangle));
            return TRUE;
        }
        /* Only a header may be a row of numbers above the triangle. */
        if (first > 0 && fmc_grid_count_coordinates(table->grid, first - 1) >= 2)
            break;
    }
    return FALSE;
}

gboolean fmc_table_find_triangle(FmcTable *table)
{
    const FmcReadOptions *options = table->source->options;
    FmcTriangle asked = options->matrix ? FMC_TRIANGLE_AUTO : options->triangle;
    for (FmcTriangle half = FMC_TRIANGLE_LOWER; half <= FMC_TRIANGLE_UPPER; half++)
        if ((!asked || half == asked) &&
            (find_half(table, half, TRUE) || find_half(table, half, FALSE)))
            return TRUE;
    return FALSE;
}
