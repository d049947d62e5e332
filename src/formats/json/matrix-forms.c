#include "formats/json/matrix-forms.h"

#include "formats/json/adjacency.h"
#include "formats/json/positions.h"

#include <math.h>

FmcTopics fmc_json_topics(const FmcJson *value)
{
    return value && value->key ? fmc_heading_topics(value->key) : 0;
}

const FmcJson *fmc_json_row_cells(const FmcJson *row)
{
    return fmc_json_is(row, FMC_JSON_ARRAY) ? row : fmc_json_member(row, "elements");
}

const FmcJson *fmc_json_element_field(const FmcJson *element, gboolean time)
{
    const FmcJson *field = fmc_json_member(element, time ? "duration" : "distance");
    return field || !time ? field : fmc_json_member(element, "time");
}

gboolean fmc_json_has_elements(const FmcJson *matrix, gboolean time)
{
    for (const FmcJson *cell = fmc_json_first(fmc_json_row_cells(fmc_json_first(matrix))); cell;
         cell = fmc_json_next(cell))
        if (fmc_json_element_field(cell, time))
            return TRUE;
    return FALSE;
}

static gboolean is_pair_record(const FmcJson *record, FmcTopics topics)
{
    if (fmc_json_is(record, FMC_JSON_ARRAY))
        return record->count >= 3 && fmc_json_string(record + 1) && fmc_json_string(record + 2) &&
               fmc_json_is(record + 3, FMC_JSON_NUMBER);
    FmcTopics found = 0;
    for (const FmcJson *field = fmc_json_first_member(record); field; field = fmc_json_next(field))
        found |= field->type < FMC_JSON_ARRAY ? fmc_json_topics(field) : 0;
    return found & FMC_TOPIC_FROM && found & FMC_TOPIC_TO && !fmc_json_has_position(record) &&
           !(topics & FMC_TOPIC_VEHICLES) &&
           (found | topics) & (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME | FMC_TOPIC_COST);
}

static gboolean has_zero_diagonal(const FmcJson *rows)
{
    int a = 0;
    for (const FmcJson *row = fmc_json_first(rows); row; row = fmc_json_next(row), a++)
        if (fmc_json_count(row) != rows->count || row->size != row->count + 1U ||
            fmc_json_number(row + 1 + a) != 0)
            return FALSE;
    return TRUE;
}

static FmcMatrixForm find_plain_form(const FmcJson *value)
{
    const FmcJson *first = fmc_json_first(value);
    FmcTopics topics = fmc_json_topics(value);
    gboolean is_measure = (topics & (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME | FMC_TOPIC_COST)) != 0;
    if (!first)
        return FMC_FORM_NONE;
    if (value->type == FMC_JSON_OBJECT) {
        const FmcJson *cell = fmc_json_first_member(first);
        gboolean is_keyed = cell && cell->type < FMC_JSON_ARRAY && !fmc_json_has_position(first) &&
                            (fmc_json_member(value, cell->key) ||
                             (topics & FMC_TOPIC_DISTANCE && cell->type == FMC_JSON_NUMBER));
        return is_keyed ? FMC_FORM_KEYED : FMC_FORM_NONE;
    }
    if (is_pair_record(first, topics))
        return FMC_FORM_PAIRS;
    int side = (int)lround(sqrt(value->count));
    if (first->type == FMC_JSON_NUMBER)
        return is_measure && side > 2 && side * side == value->count && first->number == 0 &&
                       fmc_json_number(first + value->count - 1) == 0
                   ? FMC_FORM_FLAT
                   : FMC_FORM_NONE;
    if (!fmc_json_row_cells(first))
        return FMC_FORM_NONE;
    gboolean is_square = fmc_json_count(fmc_json_row_cells(first)) == value->count;
    if (fmc_json_has_elements(value, FALSE) || fmc_json_has_elements(value, TRUE) ||
        topics & FMC_TOPIC_DISTANCE || (value->key && g_str_equal(value->key, "durations")) ||
        (is_measure && is_square && (value->count > 2 || has_zero_diagonal(value))))
        return FMC_FORM_ROWS;
    return value->count > 2 && !(topics & FMC_TOPIC_STOPS) && has_zero_diagonal(value)
               ? FMC_FORM_ROWS
               : FMC_FORM_NONE;
}

FmcMatrixForm fmc_json_matrix_form(const FmcJson *value)
{
    FmcMatrixForm form = find_plain_form(value);
    return form == FMC_FORM_NONE && fmc_json_find_adjacency(value, &(FmcAdjacency){0})
               ? FMC_FORM_ADJACENCY
               : form;
}

gboolean fmc_json_is_matrix(const FmcJson *value)
{
    return fmc_json_matrix_form(value) != FMC_FORM_NONE;
}

int fmc_json_matrix_size(const FmcJson *matrix)
{
    FmcMatrixForm form = fmc_json_matrix_form(matrix);
    return form == FMC_FORM_ROWS   ? matrix->count
           : form == FMC_FORM_FLAT ? (int)lround(sqrt(matrix->count))
                                   : 0;
}
