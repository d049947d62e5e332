#include "colony/aco/aco.h"

#include "colony/hybrid/mend.h"
#include "model/edges.h"

enum {
    MOST_STEPS_PLAYED_BACK = 8000, /* of all ants together */
};

static FmcParameters read_parameters(const FmcSettings *settings)
{
    return (FmcParameters){
        .alpha = fmc_settings_get_number(settings, FMC_SETTING_ALPHA),
        .beta = fmc_settings_get_number(settings, FMC_SETTING_BETA),
        .gamma = fmc_settings_get_number(settings, FMC_SETTING_GAMMA),
        .evaporation = fmc_settings_get_number(settings, FMC_SETTING_EVAPORATION),
        .kappa = fmc_settings_get_number(settings, FMC_SETTING_KAPPA),
        .cluster_evaporation = fmc_settings_get_number(settings, FMC_SETTING_CLUSTER_EVAPORATION),
        .q0 = fmc_settings_get_number(settings, FMC_SETTING_Q0),
        .balance = fmc_settings_get_number(settings, FMC_SETTING_BALANCE),
        .ants = fmc_settings_get_int(settings, FMC_SETTING_ANTS),
        .elite = fmc_settings_get_int(settings, FMC_SETTING_ELITE),
        .start = fmc_settings_get_int(settings, FMC_SETTING_START),
        .adapt = fmc_settings_get_int(settings, FMC_SETTING_ADAPT),
        .polish = fmc_settings_get_int(settings, FMC_SETTING_POLISH),
    };
}

gpointer fmc_aco_new(const FmcRule *rule, const FmcProblem *problem, const FmcSettings *settings,
                     const FmcStop *stop)
{
    FmcAco *aco = g_new0(FmcAco, 1);
    aco->rule = rule;
    aco->problem = problem;
    aco->seed = (guint64)fmc_settings_get_number(settings, FMC_SETTING_SEED);
    aco->walked = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
    aco->deposited = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
    aco->solutions = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);

    int kinds = fmc_pheromone_kind_count(settings);
    if (!fmc_distance_matrix_init(&aco->distances, problem, stop) ||
        !fmc_weights_init(&aco->weights, &aco->distances, kinds,
                          rule->first_pheromone(&aco->distances), stop)) {
        fmc_aco_free(aco);
        return NULL;
    }
    FmcPheromone *route = aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    route->floor = rule->least_pheromone ? rule->least_pheromone(&aco->distances) : 0;
    if (rule->has_clusters) {
        route->unit = 1;
        aco->clusters = fmc_clusters_new(&aco->distances);
    }
    fmc_ant_init(&aco->ant, &aco->weights, aco->clusters);
    fmc_aco_steer(aco, settings, stop);
    return aco;
}

void fmc_aco_free(gpointer colony)
{
    FmcAco *aco = colony;
    g_clear_pointer(&aco->reported, fmc_solution_unref);
    g_clear_pointer(&aco->best, fmc_solution_unref);
    g_ptr_array_unref(aco->walked);
    fmc_undo_log_clear(&aco->undo);
    g_ptr_array_unref(aco->solutions);
    g_ptr_array_unref(aco->deposited);
    g_clear_pointer(&aco->polisher, fmc_polisher_free);
    fmc_ant_clear(&aco->ant);
    g_clear_pointer(&aco->clusters, fmc_clusters_free);
    fmc_weights_clear(&aco->weights);
    fmc_distance_matrix_clear(&aco->distances);
    g_free(aco);
}

void fmc_aco_set_exponents(FmcAco *aco)
{
    double beta = aco->parameters.beta;
    if (aco->parameters.adapt == FMC_ADAPT_ENTROPY)
        beta = fmc_adapted_beta(beta, fmc_aco_entropy(aco));
    fmc_weights_set_exponents(&aco->weights, aco->parameters.alpha, beta);
    if (aco->clusters)
        fmc_clusters_weigh(aco->clusters, aco->parameters.kappa);
}

void fmc_aco_steer(gpointer colony, const FmcSettings *settings, const FmcStop *stop)
{
    FmcAco *aco = colony;
    aco->parameters = read_parameters(settings);
    fmc_aco_set_exponents(aco);
}

FmcPheromoneLevels *fmc_aco_pheromone(gpointer colony, FmcPheromoneKind kind)
{
    const FmcPheromone *pheromone = ((FmcAco *)colony)->weights.pheromone[kind];
    return pheromone ? fmc_pheromone_list_levels(pheromone) : NULL;
}

FmcTerritories *fmc_aco_territories(gpointer colony)
{
    return fmc_clusters_list_territories(((FmcAco *)colony)->clusters);
}

FmcAnts *fmc_aco_ants(gpointer colony)
{
    const FmcAco *aco = colony;
    int count = (int)aco->walked->len;
    if (count == 0)
        return NULL;
    FmcAnts *ants = fmc_ants_new();
    ants->count = count;
    ants->side_by_side = aco->rule->side_by_side;
    int most = MAX(1, MOST_STEPS_PLAYED_BACK / fmc_problem_stops(aco->problem));
    for (int i = 0; i < MIN(most, count); i++)
        g_ptr_array_add(ants->walked,
                        fmc_solution_ref(aco->walked->pdata[(aco->best_ant + i) % count]));
    for (int i = 0; i < MIN(most, (int)aco->deposited->len); i++)
        g_ptr_array_add(ants->deposited, fmc_solution_ref(aco->deposited->pdata[i]));
    return ants;
}

double fmc_aco_entropy(gpointer colony)
{
    return fmc_pheromone_entropy(((FmcAco *)colony)->weights.pheromone[FMC_PHEROMONE_ROUTE]);
}

double fmc_aco_plain_pheromone(const FmcDistanceMatrix *distances)
{
    return 1.0 / distances->n;
}

double fmc_aco_fullness(const FmcAco *aco, double length)
{
    const FmcDistanceMatrix *distances = &aco->distances;
    double fair = aco->best ? fmc_distance_matrix_units(distances, aco->best->longest)
                            : distances->greedy_length / aco->problem->m;
    return fmc_distance_matrix_units(distances, length) / fair;
}

/* Each iteration deals one point further on, so that few ants still reach every point. */
int fmc_aco_spread_point(const FmcAco *aco, const FmcAnt *ant)
{
    int visits = fmc_problem_visits(aco->problem);
    int point = (int)((ant->number * visits / aco->parameters.ants + aco->iteration) % visits);
    for (int earlier = 0; earlier <= point; earlier++)
        point += fmc_problem_is_depot(aco->problem, earlier);
    return point;
}

void fmc_aco_leave_depot(const FmcAco *aco, FmcAnt *ant)
{
    if (aco->parameters.start == FMC_START_RANDOM)
        fmc_ant_move_anywhere(ant, FMC_MOVE_WALK);
    else if (aco->parameters.start == FMC_START_SPREAD)
        fmc_ant_walk_to(ant, fmc_aco_spread_point(aco, ant));
}

/* Every ant has random numbers of its own, so it can be watched without disturbing the others. */
FmcSolution *fmc_aco_build(FmcAco *aco, int number, const FmcStop *stop)
{
    guint64 stream = (guint64)aco->iteration << 32 | (guint64)number;
    fmc_ant_set_out(&aco->ant, number, fmc_random_new(aco->seed, stream), stop);
    aco->rule->build(aco, &aco->ant);
    return fmc_ant_finish(&aco->ant);
}

FmcSolution *fmc_aco_polish(FmcAco *aco, FmcSolution *solution, FmcPolish level,
                            const FmcStop *stop)
{
    if (level == FMC_POLISH_NONE)
        return fmc_solution_ref(solution);
    if (!aco->polisher)
        aco->polisher = fmc_polisher_new(aco->problem, stop);
    if (!aco->polisher)
        return NULL;

    int m = solution->m;
    g_autofree int *stops = g_memdup2(solution->stops, solution->starts[m] * sizeof *stops);
    g_autofree int *starts = g_memdup2(solution->starts, (m + 1) * sizeof *starts);
    fmc_polisher_run(aco->polisher, level, stops, starts, stop);
    if (fmc_stop_requested(stop))
        return NULL;
    return fmc_solution_new_like(solution, aco->problem, stops, starts);
}

static void lay_pheromone(FmcAco *aco, const FmcSolution *solution)
{
    FmcPheromone *route = aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    double deposit = 0;
    int tour = -1;
    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);) {
        if (edge.tour != tour) {
            tour = edge.tour;
            deposit = aco->rule->deposit(aco, solution, tour);
        }
        FmcPheromone *pheromone =
            edge.closes ? fmc_weights_closing_pheromone(&aco->weights) : route;
        fmc_pheromone_set(pheromone, edge.a, edge.b,
                          fmc_pheromone_get(pheromone, edge.a, edge.b) + deposit);
    }
}

/* Ants mostly agree, so an edge that was the last one weighed at either of its ends is skipped. */
static gboolean reweigh_edges(FmcAco *aco, const GPtrArray *solutions, const FmcStop *stop)
{
    g_autofree int *weighed = g_new(int, aco->problem->n);
    for (int point = 0; point < aco->problem->n; point++)
        weighed[point] = FMC_NO_POINT;
    for (guint i = 0; i < solutions->len; i++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (FmcEdge edge = {0}; fmc_next_edge(solutions->pdata[i], &edge);) {
            if (weighed[edge.a] != edge.b &&
                (aco->distances.directed || weighed[edge.b] != edge.a)) {
                fmc_weights_update_edge(&aco->weights, edge.a, edge.b);
                weighed[edge.a] = edge.b;
            }
        }
    }
    return TRUE;
}

gboolean fmc_aco_reward(FmcAco *aco, const GPtrArray *solutions, const FmcStop *stop)
{
    if (!fmc_weights_evaporate(&aco->weights, aco->parameters.evaporation, stop))
        return FALSE;
    for (guint i = 0; i < solutions->len; i++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        lay_pheromone(aco, solutions->pdata[i]);
        g_ptr_array_add(aco->deposited, fmc_solution_ref(solutions->pdata[i]));
    }
    if (solutions->len * FMC_LANES < (guint)aco->problem->n)
        return reweigh_edges(aco, solutions, stop);
    fmc_weights_forget(&aco->weights); /* with so many changes, whole rows are quicker */
    return TRUE;
}

gboolean fmc_aco_reward_all(FmcAco *aco, const FmcStop *stop)
{
    return fmc_aco_reward(aco, aco->solutions, stop);
}

static gboolean keep_if_better(FmcSolution **kept, FmcSolution *solution, FmcObjective objective)
{
    if (!solution || !fmc_solution_is_better(solution, *kept, objective))
        return FALSE;
    g_clear_pointer(kept, fmc_solution_unref);
    *kept = fmc_solution_ref(solution);
    return TRUE;
}

static gboolean send_ants(FmcAco *aco, FmcIteration *result, const FmcStop *stop)
{
    FmcObjective objective = aco->problem->objective;
    for (int number = 0; number < aco->parameters.ants; number++) {
        g_autoptr(FmcSolution) built = fmc_aco_build(aco, number, stop);
        if (!built)
            return FALSE;
        if (aco->rule->after_ant) {
            fmc_aco_note_edges(aco, built);
            aco->rule->after_ant(aco, built);
        }
        FmcSolution *polished = fmc_aco_polish(aco, built, aco->parameters.polish, stop);
        FmcSolution *solution = polished ? polished : fmc_solution_ref(built);

        g_ptr_array_add(aco->walked, g_steal_pointer(&built));
        g_ptr_array_add(aco->solutions, solution);
        result->solutions++;
        result->mean += fmc_solution_value(solution, objective) / aco->parameters.ants;
        if (fmc_solution_is_better(solution, result->iteration_best, objective)) {
            result->iteration_best = solution;
            aco->best_ant = number;
        }
        if (!polished)
            return FALSE;
    }
    return TRUE;
}

/* Returns whether the ants beat their best. */
static gboolean note_best(FmcAco *aco, FmcSolution *solution, const FmcStop *stop)
{
    FmcObjective objective = aco->problem->objective;
    if (!keep_if_better(&aco->best, solution, objective))
        return FALSE;
    g_autoptr(FmcSolution) final = fmc_aco_polish(aco, solution, aco->rule->final_polish, stop);
    keep_if_better(&aco->reported, final ? final : solution, objective);
    return TRUE;
}

gboolean fmc_aco_will_mend(const FmcAco *aco)
{
    return aco->rule->mend_every > 0 && aco->parameters.polish == FMC_POLISH_FULL &&
           (aco->iteration + 1) % aco->rule->mend_every == 0;
}

/* The ants of this iteration were polished, so the polisher exists. */
static void mend_best(FmcAco *aco, const FmcStop *stop)
{
    FmcRandom random = fmc_random_new(aco->seed, G_MAXUINT64 - (guint64)aco->iteration);
    g_autoptr(FmcSolution) mended =
        fmc_mend(fmc_polisher_get_graph(aco->polisher), aco->best, fmc_random_next(&random), stop);
    note_best(aco, mended, stop);
}

static gboolean adapt(FmcAco *aco, gboolean improved, const FmcStop *stop)
{
    if (aco->parameters.adapt == FMC_ADAPT_NONE)
        return TRUE;
    double smoothing = fmc_adaptation_observe(&aco->adaptation, fmc_aco_entropy(aco), improved);
    if (smoothing > 0 && !fmc_weights_smooth(&aco->weights, smoothing, stop))
        return FALSE;
    fmc_aco_set_exponents(aco);
    return TRUE;
}

static void match_to_territories(const FmcAco *aco, FmcSolution **solution)
{
    g_autoptr(FmcSolution) unmatched = *solution;
    *solution = fmc_clusters_match(aco->clusters, unmatched);
}

/* So that a tour is drawn in the colour of the territory that it lies in. */
static void match_results(FmcAco *aco, FmcIteration *result)
{
    FmcSolution **iteration_best = (FmcSolution **)&aco->solutions->pdata[aco->best_ant];
    match_to_territories(aco, iteration_best);
    match_to_territories(aco, &aco->reported);
    result->iteration_best = *iteration_best;
    result->best = aco->reported;
}

gboolean fmc_aco_iterate(gpointer colony, FmcIteration *result, const FmcStop *stop)
{
    FmcAco *aco = colony;
    *result = (FmcIteration){0};
    g_ptr_array_set_size(aco->walked, 0);
    g_ptr_array_set_size(aco->solutions, 0);
    g_ptr_array_set_size(aco->deposited, 0);
    fmc_aco_note_start(aco);

    gboolean complete = send_ants(aco, result, stop);
    gboolean improved = note_best(aco, result->iteration_best, stop);
    if (complete && fmc_aco_will_mend(aco))
        mend_best(aco, stop);
    result->best = aco->reported;
    if (!complete || fmc_stop_requested(stop)) {
        fmc_aco_take_back(aco);
        return FALSE;
    }
    /* These are not stopped: pheromone that is half updated could not be saved. */
    aco->rule->after_iteration(aco, NULL);
    adapt(aco, improved, NULL);

    if (aco->clusters)
        match_results(aco, result);
    result->sample = aco->solutions->pdata[aco->iteration % aco->solutions->len];
    aco->iteration++;
    return TRUE;
}
