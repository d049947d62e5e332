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

static Verdict judge_ends(FmcTable *table, int from, int to)
{
    table->pairs.ends[FMC_FROM] = from;
    table->pairs.ends[FMC_TO] = to;
    if (fmc_pairs_count_value_columns(table) == 0)
        return NOT_PAIRS;
    FmcTable valued = *table;
    valued.pairs.values = fmc_pairs_find_values(table, 0);
    FmcPairSurvey survey = fmc_pairs_survey(&valued);
    /* Further along a row, two columns of categories recur too, but their pairs repeat. */
    if (!fmc_pairs_recur(table, &survey) || (to != 1 && 2 * survey.repeats >= survey.rows))
        return NOT_PAIRS;
    if (from < 0 || fmc_pairs_holds_names(table, from) ||
        table->source->options->kind == FMC_READ_MATRIX ||
        fmc_pairs_find_values(table, FMC_MEASURE_TOPICS) >= 0)
        return SURE_PAIRS;
    /* A first column that never repeats is more often the numbers of points. */
    if (survey.starts + survey.loops >= survey.rows)
        return NOT_PAIRS;
    if (is_complete(&survey))
        return survey.loops == 0 ? SURE_PAIRS : LIKELY_PAIRS;
    return survey.is_numbered && survey.loops == 0 ? LIKELY_PAIRS : NOT_PAIRS;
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
