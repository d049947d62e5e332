/* What the files of a playback share. */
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

/* A lane whose snapshots the playback announces. */
FmcLane *fmc_playback_make_lane(struct _FmcPlayback *self, const FmcSettings *chosen);

/* Gives the runners the pace, the details wanted and the ant to follow, and plays or pauses them.
 */
void fmc_playback_drive(struct _FmcPlayback *self);

/* Sets these three fields, drives the runners and announces the change. */
void fmc_playback_go(struct _FmcPlayback *self, gboolean playing, gint64 scrubbed, int ant);

/* Brings the properties up to date, and emits "moved". */
void fmc_playback_announce(struct _FmcPlayback *self);
