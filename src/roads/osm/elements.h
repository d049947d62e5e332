/* The nodes, ways and relations of a file that matter, in whatever order it gave them. */
#pragma once

#include "roads/osm/survey.h"
#include "roads/osm/tags.h"

typedef struct {
    gint64 id;
    FmcLocation at;
} FmcOsmNode;

typedef struct {
    gint64 id;
    guint first, count; /* of `refs` */
    const char *name;   /* may be NULL */
    FmcStreetRules rules;
    guint8 kind; /* an FmcLineKind, or FMC_NOT_DRAWN for what may yet be a lake's shore */
} FmcOsmWay;

typedef struct {
    gint64 way;
    gboolean inner;
} FmcOsmMember;

typedef struct {
    GArray *nodes, *ways; /* sorted by id */
    GArray *refs;         /* of gint64: the ids of the ways' nodes */
    GHashTable *barriers; /* from a gint64 id to FmcStreetNode's `barred` */
    GPtrArray *lakes;     /* for each relation, a GArray of FmcOsmMember */
} FmcElements;

/* The ways' names are kept in `names`. */
FmcElements *fmc_elements_read(const FmcSurvey *survey, GStringChunk *names, GError **error);
void fmc_elements_free(FmcElements *elements);

/* NULL for what lies beyond the edge of the extract. */
FmcOsmWay *fmc_elements_find_way(const FmcElements *elements, gint64 id);

/* The next run of at least two nodes that are all there, as FmcOsmNode pointers in `run`. A way is
 * cut where nodes are missing, and never joined across the gap. Start with `*next` at 0. */
gboolean fmc_elements_next_run(const FmcElements *elements, const FmcOsmWay *way, guint *next,
                               GPtrArray *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcElements, fmc_elements_free)
