/* Finds a list of pairs in the columns that its headings or the options name. */
#include "formats/table/distances/pairs/steps.h"

#include <glib/gi18n-lib.h>

static gboolean names_recur(const FmcTable *table)
{
    FmcPairSurvey survey = fmc_pairs_survey(table);
    return fmc_pairs_recur(table, &survey);
}

/* A square table may have places called Start and End. */
static gboolean has_names_as_headings(const FmcTable *table)
{
    for (int column = 0; column < table->width && fmc_pairs_holds_names(table, 0); column++)
        if (g_str_equal(fmc_table_heading(table, column),
                        fmc_grid_cell(table->grid, table->first, 0)))
            return TRUE;
    return FALSE;
}

static gboolean headings_show_pairs(FmcTable *table, gboolean names_coordinates)
{
    int *ends = table->pairs.ends;
    ends[FMC_FROM] = fmc_pairs_find_end(table, FMC_FROM);
    ends[FMC_TO] = fmc_pairs_find_end(table, FMC_TO);
    if (ends[FMC_FROM] < 0 || ends[FMC_TO] < 0)
        return FALSE;
    gboolean has_positions = fmc_pairs_find_positions(table);
    gboolean has_measure = fmc_pairs_find_values(table, FMC_MEASURE_TOPICS | FMC_TOPIC_COST) >= 0;
    /* Beside one position, “from” and “to” may be opening hours. */
    if (names_coordinates && !has_positions &&
        !(fmc_pairs_holds_names(table, ends[FMC_FROM]) && names_recur(table)))
        return FALSE;
    return has_measure || (fmc_pairs_count_value_columns(table) > 0 && names_recur(table));
}

gboolean fmc_table_find_pairs(FmcTable *table)
{
    for (int row = 0; row < MIN(table->end - 1, FMC_TITLE_ROWS); row++) {
        FmcTable tried = *table;
        tried.header = row;
        tried.first = row + 1;
        tried.width = fmc_grid_row(table->grid, row)->span;
        fmc_pairs_trim_ends(&tried);
        if (headings_show_pairs(&tried, table->header >= 0) && !has_names_as_headings(&tried)) {
            *table = tried;
            fmc_pairs_choose_values(table);
            return TRUE;
        }
        if (fmc_grid_count_coordinates(table->grid, row) > 0)
            break;
    }
    return FALSE;
}

/* The first column that is neither taken nor a running number. */
static int first_free_column(const FmcTable *table)
{
    for (int column = 0; column < table->width; column++)
        if (column != table->pairs.ends[FMC_FROM] && column != table->pairs.ends[FMC_TO] &&
            column != table->pairs.values &&
            !(table->width > 3 && column == 0 && fmc_table_counts_rows(table, column)))
            return column;
    return -1;
}

gboolean fmc_table_choose_pairs(FmcTable *table, GError **error)
{
    const FmcReadOptions *options = table->source->options;
    int *ends = table->pairs.ends;
    fmc_pairs_find_rows(table);
    fmc_pairs_find_positions(table);
    if (!fmc_table_find_chosen(table, options->from_column, "--from-column", &ends[FMC_FROM],
                               error) ||
        !fmc_table_find_chosen(table, options->to_column, "--to-column", &ends[FMC_TO], error) ||
        !fmc_table_find_chosen(table, options->distance_column, "--distance-column",
                               &table->pairs.values, error))
        return FALSE;
    for (int end = FMC_FROM; end <= FMC_TO; end++)
        ends[end] = ends[end] >= 0 ? ends[end] : fmc_pairs_find_end(table, end);
    if (ends[FMC_FROM] < 0 && ends[FMC_TO] < 0)
        fmc_pairs_guess_ends(table);
    for (int end = FMC_FROM; end <= FMC_TO; end++)
        ends[end] = ends[end] >= 0 ? ends[end] : first_free_column(table);
    if (table->pairs.values < 0)
        fmc_pairs_choose_values(table);

    int values = table->pairs.values;
    return (MIN(values, MIN(ends[FMC_FROM], ends[FMC_TO])) >= 0 && ends[FMC_FROM] != ends[FMC_TO] &&
            values != ends[FMC_FROM] && values != ends[FMC_TO]) ||
           fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, 0,
                           _("A list of pairs needs three different columns; name them with "
                             "--from-column, --to-column and --distance-column"));
}
