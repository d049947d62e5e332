/* Tells a list of pairs by what its columns hold, where no heading says “from” and “to”. */
#include "formats/table/distances/pairs/steps.h"

#include <glib/gi18n-lib.h>

enum {
    TRIED_COLUMNS = 8,
};

static gboolean is_complete(const FmcPairSurvey *survey)
{
    return 2 * (gint64)survey->pairs == (gint64)survey->places * (survey->places - 1);
}

typedef enum {
    NOT_PAIRS,
    LIKELY_PAIRS,
    SURE_PAIRS,
} Verdict;

/* Beside two columns of numbers, words may as well be a point's name and its categories. */
static Verdict judge_names(const FmcTable *table, const FmcPairSurvey *survey)
{
    if (table->pairs.ends[FMC_TO] != 1 && 2 * survey->repeats >= survey->rows)
        return NOT_PAIRS;
    if (fmc_pairs_count_value_columns(table) != 2)
        return SURE_PAIRS;
    if (table->pairs.ends[FMC_TO] != 1)
        return is_complete(survey) && survey->repeats + survey->loops == 0 ? SURE_PAIRS : NOT_PAIRS;
    /* Between spaces, the two may be the words of one name. */
    return table->grid->separator != ' ' || is_complete(survey) ||
                   (survey->loops == 0 && 4 * survey->pairs >= 5 * survey->places)
               ? SURE_PAIRS
               : NOT_PAIRS;
}

/* Numbers may as well be a point's own, or its coordinates. */
static Verdict judge_numbers(const FmcTable *table, const FmcPairSurvey *survey)
{
    gboolean leads = table->pairs.ends[FMC_FROM] == 0;
    gboolean follows_tag = fmc_pairs_holds_names(table, 0) &&
                           g_str_equal(fmc_grid_cell(table->grid, table->first, 0),
                                       fmc_grid_cell(table->grid, table->end - 1, 0));
    gboolean follows_index = table->width > 3 && fmc_table_counts_rows(table, 0);
    if (survey->starts == survey->rows || !(leads || follows_tag || follows_index))
        return NOT_PAIRS;
    gboolean is_tidy = survey->is_numbered && survey->loops == 0;
    if (is_complete(survey))
        return is_tidy && survey->repeats == 0 ? SURE_PAIRS : LIKELY_PAIRS;
    return is_tidy ? LIKELY_PAIRS : NOT_PAIRS;
}

static Verdict judge_ends(FmcTable *table, int from, int to)
{
    table->pairs.ends[FMC_FROM] = from;
    table->pairs.ends[FMC_TO] = to;
    if (fmc_pairs_count_value_columns(table) == 0)
        return NOT_PAIRS;
    FmcTable valued = *table;
    valued.pairs.values = fmc_pairs_find_values(table, 0);
    FmcPairSurvey survey = fmc_pairs_survey(&valued);
    if (!fmc_pairs_recur(table, &survey))
        return NOT_PAIRS;
    /* A wide table of bare numbers is more often a square that has lost a row. */
    gboolean is_narrow = table->width <= 4 || fmc_pairs_holds_names(table, from);
    gboolean says_so = (table->source->options->kind == FMC_READ_MATRIX && is_narrow) ||
                       fmc_pairs_find_values(table, FMC_MEASURE_TOPICS) >= 0;
    if (says_so && (to == 1 || 2 * survey.repeats < survey.rows))
        return SURE_PAIRS;
    return from < 0 || fmc_pairs_holds_names(table, from) ? judge_names(table, &survey)
                                                          : judge_numbers(table, &survey);
}

/* Two columns of names, or two of numbers side by side, or else just the positions. */
static Verdict guess_ends(FmcTable *table, gboolean has_positions)
{
    for (int from = 0; from < MIN(table->width, TRIED_COLUMNS); from++) {
        gboolean has_names = fmc_pairs_holds_names(table, from);
        for (int to = from + 1; to < MIN(table->width, TRIED_COLUMNS); to++) {
            if (fmc_pairs_holds_names(table, to) != has_names ||
                (!has_names && (to > from + 1 || from > 1)) ||
                fmc_role_is_coordinate(fmc_pairs_role(table, from)) ||
                fmc_role_is_coordinate(fmc_pairs_role(table, to)))
                continue;
            Verdict verdict = judge_ends(table, from, to);
            if (verdict != NOT_PAIRS)
                return verdict;
        }
    }
    return has_positions ? judge_ends(table, -1, -1) : NOT_PAIRS;
}

void fmc_pairs_guess_ends(FmcTable *table)
{
    FmcTable tried = *table;
    if (guess_ends(&tried, FALSE) != NOT_PAIRS)
        *table = tried;
}

gboolean fmc_table_guess_pairs(FmcTable *table)
{
    FmcTable tried = *table;
    fmc_pairs_find_rows(&tried);
    gboolean has_positions = fmc_pairs_find_positions(&tried);
    Verdict verdict =
        table->header < 0 || has_positions ? guess_ends(&tried, has_positions) : NOT_PAIRS;
    if (verdict == NOT_PAIRS)
        return FALSE;
    *table = tried;
    fmc_pairs_choose_values(table);
    if (verdict == LIKELY_PAIRS)
        fmc_source_doubt(table->source, 0,
                         _("Each row is taken as the numbers of two places and their distance; "
                           "give --kind matrix if that is right, or --x-column and --y-column if "
                           "the rows are points"));
    return TRUE;
}

gboolean fmc_table_names_pairs(const FmcTable *table)
{
    FmcTable tried = *table;
    fmc_pairs_find_rows(&tried);
    return fmc_pairs_holds_names(&tried, 0) && guess_ends(&tried, FALSE) != NOT_PAIRS &&
           fmc_pairs_holds_names(&tried, tried.pairs.ends[FMC_FROM]);
}

void fmc_table_doubt_chain_of_roads(const FmcTable *table)
{
    const FmcReadOptions *options = table->source->options;
    if (options->kind != FMC_READ_AUTO || options->x_column || table->header >= 0 ||
        table->width != 3 || table->x != 1)
        return;
    FmcTable tried = *table;
    tried.pairs.ends[FMC_FROM] = 0;
    tried.pairs.ends[FMC_TO] = 1;
    FmcPairSurvey survey = fmc_pairs_survey(&tried);
    if (survey.is_numbered && survey.rows >= 3 && survey.pairs == survey.rows &&
        survey.places <= survey.rows + 1 && survey.descents <= 1)
        fmc_source_doubt(table->source, 0,
                         _("Each row is taken as a point with its number, but could be a road "
                           "between two numbered places; give --kind plane or --kind matrix"));
}
