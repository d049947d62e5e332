#include "colony/aco/share-moves.h"

#include "colony/aco/step.h"

enum {
    QUICK_DRAWS = 3,
};

void fmc_ant_shuffle_turns(FmcAnt *ant)
{
    int m = ant->problem->m;
    for (int turn = 0; turn < m; turn++) {
        int other = fmc_random_below(&ant->random, turn + 1);
        ant->turns[turn] = ant->turns[other];
        ant->turns[other] = turn;
    }
    const FmcSolution *followed = fmc_ant_followed(ant);
    for (int turn = 0; followed && turn < m; turn++)
        ant->turns[turn] = fmc_solution_tour_in_turn(followed, turn);
    fmc_shares_work_out(ant->shares, ant->turns);
}

void fmc_ant_begin_turn(FmcAnt *ant, int turn)
{
    ant->turn = turn;
    ant->tour = ant->turns[turn];
    fmc_shares_begin_turn(ant->shares, turn);
}

/* s² · d^reach is the weight of an edge with s for its pheromone, α = 2 and β = −reach. */
void fmc_ant_jump_by_share(FmcAnt *ant, double reach)
{
    gboolean first = ant->turn == 0;
    int from = first ? 0 : ant->tours[ant->turns[ant->turn - 1]].at;
    FmcEdges edges = {ant->shares->now, fmc_weights_edges(ant->weights, from).log_distance,
                      .alpha = 2, .beta = first ? 0 : (float)-reach};
    fmc_roulette_weigh(&ant->jumps, &edges);
    int point = fmc_roulette_spin(&ant->jumps, fmc_random_unit(&ant->random));

    if (first) {
        const FmcSolution *followed = fmc_ant_followed(ant);
        fmc_ant_start_at(ant, followed ? followed->stops[followed->starts[ant->tour]] : point);
        return;
    }
    ant->tours[ant->tour].at = from;
    fmc_ant_carry_out(ant, &(FmcStep){FMC_MOVE_JUMP, point, FMC_ODDS_LANDING, .reach = reach});
}

/* Loads the roulette of walks with w(i,j) · s(j). */
static void weigh_walks(FmcAnt *ant)
{
    FmcRoulette *walks = &ant->walks;
    const float *shares = ant->shares->now;
    int at = ant->tours[ant->tour].at;
    int scale = 0;
    const float *weights = fmc_weights_row(ant->weights, at, &scale);
    for (int point = 0; point < walks->count; point++)
        walks->own_weights[point] = weights[point] * shares[point];
    if (fmc_roulette_load(walks, walks->own_weights, scale))
        return;

    /* The products were too small for floats, so the share joins the distance as a logarithm. */
    FmcEdges edges = fmc_weights_edges(ant->weights, at);
    g_autofree float *logs = g_new(float, walks->count);
    for (int point = 0; point < walks->count; point++)
        logs[point] = edges.beta * edges.log_distance[point] - fmc_log2(shares[point]);
    fmc_roulette_weigh(walks, &(FmcEdges){edges.pheromone, logs, edges.alpha, 1});
}

/* A draw by w alone that is kept with a chance in proportion to s is a draw by w · s, and it mostly
 * looks at the nearest points only. */
static int pick(FmcAnt *ant, FmcRandom *dice)
{
    float largest = fmc_shares_largest(ant->shares, ant->open);
    for (int draw = 0; draw < QUICK_DRAWS; draw++) {
        int point =
            fmc_weights_draw_quickly(ant->weights, ant->tours[ant->tour].at, &ant->walks, dice);
        if (point < 0)
            break;
        if (fmc_random_unit(dice) * largest < ant->shares->now[point])
            return point;
    }
    weigh_walks(ant);
    return fmc_roulette_spin(&ant->walks, fmc_random_unit(dice));
}

/* For the trace, the two draws as one: an edge keeps the part of its weight for which the tour has
 * room, and the rest is the weight of closing. Returns each point's room. */
static float *split_weights(FmcAnt *ant, FmcStep *step, FmcClosingOdds odds, gconstpointer data)
{
    FmcRoulette *walks = &ant->walks;
    float *rooms = g_new0(float, walks->count);
    weigh_walks(ant);
    for (int point = 0; point < walks->count; point++) {
        if (!ant->open[point])
            continue;
        double room = odds ? 1 / (1 + odds(ant, point, data)) : 1;
        step->closing_weight += walks->own_weights[point] * (1 - room);
        walks->own_weights[point] *= (float)room;
        rooms[point] = (float)room;
    }
    return rooms;
}

gboolean fmc_ant_walk_or_close(FmcAnt *ant, FmcClosingOdds odds, gconstpointer data)
{
    FmcAntTour *tour = &ant->tours[ant->tour];
    FmcRandom dice = {fmc_random_next(&ant->random)};
    FmcStep step = {FMC_MOVE_WALK, pick(ant, &dice), FMC_ODDS_WEIGHED, .may_close = odds != NULL};
    if (odds && fmc_random_unit(&dice) * (1 + odds(ant, step.point, data)) >= 1) {
        step.move = FMC_MOVE_RETURN;
        step.point = tour->start;
    }
    g_autofree float *rooms = ant->trace ? split_weights(ant, &step, odds, data) : NULL;
    step.rooms = rooms;

    int from = tour->at;
    fmc_ant_carry_out(ant, &step);
    if (step.move == FMC_MOVE_WALK)
        tour->walked += fmc_problem_cost(ant->problem, from, step.point);
    return step.move == FMC_MOVE_WALK;
}
