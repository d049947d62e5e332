/* Whether a value of JSON is a table of distances, and in which form. */
#pragma once

#include "formats/json/json.h"
#include "formats/table/topic.h"

typedef enum {
    FMC_FORM_NONE,
    FMC_FORM_ROWS,      /* of numbers, or of a router's elements */
    FMC_FORM_FLAT,      /* all rows in one array */
    FMC_FORM_KEYED,     /* {"A": {"B": 3}} */
    FMC_FORM_PAIRS,     /* a record for each */
    FMC_FORM_ADJACENCY, /* see adjacency.h */
} FmcMatrixForm;

FmcMatrixForm fmc_json_matrix_form(const FmcJson *value);
gboolean fmc_json_is_matrix(const FmcJson *value);

/* The number of places that it has rows for, or 0 if it goes by names. */
int fmc_json_matrix_size(const FmcJson *matrix);

/* Of its key. */
FmcTopics fmc_json_topics(const FmcJson *value);

/* The row itself, or what Google wraps in it. */
const FmcJson *fmc_json_row_cells(const FmcJson *row);

/* A router's element holds a distance, a time, or both. */
const FmcJson *fmc_json_element_field(const FmcJson *element, gboolean time);
gboolean fmc_json_has_elements(const FmcJson *matrix, gboolean time);
