/* The hybrid colony: ants that mend good tours instead of building new ones.
 *
 * In each iteration, two teams (team.c) send out ants one after another. An ant
 *   1. takes a few strings of nearby points out of its team's tours (ruin.c),
 *   2. puts each point back beside a neighbour drawn by τ^α · η^β (recreate.c),
 *   3. runs local search from the points whose edges changed (local-search.c, moves.h), and
 *   4. hands its tours on if their cost (cost.h) is low enough for the temperature (cooling.h).
 * Then the pheromone evaporates, and each team's best solution lays pheromone (sparse-pheromone.c).
 */
#include "colony/colonies.h"

#include "colony/hybrid/explain.h"
#include "colony/hybrid/workers.h"

#include <glib/gi18n-lib.h>

enum {
    /* An ant changes a few points only, so on a large map the ants go out several times. */
    POINTS_A_WAVE = 12000,
    MOST_WAVES = 16,
};

typedef struct {
    FmcSharedState shared;
    FmcTeam teams[FMC_TEAM_COUNT];
    FmcWorkers *workers;
    gint64 ants_sent;
} Hybrid;

/* Ants are dealt to the teams in turn. */
static void deal_ants(Hybrid *colony, int ants[FMC_TEAM_COUNT])
{
    int waves = MIN(1 + colony->shared.graph->problem->n / POINTS_A_WAVE, MOST_WAVES);
    colony->ants_sent += (gint64)colony->shared.rule.ants * waves;
    for (int i = 0; i < FMC_TEAM_COUNT; i++) {
        gint64 due = (colony->ants_sent + FMC_TEAM_COUNT - 1 - i) / FMC_TEAM_COUNT;
        ants[i] = (int)(due - colony->teams[i].ants_sent);
    }
}

static void offer_best(FmcSharedState *shared, FmcSolution *solution)
{
    if (fmc_solution_is_better(solution, shared->best, shared->graph->problem->objective)) {
        g_clear_pointer(&shared->best, fmc_solution_unref);
        shared->best = fmc_solution_ref(solution);
    }
}

static gboolean iterate(gpointer data, FmcIteration *result, const FmcStop *stop)
{
    Hybrid *colony = data;
    FmcSharedState *shared = &colony->shared;
    int ants[FMC_TEAM_COUNT];
    deal_ants(colony, ants);
    fmc_workers_work(colony->workers, colony->teams, ants, stop);

    *result = (FmcIteration){0};
    const FmcRoutes *depositors[FMC_TEAM_COUNT];
    gboolean whole = TRUE;
    double value_sum = 0;
    for (int i = 0; i < FMC_TEAM_COUNT; i++) {
        const FmcTeam *team = &colony->teams[i];
        depositors[i] = &team->tracker.best;
        result->solutions += team->ants_back;
        value_sum += team->value_sum;
        whole = whole && team->found;
        if (team->found && fmc_solution_is_better(team->found, result->iteration_best,
                                                  shared->graph->problem->objective))
            result->iteration_best = team->found;
    }
    if (result->iteration_best)
        offer_best(shared, result->iteration_best);
    result->best = shared->best;
    if (!whole)
        return FALSE;
    result->mean = value_sum / (double)result->solutions;
    result->sample = colony->teams[0].found;
    return fmc_sparse_pheromone_update(&shared->pheromone, shared->rule.evaporation, depositors,
                                       FMC_TEAM_COUNT, stop);
}

static void steer(gpointer data, const FmcSettings *settings, const FmcStop *stop)
{
    Hybrid *colony = data;
    colony->shared.rule = (FmcHybridAntRule){
        .alpha = fmc_settings_get_number(settings, FMC_SETTING_ALPHA),
        .beta = fmc_settings_get_number(settings, FMC_SETTING_BETA),
        .evaporation = fmc_settings_get_number(settings, FMC_SETTING_EVAPORATION),
        .ants = fmc_settings_get_int(settings, FMC_SETTING_ANTS),
        .polish = fmc_settings_get_int(settings, FMC_SETTING_POLISH),
    };
}

static void start_from(gpointer data, const FmcSolution *tours, const FmcStop *stop)
{
    Hybrid *colony = data;
    g_clear_pointer(&colony->shared.best, fmc_solution_unref);
    colony->shared.best =
        fmc_solution_new(colony->shared.graph->problem, tours->stops, tours->starts, FALSE);
    for (int i = 0; i < FMC_TEAM_COUNT; i++)
        fmc_team_start_from(&colony->teams[i], tours);
}

static void destroy(gpointer data)
{
    Hybrid *colony = data;
    fmc_workers_free(colony->workers);
    for (int i = 0; i < FMC_TEAM_COUNT; i++)
        fmc_team_clear(&colony->teams[i]);
    g_clear_pointer(&colony->shared.best, fmc_solution_unref);
    fmc_sparse_pheromone_clear(&colony->shared.pheromone);
    fmc_graph_free(colony->shared.graph);
    g_free(colony);
}

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    Hybrid *colony = g_new0(Hybrid, 1);
    FmcSharedState *shared = &colony->shared;
    steer(colony, settings, stop);
    colony->workers = fmc_workers_new(settings);
    shared->seed = (guint64)fmc_settings_get_number(settings, FMC_SETTING_SEED);
    shared->graph = fmc_graph_new(problem, stop);
    gboolean ready =
        shared->graph && fmc_sparse_pheromone_init(&shared->pheromone, shared->graph, stop);
    for (int i = 0; i < FMC_TEAM_COUNT; i++)
        ready = ready && fmc_team_init(&colony->teams[i], shared, i, stop);
    if (ready)
        shared->best = fmc_routes_to_solution(&colony->teams[0].search.routes, stop);
    if (shared->best)
        return colony;
    destroy(colony);
    return NULL;
}

static FmcPheromoneLevels *levels(gpointer data, FmcPheromoneKind kind)
{
    const Hybrid *colony = data;
    return kind == FMC_PHEROMONE_ROUTE ? fmc_sparse_pheromone_list_levels(&colony->shared.pheromone)
                                       : NULL;
}

static double entropy(gpointer data)
{
    const Hybrid *colony = data;
    return fmc_sparse_pheromone_entropy(&colony->shared.pheromone);
}

static FmcTrace *trace(gpointer data, const FmcTraceRequest *request, const FmcStop *stop)
{
    const Hybrid *colony = data;
    return fmc_team_explain(&colony->teams[request->ant % FMC_TEAM_COUNT], request, stop);
}

static const FmcDefault defaults[] = {
    {FMC_SETTING_ALPHA, 0.5},
    {FMC_SETTING_BETA, 4},
    {FMC_SETTING_EVAPORATION, 0.1},
    {FMC_SETTING_ANTS, 500},
    {FMC_SETTING_POLISH, FMC_POLISH_FULL},
};

const FmcColonyClass fmc_hybrid_colony = {
    .name = "hybrid",
    .label = N_("Hybrid"),
    .summary = N_("Ants mend small parts of good tours, with local search, for the best routes."),
    .depot = FMC_DEPOT_OPTIONAL,
    .features = FMC_FEATURE_ALL,
    .objective = FMC_OBJECTIVE_LONGEST,
    .any_objective = TRUE,
    .max_n = FMC_MAX_POINTS,
    .min_points = 1,
    .defaults = defaults,
    .default_count = G_N_ELEMENTS(defaults),
    .create = create,
    .destroy = destroy,
    .iterate = iterate,
    .start_from = start_from,
    .steer = steer,
    .pheromone = levels,
    .entropy = entropy,
    .trace = trace,
};
