/* Finds a square table of distances, with or without names along its edges. */
#include "formats/table/distances/forms.h"
#include "formats/table/distances/margins.h"
#include "formats/table/distances/square.h"

#include <glib/gi18n-lib.h>

enum {
    LABEL_COLUMNS = 4,
};

static gboolean is_square(const FmcSquare *square)
{
    int widest = 0;
    for (int i = 0; i < square->n; i++)
        widest = MAX(widest, fmc_grid_row(square->grid, square->first + i)->count - square->left);
    /* A lower triangle may leave out its diagonal. If it has zeros there, its top is a title. */
    gboolean ends_in_zeros = square->n > 3;
    for (int i = 1; i < square->n && ends_in_zeros; i++)
        ends_in_zeros = fmc_cell_integer(fmc_square_entry(square, i, i - 1), 0, 0, &(int){0});
    return widest == square->n ||
           (widest == square->n - 1 && fmc_distance_is_blank(fmc_square_entry(square, 0, 1)) &&
            !ends_in_zeros);
}

/* Numbers above the matrix may only count its columns. */
static gboolean may_be_header(const FmcSquare *square)
{
    int offset = fmc_square_heading_offset(square);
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
static gboolean has_numeric_corners(const FmcSquare *square)
{
    const char *top = fmc_square_entry(square, 0, square->n - 1);
    const char *bottom = fmc_square_entry(square, square->n - 1, 0);
    gboolean has_near_road = fmc_distance_is_stated(fmc_square_entry(square, 0, 1)) ||
                             fmc_distance_is_stated(fmc_square_entry(square, 1, 0));
    return fmc_cell_is_distance(top) && fmc_cell_is_distance(bottom) &&
           (fmc_distance_is_stated(top) || fmc_distance_is_stated(bottom) || has_near_road ||
            fmc_square_edges_agree(square));
}

/* The first column of text before the distances, or else the last. −1 if there is none. */
static int find_names(const FmcSquare *square)
{
    for (int column = 0; column < square->left; column++)
        if (!fmc_cell_is_distance(fmc_grid_cell(square->grid, square->first, column)))
            return column;
    return square->left - 1;
}

static gboolean is_matrix(const FmcTable *table, const FmcSquare *square)
{
    if (!is_square(square) || !has_numeric_corners(square))
        return FALSE;
    /* After several labels, numbers just before the square could be part of a wider table. */
    if (square->left > 1 && (fmc_cell_is_distance(fmc_square_entry(square, square->n - 1, -1)) ||
                             square->n < 3 || !fmc_square_has_diagonal(square)))
        return FALSE;
    gboolean asked = table->source->options->kind == FMC_READ_MATRIX;
    if (fmc_square_edges_agree(square)) {
        /* Two numbers along each edge can agree by chance, if the upper two may be a point. */
        gboolean has_headings =
            !fmc_distance_is_stated(fmc_grid_cell(square->grid, square->first - 1, 0));
        return asked || square->n > 2 || (has_headings && fmc_square_has_diagonal(square));
    }
    if (square->first > 0 && !may_be_header(square) &&
        fmc_grid_count_coordinates(square->grid, square->first - 1) >= 2)
        return FALSE;
    /* Three points with their numbers, from 0, can have a diagonal of zeros by chance. */
    if (!asked && square->n == 3 && square->left == 0 &&
        g_str_equal(fmc_square_entry(square, 1, 0), "1") &&
        g_str_equal(fmc_square_entry(square, 2, 0), "2") &&
        fmc_distance_is_stated(fmc_square_entry(square, 0, 1)) &&
        !g_str_equal(fmc_square_entry(square, 0, 1), "1"))
        return FALSE;
    if (fmc_square_has_diagonal(square))
        return asked || (square->n > 2 && table->header < 0);
    /* With no diagonal to go by, a count is not its first row, and distances are not its names. */
    gboolean has_clear_edges = square->left > 0
                                   ? !fmc_distance_is_stated(fmc_square_entry(square, 0, -1)) ||
                                         fmc_square_is_numbered(square)
                                   : fmc_grid_row(square->grid, square->first)->count > 1 ||
                                         fmc_grid_row(square->grid, square->first + 1)->count <= 2;
    return asked && has_clear_edges;
}

static gboolean edge_ascends(const FmcSquare *square)
{
    int before = -1;
    for (int i = 0; i < square->n; i++)
        if (!fmc_cell_integer(fmc_square_entry(square, i, -1), before + 1, G_MAXINT - 1, &before))
            return FALSE;
    return TRUE;
}

typedef enum {
    EDGES_ARE_DISTANCES,
    EDGES_MAY_BE_NAMES,
    EDGES_ARE_LIKELY_NAMES,
    EDGES_ARE_NAMES,
} Edges;

/* The first row of a symmetric table repeats its first column, and so do numbers that name places.
 */
static Edges judge_edges(const FmcTable *table, const FmcSquare *square)
{
    FmcSquare inner = {square->grid, square->first + 1, 1, square->n - 1};
    const char *chosen = table->source->options->name_column;
    if (square->left > 0 || !fmc_square_edges_agree(&inner) || g_strcmp0(chosen, "none") == 0)
        return EDGES_ARE_DISTANCES;
    const char *corner = fmc_square_entry(square, 0, 0);
    const char *own = fmc_square_entry(&inner, 0, 0);
    if (chosen || !fmc_cell_is_distance(fmc_square_entry(square, 0, 1)) ||
        (*corner == '\0' && (*own != '\0' || fmc_square_is_numbered(&inner))))
        return EDGES_ARE_NAMES;
    if (inner.n < 3 || (fmc_square_heading_offset(square) == 0 && may_be_header(square)))
        return EDGES_ARE_DISTANCES;
    if (*corner == '\0')
        return edge_ascends(&inner) ? EDGES_ARE_LIKELY_NAMES : EDGES_ARE_DISTANCES;
    if (!fmc_square_is_numbered(&inner))
        return EDGES_ARE_DISTANCES;
    /* Places one step apart along a line are 1, 2, 3 from the first. */
    return inner.n > 3 && !g_str_equal(fmc_square_entry(&inner, 0, 1), "1") ? EDGES_ARE_LIKELY_NAMES
                                                                            : EDGES_MAY_BE_NAMES;
}

static void doubt_numbers_as_names(const FmcTable *table, const FmcSquare *square)
{
    FmcSquare outer = {square->grid, square->first - 1, 0, square->n + 1};
    int line = fmc_grid_row(table->grid, square->first)->line;
    if (judge_edges(table, square) == EDGES_MAY_BE_NAMES)
        fmc_source_doubt(table->source, line,
                         _("The first row and column are taken as distances; give --name-column 1 "
                           "if they number the places, or --name-column none if that is right"));
    if (square->left != 1 || table->source->options->name_column ||
        !fmc_distance_is_stated(fmc_square_entry(square, 0, -1)))
        return;
    if (fmc_square_edges_agree(square) ? judge_edges(table, &outer) == EDGES_ARE_LIKELY_NAMES
                                       : !fmc_square_is_numbered(square))
        fmc_source_doubt(table->source, line,
                         _("The numbers in column 1 are taken as the names of the places; give "
                           "--name-column 1 if that is right, or --name-column none if they are "
                           "distances"));
}

static void take_square(FmcTable *table, const FmcSquare *square)
{
    int offset = fmc_square_heading_offset(square);
    gboolean has_header = offset >= 0 && (fmc_square_edges_agree(square) || may_be_header(square));
    table->header = has_header ? square->first - 1 : -1;
    table->shift = has_header ? square->left - offset : 0;
    table->first = square->first;
    table->end = square->first + square->n;
    table->left = square->left;
    table->name = find_names(square);
    table->width = square->left + square->n;
    table->is_square = TRUE;
    fmc_table_report_margins(table, square->n);
    doubt_numbers_as_names(table, square);
    if (!fmc_square_has_diagonal(square))
        fmc_source_doubt(table->source, 0,
                         _("The diagonal is not 0, and is ignored; if the numbers are one half of "
                           "a table, give --triangle and --diagonal"));
}

/* Among other lines of numbers, a square shows by its diagonal and by rows of another length. */
static gboolean stands_out(const FmcSquare *square)
{
    const FmcGrid *grid = square->grid;
    int end = square->first + square->n;
    int width = square->left + square->n;
    gboolean is_announced = fmc_grid_announces(grid, square->first, square->n);
    if (square->n < (is_announced ? 3 : 4) || end > fmc_grid_height(grid) ||
        !fmc_square_has_diagonal(square))
        return FALSE;
    /* The last cell of the diagonal may be empty. */
    for (int row = square->first; row < end; row++)
        if (fmc_grid_row(grid, row)->count != width &&
            (row < end - 1 || fmc_grid_row(grid, row)->count != width - 1))
            return FALSE;
    gboolean starts = square->first == 0 || fmc_square_edges_agree(square) ||
                      may_be_header(square) ||
                      fmc_grid_row(grid, square->first - 1)->count != width ||
                      fmc_grid_breaks_at(grid, square->first);
    return starts && has_numeric_corners(square) &&
           (is_announced || fmc_grid_breaks_at(grid, end) ||
            fmc_grid_row(grid, end)->count < width - 1);
}

static gboolean try_square(FmcTable *table, int first, int left, gboolean is_alone)
{
    int n = is_alone ? table->end - first : fmc_grid_row(table->grid, first)->count - left;
    FmcSquare square = {table->grid, first, left, n};
    if (!(is_alone ? is_matrix(table, &square) : stands_out(&square)) ||
        judge_edges(table, &square) >= EDGES_ARE_LIKELY_NAMES)
        return FALSE;
    take_square(table, &square);
    return TRUE;
}

gboolean fmc_table_find_square(FmcTable *table)
{
    int firsts = MIN(table->end - 1, FMC_TITLE_ROWS);
    for (int first = 0; first < firsts; first++) {
        if (first > 1 && fmc_grid_count_coordinates(table->grid, first - 2) >= 2)
            break;
        for (int left = 0; left <= LABEL_COLUMNS; left++)
            if (try_square(table, first, left, TRUE))
                return TRUE;
    }
    for (int first = 0; first < firsts && table->header < 0; first++)
        if (try_square(table, first, 0, FALSE) || try_square(table, first, 1, FALSE))
            return TRUE;
    return FALSE;
}
