/* Counts how the places come up in two columns, to tell a list of pairs from other tables. */
#include "formats/table/distances/pairs/steps.h"

enum {
    MOST_PLACES = 2 * FMC_MAX_MATRIX_POINTS,
};

typedef struct {
    int index;
    int number;        /* −1 unless its name is a whole number */
    gboolean is_at[2]; /* of a row that leads elsewhere */
    gboolean starts_row;
} Place;

static Place *find_place(GHashTable *places, const FmcTable *table, int row, int end)
{
    g_autofree char *name = fmc_pairs_dup_place(table, row, end);
    Place *place = g_hash_table_lookup(places, name);
    if (place)
        return place;
    place = g_new0(Place, 1);
    place->index = (int)g_hash_table_size(places);
    if (!fmc_cell_integer(name, 0, G_MAXINT, &place->number))
        place->number = -1;
    g_hash_table_insert(places, g_steal_pointer(&name), place);
    return place;
}

static gpointer key_of(const Place *from, const Place *to)
{
    return GINT_TO_POINTER(from->index * (MOST_PLACES + 2) + to->index);
}

static void count_places(FmcPairSurvey *survey, GHashTable *places)
{
    int least = G_MAXINT;
    int most = -1;
    GHashTableIter each;
    g_hash_table_iter_init(&each, places);
    for (const Place *place; g_hash_table_iter_next(&each, NULL, (gpointer *)&place);) {
        survey->places++;
        survey->starts += place->starts_row;
        survey->crossed += place->is_at[FMC_FROM] && place->is_at[FMC_TO];
        least = MIN(least, place->number);
        most = MAX(most, place->number);
    }
    survey->is_numbered = (least == 0 || least == 1) && most - least == survey->places - 1;
}

FmcPairSurvey fmc_pairs_survey(const FmcTable *table)
{
    g_autoptr(GHashTable) places = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    FmcPairSurvey survey = {.rows = table->end - table->first};
    for (int row = table->first; row < table->end; row++) {
        Place *from = find_place(places, table, row, FMC_FROM);
        Place *to = find_place(places, table, row, FMC_TO);
        if (g_hash_table_size(places) > MOST_PLACES)
            return (FmcPairSurvey){0};
        gboolean is_new = g_hash_table_add(listed, key_of(from, to));
        survey.repeats += !is_new;
        from->starts_row = TRUE;
        if (from == to) {
            survey.loops +=
                !fmc_distance_is_none(fmc_grid_cell(table->grid, row, table->pairs.values));
            continue;
        }
        from->is_at[FMC_FROM] = to->is_at[FMC_TO] = TRUE;
        survey.pairs += is_new && !g_hash_table_contains(listed, key_of(to, from));
        survey.descents += from->number > to->number;
    }
    count_places(&survey, places);
    return survey;
}

gboolean fmc_pairs_recur(const FmcTable *table, const FmcPairSurvey *survey)
{
    if (survey->places < 3 || survey->crossed == 0)
        return FALSE;
    /* With one column of numbers it cannot be points, so a bare tree of roads is enough. */
    return (survey->places <= survey->rows && 3 * survey->crossed >= survey->places) ||
           (survey->places <= survey->rows + 1 && fmc_pairs_count_value_columns(table) == 1);
}
