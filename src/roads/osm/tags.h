/* What OpenStreetMap's tags mean for travelling and for drawing. */
#pragma once

#include "roads/extract.h"

#include <readosm.h>

#define FMC_NOT_DRAWN FMC_LINE_KINDS

typedef struct {
    const readosm_tag *list;
    int count;
} FmcTags;

/* NULL if the key is not there. */
const char *fmc_tag(FmcTags tags, const char *key);

/* Whether the value is one of `words`, which spaces separate. A NULL value is none. */
gboolean fmc_is_one_of(const char *value, const char *words);

/* How to draw a way. If it is a street, this also fills `rules`, which must start as zeros. */
FmcLineKind fmc_read_street_tags(FmcTags tags, FmcStreetRules *rules);
FmcLineKind fmc_read_water_tags(FmcTags tags);

/* A bit for each FmcTravel that cannot pass the node. */
guint8 fmc_read_barrier_tags(FmcTags tags);
