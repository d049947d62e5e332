/* What a heading or a key of JSON is about, other than coordinates and names. */
#pragma once

#include "model/points.h"

typedef enum {
    FMC_TOPIC_FROM = 1 << 0,
    FMC_TOPIC_TO = 1 << 1,
    FMC_TOPIC_DISTANCE = 1 << 2,
    FMC_TOPIC_TIME = 1 << 3,
    FMC_TOPIC_COST = 1 << 4, /* between two places, in no stated measure */
    FMC_TOPIC_WORK = 1 << 5,
    FMC_TOPIC_ADDRESS = 1 << 6,
    FMC_TOPIC_AREA = 1 << 7, /* that many points lie in */
    FMC_TOPIC_AMOUNT = 1 << 8,
    FMC_TOPIC_DEPOT = 1 << 9,
    FMC_TOPIC_STOPS = 1 << 10,
    FMC_TOPIC_VEHICLES = 1 << 11,
} FmcTopics;

/* Those that any of its words belongs to. A unit stands for what it measures. */
FmcTopics fmc_heading_topics(const char *text);

/* The unit that it names, as “Distance (km)” and “driveSeconds” do. */
FmcUnit fmc_heading_unit(const char *text);

/* A number, or a time as on a clock, which gives minutes: “1:30” is 90. `unit` changes only if the
 * cell names one, as “12 km” does. */
gboolean fmc_cell_amount(const char *text, char decimal, double *value, FmcUnit *unit);
