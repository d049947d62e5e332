/* Looking up OpenStreetMap's tags. */
#pragma once

#include "roads/extract.h"

#define FMC_NOT_DRAWN FMC_LINE_KINDS

typedef struct {
    const char *key, *value;
} FmcTag;

typedef struct {
    const FmcTag *list;
    guint count;
} FmcTags;

/* NULL if the key is not there. */
const char *fmc_tag(FmcTags tags, const char *key);

/* KEY:forward or KEY:backward, and else KEY. */
const char *fmc_tag_towards(FmcTags tags, const char *key, FmcStreetDirection direction);

/* Whether the value is one of `words`, which spaces separate. A NULL value is none. */
gboolean fmc_is_one_of(const char *value, const char *words);
gboolean fmc_has_tag(FmcTags tags, const char *key, const char *words);

/* How to draw a way or relation that is no street. */
FmcLineKind fmc_read_water_tags(FmcTags tags);
