#include "colony/hybrid/team.h"

#include "colony/hybrid/initial-tours.h"

enum {
    ANTS_BETWEEN_STOP_CHECKS = 16,
    ANTS_BETWEEN_REPRICINGS = 32,
    FIRST_POLISH_NODES = 8192, /* in one iteration */
    /* Successive ants keep to a moving window of nodes, which then stay in the cache. */
    WINDOW_NODES = 2048,
};

/* The share of ants whose local search also moves points between tours. Those moves are slow, and
 * mostly take back what the ant has just dared. */
static const double TRADING_CHANCE = 0.03;

static const int SEED_DRAWS = 3;
static const double CROWDING_STEP = 1.03;
static const double LEAST_CROWDING = 0.1;
static const double MOST_CROWDING = 1000;

/* Full tours could hardly trade points, so a team may overfill them at a price. The price moves so
 * that about half of the time it does not, and only those solutions count. */
static void reprice(FmcTeam *team)
{
    FmcLocalSearch *search = &team->search;
    team->crowding *=
        fmc_best_tracker_is_overfull(&team->record) ? CROWDING_STEP : 1 / CROWDING_STEP;
    team->crowding = CLAMP(team->crowding, LEAST_CROWDING, MOST_CROWDING);
    fmc_search_reprice(search, fmc_cooling_give(&team->schedule), team->schedule.rate);
    search->price.crowding = team->crowding * search->unit;
    team->temperature = fmc_cooling_temperature(&team->schedule) * search->unit;
}

static gboolean set_out_afresh(FmcTeam *team, const FmcStop *stop)
{
    team->unpolished = team->commons->graph->node_count;
    return fmc_initial_tours(&team->search.rings, &team->search.random, stop);
}

gboolean fmc_team_init(FmcTeam *team, const FmcCommons *commons, int number, const FmcStop *stop)
{
    *team = (FmcTeam){.commons = commons, .number = number, .crowding = 1};
    team->schedule = fmc_cooling_new(commons->graph->problem);
    fmc_search_init(&team->search, commons->graph);
    fmc_best_tracker_init(&team->record, &team->search.rings);
    team->search.random = fmc_random_new(commons->seed, G_MAXUINT64 - number);
    if (!set_out_afresh(team, stop) || fmc_stop_requested(stop))
        return FALSE;
    fmc_best_tracker_reload(&team->record);
    reprice(team);
    if (fmc_stop_requested(stop))
        return FALSE;
    fmc_best_tracker_restart(&team->record);
    return !fmc_stop_requested(stop);
}

void fmc_team_clear(FmcTeam *team)
{
    fmc_search_clear(&team->search);
    fmc_best_tracker_clear(&team->record);
    g_clear_pointer(&team->found, fmc_solution_unref);
}

/* Tours above the cap get more of the ants. */
static int draw_node(FmcLocalSearch *search, gint64 serial)
{
    int visits = search->graph->visits;
    for (int draws = 1;; draws++) {
        int offset = fmc_random_below(&search->random, MIN(visits, WINDOW_NODES));
        int node = (int)((serial + offset) % visits);
        const FmcRoute *ring = &search->rings.tours[fmc_routes_tour(&search->rings, node)];
        if (ring->length >= search->price.cap || draws == SEED_DRAWS)
            return node;
    }
}

int fmc_team_call_ant(FmcTeam *team, gint64 serial, FmcHybridAnt *ant)
{
    const FmcCommons *commons = team->commons;
    ant->search = &team->search;
    ant->scent = &commons->scent;
    ant->rule = &commons->rule;
    team->search.random = fmc_random_new(commons->seed, serial * FMC_TEAM_COUNT + team->number);
    team->search.only_within_tours = fmc_random_unit(&team->search.random) >= TRADING_CHANCE;
    return draw_node(&team->search, serial);
}

static void keep_changes(FmcTeam *team)
{
    fmc_best_tracker_accept(&team->record);
    fmc_routes_commit(&team->search.rings);
}

/* In portions, so that a large set has tours to show from the start. */
static void polish_rough_tours(FmcTeam *team, const FmcStop *stop)
{
    team->search.only_within_tours = TRUE;
    for (int i = 0; i < FIRST_POLISH_NODES && team->unpolished > 0; i++)
        fmc_search_wake(&team->search, --team->unpolished);
    fmc_search_descend(&team->search, team->commons->rule.polish, stop);
    fmc_best_tracker_measure(&team->record);
    keep_changes(team);
    reprice(team);
}

static gboolean begin_round(FmcTeam *team, const FmcStop *stop)
{
    fmc_cooling_next_round(&team->schedule, &team->search.random);
    if (!team->schedule.afresh)
        fmc_routes_load(&team->search.rings, team->commons->best->stops,
                        team->commons->best->starts);
    else if (!set_out_afresh(team, stop))
        return FALSE;
    if (fmc_stop_requested(stop))
        return FALSE;
    fmc_best_tracker_reload(&team->record);
    reprice(team);
    return TRUE;
}

/* Its solution replaces the team's if it is cheaper, or by chance if it is only a little dearer. */
static void send_ant(FmcTeam *team, const FmcStop *stop)
{
    FmcLocalSearch *search = &team->search;
    FmcHybridAnt ant = {0};
    fmc_hybrid_ant_build(&ant, fmc_team_call_ant(team, team->ants_sent++, &ant));
    fmc_search_wake_changed(search);
    fmc_search_descend(search, team->commons->rule.polish, stop);
    team->value_sum += fmc_best_tracker_measure(&team->record);

    double allowance = -team->temperature * log(1 - fmc_random_unit(&search->random));
    if (fmc_cost_of_changes(&search->price, &search->rings) <= allowance) {
        keep_changes(team);
    } else {
        fmc_best_tracker_reject(&team->record);
        fmc_routes_undo(&search->rings);
    }
}

void fmc_team_work(FmcTeam *team, int ants, const FmcStop *stop)
{
    g_clear_pointer(&team->found, fmc_solution_unref);
    team->value_sum = 0;
    team->ants_back = 0;
    if (fmc_stop_requested(stop))
        return;
    fmc_best_tracker_restart(&team->record);
    if (team->unpolished > 0)
        polish_rough_tours(team, stop);

    int ants_a_price = MAX(ANTS_BETWEEN_REPRICINGS, team->commons->graph->problem->m);
    for (; team->ants_back < ants; team->ants_back++) {
        if (team->ants_back % ANTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return;
        send_ant(team, stop);
        if (++team->schedule.ants % ants_a_price == 0)
            reprice(team);
        if (team->schedule.ants >= team->schedule.length && !begin_round(team, stop))
            return;
    }
    team->found = fmc_routes_to_solution(&team->record.best, stop);
}
