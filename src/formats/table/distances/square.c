/* A square table of distances: whole or one triangle, with or without names along its edges. */
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/table/distances/forms.h"
#include "formats/write/csv.h"

#include <glib/gi18n-lib.h>

enum {
    TITLE_ROWS = 20,
    LABEL_COLUMNS = 4,
};

/* The rows from `first` on, taken as a matrix whose values start in column `left`. */
typedef struct {
    const FmcGrid *grid;
    int first, left, n;
} Square;

static const char *entry(const Square *square, int a, int b)
{
    return fmc_grid_cell(square->grid, square->first + a, square->left + b);
}

/* Where the row above has its names: from column 0 or, after a corner cell, from 1. Else −1. */
static int heading_offset(const Square *square)
{
    int offset =
        square->first > 0 ? fmc_grid_row(square->grid, square->first - 1)->count - square->n : -1;
    return offset >= 0 && offset <= square->left ? offset : -1;
}

static gboolean edges_agree(const Square *square)
{
    int offset = heading_offset(square);
    if (offset < 0 || square->left == 0)
        return FALSE;
    for (int i = 0; i < square->n; i++)
        if (!g_str_equal(fmc_grid_cell(square->grid, square->first - 1, offset + i),
                         entry(square, i, -1)))
            return FALSE;
    return TRUE;
}

static gboolean is_square(const Square *square)
{
    int widest = 0;
    for (int i = 0; i < square->n; i++)
        widest = MAX(widest, fmc_grid_row(square->grid, square->first + i)->count - square->left);
    /* A lower triangle may leave out its diagonal. If it has zeros there, its top is a title. */
    gboolean ends_in_zeros = square->n > 3;
    for (int i = 1; i < square->n && ends_in_zeros; i++)
        ends_in_zeros = fmc_cell_integer(entry(square, i, i - 1), 0, 0, &(int){0});
    return widest == square->n || (widest == square->n - 1 &&
                                   fmc_distance_is_blank(entry(square, 0, 1)) && !ends_in_zeros);
}

/* Zeros or blanks, or one stand-in such as 9999: the largest, or any if the first row mirrors the
 * first column. */
static gboolean has_diagonal(const Square *square)
{
    gboolean zeros = TRUE;
    gboolean mirrored = square->n > 3;
    gboolean largest = square->n > 3;
    for (int i = 0; i < square->n; i++) {
        const char *cell = entry(square, i, i);
        double value = 0;
        double other = 0;
        gboolean has_value = fmc_cell_amount(cell, 0, &value, &(FmcUnit){0});
        zeros &= fmc_distance_is_blank(cell) || fmc_distance_is_infinite(cell) ||
                 (has_value && value == 0);
        largest &= g_str_equal(cell, entry(square, 0, 0)) &&
                   fmc_cell_number(entry(square, 0, i), 0, &other) && other <= value;
        mirrored &= g_str_equal(cell, entry(square, 0, 0)) &&
                    g_str_equal(entry(square, 0, i), entry(square, i, 0));
    }
    return zeros || mirrored || largest;
}

/* Numbers above the matrix may only count its columns. */
static gboolean may_be_header(const Square *square)
{
    int offset = heading_offset(square);
    if (offset < 0 || fmc_grid_count_coordinates(square->grid, square->first - 1) < 2)
        return offset >= 0;
    int start = g_str_equal(fmc_grid_cell(square->grid, square->first - 1, offset), "1");
    int number = 0;
    for (int i = 0; i < square->n; i++)
        if (!fmc_cell_integer(fmc_grid_cell(square->grid, square->first - 1, offset + i), start + i,
                              start + i, &number))
            return FALSE;
    return TRUE;
}

/* The two corners off the diagonal show whether the names along the edges were stepped over. */
static gboolean has_numeric_corners(const Square *square)
{
    const char *top = entry(square, 0, square->n - 1);
    const char *bottom = entry(square, square->n - 1, 0);
    gboolean has_near_road =
        fmc_distance_is_stated(entry(square, 0, 1)) || fmc_distance_is_stated(entry(square, 1, 0));
    return fmc_cell_is_distance(top) && fmc_cell_is_distance(bottom) &&
           (fmc_distance_is_stated(top) || fmc_distance_is_stated(bottom) || has_near_road ||
            edges_agree(square));
}

/* The first column of text before the distances, or else the last. −1 if there is none. */
static int find_names(const Square *square)
{
    for (int column = 0; column < square->left; column++)
        if (!fmc_cell_is_distance(fmc_grid_cell(square->grid, square->first, column)))
            return column;
    return square->left - 1;
}

static gboolean is_matrix(const FmcTable *table, const Square *square)
{
    if (!is_square(square) || !has_numeric_corners(square))
        return FALSE;
    /* After several labels, numbers just before the square could be part of a wider table. */
    if (square->left > 1 && (fmc_cell_is_distance(entry(square, square->n - 1, -1)) ||
                             square->n < 3 || !has_diagonal(square)))
        return FALSE;
    gboolean asked = table->source->options->kind == FMC_READ_MATRIX;
    if (edges_agree(square)) {
        /* Two numbers along each edge can agree by chance, if the upper two may be a point. */
        gboolean has_headings =
            !fmc_distance_is_stated(fmc_grid_cell(square->grid, square->first - 1, 0));
        return asked || square->n > 2 || (has_headings && has_diagonal(square));
    }
    if (square->first > 0 && !may_be_header(square) &&
        fmc_grid_count_coordinates(square->grid, square->first - 1) >= 2)
        return FALSE;
    /* Three points with their numbers, from 0, can have a diagonal of zeros by chance. */
    if (!asked && square->n == 3 && square->left == 0 && g_str_equal(entry(square, 1, 0), "1") &&
        g_str_equal(entry(square, 2, 0), "2") && fmc_distance_is_stated(entry(square, 0, 1)) &&
        !g_str_equal(entry(square, 0, 1), "1"))
        return FALSE;
    return asked || (square->n > 2 && table->header < 0 && has_diagonal(square));
}

gboolean fmc_table_find_matrix(FmcTable *table)
{
    for (int first = 0; first < MIN(table->end - 1, TITLE_ROWS); first++) {
        if (first > 1 && fmc_grid_count_coordinates(table->grid, first - 2) >= 2)
            break;
        for (int left = 0; left <= LABEL_COLUMNS; left++) {
            Square square = {table->grid, first, left, table->end - first};
            /* Names on both edges make a square of their own, when they are numbers. */
            Square inner = {table->grid, first + 1, 1, square.n - 1};
            if ((left == 0 && *entry(&square, 0, 0) == '\0' && edges_agree(&inner)) ||
                !is_matrix(table, &square))
                continue;
            int offset = heading_offset(&square);
            table->header = offset >= 0 ? first - 1 : -1;
            table->shift = offset >= 0 ? left - offset : 0;
            table->first = first;
            table->left = left;
            table->name = find_names(&square);
            table->width = left + square.n;
            table->kind = FMC_POINTS_MATRIX;
            return TRUE;
        }
    }
    return FALSE;
}

/* From the corner, or from a title such as “Distances in km”. */
static FmcUnit find_unit(const FmcTable *table)
{
    for (int row = table->first - 1; row >= 0; row--) {
        gboolean is_name = row == table->header && (table->shift > 0 || table->left == 0);
        FmcUnit unit = fmc_heading_unit(fmc_grid_cell(table->grid, row, 0));
        /* A lone s in a title is more often the end of “Tom’s”. */
        if (!is_name && unit != FMC_UNIT_NONE && (unit != FMC_UNIT_SECONDS || row == table->header))
            return unit;
    }
    return FMC_UNIT_NONE;
}

static gboolean read_row(FmcTable *table, const Square *square, int a, FmcPoints *points,
                         GError **error)
{
    const char *name = square->left ? fmc_grid_cell(table->grid, table->first + a, table->name)
                                    : fmc_table_heading(table, a);
    points->names[a] = fmc_name_tidy(fmc_csv_unguard(name));

    /* Between spaces, a gap would move the distances after it. */
    const FmcRow *row = fmc_grid_row(table->grid, table->first + a);
    int count = row->count - square->left;
    if (table->grid->separator == ' ' && count > a + 1 && count < square->n)
        return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, row->line,
                               _("A distance is missing from this row"));
    for (int b = 0; b < count; b++)
        if (a != b && !fmc_table_read_distance(table, table->first + a, square->left + b,
                                               fmc_matrix_cell(points, a, b), error))
            return FALSE;
    return fmc_source_proceeds(table->source, error);
}

gboolean fmc_table_read_matrix(FmcTable *table, GError **error)
{
    Square square = {table->grid, table->first, table->left, table->end - table->first};
    FmcPoints *points = fmc_matrix_new(table->source, square.n, 0, error);
    if (!points)
        return FALSE;
    table->source->reading->points = points;
    points->unit = find_unit(table);
    for (int a = 0; a < square.n; a++)
        if (!read_row(table, &square, a, points, error))
            return FALSE;
    if (!has_diagonal(&square))
        fmc_source_warn(table->source, 0, _("The diagonal is not 0, and is ignored"));
    return fmc_matrix_finish(table->source, points, FALSE, error);
}
