#include "colony/hybrid/mend.h"

#include "colony/hybrid/team.h"

/* In ants for each point. */
static const double EFFORT = 120;

static FmcSolution *anneal(const FmcSharedState *shared, const FmcSolution *tours,
                           const FmcStop *stop)
{
    const FmcProblem *problem = shared->graph->problem;
    FmcRandom random = fmc_random_new(shared->seed, G_MAXUINT64 / 2);
    FmcCooling cooling = fmc_cooling_draw(problem, EFFORT, TRUE, &random);
    FmcTeam team;
    fmc_team_init(&team, shared, 0);
    fmc_team_begin_from(&team, tours, cooling);
    fmc_team_anneal(&team, (int)cooling.length, stop);
    FmcSolution *mended =
        team.found ? fmc_solution_new_like(tours, problem, team.found->stops, team.found->starts)
                   : NULL;
    fmc_team_clear(&team);
    return mended;
}

FmcSolution *fmc_mend(FmcCandidateGraph *graph, const FmcSolution *tours, guint64 seed,
                      const FmcStop *stop)
{
    FmcSharedState shared = {
        .graph = graph,
        .rule = {.beta = FMC_HYBRID_DEFAULT_BETA, .polish = FMC_POLISH_FULL},
        .seed = seed,
        .team_count = 1,
    };
    FmcSolution *mended = NULL;
    if (fmc_sparse_pheromone_init(&shared.pheromone, graph, stop))
        mended = anneal(&shared, tours, stop);
    fmc_sparse_pheromone_clear(&shared.pheromone);
    return mended;
}
