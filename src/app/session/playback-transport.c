/* The part of a playback that plays, pauses, steps, sets the pace and looks back. */
#include "app/session/playback-private.h"
#include "app/session/playback.h"
#include "content/samples.h"

static FmcRunner *runner_of(FmcLane *lane)
{
    return lane ? fmc_lane_get_runner(lane) : NULL;
}

/* In iterations a second; 0 is full speed. A run with a limit is wanted for its result. */
static double natural_pace(FmcLane *lane)
{
    const FmcSettings *chosen = fmc_lane_get_chosen(lane);
    gboolean limited = fmc_settings_has(chosen, FMC_SETTING_ITERATIONS) ||
                       fmc_settings_has(chosen, FMC_SETTING_TIME);
    return limited || fmc_lane_get_colony(lane)->unpaced ? 0 : FMC_SAMPLE_PACE;
}

static void keep_pace(FmcPlayback *self, double pace)
{
    if (pace == self->pace)
        return;
    self->pace = pace;
    g_object_notify(G_OBJECT(self), "pace");
}

static void drive_lane(FmcPlayback *self, FmcLane *lane)
{
    FmcRunner *runner = runner_of(lane);
    if (!runner)
        return;
    fmc_runner_want(runner, self->details);
    fmc_runner_set_pace(runner, self->pace);

    if (self->ant != FMC_NO_ANT && fmc_lane_get_colony(lane)->trace)
        fmc_runner_follow(runner, self->ant, self->trace_step);
    else
        fmc_runner_stop_following(runner);

    if (self->playing)
        fmc_runner_play(runner);
    else
        fmc_runner_pause(runner);
}

void fmc_playback_drive(FmcPlayback *self)
{
    if (!self->pace_chosen)
        keep_pace(self, natural_pace(self->lane));
    if (!fmc_lane_get_colony(self->lane)->trace)
        self->ant = FMC_NO_ANT;
    drive_lane(self, self->lane);
    drive_lane(self, self->rival);
}

void fmc_playback_go(FmcPlayback *self, gboolean playing, gint64 scrubbed, int ant)
{
    self->playing = playing;
    self->stepped = self->revealed = FALSE;
    self->scrubbed = scrubbed;
    self->ant = ant;
    fmc_playback_drive(self);
    fmc_playback_announce(self);
}

void fmc_playback_want(FmcPlayback *self, FmcDetails details)
{
    if (details == self->details)
        return;
    self->details = details;
    fmc_playback_drive(self);
}

gboolean fmc_playback_is_playing(FmcPlayback *self)
{
    return self->playing;
}

gboolean fmc_playback_is_running(FmcPlayback *self)
{
    return self->running;
}

gboolean fmc_playback_is_advancing(FmcPlayback *self)
{
    return self->playing || (self->stepped && self->ant == FMC_NO_ANT);
}

void fmc_playback_play(FmcPlayback *self)
{
    fmc_playback_go(self, TRUE, FMC_LIVE, FMC_NO_ANT);
}

void fmc_playback_pause(FmcPlayback *self)
{
    fmc_playback_go(self, FALSE, self->scrubbed, self->ant);
}

void fmc_playback_step(FmcPlayback *self)
{
    self->trace_step = 0;
    fmc_playback_go(self, FALSE, FMC_LIVE, self->ant);
    self->stepped = TRUE;
    if (runner_of(self->lane))
        fmc_runner_step(runner_of(self->lane));
    if (runner_of(self->rival))
        fmc_runner_step(runner_of(self->rival));
}

double fmc_playback_get_pace(FmcPlayback *self)
{
    return self->pace;
}

void fmc_playback_set_pace(FmcPlayback *self, double pace)
{
    self->pace_chosen = TRUE;
    keep_pace(self, pace);
    fmc_playback_drive(self);
}

void fmc_playback_unset_pace(FmcPlayback *self)
{
    self->pace_chosen = FALSE;
    fmc_playback_drive(self);
}

void fmc_playback_scrub(FmcPlayback *self, gint64 iteration)
{
    const FmcSnapshot *latest = fmc_lane_get_latest(self->lane);
    fmc_playback_go(self, FALSE, latest && iteration < latest->iteration ? iteration : FMC_LIVE,
                    FMC_NO_ANT);
}

void fmc_playback_scrub_by(FmcPlayback *self, int moments)
{
    const FmcSnapshot *shown = fmc_playback_get_shown(self, self->lane);
    if (shown)
        fmc_playback_scrub(self, MAX(1, fmc_lane_iteration_beside(self->lane, shown, moments)));
}

gint64 fmc_playback_get_scrubbed(FmcPlayback *self)
{
    return self->scrubbed;
}

FmcSnapshot *fmc_playback_get_shown(FmcPlayback *self, FmcLane *lane)
{
    if (self->scrubbed == FMC_LIVE)
        return fmc_lane_get_latest(lane);
    return fmc_timeline_nearest(fmc_lane_get_timeline(lane), self->scrubbed);
}
