/* The hybrid colony: ants that mend good tours instead of building new ones.
 *
 * Teams (team.c) send out ants one after another. An ant
 *   1. takes a few strings of nearby points out of its team's tours (ruin.c),
 *   2. puts each point back beside a neighbour drawn by τ^α · η^β (recreate.c),
 *   3. runs local search from the points whose edges changed (local-search.c, moves.h), and
 *   4. hands its tours on if their cost (cost.h) is low enough for the temperature (cooling.h).
 * Between rounds of that (annealing.c), the teams breed their tours together (breeding.c).
 * stages.c says which comes when. */
#include "colony/colonies.h"

#include "colony/hybrid/explain.h"
#include "colony/hybrid/stages.h"
#include "search/candidates.h"

#include <glib/gi18n-lib.h>

enum {
    PORTABLE_TEAMS = 2,
    /* A team needs about 70 bytes a point, so a large set gets fewer teams than cores. */
    MOST_POINTS_OVER_TEAMS = 2000000,
    /* On a larger set, finding the edges between clumps would delay the first tours. */
    MOST_POINTS_BRIDGED = 50000,
};

static gboolean iterate(gpointer data, FmcIteration *result, const FmcStop *stop)
{
    return fmc_hybrid_iterate(data, result, stop);
}

static void steer(gpointer data, const FmcSettings *settings, const FmcStop *stop)
{
    FmcHybrid *colony = data;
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
    fmc_hybrid_start_from(data, tours);
}

static void destroy(gpointer data)
{
    FmcHybrid *colony = data;
    fmc_hybrid_end(colony);
    fmc_workers_free(colony->workers);
    fmc_sparse_pheromone_clear(&colony->shared.pheromone);
    fmc_graph_free(colony->shared.graph);
    g_free(colony);
}

static int count_threads(const FmcSettings *settings)
{
    return fmc_settings_has(settings, FMC_SETTING_THREADS)
               ? fmc_settings_get_int(settings, FMC_SETTING_THREADS)
               : (int)g_get_num_processors();
}

/* A run of so many iterations must give the same tours on every machine. One with no limit yet may
 * be repeated with one, so it too has that many teams where the cores are few. */
static int count_teams(const FmcProblem *problem, const FmcSettings *settings)
{
    if (fmc_settings_has(settings, FMC_SETTING_TEAMS))
        return fmc_settings_get_int(settings, FMC_SETTING_TEAMS);
    if (fmc_settings_has(settings, FMC_SETTING_ITERATIONS))
        return PORTABLE_TEAMS;
    int cores = MIN(count_threads(settings), (int)g_get_num_processors());
    int teams = MIN(cores, MOST_POINTS_OVER_TEAMS / problem->n);
    return fmc_settings_has(settings, FMC_SETTING_TIME) ? teams : MAX(teams, PORTABLE_TEAMS);
}

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    FmcHybrid *colony = g_new0(FmcHybrid, 1);
    FmcSharedState *shared = &colony->shared;
    steer(colony, settings, stop);
    shared->seed = (guint64)fmc_settings_get_number(settings, FMC_SETTING_SEED);
    shared->team_count = count_teams(problem, settings);
    colony->workers = fmc_workers_new(MIN(shared->team_count, count_threads(settings)));
    shared->graph = fmc_graph_new(problem, count_threads(settings), stop);
    if (shared->graph &&
        (problem->n > MOST_POINTS_BRIDGED || fmc_candidates_bridge_gaps(shared->graph, stop)) &&
        fmc_sparse_pheromone_init(&shared->pheromone, shared->graph, stop) &&
        fmc_hybrid_begin(colony, stop))
        return colony;
    destroy(colony);
    return NULL;
}

static FmcPheromoneLevels *levels(gpointer data, FmcPheromoneKind kind)
{
    const FmcHybrid *colony = data;
    return kind == FMC_PHEROMONE_ROUTE ? fmc_sparse_pheromone_list_levels(&colony->shared.pheromone)
                                       : NULL;
}

static double entropy(gpointer data)
{
    const FmcHybrid *colony = data;
    return fmc_sparse_pheromone_entropy(&colony->shared.pheromone);
}

static FmcTrace *trace(gpointer data, const FmcTraceRequest *request, const FmcStop *stop)
{
    const FmcHybrid *colony = data;
    return fmc_team_explain(&colony->teams[request->ant % colony->shared.team_count], request,
                            stop);
}

/* Pheromone has not been found to help here, so the ants heed it only if asked to. */
static const FmcDefault defaults[] = {
    {FMC_SETTING_ALPHA, 0},         {FMC_SETTING_BETA, FMC_HYBRID_DEFAULT_BETA},
    {FMC_SETTING_EVAPORATION, 0.1}, {FMC_SETTING_ANTS, 500},
    {FMC_SETTING_TEAMS, NAN},       {FMC_SETTING_POLISH, FMC_POLISH_FULL},
};

const FmcColonyClass fmc_hybrid_colony = {
    .name = "hybrid",
    .label = N_("Hybrid"),
    .summary = N_("Ants mend small parts of good tours, with local search, for the best routes."),
    .depot = FMC_DEPOT_OPTIONAL,
    .features = FMC_FEATURE_ALL,
    .objective = FMC_OBJECTIVE_LONGEST,
    .any_objective = TRUE,
    .unpaced = TRUE,
    .explain_order = 2,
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
