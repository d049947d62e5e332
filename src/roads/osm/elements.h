/* The nodes, ways and relations of a file that matter, in whatever order it gave them. */
#pragma once

#include "roads/osm/entry.h"
#include "roads/osm/file.h"
#include "roads/osm/stamp.h"

typedef struct {
    FmcOsmStamp stamp;
    FmcLocation at; /* off the globe if the node is deleted */
} FmcOsmNode;

typedef struct {
    FmcOsmStamp stamp;
    guint first, count; /* of `refs`; none if the way is deleted or a building */
    FmcStreetRules rules;
    guint8 kind;      /* an FmcLineKind, or FMC_NOT_DRAWN for what may yet be a lake's shore */
    guint8 lakes;     /* how many it is a shore of */
    const char *name; /* may be NULL */
} FmcOsmWay;

typedef struct {
    FmcOsmStamp stamp;
    guint first, count; /* of `members`; none unless the relation is a lake */
} FmcOsmRelation;

typedef struct {
    GArray *nodes, *barriers, *ways, *relations; /* sorted by id once they are finished */
    GArray *refs;                                /* of gint64: the ids of the ways' nodes */
    GArray *members;                             /* of FmcOsmMember */
    FmcBox bounds;                               /* empty unless the file states them */
    GStringChunk *names;                         /* borrowed */
    gint64 nodes_given, segments;
} FmcElements;

/* The ways' names are kept in `names`. */
FmcElements *fmc_elements_new(GStringChunk *names);
void fmc_elements_free(FmcElements *elements);

void fmc_elements_add_node(FmcElements *elements, const FmcOsmEntry *entry);
void fmc_elements_add_way(FmcElements *elements, const FmcOsmEntry *entry);
void fmc_elements_add_relation(FmcElements *elements, const FmcOsmEntry *entry);

/* For parts that are given with their geometry: a corner of a way, and a member of a relation,
 * which takes the entry's `refs`. The node or way itself counts instead, if the file has it. */
void fmc_elements_add_corner(FmcElements *elements, gint64 id, FmcXY at);
void fmc_elements_add_member(FmcElements *elements, gint64 id, const FmcOsmEntry *entry);

/* For a corner with no id, so that ways meet where they share a position. It must be on the globe.
 * The id is below −10¹⁸, and no editor gives such. */
gint64 fmc_osm_id_at(FmcXY at);

/* Ask after every few additions. */
gboolean fmc_elements_check_limits(const FmcElements *elements, const FmcOsmFile *file,
                                   GError **error);

/* Call it after the last addition, and before the questions below. */
void fmc_elements_finish(FmcElements *elements, GCancellable *cancellable);

/* A bit for each FmcTravel that cannot pass the node. */
guint8 fmc_elements_find_barred(const FmcElements *elements, const FmcOsmNode *node);

/* The next run of at least two nodes that are all there, as FmcOsmNode pointers in `run`. A way is
 * cut where nodes are missing, and never joined across the gap. Start with `*next` at 0. */
gboolean fmc_elements_next_run(const FmcElements *elements, const FmcOsmWay *way, guint *next,
                               GPtrArray *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcElements, fmc_elements_free)
