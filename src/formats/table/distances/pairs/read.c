/* Reads a list of pairs into a table of distances. */
#include "formats/matrix.h"
#include "formats/table/distances/margins.h"
#include "formats/table/distances/pairs/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Rows that give a pair again, with another distance. */
typedef struct {
    int count, first_line;
} Repeats;

/* Sets `is_sound`, and fails if it is not and the options do not say to skip such rows. */
static gboolean check_row(const FmcTable *table, int row, gboolean *is_sound, GError **error)
{
    int line = fmc_grid_row(table->grid, row)->line;
    const char *cell = fmc_grid_cell(table->grid, row, table->pairs.values);
    *is_sound = FALSE;
    for (int end = FMC_FROM; end <= FMC_TO; end++)
        if (table->pairs.ends[end] >= 0 &&
            *fmc_grid_cell(table->grid, row, table->pairs.ends[end]) == '\0')
            return fmc_source_bad_row(table->source, error, line,
                                      _("A distance needs the names of two places"));
    *is_sound = fmc_cell_is_distance(cell);
    return *is_sound || fmc_source_bad_row(table->source, error, line,
                                           _("The distance “%s” in column %d is not a number"),
                                           cell, table->pairs.values + 1);
}

/* First of all, so that a place which only such a row names does not count. */
static gboolean drop_bad_rows(FmcTable *table, GError **error)
{
    int kept = table->first;
    for (int row = table->first; row < table->end; row++) {
        gboolean is_sound = FALSE;
        if (!check_row(table, row, &is_sound, error))
            return FALSE;
        if (is_sound)
            *fmc_grid_row(table->grid, kept++) = *fmc_grid_row(table->grid, row);
    }
    g_array_remove_range(table->grid->rows, kept, table->end - kept);
    table->end = kept;
    return TRUE;
}

static int find_point(const FmcTable *table, GHashTable *numbers, int row, int end)
{
    g_autofree char *name = fmc_pairs_dup_place(table, row, end);
    return GPOINTER_TO_INT(g_hash_table_lookup(numbers, name)) - 1;
}

static gboolean read_values(FmcTable *table, GHashTable *numbers, Repeats *repeats, GError **error)
{
    FmcPoints *points = table->source->reading->points;
    for (int row = table->first; row < table->end; row++) {
        int from = find_point(table, numbers, row, FMC_FROM);
        int to = find_point(table, numbers, row, FMC_TO);
        double value = NAN;
        if (!fmc_table_read_distance(table, row, table->pairs.values, &value, error))
            return FALSE;
        if (from < 0 || to < 0)
            continue;
        double *cell = fmc_matrix_cell(points, from, to);
        value = isnan(value) ? INFINITY : value;
        if (!isnan(*cell) && *cell != value && repeats->count++ == 0)
            repeats->first_line = fmc_grid_row(table->grid, row)->line;
        *cell = fmin(*cell, value);
    }
    return fmc_source_proceeds(table->source, error);
}

/* Pairs that mostly come several times are told apart by some other column, such as a day. */
static gboolean report_values(FmcTable *table, const Repeats *repeats, GError **error)
{
    FmcSource *source = table->source;
    g_autofree char *label = fmc_table_column_label(table, table->pairs.values);
    fmc_source_note(source, _("Distances: column %s, with a row for each pair"), label);
    gboolean is_one_of_several =
        table->pairs.is_guessed && fmc_pairs_count_value_columns(table) > 1;
    gboolean mostly_repeats = 3 * repeats->count >= table->end - table->first;
    if (is_one_of_several && mostly_repeats)
        return fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, repeats->first_line,
                               _("The rows are pairs of places, but most pairs come several times "
                                 "with other numbers. Keep one row for each, or name the distances "
                                 "with --distance-column to take the shortest"));
    if (is_one_of_several)
        fmc_source_doubt(source, 0,
                         _("Each row is taken as two places with their distance in column %s; "
                           "--distance-column chooses it or another"),
                         label);
    if (mostly_repeats && !source->options->distance_column)
        fmc_source_doubt(source, repeats->first_line,
                         _("Many pairs are listed again with another distance, and the shortest "
                           "is taken; if that is right, give --distance-column %d"),
                         table->pairs.values + 1);
    else if (repeats->count > 0)
        fmc_source_warn(source, repeats->first_line,
                        _("This pair is listed again with another distance; the shorter is taken"));
    return TRUE;
}

static void report_extra_cells(const FmcTable *table)
{
    for (int row = table->first; row < table->end; row++) {
        const FmcRow *cells = fmc_grid_row(table->grid, row);
        if (cells->count > table->width) {
            fmc_source_drop_row(table->source, cells->line,
                                _("What this row has after column %d is left out"), table->width);
            return;
        }
    }
}

gboolean fmc_table_read_pairs(FmcTable *table, GError **error)
{
    FmcReading *reading = table->source->reading;
    reading->choices |= FMC_CHOICE_PAIRS;
    if (!drop_bad_rows(table, error))
        return FALSE;
    g_autoptr(GHashTable) numbers = fmc_pairs_read_places(table, error);
    if (!numbers || !fmc_matrix_add(table->source, error))
        return FALSE;
    fmc_table_report_margins(table, reading->points->n);
    report_extra_cells(table);
    reading->points->unit = fmc_heading_unit(fmc_table_heading(table, table->pairs.values));
    if (reading->points->unit == FMC_UNIT_NONE && table->header >= 0)
        reading->points->unit =
            fmc_heading_unit(fmc_grid_cell(table->grid, table->first - 1, table->pairs.values));
    Repeats repeats = {0};
    return read_values(table, numbers, &repeats, error) && report_values(table, &repeats, error) &&
           fmc_matrix_finish(table->source, reading->points,
                             table->pairs.positions[FMC_FROM][0] >= 0, error);
}
