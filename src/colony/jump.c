/* The jumping ant of Tymchuk, Protsenko and Paramonov (2019): m tours with no depot.
 *
 * One ant builds all the tours. It stands at i, and its tour began at g. An edge weighs
 * w = τ^α · η^β, with pheromone τ and nearness η = 1/d; the paper swaps the names α and β.
 * S is the weight of all the edges from i to unvisited points. Numbers in brackets are the paper's
 * equations and figures. */
#include "colony/aco/aco.h"
#include "colony/colonies.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* The paper's ant always starts at point 1. */
static int first_point(const FmcAco *aco, FmcAnt *ant)
{
    int drawn = fmc_random_below(&ant->random, aco->problem->n);
    const FmcSolution *followed = fmc_ant_followed(ant);
    if (followed)
        return followed->stops[0];
    if (aco->parameters.start == FMC_START_SPREAD)
        return fmc_aco_spread_point(aco, ant);
    return aco->parameters.start == FMC_START_RANDOM ? drawn : 0;
}

/* The closing weight w(i,g), as log₂ since large exponents overflow the weight itself. */
static double log_closing_weight(const FmcAco *aco, const FmcAntTour *tour)
{
    if (tour->at == tour->start)
        return -INFINITY; /* η is undefined at i = g, so the weight is 0 */
    const FmcEdgeWeights *weights = &aco->weights;
    double weight =
        fmc_weights_log(weights, fmc_weights_closing_pheromone(weights), tour->at, tour->start);
    if (aco->parameters.balance == 0)
        return weight;

    /* Balance is ours: times (the tour's length if it closed now / the best longest tour)^δ. */
    double closed = tour->walked + fmc_problem_closing_cost(aco->problem, tour->at, tour->start);
    return weight + aco->parameters.balance * log2(fmc_aco_fullness(aco, closed));
}

/* (Figure 2), which counts to m where it means m − 1, and as printed makes a tour too many. */
static void build(const FmcAco *aco, FmcAnt *ant)
{
    fmc_ant_start_at(ant, first_point(aco, ant));
    while (fmc_ant_goes_on(ant)) {
        int tours_to_start = aco->problem->m - 1 - ant->tour;
        if (tours_to_start == 0) {
            /* (9) The last salesman only walks: to j with w(i,j) / S. */
            fmc_ant_walk(ant, 0);
        } else if (ant->unvisited == tours_to_start) {
            /* Each point that is left must start a tour. */
            fmc_ant_move_anywhere(ant, FMC_MOVE_JUMP);
        } else {
            /* (7) Walk to j with w(i,j) / (w(i,g) + S), or
             * (8) close the tour and jump to j with w(i,g) / (w(i,g) + S) × d(i,j)^γ / Σ d^γ. */
            FmcAntTour *tour = &ant->tours[ant->tour];
            int from = tour->at;
            fmc_ant_walk_or_jump(ant, log_closing_weight(aco, tour), aco->parameters.gamma);
            tour->walked += fmc_problem_cost(aco->problem, from, tour->at);
        }
    }
}

/* (Figure 3) Δτ = K / L on every edge of every tour, where K = 1 / ants and L is the ant's longest
 * tour. A jump is no edge, and gets nothing. */
static double deposit(const FmcAco *aco, const FmcSolution *solution, int tour)
{
    return 1 /
           (aco->parameters.ants * fmc_distance_matrix_units(&aco->distances, solution->longest));
}

static const FmcRule rule = {
    .first_pheromone = fmc_aco_plain_pheromone, /* τ = 1 / (n · mean d) */
    .build = build,
    .deposit = deposit,
    .after_iteration = fmc_aco_reward_all, /* τ ← (1 − ε) τ + Σ Δτ */
};

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    return fmc_aco_new(&rule, problem, settings, stop);
}

/* The paper gives no values. */
static const FmcDefault defaults[] = {
    {FMC_SETTING_ALPHA, 1},
    {FMC_SETTING_BETA, 2},
    {FMC_SETTING_GAMMA, 1},
    {FMC_SETTING_EVAPORATION, 0.1},
    {FMC_SETTING_ANTS, 30},
    {FMC_SETTING_BALANCE, 0},
    {FMC_SETTING_TRAILS, 1},
    {FMC_SETTING_START, FMC_START_FIRST},
    {FMC_SETTING_ADAPT, FMC_ADAPT_NONE},
    {FMC_SETTING_POLISH, FMC_POLISH_NONE},
};

const FmcColonyClass fmc_jump_colony = {
    .name = "jump",
    .label = N_("Jumping ant"),
    .summary = N_("One ant walks a tour, closes it, and jumps away to start the next."),
    .paper = "Tymchuk, Protsenko, Paramonov 2019",
    .depot = FMC_DEPOT_NEVER,
    .features = FMC_FEATURE_DIRECTED | FMC_FEATURE_WORK | FMC_FEATURE_SPEED,
    .objective = FMC_OBJECTIVE_LONGEST,
    .explain_order = 1,
    .defaults = defaults,
    .default_count = G_N_ELEMENTS(defaults),
    .create = create,
    FMC_ACO_METHODS,
};
