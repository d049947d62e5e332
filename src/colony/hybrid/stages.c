#include "colony/hybrid/stages.h"

#include "colony/hybrid/initial-tours.h"

/* An effort is a team's ants for each point. */
static const double FIRST_EFFORT = 4;
static const double SECOND_EFFORT = 16;
static const double AMPLE_EFFORT = 100; /* beyond it, more rounds repay more than longer ones */
static const double FAST_GROWTH = 2.2;
static const double SLOW_GROWTH = 1.1;

static const double LEAST_EVENNESS_BRED = 0.95; /* the mean tour over the longest */

enum {
    MOST_POINTS_SCOUTED = 400,
    MOST_POINTS_SCOUTED_WITH_DEPOTS = 1000,
    LEAST_POINTS_A_TOUR_BRED = 25,
    /* Breeding takes time with n², so a larger set waits for a cycle that is worth it. */
    POINTS_BRED_FOR_EACH_EFFORT = 400,
    MOST_POINTS_BRED = 20000,
};

static FmcCooling first_cooling(const FmcHybrid *colony)
{
    return fmc_cooling_new_gentle(colony->shared.graph->problem, FIRST_EFFORT);
}

typedef struct {
    FmcHybrid *colony;
    const FmcStop *stop;
} Task;

static void begin_afresh(gpointer data, int number)
{
    const Task *task = data;
    fmc_team_begin_afresh(&task->colony->teams[number], first_cooling(task->colony), task->stop);
}

static void begin_from_best(gpointer data, int number)
{
    FmcHybrid *colony = data;
    fmc_team_begin_rough(&colony->teams[number], colony->shared.best, first_cooling(colony));
}

gboolean fmc_hybrid_begin(FmcHybrid *colony, const FmcStop *stop)
{
    FmcSharedState *shared = &colony->shared;
    colony->teams = g_new0(FmcTeam, shared->team_count);
    for (int i = 0; i < shared->team_count; i++)
        fmc_team_init(&colony->teams[i], shared, i);
    colony->random = fmc_random_new(shared->seed, G_MAXUINT64 / 2);
    colony->shared.jointly = shared->graph->problem->n > MOST_POINTS_BRED;
    colony->stage = FMC_STAGE_SETTLE;
    colony->effort = FIRST_EFFORT;

    if (colony->shared.jointly) {
        shared->best = fmc_initial_tours(shared->graph, &colony->random, stop);
        if (shared->best)
            fmc_workers_run(colony->workers, begin_from_best, colony, shared->team_count);
    } else {
        fmc_workers_run(colony->workers, begin_afresh, &(Task){colony, stop}, shared->team_count);
        shared->best = fmc_routes_to_solution(&colony->teams[0].search.routes, stop);
    }
    return shared->best != NULL;
}

void fmc_hybrid_end(FmcHybrid *colony)
{
    for (int i = 0; colony->teams && i < colony->shared.team_count; i++)
        fmc_team_clear(&colony->teams[i]);
    g_free(colony->teams);
    g_clear_pointer(&colony->population, fmc_population_free);
    g_clear_pointer(&colony->proof, fmc_proof_free);
    fmc_solution_set(&colony->shared.best, NULL);
    fmc_solution_set(&colony->handed, NULL);
    fmc_solution_set(&colony->leader, NULL);
    fmc_solution_set(&colony->latest, NULL);
}

void fmc_hybrid_start_from(FmcHybrid *colony, const FmcSolution *tours)
{
    FmcSharedState *shared = &colony->shared;
    fmc_solution_unref(shared->best);
    shared->best = fmc_solution_new(shared->graph->problem, tours->stops, tours->starts, FALSE);
    fmc_workers_run(colony->workers, begin_from_best, colony, shared->team_count);
}

/* Tours that all meet at one depot trade their tails freely, and need no other splits. */
static gboolean wants_scouting(const FmcProblem *problem)
{
    int most = fmc_problem_has(problem, FMC_FEATURE_DEPOTS) ? MOST_POINTS_SCOUTED_WITH_DEPOTS
                                                            : MOST_POINTS_SCOUTED;
    return problem->m > 1 && problem->n <= most &&
           fmc_problem_shared_depot(problem) == FMC_NO_POINT;
}

static FmcHybridStage begin_cycle(FmcHybrid *colony)
{
    if (++colony->cycle == 1 && !colony->shared.jointly)
        colony->effort = SECOND_EFFORT;
    else
        colony->effort *= colony->effort < AMPLE_EFFORT ? FAST_GROWTH : SLOW_GROWTH;
    if (colony->cycle == 2)
        fmc_hybrid_begin_branching(colony);
    return wants_scouting(colony->shared.graph->problem) ? FMC_STAGE_SCOUT : FMC_STAGE_ANNEAL;
}

/* Breeding mostly lowers the total. That is no use where a few far points set the longest tour. */
static gboolean total_matters(const FmcSolution *tours, FmcObjective objective)
{
    return objective != FMC_OBJECTIVE_LONGEST ||
           tours->total / tours->m >= LEAST_EVENNESS_BRED * tours->longest;
}

static gboolean wants_breeding(const FmcHybrid *colony)
{
    const FmcProblem *problem = colony->shared.graph->problem;
    return !colony->shared.jointly && problem->n / problem->m >= LEAST_POINTS_A_TOUR_BRED &&
           problem->n <= colony->effort * POINTS_BRED_FOR_EACH_EFFORT &&
           total_matters(colony->shared.best, problem->objective);
}

static void enter_next_stage(FmcHybrid *colony)
{
    fmc_solution_set(&colony->handed, colony->leader);
    fmc_solution_set(&colony->leader, NULL);
    colony->stage_ants = 0;
    if (colony->stage == FMC_STAGE_SETTLE ||
        (colony->stage == FMC_STAGE_ANNEAL && !wants_breeding(colony)))
        colony->stage = begin_cycle(colony);
    else
        colony->stage++;
}

gboolean fmc_hybrid_iterate(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop)
{
    FmcSharedState *shared = &colony->shared;
    *result = (FmcIteration){0};
    fmc_solution_set(&colony->latest, NULL);
    gboolean is_over;
    if (colony->stage == FMC_STAGE_POPULATE)
        is_over = fmc_hybrid_populate(colony, result, stop);
    else if (colony->stage == FMC_STAGE_BREED)
        is_over = fmc_hybrid_breed(colony, result, stop);
    else
        is_over = fmc_hybrid_anneal(colony, result, stop);

    fmc_hybrid_offer(colony, &shared->best, colony->latest);
    result->best = shared->best;
    result->iteration_best = colony->latest;
    result->sample = colony->stage == FMC_STAGE_BREED ? colony->latest : colony->teams[0].found;
    if (fmc_stop_requested(stop))
        return FALSE;
    if (is_over)
        enter_next_stage(colony);
    return TRUE;
}
