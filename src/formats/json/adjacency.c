#include "formats/json/adjacency.h"

#include "formats/json/positions.h"
#include "formats/table/heading.h"
#include "formats/table/topic.h"
#include "formats/table/words.h"

enum {
    TRIED_ORIGINS = 3,
    MOST_FIELDS = 32, /* of one record; more are data */
};

static FmcTopics topics_of(const FmcJson *member)
{
    return member->key ? fmc_heading_topics(member->key) : 0;
}

gboolean fmc_json_is_measure(const FmcJson *member)
{
    return (topics_of(member) & (FMC_TOPIC_DISTANCE | FMC_TOPIC_TIME | FMC_TOPIC_COST)) != 0;
}

static const FmcJson *first_field(const FmcJson *record)
{
    return fmc_json_count(record) <= MOST_FIELDS ? fmc_json_first_member(record) : NULL;
}

/* A place is its name or its number, or a record that has one. */
static const char *place_text(const FmcJson *place, char buffer[G_ASCII_DTOSTR_BUF_SIZE])
{
    const FmcJson *name = fmc_json_member(place, "name");
    name = name ? name : fmc_json_member(place, "id");
    return fmc_json_text(name ? name : place, buffer);
}

const char *fmc_adjacency_origin(const FmcAdjacency *form, const FmcJson *origin,
                                 char buffer[G_ASCII_DTOSTR_BUF_SIZE])
{
    return form->origin_key ? place_text(fmc_json_member(origin, form->origin_key), buffer)
                            : origin->key;
}

const char *fmc_adjacency_target(const FmcAdjacency *form, const FmcJson *edge,
                                 char buffer[G_ASCII_DTOSTR_BUF_SIZE])
{
    if (edge->key)
        return edge->key;
    if (fmc_json_is(edge, FMC_JSON_ARRAY))
        return fmc_json_text(fmc_json_first(edge), buffer);
    return form->target_key ? place_text(fmc_json_member(edge, form->target_key), buffer) : NULL;
}

const char *fmc_adjacency_start(const FmcAdjacency *form, const FmcJson *edge,
                                char buffer[G_ASCII_DTOSTR_BUF_SIZE])
{
    return form->start_key ? place_text(fmc_json_member(edge, form->start_key), buffer) : NULL;
}

/* The member that names a place best: one about `end`, then a name, then an id. */
static const FmcJson *find_place(const FmcJson *record, FmcTopics end)
{
    const FmcJson *best = NULL;
    int highest = 0;
    for (const FmcJson *field = first_field(record); field; field = fmc_json_next(field)) {
        char buffer[G_ASCII_DTOSTR_BUF_SIZE];
        FmcTopics ends = topics_of(field) & (FMC_TOPIC_FROM | FMC_TOPIC_TO);
        if (!place_text(field, buffer) || fmc_json_is_measure(field) || (ends && ends != end) ||
            fmc_role_is_coordinate(fmc_heading_read(field->key).role))
            continue;
        int rank = (ends ? 100 : 0) + 2 * fmc_heading_name_rank(field->key, NULL) +
                   (field->type == FMC_JSON_STRING ||
                    fmc_words_include(" node vertex neighbor neighbour ", field->key));
        if (rank > highest) {
            best = field;
            highest = rank;
        }
    }
    return best;
}

static gboolean names_edges(const FmcJson *edges)
{
    static const char words[] = " neighbors neighbours connections edges links roads adjacent "
                                "adjacency destinations targets to ";
    return fmc_json_is_measure(edges) || fmc_words_include(words, edges->key);
}

static gboolean has_length(const FmcAdjacency *form)
{
    const FmcJson *edge = form->edge;
    for (const FmcJson *field = first_field(edge); field; field = fmc_json_next(field))
        if (fmc_json_is_measure(field) && field->type != FMC_JSON_ARRAY)
            return TRUE;
    if (fmc_json_is(edge, FMC_JSON_ARRAY))
        return edge->count == 2 && fmc_json_is(fmc_json_next(edge + 1), FMC_JSON_NUMBER) &&
               (form->is_own_list ? fmc_json_string(edge + 1) != NULL : names_edges(form->edges));
    return edge->type == FMC_JSON_NUMBER && !form->is_own_list && names_edges(form->edges);
}

static gboolean leads_to_an_origin(const FmcJson *origins, const FmcAdjacency *form)
{
    char buffers[2][G_ASCII_DTOSTR_BUF_SIZE];
    const char *target = fmc_adjacency_target(form, form->edge, buffers[0]);
    int seen = 0;
    for (const FmcJson *origin = fmc_json_first(origins);
         target && origin && seen++ < FMC_MAX_MATRIX_POINTS; origin = fmc_json_next(origin))
        if (g_strcmp0(fmc_adjacency_origin(form, origin, buffers[1]), target) == 0)
            return TRUE;
    return FALSE;
}

/* Destinations may call an origin by its name, by its id, or by the key that it is under. */
static gboolean find_origin_key(const FmcJson *origins, const FmcJson *origin, FmcAdjacency *form)
{
    const FmcJson *best = form->is_own_list ? NULL : find_place(origin, FMC_TOPIC_FROM);
    const char *keys[] = {NULL, best ? best->key : NULL, "id", "code"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        form->origin_key = keys[i];
        if (leads_to_an_origin(origins, form))
            return TRUE;
    }
    /* Places that no edge leaves need not be origins, if the keys leave no doubt. */
    form->origin_key = best ? best->key : NULL;
    return best && topics_of(best) & FMC_TOPIC_FROM && !(topics_of(origins) & FMC_TOPIC_VEHICLES) &&
           form->target_key && fmc_heading_topics(form->target_key) & FMC_TOPIC_TO;
}

/* A row of a square table: a number for each origin, and 0 for its own. */
static gboolean is_row(const FmcJson *origins, const FmcJson *origin, const FmcAdjacency *form)
{
    return !form->is_own_list && origin == fmc_json_first(origins) && origins->count > 2 &&
           form->edges->type == FMC_JSON_ARRAY && form->edges->count == origins->count &&
           fmc_json_is_measure(form->edges) && fmc_json_number(form->edge) == 0;
}

static gboolean try_edges(const FmcJson *origins, const FmcJson *origin, const FmcJson *edges,
                          FmcAdjacency *form)
{
    *form = (FmcAdjacency){edges, edges == origin, fmc_json_first(edges)};
    if (!form->edge)
        return FALSE;
    if (is_row(origins, origin, form)) {
        const FmcJson *name = origin->key ? NULL : find_place(origin, FMC_TOPIC_FROM);
        form->origin_key = name ? name->key : NULL;
        return name || origin->key;
    }
    if (!has_length(form))
        return FALSE;
    const FmcJson *target = form->edge->key ? NULL : find_place(form->edge, FMC_TOPIC_TO);
    form->target_key = target ? target->key : NULL;
    const FmcJson *start = find_place(form->edge, FMC_TOPIC_FROM);
    form->start_key = start && topics_of(start) & FMC_TOPIC_FROM ? start->key : NULL;
    return find_origin_key(origins, origin, form);
}

gboolean fmc_json_find_adjacency(const FmcJson *origins, FmcAdjacency *found)
{
    int tried = 0;
    for (const FmcJson *origin = fmc_json_first(origins); origin && tried++ < TRIED_ORIGINS;
         origin = fmc_json_next(origin)) {
        if (origin->key && try_edges(origins, origin, origin, found))
            return TRUE;
        for (const FmcJson *edges = first_field(origin); edges; edges = fmc_json_next(edges))
            if (try_edges(origins, origin, edges, found))
                return TRUE;
    }
    return FALSE;
}
