/* Parses JSON (RFC 8259) into one flat array, in which a value's content follows it.
 *
 * json-glib's tree takes seconds for a large GeoJSON file, keeps no line numbers, and wraps long
 * integers around. */
#pragma once

#include "formats/text/source.h"

typedef enum {
    FMC_JSON_NULL,
    FMC_JSON_BOOLEAN,
    FMC_JSON_NUMBER,
    FMC_JSON_STRING,
    FMC_JSON_ARRAY,
    FMC_JSON_OBJECT,
} FmcJsonType;

typedef struct {
    const char *key; /* for a member of an object */
    union {
        double number; /* a boolean is 0 or 1 */
        const char *string;
        int count; /* of an array's or an object's own values */
    };
    unsigned size : 28; /* how many entries it takes, its content included */
    unsigned type : 3;  /* FmcJsonType */
    unsigned last : 1;  /* in its array or object */
    int line;
} FmcJson;

/* The first entry is the root. Several values in a row, as in JSON Lines, come as one array.
 * Strings are unescaped in place, in the source's text. */
GArray *fmc_json_parse(FmcSource *source, GError **error);

/* All that follow take NULL for a value that is not there. */

static inline gboolean fmc_json_is(const FmcJson *value, FmcJsonType type)
{
    return value && value->type == type;
}

static inline int fmc_json_count(const FmcJson *value)
{
    return value && value->type >= FMC_JSON_ARRAY ? value->count : 0;
}

static inline const FmcJson *fmc_json_first(const FmcJson *value)
{
    return fmc_json_count(value) > 0 ? value + 1 : NULL;
}

static inline const FmcJson *fmc_json_next(const FmcJson *value)
{
    return value && !value->last ? value + value->size : NULL;
}

/* These give NULL, NAN or FALSE for a value of another type. */
const FmcJson *fmc_json_member(const FmcJson *object, const char *key);
const char *fmc_json_string(const FmcJson *value);
double fmc_json_number(const FmcJson *value);
gboolean fmc_json_is_true(const FmcJson *value);
gboolean fmc_json_integer(const FmcJson *value, gint64 low, gint64 high, gint64 *integer);

/* A string as it is, or a number spelled into `buffer`; else NULL. */
const char *fmc_json_text(const FmcJson *value, char buffer[G_ASCII_DTOSTR_BUF_SIZE]);

/* Whether they hold the same numbers and strings in the same order, under any keys. */
gboolean fmc_json_equal(const FmcJson *a, const FmcJson *b);
