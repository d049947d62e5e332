/* The parts of recognising and reading a list of pairs: “from, to, km, minutes”. */
#pragma once

#include "formats/table/distances/forms.h"

enum {
    FMC_FROM,
    FMC_TO,
};

#define FMC_MEASURE_TOPICS (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME)

/* Sets the header, the rows of data and the width. */
void fmc_pairs_find_rows(FmcTable *table);
void fmc_pairs_trim_ends(FmcTable *table);

static inline gboolean fmc_pairs_holds_names(const FmcTable *table, int column)
{
    return fmc_cell_is_name(fmc_grid_cell(table->grid, table->first, column));
}

/* Sets the columns of the ends, if two look so. */
void fmc_pairs_guess_ends(FmcTable *table);

/* By the headings. Each gives −1 if there is no such column. */
int fmc_pairs_find_end(const FmcTable *table, int end);
int fmc_pairs_find_values(const FmcTable *table, FmcTopics topics);

/* As its heading has it without the digit of “lat1” and “lat2”. */
FmcRole fmc_pairs_role(const FmcTable *table, int column);

/* How many columns of numbers could hold the distances. */
int fmc_pairs_count_value_columns(const FmcTable *table);

/* Sets the column of the distances, if there is one. */
void fmc_pairs_choose_values(FmcTable *table);

/* Sets the columns of the positions, if both ends have them. */
gboolean fmc_pairs_find_positions(FmcTable *table);

/* The name of one end of a row, or its position if the ends have no names. */
char *fmc_pairs_dup_place(const FmcTable *table, int row, int end);

/* How the places come up in the two columns. */
typedef struct {
    int rows, places;
    int starts;           /* places in the first column */
    int crossed;          /* places in both */
    int pairs;            /* different ones, in either order */
    int repeats;          /* rows whose ends came before, in the same order */
    int loops;            /* rows from a place to itself, at a distance other than 0 */
    int descents;         /* rows from a higher number to a lower */
    gboolean is_numbered; /* the places are 1 to n, or 0 to n − 1 */
} FmcPairSurvey;

/* All zeros if there are far more places than a table of distances can have. */
FmcPairSurvey fmc_pairs_survey(const FmcTable *table);

/* In a list of pairs, places come up again and again, on both sides. In “city, region” they don't.
 */
gboolean fmc_pairs_recur(const FmcTable *table, const FmcPairSurvey *survey);

/* Reads the places into the source's points. Returns the number of each from 1 by
 * its name, which is 0 if it was skipped; or NULL. */
GHashTable *fmc_pairs_read_places(FmcTable *table, GError **error);
