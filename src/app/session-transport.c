/* When a session's colonies run: play, pause, step, scrub, and following one ant. */
#include "app/session.h"

#include "content/samples.h"

#include <glib/gi18n.h>

static const FmcChange moved = FMC_CHANGE_MODE | FMC_CHANGE_PICTURE | FMC_CHANGE_FIGURES;

static gboolean can_go_on(const FmcLane *lane)
{
    return lane && lane->runner && !(lane->latest && lane->latest->finished);
}

gboolean fmc_session_is_running(const FmcSession *self)
{
    return self->playing && (can_go_on(self->lane) || can_go_on(self->rival));
}

/* A paper's colony is there to be watched. The strongest, or a run with a limit, is there for its
 * result. */
static double natural_pace(const FmcLane *lane)
{
    gboolean limited = fmc_settings_has(lane->chosen, FMC_SETTING_ITERATIONS) ||
                       fmc_settings_has(lane->chosen, FMC_SETTING_TIME);
    return limited || fmc_lane_colony(lane) == fmc_colony_strongest() ? 0 : FMC_SAMPLE_PACE;
}

static void drive_lane(FmcSession *self, FmcLane *lane)
{
    if (!lane || !lane->runner)
        return;
    FmcDetails details = FMC_DETAIL_PHEROMONE;
    if (self->view.chart_entropy)
        details |= FMC_DETAIL_ENTROPY;
    if (self->view.layers[FMC_LAYER_FIRMNESS])
        details |= FMC_DETAIL_FIRMNESS;
    fmc_runner_want(lane->runner, details);
    fmc_runner_set_pace(lane->runner, self->pace);

    if (lane == self->lane && self->ant != FMC_NO_ANT)
        fmc_runner_follow(lane->runner, self->ant, self->trace_step);
    else
        fmc_runner_stop_following(lane->runner);

    if (self->playing)
        fmc_runner_play(lane->runner);
    else
        fmc_runner_pause(lane->runner);
}

void fmc_session_drive(FmcSession *self)
{
    if (!self->pace_chosen)
        self->pace = natural_pace(self->lane);
    if (!fmc_lane_colony(self->lane)->trace)
        self->ant = FMC_NO_ANT;
    drive_lane(self, self->lane);
    drive_lane(self, self->rival);
}

static void go(FmcSession *self, gboolean playing, gint64 scrubbed, int ant)
{
    self->playing = playing;
    self->scrubbed = scrubbed;
    self->ant = ant;
    fmc_session_drive(self);
    fmc_session_announce(self, moved);
}

void fmc_session_play(FmcSession *self)
{
    go(self, TRUE, FMC_LIVE, FMC_NO_ANT);
    if (self->lane->runner && !fmc_session_is_running(self))
        fmc_session_notify(self, "%s", _("This run has ended. Reset it to run it again."));
}

void fmc_session_pause(FmcSession *self)
{
    go(self, FALSE, self->scrubbed, self->ant);
}

void fmc_session_step(FmcSession *self)
{
    self->trace_step = 0;
    go(self, FALSE, FMC_LIVE, self->ant);
    if (self->lane->runner)
        fmc_runner_step(self->lane->runner);
    if (self->rival && self->rival->runner)
        fmc_runner_step(self->rival->runner);
}

void fmc_session_set_pace(FmcSession *self, double pace)
{
    self->pace = pace;
    self->pace_chosen = TRUE;
    fmc_session_drive(self);
    fmc_session_announce(self, FMC_CHANGE_MODE);
}

void fmc_session_scrub(FmcSession *self, gint64 iteration)
{
    gboolean past = self->lane->latest && iteration < self->lane->latest->iteration;
    go(self, FALSE, past ? iteration : FMC_LIVE, FMC_NO_ANT);
}

void fmc_session_reset(FmcSession *self, FmcSnapshot *saved)
{
    fmc_lane_restart(self->lane, fmc_session_points(self), saved);
    if (self->rival)
        fmc_lane_restart(self->rival, fmc_session_points(self), NULL);
    self->trace_step = 0;
    go(self, self->playing, FMC_LIVE, self->ant);
    fmc_session_announce(self, FMC_CHANGE_SETTINGS);
}

void fmc_session_restart(FmcSession *self)
{
    fmc_session_reset(self, NULL);
    if (!self->playing && self->ant == FMC_NO_ANT)
        fmc_session_step(self);
}

void fmc_session_follow(FmcSession *self, int ant)
{
    self->trace_step = 0;
    go(self, self->playing && ant == FMC_NO_ANT, FMC_LIVE, ant);
}

void fmc_session_show_step(FmcSession *self, int step)
{
    const FmcTrace *trace = fmc_session_trace(self);
    if (!trace)
        return;
    self->trace_step = CLAMP(step, 0, fmc_trace_step_count(trace) - 1);
    go(self, FALSE, FMC_LIVE, self->ant);
}

const FmcTrace *fmc_session_trace(const FmcSession *self)
{
    return self->ant != FMC_NO_ANT && self->lane->latest ? self->lane->latest->trace : NULL;
}
