/* What playback.c shares with playback-ant.c. */
#pragma once

#include "app/session/lane.h"

struct _FmcPlayback {
    GObject parent_instance;

    FmcPoints *points;
    FmcLane *lane;
    FmcLane *rival;
    FmcDetails details;

    gboolean playing, stepped;
    double pace;
    gboolean pace_chosen;
    gint64 scrubbed;
    int ant;
    int trace_step;
    gboolean guessing, revealed;

    gboolean running, racing, following, can_follow, can_hand_over, has_split_pheromone;
};

/* Tells the runners what to do now, and announces it. */
void fmc_playback_go(struct _FmcPlayback *self, gboolean playing, gint64 scrubbed, int ant);

/* Brings the properties up to date, and emits "moved". */
void fmc_playback_announce(struct _FmcPlayback *self);
