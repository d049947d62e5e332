/* The jumping ant with the second pheromone that the abstracts of Tymchuk, Protsenko and Paramonov
 * (2019) describe: one splits the points into clusters, and one routes inside each. The rule is
 * ours.
 *
 * An edge weighs w = τ^α · η^β, with route pheromone τ and nearness η = 1/d. The cluster pheromone
 * σ(j,k) says how strongly point j belongs to salesman k. From it comes the share s(j) of the
 * salesman who is walking: σ(j,k)^κ against the same for all who have not finished. */
#include "colony/aco/aco.h"
#include "colony/aco/powers.h"
#include "colony/aco/share-moves.h"
#include "colony/colonies.h"

#include <glib/gi18n-lib.h>

enum {
    BEST_SO_FAR_EVERY = 5, /* iterations */
    NEIGHBOURS = 4,
};

/* What a point gains goes to its own salesman but for this part, which follows its neighbours'. */
#define NEIGHBOURS_PART 0.2

/* No edge and no claim is ever ruled out: τ ≥ 0.1 / n and σ ≥ 0.005 / m. */
#define ROUTE_FLOOR 0.1
#define CLUSTER_FLOOR 0.005

/* Building */

/* Before it walks to j, the ant looks at how full that would make its tour, and closes the tour
 * instead with these odds. They stay low while a point that is clearly its own is left. */
static double odds_on_closing(FmcAnt *ant, int point, gconstpointer colony)
{
    const FmcAco *aco = colony;
    const FmcProblem *problem = aco->problem;
    const FmcAntTour *tour = &ant->tours[ant->tour];
    double length = tour->walked + fmc_problem_cost(problem, tour->at, point) +
                    fmc_problem_closing_cost(problem, point, tour->start);
    double overfull = fmc_power(fmc_aco_fullness(aco, length), aco->parameters.balance);
    double nothing_of_its_own = 1 - fmc_shares_largest(ant->shares, ant->open);
    int salesmen_after = problem->m - 1 - ant->turn;
    return MIN(overfull, G_MAXFLOAT) * nothing_of_its_own * problem->m / salesmen_after;
}

static void walk_tour(const FmcAco *aco, FmcAnt *ant)
{
    int salesmen_after = aco->problem->m - 1 - ant->turn;
    while (ant->unvisited > salesmen_after && fmc_ant_goes_on(ant)) {
        /* Every salesman visits a point, and the last visits all that are left. */
        gboolean may_close = ant->tours[ant->tour].size > 0 && salesmen_after > 0;
        /* Pick j with w(i,j) · s(j), then walk there or close. */
        if (!fmc_ant_walk_or_close(ant, may_close ? odds_on_closing : NULL, aco))
            return;
    }
    fmc_ant_return(ant);
}

static void build(const FmcAco *aco, FmcAnt *ant)
{
    fmc_ant_shuffle_turns(ant);
    for (int turn = 0; turn < aco->problem->m && !ant->stopped; turn++) {
        fmc_ant_begin_turn(ant, turn);
        if (!fmc_problem_has_depots(aco->problem))
            fmc_ant_jump_by_share(ant, aco->parameters.gamma); /* to j with s(j)² · d^γ */
        walk_tour(aco, ant);
    }
}

/* Learning */

/* One solution deposits: the iteration's best, or now and then the best so far. */
static FmcSolution *choose_winner(const FmcAco *aco, const GPtrArray *solutions)
{
    gboolean of_all_time = (aco->iteration + 1) % BEST_SO_FAR_EVERY == 0;
    FmcSolution *winner = of_all_time ? aco->best : NULL;
    for (guint i = 0; i < solutions->len; i++)
        if (fmc_solution_is_better(solutions->pdata[i], winner, aco->problem->objective))
            winner = solutions->pdata[i];
    return winner;
}

/* τ ← (1 − ρ) τ + ρ on the winner's edges, so τ stays below 1. */
static double deposit(const FmcAco *aco, const FmcSolution *solution, int tour)
{
    return aco->parameters.evaporation;
}

/* σ ← (1 − ρσ) σ + ρσ for the winner's salesman at each point. The neighbours' part makes
 * territories grow as regions, and lets their borders move. */
static void claim_points(FmcAco *aco, const FmcSolution *winner)
{
    const FmcProblem *problem = aco->problem;
    double rate = aco->parameters.cluster_evaporation;
    fmc_clusters_evaporate(aco->clusters, rate, CLUSTER_FLOOR / problem->m);

    g_autofree int *owners = fmc_solution_dup_owners(winner, problem);
    int count = MIN(NEIGHBOURS, problem->n - 1);
    for (int point = 0; point < problem->n; point++) {
        if (fmc_problem_is_depot(problem, point))
            continue;
        const int *neighbours = fmc_neighbours_of(aco->distances.neighbours, point);
        *fmc_clusters_at(aco->clusters, point, owners[point]) +=
            (float)(rate * (1 - NEIGHBOURS_PART));
        for (int i = 0; i < count; i++) {
            int like = fmc_problem_is_depot(problem, neighbours[i]) ? point : neighbours[i];
            *fmc_clusters_at(aco->clusters, point, owners[like]) +=
                (float)(rate * NEIGHBOURS_PART / count);
        }
    }
    fmc_clusters_weigh(aco->clusters, aco->parameters.kappa);
}

static gboolean learn(FmcAco *aco, const FmcStop *stop)
{
    /* Which salesman walks which cluster is chance at first. So that the winners of different
     * iterations agree, each tour goes to the salesman whose territory it overlaps most. */
    g_autoptr(GPtrArray) winner =
        g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
    g_ptr_array_add(winner, fmc_clusters_match(aco->clusters, choose_winner(aco, aco->solutions)));
    claim_points(aco, winner->pdata[0]);
    return fmc_aco_reward(aco, winner, stop);
}

static double first_pheromone(const FmcDistanceMatrix *distances)
{
    return 1;
}

static double least_pheromone(const FmcDistanceMatrix *distances)
{
    return ROUTE_FLOOR / distances->n;
}

static const FmcRule rule = {
    .has_clusters = TRUE, /* σ = 1 / m at first */
    .first_pheromone = first_pheromone,
    .least_pheromone = least_pheromone,
    .build = build,
    .deposit = deposit,
    .choose_winner = choose_winner,
    .after_iteration = learn,
    .mend_every = BEST_SO_FAR_EVERY, /* just before it deposits */
};

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    return fmc_aco_new(&rule, problem, settings, stop);
}

static const FmcDefault defaults[] = {
    {FMC_SETTING_ALPHA, 1}, {FMC_SETTING_KAPPA, 1.5},       {FMC_SETTING_BETA, 3},
    {FMC_SETTING_GAMMA, 0}, {FMC_SETTING_EVAPORATION, 0.1}, {FMC_SETTING_CLUSTER_EVAPORATION, 0.05},
    {FMC_SETTING_ANTS, 30}, {FMC_SETTING_BALANCE, 10},      {FMC_SETTING_POLISH, FMC_POLISH_NONE},
};

const FmcColonyClass fmc_territory_colony = {
    .name = "territory",
    .label = N_("Territory"),
    .summary = N_("One pheromone learns whose each point is, and another learns the routes."),
    .depot = FMC_DEPOT_OPTIONAL,
    .features = FMC_FEATURE_ALL,
    .objective = FMC_OBJECTIVE_LONGEST,
    .explain_order = 3,
    .defaults = defaults,
    .default_count = G_N_ELEMENTS(defaults),
    .create = create,
    .territories = fmc_aco_territories,
    FMC_ACO_METHODS,
};
