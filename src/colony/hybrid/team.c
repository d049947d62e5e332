#include "colony/hybrid/team.h"

#include "colony/hybrid/initial-tours.h"
#include "colony/hybrid/resplit.h"
#include "colony/hybrid/walk.h"

enum {
    ANTS_BETWEEN_STOP_CHECKS = 16,
    ANTS_BETWEEN_COST_FITS = 32,
    FIRST_POLISH_NODES = 8192, /* in one iteration, unless that takes too many */
    MOST_POLISH_ITERATIONS = 32,
    /* Successive ants keep to a moving window of nodes, which then stay in the cache. */
    WINDOW_NODES = 2048,
    /* In a joint round it moves faster, or many ants would find the same improvement. */
    JOINT_STRIDE = 4,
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

void fmc_team_init(FmcTeam *team, const FmcSharedState *shared, int number)
{
    *team = (FmcTeam){.shared = shared, .number = number, .size_penalty = 1};
    fmc_search_init(&team->search, shared->graph);
    fmc_best_tracker_init(&team->tracker, &team->search.routes);
    team->search.thorough = TRUE;
    team->search.random = fmc_random_new(shared->seed, G_MAXUINT64 - number);
}

void fmc_team_clear(FmcTeam *team)
{
    fmc_search_clear(&team->search);
    fmc_best_tracker_clear(&team->tracker);
    g_clear_pointer(&team->crossover, fmc_crossover_free);
    fmc_solution_set(&team->found, NULL);
    fmc_solution_set(&team->outcome, NULL);
}

/* Tours above the cap get more of the ants. */
static int draw_node(FmcTeam *team, gint64 serial)
{
    FmcLocalSearch *search = &team->search;
    if (team->shared->jointly)
        serial *= JOINT_STRIDE;
    int visits = search->graph->visits;
    for (int draws = 1;; draws++) {
        int offset = fmc_random_below(&search->random, MIN(visits, WINDOW_NODES));
        int node = (int)((serial + offset) % visits);
        const FmcRoute *route = &search->routes.tours[fmc_routes_tour(&search->routes, node)];
        if (route->length >= search->cost.cap || draws >= SEED_DRAWS)
            return node;
    }
}

int fmc_team_call_ant(FmcTeam *team, gint64 serial, FmcHybridAnt *ant)
{
    const FmcSharedState *shared = team->shared;
    ant->search = &team->search;
    ant->pheromone = &shared->pheromone;
    ant->rule = &shared->rule;
    gint64 stream = shared->jointly ? serial : serial * shared->team_count + team->number;
    team->search.random = fmc_random_new(shared->seed, stream);
    team->search.only_within_tours = fmc_random_unit(&team->search.random) >= TRADING_CHANCE;
    return draw_node(team, serial);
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
    int portion = MAX(FIRST_POLISH_NODES, team->shared->graph->node_count / MOST_POLISH_ITERATIONS);
    for (int i = 0; i < portion && team->unpolished > 0; i++)
        fmc_search_activate(&team->search, --team->unpolished);
    fmc_search_descend(&team->search, team->shared->rule.polish, stop);
    fmc_best_tracker_measure(&team->tracker);
    keep_changes(team);
    refit_cost(team);
}

/* The tours as they stand keep the limits, so there is a best from the start. */
static void take_stock(FmcTeam *team)
{
    fmc_best_tracker_reload(&team->tracker);
    fmc_best_tracker_restart(&team->tracker);
    refit_cost(team);
}

void fmc_team_begin_from(FmcTeam *team, const FmcSolution *tours, FmcCooling cooling)
{
    team->cooling = cooling;
    team->unpolished = 0;
    fmc_solution_set(&team->outcome, NULL);
    fmc_routes_load(&team->search.routes, tours->stops, tours->starts);
    take_stock(team);
}

void fmc_team_begin_rough(FmcTeam *team, const FmcSolution *tours, FmcCooling cooling)
{
    fmc_team_begin_from(team, tours, cooling);
    team->unpolished = team->shared->graph->node_count;
}

void fmc_team_begin_afresh(FmcTeam *team, FmcCooling cooling, const FmcStop *stop)
{
    g_autoptr(FmcSolution) tours =
        fmc_initial_tours(team->shared->graph, &team->search.random, stop);
    if (tours)
        fmc_team_begin_rough(team, tours, cooling);
}

void fmc_team_resplit(FmcTeam *team, const FmcStop *stop)
{
    fmc_resplit(&team->search);
    fmc_search_activate_changed(&team->search);
    team->search.only_within_tours = TRUE;
    fmc_search_descend(&team->search, team->shared->rule.polish, stop);
    fmc_routes_commit(&team->search.routes);
    take_stock(team);
}

void fmc_team_walk(FmcTeam *team, const FmcStop *stop)
{
    FmcHybridAnt ant = {&team->search, &team->shared->pheromone, &team->shared->rule};
    fmc_hybrid_ant_walk(&ant);
    take_stock(team);
    for (team->unpolished = team->shared->graph->node_count; team->unpolished > 0;)
        polish_rough_tours(team, stop);
}

/* Leaves the ant's changes uncommitted. Returns whether they are to be kept: if they lower the
 * cost, or by chance if they raise it only a little. */
static gboolean send_ant(FmcTeam *team, gint64 serial, double *value)
{
    FmcLocalSearch *search = &team->search;
    FmcHybridAnt ant = {0};
    fmc_hybrid_ant_build(&ant, fmc_team_call_ant(team, serial, &ant));
    fmc_search_activate_changed(search);
    fmc_search_descend(search, team->shared->rule.polish, NULL);
    *value = fmc_best_tracker_measure(&team->tracker);

    double allowance = -team->temperature * log(1 - fmc_random_unit(&search->random));
    return fmc_cost_of_changes(&search->cost, &search->routes) <= allowance;
}

static void conclude_ant(FmcTeam *team, gboolean keep)
{
    if (keep) {
        keep_changes(team);
    } else {
        fmc_best_tracker_reject(&team->tracker);
        fmc_routes_undo(&team->search.routes);
    }
}

static gboolean send_new_ant(FmcTeam *team, gint64 serial)
{
    double value;
    gboolean keep = send_ant(team, serial, &value);
    team->value_sum += value;
    team->ants_back++;
    return keep;
}

gboolean fmc_team_try_ant(FmcTeam *team, gint64 serial)
{
    const FmcLocalSearch *search = &team->search;
    gboolean succeeds =
        send_new_ant(team, serial) &&
        fabs(fmc_cost_of_changes(&search->cost, &search->routes)) > search->least_gain;
    conclude_ant(team, FALSE);
    return succeeds;
}

void fmc_team_repeat_ant(FmcTeam *team, gint64 serial)
{
    double value;
    conclude_ant(team, send_ant(team, serial, &value));
}

void fmc_team_count_ant(FmcTeam *team)
{
    team->ants_sent++;
    if (++team->cooling.ants % MAX(ANTS_BETWEEN_COST_FITS, team->shared->graph->problem->m) == 0)
        refit_cost(team);
}

void fmc_team_open_iteration(FmcTeam *team, const FmcStop *stop)
{
    fmc_solution_set(&team->found, NULL);
    team->value_sum = 0;
    team->ants_back = 0;
    fmc_best_tracker_restart(&team->tracker);
    if (team->unpolished > 0 && !fmc_stop_requested(stop))
        polish_rough_tours(team, stop);
}

void fmc_team_close_iteration(FmcTeam *team, const FmcStop *stop)
{
    team->found = fmc_routes_to_solution(&team->tracker.best, stop);
    if (team->found && fmc_cooling_is_ending(&team->cooling) &&
        fmc_solution_is_better(team->found, team->outcome, team->shared->graph->problem->objective))
        fmc_solution_set(&team->outcome, team->found);
}

void fmc_team_anneal(FmcTeam *team, int ants, const FmcStop *stop)
{
    fmc_team_open_iteration(team, stop);
    for (int i = 0; i < ants; i++) {
        if (i % ANTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return;
        conclude_ant(team, send_new_ant(team, team->ants_sent));
        fmc_team_count_ant(team);
    }
    fmc_team_close_iteration(team, stop);
}
