#include "formats/table/distances/square.h"

int fmc_square_heading_offset(const FmcSquare *square)
{
    int offset =
        square->first > 0 ? fmc_grid_row(square->grid, square->first - 1)->count - square->n : -1;
    return offset >= 0 && offset <= square->left ? offset : -1;
}

gboolean fmc_square_edges_agree(const FmcSquare *square)
{
    int offset = fmc_square_heading_offset(square);
    if (offset < 0 || square->left == 0)
        return FALSE;
    for (int i = 0; i < square->n; i++)
        if (!g_str_equal(fmc_grid_cell(square->grid, square->first - 1, offset + i),
                         fmc_square_entry(square, i, -1)))
            return FALSE;
    return TRUE;
}

gboolean fmc_square_is_numbered(const FmcSquare *square)
{
    int start = g_str_equal(fmc_square_entry(square, 0, -1), "1");
    for (int i = 0; i < square->n; i++)
        if (!fmc_cell_integer(fmc_square_entry(square, i, -1), start + i, start + i, &(int){0}))
            return FALSE;
    return TRUE;
}

gboolean fmc_square_has_diagonal(const FmcSquare *square)
{
    gboolean zeros = TRUE;
    gboolean mirrored = square->n > 3;
    gboolean largest = square->n > 3;
    gboolean word = fmc_cell_is_name(fmc_square_entry(square, 0, 0));
    for (int i = 0; i < square->n && (zeros || mirrored || largest || word); i++) {
        const char *cell = fmc_square_entry(square, i, i);
        const char *across = fmc_square_entry(square, 0, i);
        gboolean is_same = g_str_equal(cell, fmc_square_entry(square, 0, 0));
        double value = 0;
        double other = 0;
        word &= is_same;
        zeros &= fmc_distance_is_none(cell);
        largest &= is_same && fmc_cell_number(cell, 0, &value) &&
                   fmc_cell_number(across, 0, &other) && other <= value;
        mirrored &= is_same && g_str_equal(across, fmc_square_entry(square, i, 0));
    }
    return zeros || mirrored || largest || word;
}
