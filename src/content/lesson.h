/* The built-in lessons, from data/lessons/lessons.ini. */
#pragma once

#include "model/settings.h"
#include "model/view.h"

/* All text is translated and plain. */
typedef struct {
    char *id;
    char *title;
    char *sample; /* for fmc_sample_load() */
    FmcSettings *settings;
    FmcView view;
    char *panel; /* "progress", "tours", "pheromone", "ant" or "tuning" */
    double pace; /* iterations a second; 0 starts paused, to follow one ant */

    char *watch;        /* what to look at */
    char *task;         /* the one thing to try */
    char *button;       /* a short label that does it */
    FmcSettings *tried; /* all the settings after that, which then run beside the first */
    char *claim;        /* what the student should then see, and why */
} FmcLesson;

/* FmcLesson, in teaching order. Free it with g_ptr_array_unref(). */
GPtrArray *fmc_lessons_load(void);
