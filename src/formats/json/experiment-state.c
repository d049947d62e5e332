#include "formats/json/experiment-state.h"

#include "formats/json/experiment-tours.h"
#include "formats/json/members.h"
#include "formats/json/packed.h"
#include "formats/json/writer.h"

#include <float.h>
#include <glib/gi18n-lib.h>
#include <math.h>

/* No colony comes near it, and sums over a row of such levels are still finite. */
#define HIGHEST_LEVEL 1e30F

enum {
    NUMBERS_AN_EDGE = sizeof(FmcEdgeLevel) / sizeof(float),
    MOST_DRAWN_EDGES_A_POINT = FMC_ALL_EDGES_MAX_POINTS,
};

static const char *const kind_names[FMC_PHEROMONE_KINDS] = {"route", "split"};

static void add_checkpoint(GString *json, const FmcCheckpoint *checkpoint,
                           const FmcProblem *problem)
{
    fmc_json_open(json, "checkpoint", '{');
    fmc_json_add_number(json, "iteration", (double)checkpoint->iteration);
    fmc_json_add_number(json, "solutions", (double)checkpoint->solutions);
    fmc_json_add_number(json, "convergence", checkpoint->convergence);
    fmc_json_add_number(json, "idle", checkpoint->idle);
    fmc_json_add_solution(json, "best", checkpoint->best);
    fmc_json_add_solution(json, "ants_best", checkpoint->ants_best);
    fmc_json_add_solution(json, "reported", checkpoint->reported);
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++) {
        const FmcSavedPheromone *pheromone = &checkpoint->pheromone[kind];
        if (!pheromone->levels)
            continue;
        fmc_json_open(json, kind_names[kind], '{');
        fmc_json_add_number(json, "fade", pheromone->fade);
        fmc_json_add_packed(json, "levels", pheromone->levels, fmc_saved_level_count(problem),
                            sizeof(float));
        fmc_json_close(json, '}');
    }
    if (checkpoint->clusters)
        fmc_json_add_packed(json, "clusters", checkpoint->clusters, checkpoint->cluster_count,
                            sizeof(float));
    fmc_json_close(json, '}');
}

static void add_drawn_pheromone(GString *json, const FmcSnapshot *snapshot)
{
    fmc_json_open(json, "pheromone", '{');
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++) {
        const FmcPheromoneLevels *levels = snapshot->pheromone[kind];
        if (!levels)
            continue;
        fmc_json_open(json, kind_names[kind], '{');
        fmc_json_add_number(json, "strongest", levels->strongest);
        fmc_json_add_number(json, "count", levels->count);
        fmc_json_add_packed(json, "edges", levels->edges, (gsize)levels->count * NUMBERS_AN_EDGE,
                            sizeof(float));
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, '}');
}

void fmc_json_add_state(GString *json, const FmcSnapshot *snapshot)
{
    fmc_json_add_solution(json, "iteration_best", snapshot->iteration_best);
    if (snapshot->checkpoint)
        add_checkpoint(json, snapshot->checkpoint, snapshot->problem);
    else if (snapshot->pheromone[FMC_PHEROMONE_ROUTE])
        add_drawn_pheromone(json, snapshot);
}

static float *read_levels(const FmcJson *packed, gsize count, float lowest)
{
    g_autofree float *levels = fmc_json_dup_packed(packed, count, sizeof(float));
    for (gsize i = 0; levels && i < count; i++)
        if (!(levels[i] >= lowest && levels[i] <= HIGHEST_LEVEL))
            return NULL;
    return g_steal_pointer(&levels);
}

static gboolean read_pheromone(const FmcJson *object, const FmcSnapshot *run,
                               FmcCheckpoint *checkpoint)
{
    const FmcProblem *problem = run->problem;
    int kinds = fmc_pheromone_kind_count(run->settings);
    for (int kind = 0; kind < MIN(kinds, FMC_PHEROMONE_KINDS); kind++) {
        const FmcJson *member = fmc_json_member(object, kind_names[kind]);
        FmcSavedPheromone *pheromone = &checkpoint->pheromone[kind];
        pheromone->fade = fmc_json_number_within(member, "fade", 1e-9, 1, 0);
        pheromone->levels =
            read_levels(fmc_json_member(member, "levels"), fmc_saved_level_count(problem), FLT_MIN);
        if (!pheromone->levels || pheromone->fade == 0)
            return FALSE;
    }
    /* Whether the colony needs them is for its class to say, when the run is resumed. */
    const FmcJson *clusters = fmc_json_member(object, "clusters");
    if (!clusters)
        return TRUE;
    checkpoint->cluster_count = (gsize)problem->n * problem->m;
    checkpoint->clusters = read_levels(clusters, checkpoint->cluster_count, FLT_MIN);
    return checkpoint->clusters != NULL;
}

static gboolean read_counts(const FmcJson *object, const FmcSnapshot *run,
                            FmcCheckpoint *checkpoint)
{
    checkpoint->convergence = fmc_json_number_within(object, "convergence", 0, 1, -1);
    checkpoint->idle = (int)fmc_json_number_within(object, "idle", 0, G_MAXINT16, -1);
    return checkpoint->convergence >= 0 && checkpoint->idle >= 0 &&
           fmc_json_integer(fmc_json_member(object, "iteration"), 0, run->iteration,
                            &checkpoint->iteration) &&
           fmc_json_integer(fmc_json_member(object, "solutions"), 0, run->solutions,
                            &checkpoint->solutions);
}

static gboolean read_solutions(const FmcJson *object, const FmcSnapshot *run,
                               FmcCheckpoint *checkpoint)
{
    const FmcProblem *problem = run->problem;
    checkpoint->best = fmc_json_read_solution(fmc_json_member(object, "best"), problem);
    checkpoint->ants_best = fmc_json_read_solution(fmc_json_member(object, "ants_best"), problem);
    checkpoint->reported = fmc_json_read_solution(fmc_json_member(object, "reported"), problem);
    gboolean has_iterated = checkpoint->iteration > 0;
    return (checkpoint->best || run->iteration == 0) &&
           (checkpoint->ants_best != NULL) == has_iterated &&
           (checkpoint->reported != NULL) == has_iterated;
}

static FmcCheckpoint *read_checkpoint(const FmcJson *object, const FmcSnapshot *run)
{
    g_autoptr(FmcCheckpoint) checkpoint = fmc_checkpoint_new();
    gboolean whole =
        run->problem->n <= FMC_MAX_MATRIX_POINTS && read_counts(object, run, checkpoint) &&
        read_solutions(object, run, checkpoint) && read_pheromone(object, run, checkpoint);
    return whole ? g_steal_pointer(&checkpoint) : NULL;
}

static FmcPheromoneLevels *read_drawn_pheromone(const FmcJson *object, const FmcProblem *problem)
{
    int n = problem->n;
    gint64 count = 0;
    double strongest = fmc_json_number_within(object, "strongest", 0, G_MAXDOUBLE, -1);
    if (strongest < 0 || !fmc_json_integer(fmc_json_member(object, "count"), 0,
                                           (gint64)n * MOST_DRAWN_EDGES_A_POINT, &count))
        return NULL;
    g_autofree FmcEdgeLevel *edges = fmc_json_dup_packed(fmc_json_member(object, "edges"),
                                                         count * NUMBERS_AN_EDGE, sizeof(float));
    if (!edges)
        return NULL;
    g_autoptr(FmcPheromoneLevels) levels = fmc_pheromone_levels_new((int)count);
    levels->strongest = strongest;
    levels->directed = fmc_problem_has(problem, FMC_FEATURE_DIRECTED);
    for (; levels->count < count; levels->count++) {
        FmcEdgeLevel edge = levels->edges[levels->count] = edges[levels->count];
        if (MIN(edge.a, edge.b) < 0 || MAX(edge.a, edge.b) >= n ||
            !(edge.level >= 0 && edge.level <= 1))
            return NULL;
    }
    fmc_pheromone_levels_note_weakest(levels);
    return g_steal_pointer(&levels);
}

static void warn_if_dropped(FmcSource *source, const FmcJson *member, gconstpointer read)
{
    if (member && !read)
        fmc_source_warn(source, 0,
                        _("The colony’s saved “%s” is damaged, and is left out; the best tours "
                          "are kept"),
                        member->key);
}

void fmc_json_read_state(FmcSource *source, const FmcJson *run, FmcSnapshot *snapshot)
{
    const FmcJson *tours = fmc_json_member(run, "iteration_best");
    snapshot->iteration_best = fmc_json_read_solution(tours, snapshot->problem);
    warn_if_dropped(source, tours, snapshot->iteration_best);
    if (snapshot->iteration_best)
        snapshot->iteration_colours =
            fmc_colours_new(snapshot->iteration_best, snapshot->problem, snapshot->best_colours);

    const FmcJson *checkpoint = fmc_json_member(run, "checkpoint");
    snapshot->checkpoint = read_checkpoint(checkpoint, snapshot);
    warn_if_dropped(source, checkpoint, snapshot->checkpoint);
    snapshot->has_territories = snapshot->checkpoint && snapshot->checkpoint->clusters;

    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++) {
        const FmcJson *drawn = fmc_json_member(fmc_json_member(run, "pheromone"), kind_names[kind]);
        snapshot->pheromone[kind] = read_drawn_pheromone(drawn, snapshot->problem);
        warn_if_dropped(source, drawn, snapshot->pheromone[kind]);
    }
}
