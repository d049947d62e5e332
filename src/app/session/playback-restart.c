/* The part of a playback that gives its lanes other points or settings, and starts races. */
#include "app/session/playback-private.h"
#include "app/session/playback.h"

/* After the user's lane has restarted: restarts the rival too, and shows the newest moment. */
static void follow_restart(FmcPlayback *self, FmcPoints *points)
{
    fmc_points_ref(points);
    g_clear_pointer(&self->points, fmc_points_unref);
    self->points = points;
    if (self->rival)
        fmc_lane_restart(self->rival, points, NULL);
    self->trace_step = 0;
    fmc_playback_go(self, self->playing, FMC_LIVE, self->ant);
    g_signal_emit_by_name(self, "settings-changed");
}

void fmc_playback_open(FmcPlayback *self, FmcPoints *points, const FmcSettings *chosen,
                       FmcSnapshot *saved)
{
    g_clear_object(&self->rival);
    fmc_lane_choose(self->lane, chosen);
    self->playing = FALSE;
    self->ant = FMC_NO_ANT;
    fmc_lane_restart(self->lane, points, saved);
    follow_restart(self, points);
}

void fmc_playback_close(FmcPlayback *self)
{
    g_clear_object(&self->rival);
    fmc_lane_stop(self->lane);
}

void fmc_playback_compare(FmcPlayback *self, const FmcSettings *own, const FmcSettings *rival)
{
    FmcLane *lane = fmc_playback_make_lane(self, rival);
    fmc_lane_choose(self->lane, own);
    g_clear_object(&self->rival);
    self->rival = lane;
    self->playing = FALSE;
    self->ant = FMC_NO_ANT;
    fmc_playback_reset(self);
}

void fmc_playback_race(FmcPlayback *self, const FmcSettings *rival)
{
    if (rival) {
        fmc_playback_compare(self, fmc_lane_get_chosen(self->lane), rival);
        fmc_playback_play(self);
    } else {
        g_clear_object(&self->rival);
        fmc_playback_announce(self);
    }
}

void fmc_playback_hand_over(FmcPlayback *self, const FmcSettings *chosen, FmcSnapshot *tours)
{
    fmc_playback_open(self, self->points, chosen, tours);
    fmc_playback_play(self);
}

void fmc_playback_steer(FmcPlayback *self, const FmcSettings *chosen, FmcPlan *plan)
{
    fmc_lane_choose(self->lane, chosen);
    /* In a race both lanes restart, so that each curve is of one set of settings. */
    if (!plan || self->rival || !fmc_lane_steer(self->lane, plan)) {
        fmc_playback_restore(self, self->points);
        return;
    }
    fmc_playback_drive(self);
    g_signal_emit_by_name(self, "settings-changed");
}

void fmc_playback_reset(FmcPlayback *self)
{
    fmc_lane_restart(self->lane, self->points, NULL);
    follow_restart(self, self->points);
}

static void step_if_empty(FmcPlayback *self)
{
    if (!self->playing && self->ant == FMC_NO_ANT && !fmc_lane_get_run(self->lane))
        fmc_playback_step(self);
}

void fmc_playback_restart(FmcPlayback *self)
{
    fmc_playback_reset(self);
    step_if_empty(self);
}

void fmc_playback_restore(FmcPlayback *self, FmcPoints *points)
{
    if (self->rival)
        fmc_lane_restart(self->lane, points, NULL);
    else
        fmc_lane_restart_or_restore(self->lane, points);
    follow_restart(self, points);
    step_if_empty(self);
}
