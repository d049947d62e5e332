#include "colony/hybrid/cooling.h"

#include <math.h>

/* A round's effort is its ants for each point. */
static const double FIRST_EFFORT = 4;
static const double AFRESH_EFFORT = 20; /* the least that can catch up from new tours */
static const double AMPLE_EFFORT = 100; /* beyond it, more rounds repay more than longer ones */
static const double FAST_GROWTH = 1.5;
static const double SLOW_GROWTH = 1.08;
static const double AFRESH_CHANCE = 0.35;

static const double HOTTEST = 6;
static const double COLDEST = 0.05;
static const double LAST_GIVE = 0.15;
static const double LAST_GIVE_OF_A_TOUR = 0.004; /* where that is less */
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
        .first_give = 10,
        .rate = 0.2,
    };
}

void fmc_cooling_next_round(FmcCooling *schedule, FmcRandom *random)
{
    int visits = fmc_problem_visits(schedule->problem);
    gboolean has_depot = fmc_problem_has_depots(schedule->problem);
    double effort = (double)schedule->length / visits;
    effort *= effort < AMPLE_EFFORT ? FAST_GROWTH : SLOW_GROWTH;
    schedule->ants = 0;
    schedule->length = (gint64)(effort * visits);
    schedule->afresh = effort >= AFRESH_EFFORT && fmc_random_unit(random) < AFRESH_CHANCE;

    /* A short round has no time to mend what much pheromone would break. */
    double hottest = HOTTEST * MIN(1, pow(effort / AMPLE_EFFORT, 1.3));
    double coolest = MAX(2 * COLDEST, hottest / (schedule->afresh ? 3 : 30));
    schedule->first_temperature = draw_between(random, coolest, hottest);

    /* From a depot, short tours must grow almost freely to be of use far out. Without one, all
     * tours end up alike, and a low total matters more than early balance. */
    schedule->first_give = has_depot ? draw_between(random, 0.5, 8) : draw_between(random, 1, 40);
    schedule->rate = has_depot ? draw_between(random, 0.01, 0.1) : draw_between(random, 0.05, 0.5);
}

/* Reaches `last` after the given share of the round, and stays there. */
static double glide(const FmcCooling *schedule, double first, double last, double share)
{
    double progress = (double)schedule->ants / (double)schedule->length / share;
    return first * pow(last / first, MIN(progress, 1));
}

double fmc_cooling_temperature(const FmcCooling *schedule)
{
    return glide(schedule, schedule->first_temperature, COLDEST, 1);
}

double fmc_cooling_give(const FmcCooling *schedule)
{
    double edges_a_tour = (double)schedule->problem->n / schedule->problem->m;
    double last = MIN(LAST_GIVE, LAST_GIVE_OF_A_TOUR * edges_a_tour);
    return glide(schedule, schedule->first_give, last, TIGHTENING_SHARE);
}
