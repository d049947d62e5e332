/* One node, way or relation as a file gives it: what both parsers fill in, one after another. */
#pragma once

#include "roads/osm/tags.h"

typedef struct {
    gint64 way;
    gboolean inner;
} FmcOsmMember;

typedef struct {
    gint64 id;
    gint64 version; /* 0 unless it is stated */
    gboolean deleted;
    FmcXY at;        /* of a node, in degrees */
    GArray *tags;    /* of FmcTag, which borrow their text */
    GArray *refs;    /* of gint64: the ids of a way's nodes */
    GArray *members; /* of FmcOsmMember: a relation's ways */
} FmcOsmEntry;

static inline FmcOsmEntry fmc_osm_entry_new(void)
{
    return (FmcOsmEntry){.tags = g_array_new(FALSE, FALSE, sizeof(FmcTag)),
                         .refs = g_array_new(FALSE, FALSE, sizeof(gint64)),
                         .members = g_array_new(FALSE, FALSE, sizeof(FmcOsmMember))};
}

/* Empties it for the next element. */
static inline void fmc_osm_entry_start(FmcOsmEntry *entry, gint64 id)
{
    *entry = (FmcOsmEntry){id, .tags = entry->tags, .refs = entry->refs, .members = entry->members};
    g_array_set_size(entry->tags, 0);
    g_array_set_size(entry->refs, 0);
    g_array_set_size(entry->members, 0);
}

static inline void fmc_osm_entry_clear(FmcOsmEntry *entry)
{
    g_array_unref(entry->tags);
    g_array_unref(entry->refs);
    g_array_unref(entry->members);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcOsmEntry, fmc_osm_entry_clear)
