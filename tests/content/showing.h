/* What the window shows during a lesson, frame by frame, and ways to measure it. */
#pragma once

#include "content/lesson.h"
#include "model/snapshot.h"

typedef struct {
    const FmcLesson *lesson;
    GPtrArray *frames; /* FmcSnapshot: one after each iteration, or one with the followed ant */
    const FmcSnapshot *last;
} Showing;

Showing showing_play(const FmcLesson *lesson, const FmcSettings *settings);
void showing_clear(Showing *showing);

/* Those on the map and in the bars. A negative frame counts from the end. */
const FmcSolution *showing_tours(const Showing *showing, int frame);

/* One curve of the chart, averaged from one share of the run to another. */
#define showing_curve(showing, field, from, to) \
    showing_average(showing, offsetof(FmcSample, field), from, to)
double showing_average(const Showing *showing, gsize field, double from, double to);

/* Of the edges of the tours on the map, with each other. */
int showing_crossings(const Showing *showing, int frame);

/* How deep the wash is on average: from 0, with no salesman ahead, to 1. */
double showing_wash(const Showing *showing, int frame);
