/* What a column's heading says that it holds, in the common European and East Asian languages. */
#pragma once

#include "formats/table/words.h"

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
