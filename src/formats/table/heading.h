/* What a column's heading says that it holds, in the common European and East Asian languages. */
#pragma once

#include <glib.h>

typedef enum {
    FMC_ROLE_NONE,
    FMC_ROLE_X,
    FMC_ROLE_Y,
    FMC_ROLE_LONGITUDE,
    FMC_ROLE_LATITUDE,
    /* Both coordinates in one cell: */
    FMC_ROLE_X_Y,
    FMC_ROLE_Y_X,
    FMC_ROLE_LONGITUDE_LATITUDE,
    FMC_ROLE_LATITUDE_LONGITUDE,
    FMC_ROLE_POSITION, /* in an order that it does not state */
    /* What may name a point, the best first: */
    FMC_ROLE_NAME,
    FMC_ROLE_PLACE,
    FMC_ROLE_ID,
    /* Not headings, but cells of rows that hold no point: */
    FMC_ROLE_UNIT,
    FMC_ROLE_TOTAL,
} FmcRole;

typedef struct {
    FmcRole role;
    gboolean exact; /* “Lat (°)” is; “start_lat” is not */
} FmcHeading;

FmcHeading fmc_heading_read(const char *text);

static inline gboolean fmc_role_is_coordinate(FmcRole role)
{
    return role >= FMC_ROLE_X && role <= FMC_ROLE_POSITION;
}

/* How well a heading or a property's key suits the names of points: 0 not at all, else the higher
 * the better. `language` may be NULL. */
int fmc_heading_name_rank(const char *text, const char *language);

/* Its words in small letters and without accents; those of East Asia in English. */
GStrv fmc_heading_words(const char *text);

/* Whether a list such as " one two " has the word. */
gboolean fmc_words_include(const char *words, const char *word);

/* In small letters, without accents and punctuation. */
char *fmc_heading_fold(const char *text);

/* Whether they are the same but for case, accents and punctuation. */
gboolean fmc_headings_match(const char *a, const char *b);
