/* Adjacency lists: a table of distances in which each origin holds its own destinations.
 *
 *   [{"origin": "A", "destinations": [{"to": "B", "km": 3}]}]     {"A": [{"to": "B", "km": 3}]}
 *   [{"name": "A", "distances": {"B": 3}}]                        {"A": [["B", 3]]}
 *   [{"name": "A", "distances": [0, 3, 4]}]                       {"A": {"B": {"weight": 3}}}
 */
#pragma once

#include "formats/json/json.h"

/* The first edge that gave the lists away, which the others are taken to be like. */
typedef struct {
    const FmcJson *edges;   /* one origin's */
    gboolean is_own_list;   /* an origin is its edges, and does not hold them in a member */
    const FmcJson *edge;    /* among those */
    const char *target_key; /* of an edge's destination, if edges are records in an array */
    const char *start_key;  /* of an edge's own start, if it states one */
    const char *origin_key; /* of what destinations call an origin; NULL for the origin's own key */
} FmcAdjacency;

/* FALSE if the value is not of that form. */
gboolean fmc_json_find_adjacency(const FmcJson *origins, FmcAdjacency *found);

/* What destinations call this origin; NULL if it has no such member. */
const char *fmc_adjacency_origin(const FmcAdjacency *form, const FmcJson *origin,
                                 char buffer[G_ASCII_DTOSTR_BUF_SIZE]);

/* NULL if the edge names none, as in a row of bare numbers. */
const char *fmc_adjacency_target(const FmcAdjacency *form, const FmcJson *edge,
                                 char buffer[G_ASCII_DTOSTR_BUF_SIZE]);

/* NULL if the edge starts at the origin that holds it, without saying so. */
const char *fmc_adjacency_start(const FmcAdjacency *form, const FmcJson *edge,
                                char buffer[G_ASCII_DTOSTR_BUF_SIZE]);

/* Whether a member's key tells of a distance, a time or a cost. */
gboolean fmc_json_is_measure(const FmcJson *member);
