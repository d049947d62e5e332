/* Ant System and Ant Colony System for m salesmen with a depot and limits on points a tour, after
 * Hingrajiya, Gupta and Chandel. Numbers in brackets are the paper's equations. The two build their
 * tours alike, and differ in their greed and in how they treat the pheromone. */
#include "colony/aco/aco.h"
#include "colony/colonies.h"
#include "model/edges.h"

#include <glib/gi18n-lib.h>

/* (10) A size for each tour, within its limits, so that the sizes add up to the points to visit.
 * Each is drawn evenly from what the tours still to be drawn leave possible. The order of drawing
 * is shuffled, or the last salesman would always make up for the rest. */
static void draw_sizes(const FmcProblem *problem, FmcAnt *ant)
{
    g_autofree int *waiting = g_new(int, problem->m);
    int points = fmc_problem_visits(problem);
    int room = 0;
    for (int k = 0; k < problem->m; k++) {
        waiting[k] = k;
        room += problem->max_points[k];
    }
    for (int others = problem->m - 1; others >= 0; others--) {
        int place = fmc_random_below(&ant->random, others + 1);
        int k = waiting[place];
        waiting[place] = waiting[others];
        room -= problem->max_points[k];
        int fewest = MAX(problem->min_points, points - room);
        int most = MIN(problem->max_points[k], points - others * problem->min_points);
        ant->tours[k].quota = fewest + fmc_random_below(&ant->random, most - fewest + 1);
        points -= ant->tours[k].quota;
    }
}

static void build(const FmcAco *aco, FmcAnt *ant)
{
    const FmcProblem *problem = aco->problem;
    draw_sizes(problem, ant);
    const FmcSolution *followed = fmc_ant_followed(ant);
    for (int k = 0; followed && k < problem->m; k++)
        fmc_solution_get_visits(followed, problem, k, &ant->tours[k].quota);

    fmc_aco_leave_depot(aco, ant);
    for (; ant->tour < problem->m && !ant->stopped; ant->tour++) {
        const FmcAntTour *tour = &ant->tours[ant->tour];
        /* (6) The heaviest edge with probability q0, which is 0 in Ant System, and else
         * (2) to j with w(i,j) / S. */
        while (tour->size < tour->quota && fmc_ant_goes_on(ant))
            fmc_ant_walk(ant, aco->parameters.q0);
        fmc_ant_return(ant);
    }
}

/* Ant System */

/* (5) Q / L on every edge, where L is the ant's total length and Q is 1. */
static double as_deposit(const FmcAco *aco, const FmcSolution *solution, int tour)
{
    return 1 / fmc_distance_matrix_units(&aco->distances, solution->total);
}

static const FmcRule as_rule = {
    .first_pheromone = fmc_aco_plain_pheromone,
    .build = build,
    .deposit = as_deposit,
    .after_iteration = fmc_aco_reward_all, /* (3), (4) τ ← (1 − ρ) τ + Σ Δτ */
};

/* Ant Colony System */

/* τ0 = 1 / (n · the nearest-neighbour tour) */
static double acs_first_pheromone(const FmcDistanceMatrix *distances)
{
    return 1 / (distances->n * distances->greedy_length);
}

/* τ ← (1 − ρ) τ + deposit, on this solution's edges only. */
static void renew_edges(FmcAco *aco, const FmcSolution *solution, double deposit)
{
    double kept = 1 - aco->parameters.evaporation;
    FmcPheromone *pheromone = aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);) {
        double before = fmc_pheromone_get(pheromone, edge.a, edge.b);
        fmc_pheromone_set(pheromone, edge.a, edge.b, kept * before + deposit);
        fmc_weights_update_edge(&aco->weights, edge.a, edge.b);
    }
}

static double acs_local_deposit(const FmcAco *aco, const FmcSolution *solution, int tour)
{
    return aco->parameters.evaporation * acs_first_pheromone(&aco->distances);
}

/* (7) Each step wears its edge down towards τ0, so that the next ant tries another. An ant never
 * weighs an edge again once it has used it, so its steps can be done together at its end. */
static void acs_update_locally(FmcAco *aco, const FmcSolution *built)
{
    renew_edges(aco, built, acs_local_deposit(aco, built, 0));
}

/* (8), (9) Only the best solution so far is rewarded, with ρ / its total length. */
static gboolean acs_update_globally(FmcAco *aco, const FmcStop *stop)
{
    double total = fmc_distance_matrix_units(&aco->distances, aco->best->total);
    renew_edges(aco, aco->best, aco->parameters.evaporation / total);
    g_ptr_array_add(aco->deposited, fmc_solution_ref(aco->best));
    return TRUE;
}

static const FmcRule acs_rule = {
    .first_pheromone = acs_first_pheromone,
    .build = build,
    .deposit = acs_local_deposit,
    .after_ant = acs_update_locally,
    .after_iteration = acs_update_globally,
};

/* The two classes */

static gpointer as_create(const FmcProblem *problem, const FmcSettings *settings,
                          const FmcStop *stop)
{
    return fmc_aco_new(&as_rule, problem, settings, stop);
}

static gpointer acs_create(const FmcProblem *problem, const FmcSettings *settings,
                           const FmcStop *stop)
{
    return fmc_aco_new(&acs_rule, problem, settings, stop);
}

static const FmcDefault as_defaults[] = {
    {FMC_SETTING_ALPHA, 1},
    {FMC_SETTING_BETA, 4},
    {FMC_SETTING_EVAPORATION, 0.5},
    {FMC_SETTING_ANTS, 20},
    {FMC_SETTING_START, FMC_START_FIRST},
    {FMC_SETTING_ADAPT, FMC_ADAPT_NONE},
    {FMC_SETTING_POLISH, FMC_POLISH_NONE},
};

static const FmcDefault acs_defaults[] = {
    {FMC_SETTING_ALPHA, 1},
    {FMC_SETTING_BETA, 2},
    {FMC_SETTING_EVAPORATION, 0.1},
    {FMC_SETTING_Q0, 0.9},
    {FMC_SETTING_ANTS, 20},
    {FMC_SETTING_START, FMC_START_FIRST},
    {FMC_SETTING_ADAPT, FMC_ADAPT_NONE},
    {FMC_SETTING_POLISH, FMC_POLISH_NONE},
};

#define PAPER_AND_PROBLEM                                                           \
    .paper = "Hingrajiya, Gupta, Chandel", .depot = FMC_DEPOT_REQUIRED,             \
    .features = FMC_FEATURE_ALL, .objective = FMC_OBJECTIVE_TOTAL, .min_points = 2, \
    .size_slack = 1.25

const FmcColonyClass fmc_as_colony = {
    .name = "as",
    .label = N_("Ant System"),
    .summary = N_("Each ant walks one tour after another from a depot, and all leave pheromone."),
    .defaults = as_defaults,
    .default_count = G_N_ELEMENTS(as_defaults),
    .create = as_create,
    PAPER_AND_PROBLEM,
    FMC_ACO_METHODS,
};

const FmcColonyClass fmc_acs_colony = {
    .name = "acs",
    .label = N_("Ant Colony System"),
    .summary = N_("Greedy ants wear down the pheromone they use, and only the best is rewarded."),
    .defaults = acs_defaults,
    .default_count = G_N_ELEMENTS(acs_defaults),
    .create = acs_create,
    PAPER_AND_PROBLEM,
    FMC_ACO_METHODS,
};
