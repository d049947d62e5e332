/* The side of the globe, where headings give it, or a letter that differs by language. */
#include "formats/table/points/position.h"
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>

#define WEST " w west oeste ouest ovest westliche "
#define SOUTH " s south sur sud sul sudliche "

/* Headings in languages whose O is oeste, ouest or ovest, and in those where it is Ost or oost. */
#define ROMANCE                                                                             \
    " longitud longitudine nombre nom nome ciudad ville cidade citta lugar lieu localidad " \
    "localita commune comune municipio poblacion estacion "
#define GERMANIC \
    " lange laenge langengrad laengengrad lengte lengtegraad ort stadt plaats stad naam namn "

static gboolean has_word(const char *heading, const char *words)
{
    g_auto(GStrv) own = fmc_heading_words(heading);
    for (char **word = own; *word; word++)
        if (fmc_words_include(words, *word))
            return TRUE;
    return FALSE;
}

static gboolean has_heading(const FmcTable *table, const char *words)
{
    for (int column = 0; column < MIN(table->width, FMC_SAMPLE_CELLS); column++)
        if (has_word(fmc_table_heading(table, column), words))
            return TRUE;
    return FALSE;
}

typedef struct {
    gboolean east, west, o; /* the letters that occur */
    gboolean positive[2];   /* some x, some y has no letter and is above 0 */
} Signs;

static Signs survey_signs(const FmcTable *table)
{
    Signs signs = {0};
    for (int row = table->first; row < table->end; row++) {
        FmcCoordinate pair[2];
        if (fmc_table_read_position(table, row, 0, pair) >= 0)
            continue;
        for (int i = 0; i < 2; i++) {
            signs.east |= pair[i].hemisphere == 'E';
            signs.west |= pair[i].hemisphere == 'W';
            signs.o |= pair[i].hemisphere == 'O';
            signs.positive[i] |= !pair[i].hemisphere && pair[i].value > 0;
        }
    }
    return signs;
}

/* 'W', 'E', or 0 if nothing tells. */
static char meaning_of_o(const FmcTable *table, const Signs *signs)
{
    if (signs->east != signs->west)
        return signs->east ? 'W' : 'E';
    if (has_heading(table, GERMANIC))
        return 'E';
    return has_heading(table, ROMANCE) ? 'W' : 0;
}

static void note_side(const FmcTable *table, int column, const char *side)
{
    g_autofree char *label = fmc_table_column_label(table, column);
    /* Translators: the second %s is “degrees west” or “degrees south”. */
    fmc_source_note(table->source, _("Column %s: %s"), label, side);
}

gboolean fmc_table_find_hemispheres(FmcTable *table, GError **error)
{
    if (table->kind != FMC_POINTS_GEO)
        return TRUE;
    Signs signs = survey_signs(table);
    const char *x = table->x == table->y ? "" : fmc_table_heading(table, table->x);
    const char *y = table->x == table->y ? "" : fmc_table_heading(table, table->y);
    gboolean o_in_heading = has_word(x, " o ") && !has_word(x, WEST " e l ") && signs.positive[0];
    char o = signs.o || o_in_heading ? meaning_of_o(table, &signs) : 'E';
    if (!o)
        return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, 0,
                               _("The longitudes are marked O, which is west in Spanish and French "
                                 "but east in German and Dutch; write W or E instead"));
    table->o_is_west = o == 'W';
    if (signs.o)
        fmc_source_note(table->source, table->o_is_west ? _("O: west") : _("O: east"));

    /* Numbers that are all negative under such a heading say the same thing twice. */
    table->westward = signs.positive[0] && ((has_word(x, WEST) && !has_word(x, " e east ")) ||
                                            (o_in_heading && table->o_is_west));
    table->southward =
        signs.positive[1] && has_word(y, SOUTH) && !has_word(y, " n north ") && !has_word(x, " s ");
    if (table->westward)
        note_side(table, table->x, _("degrees west"));
    if (table->southward)
        note_side(table, table->y, _("degrees south"));
    return TRUE;
}
