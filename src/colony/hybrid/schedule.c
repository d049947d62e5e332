#include "colony/hybrid/schedule.h"

#include <math.h>

static const double FIRST_ANTS_A_POINT = 4;
static const double GROWTH = 1.5;
static const double LONG_ANTS_A_POINT = 500;
static const double SLOW_GROWTH = 1.05;
static const double HOTTEST = 0.6;
static const double COLDEST = 0.02;
static const double WARM = 0.5;
static const double AFRESH_ANTS_A_POINT = 50;
static const double AFRESH_CHANCE = 0.5;
static const double FIRST_GIVE = 10;
static const double LAST_GIVE = 0.5;

FmcSchedule fmc_schedule_new(int visits)
{
    return (FmcSchedule){
        .visits = visits,
        .length = (gint64)(FIRST_ANTS_A_POINT * visits),
        .first_temperature = 2 * COLDEST,
    };
}

void fmc_schedule_next_round(FmcSchedule *schedule, FmcRandom *random)
{
    double effort = (double)schedule->length / schedule->visits;
    effort *= effort < LONG_ANTS_A_POINT ? GROWTH : SLOW_GROWTH;
    schedule->round++;
    schedule->ants = 0;
    schedule->length = (gint64)(effort * schedule->visits);
    schedule->afresh = effort >= AFRESH_ANTS_A_POINT && fmc_random_unit(random) < AFRESH_CHANCE;
    /* A short round has no time to mend what much heat would break. */
    double heat = HOTTEST * MIN(1, sqrt(effort / 100));
    schedule->first_temperature = schedule->afresh ? heat : heat * WARM;
}

static double glide(const FmcSchedule *schedule, double first, double last)
{
    return first * pow(last / first, (double)schedule->ants / (double)schedule->length);
}

double fmc_schedule_temperature(const FmcSchedule *schedule)
{
    return glide(schedule, schedule->first_temperature, COLDEST);
}

double fmc_schedule_give(const FmcSchedule *schedule)
{
    return glide(schedule, FIRST_GIVE, LAST_GIVE);
}
