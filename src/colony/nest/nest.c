#include "colony/nest/nest.h"

#include "colony/nest/edges.h"

static FmcParameters read_parameters(const FmcSettings *settings)
{
    return (FmcParameters){
        .alpha = fmc_settings_get_number(settings, FMC_SETTING_ALPHA),
        .beta = fmc_settings_get_number(settings, FMC_SETTING_BETA),
        .gamma = fmc_settings_get_number(settings, FMC_SETTING_GAMMA),
        .evaporation = fmc_settings_get_number(settings, FMC_SETTING_EVAPORATION),
        .q0 = fmc_settings_get_number(settings, FMC_SETTING_Q0),
        .balance = fmc_settings_get_number(settings, FMC_SETTING_BALANCE),
        .ants = fmc_settings_get_int(settings, FMC_SETTING_ANTS),
        .elite = fmc_settings_get_int(settings, FMC_SETTING_ELITE),
        .start = fmc_settings_get_int(settings, FMC_SETTING_START),
        .adapt = fmc_settings_get_int(settings, FMC_SETTING_ADAPT),
        .polish = fmc_settings_get_int(settings, FMC_SETTING_POLISH),
    };
}

gpointer fmc_nest_new(const FmcRule *rule, const FmcProblem *problem, const FmcSettings *settings,
                      const FmcStop *stop)
{
    FmcNest *nest = g_new0(FmcNest, 1);
    nest->rule = rule;
    nest->problem = problem;
    nest->seed = (guint64)fmc_settings_get_number(settings, FMC_SETTING_SEED);
    nest->solutions = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);

    int trail_count = MAX(1, fmc_settings_get_int(settings, FMC_SETTING_TRAILS));
    if (!fmc_terrain_init(&nest->terrain, problem, stop) ||
        !fmc_trails_init(&nest->trails, &nest->terrain, trail_count,
                         rule->first_pheromone(&nest->terrain), stop)) {
        fmc_nest_free(nest);
        return NULL;
    }
    fmc_ant_init(&nest->ant, &nest->trails);
    fmc_nest_steer(nest, settings, stop);
    return nest;
}

void fmc_nest_free(gpointer colony)
{
    FmcNest *nest = colony;
    g_clear_pointer(&nest->reported, fmc_solution_unref);
    g_clear_pointer(&nest->best, fmc_solution_unref);
    g_ptr_array_unref(nest->solutions);
    g_clear_pointer(&nest->polisher, fmc_polisher_free);
    fmc_ant_clear(&nest->ant);
    fmc_trails_clear(&nest->trails);
    fmc_terrain_clear(&nest->terrain);
    g_free(nest);
}

static void set_exponents(FmcNest *nest)
{
    double beta = nest->parameters.beta;
    if (nest->parameters.adapt == FMC_ADAPT_ENTROPY)
        beta = fmc_adapted_beta(beta, fmc_nest_entropy(nest));
    fmc_trails_set_exponents(&nest->trails, nest->parameters.alpha, beta);
}

void fmc_nest_steer(gpointer colony, const FmcSettings *settings, const FmcStop *stop)
{
    FmcNest *nest = colony;
    nest->parameters = read_parameters(settings);
    set_exponents(nest);
}

FmcHeat *fmc_nest_heat(gpointer colony, FmcTrail trail)
{
    const FmcPheromone *pheromone = ((FmcNest *)colony)->trails.pheromone[trail];
    return pheromone ? fmc_pheromone_heat(pheromone) : NULL;
}

double fmc_nest_entropy(gpointer colony)
{
    return fmc_pheromone_entropy(((FmcNest *)colony)->trails.pheromone[FMC_TRAIL_ROUTE]);
}

double fmc_nest_plain_pheromone(const FmcTerrain *terrain)
{
    return 1.0 / terrain->n;
}

/* Each iteration deals one point further on, so that few ants still reach every point. */
int fmc_nest_spread_point(const FmcNest *nest, const FmcAnt *ant)
{
    int visits = fmc_problem_visits(nest->problem);
    int depot = nest->problem->depot;
    int point = (int)((ant->number * visits / nest->parameters.ants + nest->iteration) % visits);
    return depot != FMC_NO_POINT && point >= depot ? point + 1 : point;
}

void fmc_nest_leave_depot(const FmcNest *nest, FmcAnt *ant)
{
    if (nest->parameters.start == FMC_START_RANDOM)
        fmc_ant_move_anywhere(ant, FMC_MOVE_WALK);
    else if (nest->parameters.start == FMC_START_SPREAD)
        fmc_ant_move_to(ant, FMC_MOVE_WALK, fmc_nest_spread_point(nest, ant));
}

/* Every ant has random numbers of its own, so it can be watched without disturbing the others. */
FmcSolution *fmc_nest_build(FmcNest *nest, int number, const FmcStop *stop)
{
    guint64 stream = (guint64)nest->iteration << 32 | (guint64)number;
    fmc_ant_set_out(&nest->ant, number, fmc_random_new(nest->seed, stream), stop);
    nest->rule->build(nest, &nest->ant);
    return fmc_ant_finish(&nest->ant);
}

FmcSolution *fmc_nest_polish(FmcNest *nest, FmcSolution *solution, FmcPolish level,
                             const FmcStop *stop)
{
    if (level == FMC_POLISH_NONE)
        return fmc_solution_ref(solution);
    if (!nest->polisher)
        nest->polisher = fmc_polisher_new(nest->problem, stop);
    if (!nest->polisher)
        return NULL;

    int m = solution->m;
    g_autofree int *stops = g_memdup2(solution->stops, solution->starts[m] * sizeof *stops);
    g_autofree int *starts = g_memdup2(solution->starts, (m + 1) * sizeof *starts);
    fmc_polisher_run(nest->polisher, level, stops, starts, stop);
    if (fmc_stop_requested(stop))
        return NULL;
    return fmc_solution_new(nest->problem, stops, starts, solution->has_jumps);
}

static void lay_pheromone(FmcNest *nest, const FmcSolution *solution)
{
    FmcPheromone *route = nest->trails.pheromone[FMC_TRAIL_ROUTE];
    double deposit = 0;
    int tour = -1;
    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);) {
        if (edge.tour != tour) {
            tour = edge.tour;
            deposit = nest->rule->deposit(nest, solution, tour);
        }
        FmcPheromone *trail = edge.closes ? fmc_trails_closing(&nest->trails) : route;
        fmc_pheromone_set(trail, edge.a, edge.b,
                          fmc_pheromone_get(trail, edge.a, edge.b) + deposit);
    }
}

/* Ants mostly agree, so an edge that was the last one weighed at either of its ends is skipped. */
static gboolean reweigh_edges(FmcNest *nest, const GPtrArray *solutions, const FmcStop *stop)
{
    g_autofree int *weighed = g_new(int, nest->problem->n);
    for (int point = 0; point < nest->problem->n; point++)
        weighed[point] = FMC_NO_POINT;
    for (guint i = 0; i < solutions->len; i++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (FmcEdge edge = {0}; fmc_next_edge(solutions->pdata[i], &edge);) {
            if (weighed[edge.a] != edge.b && weighed[edge.b] != edge.a) {
                fmc_trails_reweigh(&nest->trails, edge.a, edge.b);
                weighed[edge.a] = edge.b;
            }
        }
    }
    return TRUE;
}

gboolean fmc_nest_reward(FmcNest *nest, const GPtrArray *solutions, const FmcStop *stop)
{
    if (!fmc_trails_evaporate(&nest->trails, nest->parameters.evaporation, stop))
        return FALSE;
    for (guint i = 0; i < solutions->len; i++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        lay_pheromone(nest, solutions->pdata[i]);
    }
    if (solutions->len * FMC_LANES < (guint)nest->problem->n)
        return reweigh_edges(nest, solutions, stop);
    fmc_trails_forget_weights(&nest->trails); /* with so many changes, whole rows are quicker */
    return TRUE;
}

gboolean fmc_nest_reward_all(FmcNest *nest, const FmcStop *stop)
{
    return fmc_nest_reward(nest, nest->solutions, stop);
}

static gboolean keep_if_better(FmcSolution **kept, FmcSolution *solution, FmcObjective objective)
{
    if (!solution || !fmc_solution_is_better(solution, *kept, objective))
        return FALSE;
    g_clear_pointer(kept, fmc_solution_unref);
    *kept = fmc_solution_ref(solution);
    return TRUE;
}

static gboolean send_ants(FmcNest *nest, FmcIteration *result, const FmcStop *stop)
{
    FmcObjective objective = nest->problem->objective;
    for (int number = 0; number < nest->parameters.ants; number++) {
        g_autoptr(FmcSolution) built = fmc_nest_build(nest, number, stop);
        if (!built)
            return FALSE;
        if (nest->rule->after_ant)
            nest->rule->after_ant(nest, built);
        FmcSolution *polished = fmc_nest_polish(nest, built, nest->parameters.polish, stop);
        FmcSolution *solution = polished ? polished : fmc_solution_ref(built);

        g_ptr_array_add(nest->solutions, solution);
        result->solutions++;
        result->mean += fmc_solution_value(solution, objective) / nest->parameters.ants;
        if (fmc_solution_is_better(solution, result->iteration_best, objective))
            result->iteration_best = solution;
        if (!polished)
            return FALSE;
    }
    return TRUE;
}

/* Returns whether the ants beat their best. */
static gboolean note_best(FmcNest *nest, FmcSolution *solution, const FmcStop *stop)
{
    FmcObjective objective = nest->problem->objective;
    if (!keep_if_better(&nest->best, solution, objective))
        return FALSE;
    g_autoptr(FmcSolution) final = fmc_nest_polish(nest, solution, nest->rule->final_polish, stop);
    keep_if_better(&nest->reported, final ? final : solution, objective);
    return TRUE;
}

static gboolean adapt(FmcNest *nest, gboolean improved, const FmcStop *stop)
{
    if (nest->parameters.adapt == FMC_ADAPT_NONE)
        return TRUE;
    double smoothing = fmc_adaptation_observe(&nest->adaptation, fmc_nest_entropy(nest), improved);
    if (smoothing > 0 && !fmc_trails_smooth(&nest->trails, smoothing, stop))
        return FALSE;
    set_exponents(nest);
    return TRUE;
}

gboolean fmc_nest_iterate(gpointer colony, FmcIteration *result, const FmcStop *stop)
{
    FmcNest *nest = colony;
    *result = (FmcIteration){0};
    g_ptr_array_set_size(nest->solutions, 0);

    gboolean complete = send_ants(nest, result, stop);
    gboolean improved = note_best(nest, result->iteration_best, stop);
    result->best = nest->reported;
    if (!complete || !nest->rule->after_iteration(nest, stop) || !adapt(nest, improved, stop))
        return FALSE;

    result->sample = nest->solutions->pdata[nest->iteration % nest->solutions->len];
    nest->iteration++;
    return TRUE;
}
