/* What is known of each column, and the guesses that are made where headings do not tell. */
#pragma once

#include "formats/table/points/steps.h"

typedef struct {
    FmcHeading heading;
    FmcCellType type; /* of most of its first cells */
} FmcColumn;

/* Refuses unless one reading is convincing. */
gboolean fmc_table_guess_coordinates(FmcTable *table, const FmcColumn *columns, GError **error);
void fmc_table_guess_names(FmcTable *table, const FmcColumn *columns);
