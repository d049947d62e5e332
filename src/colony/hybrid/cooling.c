#include "colony/hybrid/cooling.h"

#include <math.h>

/* A round's effort is its ants for each point. */
static const double FIRST_EFFORT = 4;
static const double RESTART_EFFORT = 20; /* the least that can catch up from new tours */
static const double AMPLE_EFFORT = 100;  /* beyond it, more rounds repay more than longer ones */
static const double FAST_GROWTH = 1.5;
static const double SLOW_GROWTH = 1.08;
static const double RESTART_CHANCE = 0.35;

static const double HOTTEST = 6;
static const double COLDEST = 0.05;
static const double LAST_SLACK = 0.15;
static const double LAST_SLACK_OF_A_TOUR = 0.004; /* where that is less */
static const double TIGHTENING_SHARE = 0.8; /* tours can even out only while it is still warm */

/* As likely to fall in any one doubling as in another. */
static double draw_between(FmcRandom *random, double low, double high)
{
    return low * pow(high / low, fmc_random_unit(random));
}

FmcCooling fmc_cooling_new(const FmcProblem *problem)
{
    return (FmcCooling){
        .problem = problem,
        .length = (gint64)(FIRST_EFFORT * fmc_problem_visits(problem)),
        .first_temperature = 2 * COLDEST,
        .first_slack = 10,
        .rate = 0.2,
    };
}

void fmc_cooling_next_round(FmcCooling *cooling, FmcRandom *random)
{
    int visits = fmc_problem_visits(cooling->problem);
    gboolean has_depot = fmc_problem_has_depots(cooling->problem);
    double effort = (double)cooling->length / visits;
    effort *= effort < AMPLE_EFFORT ? FAST_GROWTH : SLOW_GROWTH;
    cooling->ants = 0;
    cooling->length = (gint64)(effort * visits);
    cooling->restart = effort >= RESTART_EFFORT && fmc_random_unit(random) < RESTART_CHANCE;

    /* A short round has no time to mend what much pheromone would break. */
    double hottest = HOTTEST * MIN(1, pow(effort / AMPLE_EFFORT, 1.3));
    double coolest = MAX(2 * COLDEST, hottest / (cooling->restart ? 3 : 30));
    cooling->first_temperature = draw_between(random, coolest, hottest);

    /* From a depot, short tours must grow almost freely to be of use far out. Without one, all
     * tours end up alike, and a low total matters more than early balance. */
    cooling->first_slack = has_depot ? draw_between(random, 0.5, 8) : draw_between(random, 1, 40);
    cooling->rate = has_depot ? draw_between(random, 0.01, 0.1) : draw_between(random, 0.05, 0.5);
}

/* Reaches `last` after the given share of the round, and stays there. */
static double glide(const FmcCooling *cooling, double first, double last, double share)
{
    double progress = (double)cooling->ants / (double)cooling->length / share;
    return first * pow(last / first, MIN(progress, 1));
}

double fmc_cooling_temperature(const FmcCooling *cooling)
{
    return glide(cooling, cooling->first_temperature, COLDEST, 1);
}

double fmc_cooling_slack(const FmcCooling *cooling)
{
    double edges_a_tour = (double)cooling->problem->n / cooling->problem->m;
    double last = MIN(LAST_SLACK, LAST_SLACK_OF_A_TOUR * edges_a_tour);
    return glide(cooling, cooling->first_slack, last, TIGHTENING_SHARE);
}
