#include "colony/hybrid/team.h"

#include "colony/hybrid/initial-tours.h"

enum {
    ANTS_BETWEEN_STOP_CHECKS = 16,
    ANTS_BETWEEN_COST_FITS = 32,
    FIRST_POLISH_NODES = 8192, /* in one iteration */
    /* Successive ants keep to a moving window of nodes, which then stay in the cache. */
    WINDOW_NODES = 2048,
};

/* The share of ants whose local search also moves points between tours. Those moves are slow, and
 * mostly take back what the ant has just dared. */
static const double TRADING_CHANCE = 0.03;

static const int SEED_DRAWS = 3;
static const double SIZE_PENALTY_STEP = 1.03;
static const double LEAST_SIZE_PENALTY = 0.1;
static const double MOST_SIZE_PENALTY = 1000;

/* Full tours could hardly trade points, so a team may overfill them for a penalty. The penalty
 * moves so that about half of the time it does not, and only those solutions count. */
static void refit_cost(FmcTeam *team)
{
    FmcLocalSearch *search = &team->search;
    team->size_penalty *=
        fmc_best_tracker_is_overfull(&team->tracker) ? SIZE_PENALTY_STEP : 1 / SIZE_PENALTY_STEP;
    team->size_penalty = CLAMP(team->size_penalty, LEAST_SIZE_PENALTY, MOST_SIZE_PENALTY);
    fmc_search_fit_cost(search, fmc_cooling_slack(&team->cooling), team->cooling.rate);
    search->cost.size_penalty = team->size_penalty * search->unit;
    team->temperature = fmc_cooling_temperature(&team->cooling) * search->unit;
}

static gboolean load_initial_tours(FmcTeam *team, const FmcStop *stop)
{
    team->unpolished = team->shared->graph->node_count;
    return fmc_initial_tours(&team->search.routes, &team->search.random, stop);
}

gboolean fmc_team_init(FmcTeam *team, const FmcSharedState *shared, int number, const FmcStop *stop)
{
    *team = (FmcTeam){.shared = shared, .number = number, .size_penalty = 1};
    team->cooling = fmc_cooling_new(shared->graph->problem);
    fmc_search_init(&team->search, shared->graph);
    fmc_best_tracker_init(&team->tracker, &team->search.routes);
    team->search.random = fmc_random_new(shared->seed, G_MAXUINT64 - number);
    if (!load_initial_tours(team, stop) || fmc_stop_requested(stop))
        return FALSE;
    fmc_best_tracker_reload(&team->tracker);
    refit_cost(team);
    if (fmc_stop_requested(stop))
        return FALSE;
    fmc_best_tracker_restart(&team->tracker);
    return !fmc_stop_requested(stop);
}

void fmc_team_start_from(FmcTeam *team, const FmcSolution *tours)
{
    fmc_routes_load(&team->search.routes, tours->stops, tours->starts);
    fmc_best_tracker_reload(&team->tracker);
    refit_cost(team);
}

void fmc_team_clear(FmcTeam *team)
{
    fmc_search_clear(&team->search);
    fmc_best_tracker_clear(&team->tracker);
    g_clear_pointer(&team->found, fmc_solution_unref);
}

/* Tours above the cap get more of the ants. */
static int draw_node(FmcLocalSearch *search, gint64 serial)
{
    int visits = search->graph->visits;
    for (int draws = 1;; draws++) {
        int offset = fmc_random_below(&search->random, MIN(visits, WINDOW_NODES));
        int node = (int)((serial + offset) % visits);
        const FmcRoute *route = &search->routes.tours[fmc_routes_tour(&search->routes, node)];
        if (route->length >= search->cost.cap || draws == SEED_DRAWS)
            return node;
    }
}

int fmc_team_call_ant(FmcTeam *team, gint64 serial, FmcHybridAnt *ant)
{
    const FmcSharedState *shared = team->shared;
    ant->search = &team->search;
    ant->pheromone = &shared->pheromone;
    ant->rule = &shared->rule;
    team->search.random = fmc_random_new(shared->seed, serial * FMC_TEAM_COUNT + team->number);
    team->search.only_within_tours = fmc_random_unit(&team->search.random) >= TRADING_CHANCE;
    return draw_node(&team->search, serial);
}

static void keep_changes(FmcTeam *team)
{
    fmc_best_tracker_accept(&team->tracker);
    fmc_routes_commit(&team->search.routes);
}

/* In portions, so that a large set has tours to show from the start. */
static void polish_rough_tours(FmcTeam *team, const FmcStop *stop)
{
    team->search.only_within_tours = TRUE;
    for (int i = 0; i < FIRST_POLISH_NODES && team->unpolished > 0; i++)
        fmc_search_activate(&team->search, --team->unpolished);
    fmc_search_descend(&team->search, team->shared->rule.polish, stop);
    fmc_best_tracker_measure(&team->tracker);
    keep_changes(team);
    refit_cost(team);
}

static gboolean begin_round(FmcTeam *team, const FmcStop *stop)
{
    fmc_cooling_next_round(&team->cooling, &team->search.random);
    if (!team->cooling.restart)
        fmc_routes_load(&team->search.routes, team->shared->best->stops,
                        team->shared->best->starts);
    else if (!load_initial_tours(team, stop))
        return FALSE;
    if (fmc_stop_requested(stop))
        return FALSE;
    fmc_best_tracker_reload(&team->tracker);
    refit_cost(team);
    return TRUE;
}

/* Its solution replaces the team's if it is cheaper, or by chance if it is only a little dearer. */
static void send_ant(FmcTeam *team, const FmcStop *stop)
{
    FmcLocalSearch *search = &team->search;
    FmcHybridAnt ant = {0};
    fmc_hybrid_ant_build(&ant, fmc_team_call_ant(team, team->ants_sent++, &ant));
    fmc_search_activate_changed(search);
    fmc_search_descend(search, team->shared->rule.polish, stop);
    team->value_sum += fmc_best_tracker_measure(&team->tracker);

    double allowance = -team->temperature * log(1 - fmc_random_unit(&search->random));
    if (fmc_cost_of_changes(&search->cost, &search->routes) <= allowance) {
        keep_changes(team);
    } else {
        fmc_best_tracker_reject(&team->tracker);
        fmc_routes_undo(&search->routes);
    }
}

void fmc_team_work(FmcTeam *team, int ants, const FmcStop *stop)
{
    g_clear_pointer(&team->found, fmc_solution_unref);
    team->value_sum = 0;
    team->ants_back = 0;
    if (fmc_stop_requested(stop))
        return;
    fmc_best_tracker_restart(&team->tracker);
    if (team->unpolished > 0)
        polish_rough_tours(team, stop);

    int ants_a_fit = MAX(ANTS_BETWEEN_COST_FITS, team->shared->graph->problem->m);
    for (; team->ants_back < ants; team->ants_back++) {
        if (team->ants_back % ANTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return;
        send_ant(team, stop);
        if (++team->cooling.ants % ants_a_fit == 0)
            refit_cost(team);
        if (team->cooling.ants >= team->cooling.length && !begin_round(team, stop))
            return;
    }
    team->found = fmc_routes_to_solution(&team->tracker.best, stop);
}
