/* The part of a playback that follows one ant. */
#include "app/session/playback-private.h"
#include "app/session/playback.h"

void fmc_playback_follow(FmcPlayback *self, int ant)
{
    self->trace_step = 0;
    fmc_playback_go(self, self->playing && ant == FMC_NO_ANT, FMC_LIVE, ant);
}

int fmc_playback_get_ant(FmcPlayback *self)
{
    return self->ant;
}

const FmcTrace *fmc_playback_get_trace(FmcPlayback *self)
{
    const FmcSnapshot *latest = fmc_lane_get_latest(self->lane);
    return self->ant != FMC_NO_ANT && latest ? latest->trace : NULL;
}

int fmc_playback_get_trace_step(FmcPlayback *self)
{
    const FmcTrace *trace = fmc_playback_get_trace(self);
    return trace ? MIN(self->trace_step, fmc_trace_step_count(trace) - 1) : 0;
}

void fmc_playback_set_trace_step(FmcPlayback *self, int step)
{
    const FmcTrace *trace = fmc_playback_get_trace(self);
    if (!trace)
        return;
    self->trace_step = CLAMP(step, 0, fmc_trace_step_count(trace) - 1);
    fmc_playback_go(self, FALSE, FMC_LIVE, self->ant);
}

gboolean fmc_playback_hides_choice(FmcPlayback *self)
{
    const FmcTrace *trace = fmc_playback_get_trace(self);
    return self->guessing && !self->revealed && trace &&
           fmc_trace_stage(trace, fmc_playback_get_trace_step(self)) == FMC_STAGE_DECISION;
}

gboolean fmc_playback_move_ant(FmcPlayback *self, int direction)
{
    if (direction > 0 && fmc_playback_hides_choice(self)) {
        self->revealed = TRUE;
        fmc_playback_announce(self);
        return TRUE;
    }
    int step = fmc_playback_get_trace_step(self);
    fmc_playback_set_trace_step(self, step + direction);
    /* Until the worker has sent the trace, a followed ant counts as having moved. */
    return fmc_playback_get_trace(self) ? fmc_playback_get_trace_step(self) != step
                                        : self->following;
}
