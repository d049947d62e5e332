#include "formats/json/positions.h"

#include "formats/table/grid.h"
#include "formats/table/heading.h"

#include <math.h>

enum {
    TRIED_RECORDS = 5,
};

gboolean fmc_json_pair(const FmcJson *value, FmcXY *pair)
{
    if (!fmc_json_is(value, FMC_JSON_ARRAY) || value->count < 2 || value->count > 3)
        return FALSE;
    FmcXY found = {fmc_json_number(value + 1), fmc_json_number(fmc_json_next(value + 1))};
    if (pair)
        *pair = found;
    return fabs(found.x) <= FMC_MAX_COORDINATE && fabs(found.y) <= FMC_MAX_COORDINATE;
}

gboolean fmc_json_may_head_pair(const char *key)
{
    g_auto(GStrv) words = fmc_heading_words(key);
    for (char **word = words; *word; word++)
        if (fmc_words_include(" location loc pos point geo ", *word))
            return TRUE;
    FmcRole role = fmc_heading_read(key).role;
    return role >= FMC_ROLE_X_Y && role <= FMC_ROLE_POSITION;
}

const FmcJson *fmc_json_first_member(const FmcJson *value)
{
    return fmc_json_is(value, FMC_JSON_OBJECT) ? fmc_json_first(value) : NULL;
}

const FmcJson *fmc_json_find_pair(const FmcJson *record)
{
    if (fmc_json_pair(record, NULL))
        return record;
    for (const FmcJson *field = fmc_json_first_member(record); field; field = fmc_json_next(field))
        if (fmc_json_pair(field, NULL) && fmc_json_may_head_pair(field->key))
            return field;
    return NULL;
}

/* Whether there are members for both axes: single values, or else `lists` of them. */
static gboolean has_axes(const FmcJson *object, gboolean lists)
{
    guint roles = 0;
    int seen = 0;
    for (const FmcJson *field = fmc_json_first_member(object); field && seen++ < FMC_SAMPLE_CELLS;
         field = fmc_json_next(field)) {
        const FmcJson *value = lists ? fmc_json_first(field) : field;
        if (value && value->type < FMC_JSON_ARRAY)
            roles |= 1U << fmc_heading_read(field->key).role;
    }
    guint plane = 1U << FMC_ROLE_X | 1U << FMC_ROLE_Y;
    guint globe = 1U << FMC_ROLE_LONGITUDE | 1U << FMC_ROLE_LATITUDE;
    return (roles & plane) == plane || (roles & globe) == globe;
}

static gboolean has_position(const FmcJson *record, int depth)
{
    if (fmc_json_count(record) > FMC_SAMPLE_CELLS)
        return FALSE;
    if (fmc_json_find_pair(record) || has_axes(record, FALSE))
        return TRUE;
    for (const FmcJson *field = fmc_json_first_member(record); field;
         field = fmc_json_next(field)) {
        const char *text = fmc_json_string(field);
        if (text ? fmc_cell_type(text) == FMC_CELL_PAIR && fmc_json_may_head_pair(field->key)
                 : depth < FMC_RECORD_DEPTH && fmc_json_first_member(field) &&
                       has_position(field, depth + 1))
            return TRUE;
    }
    return FALSE;
}

gboolean fmc_json_has_position(const FmcJson *record)
{
    return has_position(record, 1);
}

/* “["Quay", 3, 4]” */
static gboolean is_named_pair(const FmcJson *record)
{
    return fmc_json_is(record, FMC_JSON_ARRAY) && record->count == 3 &&
           fmc_json_string(record + 1) && fmc_json_is(record + 2, FMC_JSON_NUMBER) &&
           fmc_json_is(record + 3, FMC_JSON_NUMBER);
}

gboolean fmc_json_has_columns(const FmcJson *value)
{
    return has_axes(value, TRUE);
}

gboolean fmc_json_is_point_list(const FmcJson *value)
{
    if (fmc_json_has_columns(value))
        return TRUE;
    int tried = 0;
    int found = 0;
    for (const FmcJson *record = fmc_json_first(value); record && tried < TRIED_RECORDS;
         record = fmc_json_next(record), tried++)
        found += fmc_json_has_position(record) || is_named_pair(record);
    /* An object with one position in it is a record, and no list. */
    return fmc_json_is(value, FMC_JSON_ARRAY) ? found > 0 : found > 1 && 2 * found > tried;
}
