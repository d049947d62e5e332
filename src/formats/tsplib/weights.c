/* EDGE_WEIGHT_SECTION: a table of distances in any of the nine layouts. */
#include "formats/matrix.h"
#include "formats/table/cell.h"
#include "formats/tsplib/steps.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* The first cell from `cell` on that the layout lists, or n × n. */
static int next_listed(const FmcTsplibLayout *layout, int n, int cell)
{
    while (cell < n * n) {
        int row = cell / n;
        int column = cell % n;
        if (column < row ? layout->below : column == row ? layout->diagonal : layout->above)
            break;
        cell += column < row ? row - column : column == row ? 1 : n - column;
    }
    return cell;
}

gboolean fmc_tsplib_read_weights(FmcTsplib *file, GError **error)
{
    FmcSource *source = file->source;
    int n = file->dimension;
    if (n == 0 || !file->layout || file->matrix)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, file->lines.number,
                               _("EDGE_WEIGHT_SECTION must come once, after DIMENSION and an "
                                 "EDGE_WEIGHT_FORMAT such as FULL_MATRIX"));
    /* Every distance takes at least two characters, so a false DIMENSION costs no memory. */
    gboolean has_room =
        n > FMC_MAX_MATRIX_POINTS || strlen(file->lines.rest) + n + 1 >= (gsize)n * n;
    if (has_room && !(file->matrix = fmc_matrix_new(source, n, file->lines.number, error)))
        return FALSE;

    int cell = next_listed(file->layout, n, 0);
    for (char *line; has_room && (line = fmc_tsplib_next_data(file));) {
        for (const char *word; (word = fmc_next_word(&line, " \t"));) {
            if (cell == n * n)
                return fmc_source_fail(source, error, FMC_ERROR_INPUT, file->lines.number,
                                       _("There are more distances than DIMENSION %d and %s allow"),
                                       n, file->layout->name);
            if (!fmc_cell_number(word, 0, &file->matrix->matrix[cell]))
                return fmc_source_fail(source, error, FMC_ERROR_INPUT, file->lines.number,
                                       _("The distance “%s” is not a number"), word);
            cell = next_listed(file->layout, n, cell + 1);
        }
        if (!fmc_source_proceeds(source, error))
            return FALSE;
    }
    if (cell < n * n)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, file->lines.number,
                               _("There are fewer distances than DIMENSION %d and %s need"), n,
                               file->layout->name);
    return TRUE;
}
