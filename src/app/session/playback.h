/* When the colonies run, and which moment of them is on show: play, pause, step, look back, race,
 * and follow one ant.
 *
 * Properties: guessing, which can be set; running, pace, racing, following, can-follow,
 * can-hand-over, has-split-pheromone. Signals: moved, when another moment is on show, up to 60
 * times a second; settings-changed. */
#pragma once

#include "app/session/lane.h"

enum {
    FMC_LIVE = -1,
    FMC_NO_ANT = -1,
};

#define FMC_TYPE_PLAYBACK (fmc_playback_get_type())
G_DECLARE_FINAL_TYPE(FmcPlayback, fmc_playback, FMC, PLAYBACK, GObject)

FmcPlayback *fmc_playback_new(void);

/* Starts afresh on other points, paused and with no rival. `saved` may be NULL. */
void fmc_playback_open(FmcPlayback *self, FmcPoints *points, const FmcSettings *chosen,
                       FmcSnapshot *saved);

/* Ends the runs for good. */
void fmc_playback_close(FmcPlayback *self);

FmcLane *fmc_playback_get_lane(FmcPlayback *self);
FmcLane *fmc_playback_get_rival(FmcPlayback *self); /* NULL unless racing */

/* Starts both lanes from the beginning. NULL ends the race, and leaves the user's lane as it is. */
void fmc_playback_race(FmcPlayback *self, const FmcSettings *rival);

/* The same with other settings for both, but paused. */
void fmc_playback_compare(FmcPlayback *self, const FmcSettings *own, const FmcSettings *rival);

/* Ends any race, and lets another colony go on from the `tours` of a handover. */
void fmc_playback_hand_over(FmcPlayback *self, const FmcSettings *chosen, FmcSnapshot *tours);

/* Goes on with other settings, or restarts if it cannot. `plan` is theirs, or NULL without one. */
void fmc_playback_steer(FmcPlayback *self, const FmcSettings *chosen, FmcPlan *plan);

/* Back to iteration 0. */
void fmc_playback_reset(FmcPlayback *self);

/* The same, but a paused colony does one iteration, so that the map is not left empty. */
void fmc_playback_restart(FmcPlayback *self);

/* Goes back to the run that these points last had with the chosen settings. Without one, or in a
 * race, it restarts on them. */
void fmc_playback_restore(FmcPlayback *self, FmcPoints *points);

void fmc_playback_want(FmcPlayback *self, FmcDetails details);

/* It is running while it is playing and a lane has not finished. */
gboolean fmc_playback_is_playing(FmcPlayback *self);
gboolean fmc_playback_is_running(FmcPlayback *self);
void fmc_playback_play(FmcPlayback *self);
void fmc_playback_pause(FmcPlayback *self);
void fmc_playback_step(FmcPlayback *self);

/* Whether new iterations are there to be watched: it is playing, or was last asked for a step. */
gboolean fmc_playback_is_advancing(FmcPlayback *self);

/* Iterations a second; 0 is unthrottled. Until it is set, the colony and its limits decide it. */
double fmc_playback_get_pace(FmcPlayback *self);
void fmc_playback_set_pace(FmcPlayback *self, double pace);
void fmc_playback_unset_pace(FmcPlayback *self);

/* Pauses, and shows an earlier iteration. */
void fmc_playback_scrub(FmcPlayback *self, gint64 iteration);
void fmc_playback_scrub_by(FmcPlayback *self, int moments); /* of those that the timeline keeps */
gint64 fmc_playback_get_scrubbed(FmcPlayback *self);        /* or FMC_LIVE */

/* A lane's newest snapshot, or the one scrubbed to. May be NULL. */
FmcSnapshot *fmc_playback_get_shown(FmcPlayback *self, FmcLane *lane);

/* Following an ant pauses the run, and in a race follows one in each lane. The trace is NULL until
 * the worker has sent it. */
void fmc_playback_follow(FmcPlayback *self, int ant);
int fmc_playback_get_ant(FmcPlayback *self); /* or FMC_NO_ANT */
const FmcTrace *fmc_playback_get_trace(FmcPlayback *self);
int fmc_playback_get_trace_step(FmcPlayback *self);
void fmc_playback_set_trace_step(FmcPlayback *self, int step);

/* While "guessing" is set, each decision is first shown without its outcome. */
gboolean fmc_playback_hides_choice(FmcPlayback *self);

/* Forward, it first shows a hidden choice. FALSE if no ant is followed, or it has no step in that
 * direction. */
gboolean fmc_playback_move_ant(FmcPlayback *self, int direction);
