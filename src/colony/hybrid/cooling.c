#include "colony/hybrid/cooling.h"

#include <math.h>

static const double AMPLE_EFFORT = 40; /* enough to mend what the hottest start breaks */
static const double LEAST_HOT_EFFORT = 12;
static const double HOTTEST = 6;
static const double HOT_RANGE = 2.5;
static const double JOINT_WARMTH = 0.03; /* for each unit of effort */
static const double WARMEST_JOINT = 1;
static const double COOL = 0.1;
static const double COLD = 0.05;
static const double QUENCHING_SHARE = 0.08; /* at the end, when nothing worse is accepted */

static const int MOST_POINTS_ODDLY_SPLIT = 200;
static const int MOST_POINTS_HELD_EVEN = 400;
static const double GENTLE_RATE = 0.2;
static const double GENTLE_SLACK = 10;
static const double LAST_SLACK = 0.15;
static const double LAST_SLACK_OF_A_TOUR = 0.004; /* where that is less */
static const double TIGHTENING_SHARE = 0.8; /* tours can even out only while it is still warm */

/* As likely to fall in any one doubling as in another. */
static double draw_between(FmcRandom *random, double low, double high)
{
    return low * pow(high / low, fmc_random_unit(random));
}

FmcCooling fmc_cooling_new_gentle(const FmcProblem *problem, double effort)
{
    return (FmcCooling){
        .problem = problem,
        .length = (gint64)ceil(effort * fmc_problem_visits(problem)),
        .first_temperature = COOL,
        .first_slack = GENTLE_SLACK,
        .rate = GENTLE_RATE,
    };
}

FmcCooling fmc_cooling_new_joint(const FmcProblem *problem, double effort)
{
    FmcCooling cooling = fmc_cooling_new_gentle(problem, effort);
    cooling.first_temperature = CLAMP(JOINT_WARMTH * effort, COOL, WARMEST_JOINT);
    return cooling;
}

FmcCooling fmc_cooling_draw(const FmcProblem *problem, double effort, gboolean hot,
                            FmcRandom *random)
{
    FmcCooling cooling = fmc_cooling_new_gentle(problem, effort);
    double hottest = HOTTEST * MIN(1, effort / AMPLE_EFFORT);
    cooling.first_temperature = hot ? draw_between(random, hottest / HOT_RANGE, hottest)
                                    : draw_between(random, COOL, hottest / HOT_RANGE);

    /* From a depot, short tours must grow almost freely to be of use far out. Without one, a low
     * total matters more than early balance, unless the set is small enough for an odd split. */
    gboolean has_depot = fmc_problem_has_depots(problem);
    double least_rate = problem->n > MOST_POINTS_ODDLY_SPLIT ? 0.05 : 0.003;
    cooling.first_slack = has_depot ? draw_between(random, 0.5, 8) : draw_between(random, 1, 40);
    cooling.rate =
        has_depot ? draw_between(random, 0.015, 0.3) : draw_between(random, least_rate, 0.5);

    /* A few short tours round one depot do best when they are held even throughout. */
    if (fmc_problem_shared_depot(problem) != FMC_NO_POINT && problem->n <= MOST_POINTS_HELD_EVEN) {
        cooling.rate = draw_between(random, 0.01, 0.1);
        return cooling;
    }

    /* To change their shapes, long tours must be able to trade long stretches. */
    double share = hot ? draw_between(random, 0.08, 0.32) : 0.02;
    cooling.first_slack = MAX(cooling.first_slack, share * problem->n / problem->m);
    return cooling;
}

FmcCooling fmc_cooling_draw_short(const FmcProblem *problem, FmcRandom *random)
{
    double effort = draw_between(random, 4, 32);
    return fmc_cooling_draw(problem, effort, effort > LEAST_HOT_EFFORT, random);
}

static double progress_of(const FmcCooling *cooling)
{
    return (double)cooling->ants / (double)cooling->length;
}

gboolean fmc_cooling_is_ending(const FmcCooling *cooling)
{
    return progress_of(cooling) >= TIGHTENING_SHARE;
}

gboolean fmc_cooling_is_over(const FmcCooling *cooling)
{
    return cooling->ants >= cooling->length;
}

/* Reaches `last` after the given share of the round, and stays there. */
static double glide(const FmcCooling *cooling, double first, double last, double share)
{
    return first * pow(last / first, MIN(progress_of(cooling) / share, 1));
}

double fmc_cooling_temperature(const FmcCooling *cooling)
{
    double share = 1 - QUENCHING_SHARE;
    return progress_of(cooling) < share ? glide(cooling, cooling->first_temperature, COLD, share)
                                        : 0;
}

double fmc_cooling_slack(const FmcCooling *cooling)
{
    double edges_a_tour = (double)cooling->problem->n / cooling->problem->m;
    double last = MIN(LAST_SLACK, LAST_SLACK_OF_A_TOUR * edges_a_tour);
    return glide(cooling, cooling->first_slack, last, TIGHTENING_SHARE);
}
