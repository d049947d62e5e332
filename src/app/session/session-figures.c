/* The part of a session that emits "figures-changed", no faster than a person reads. */
#include "app/session/session-private.h"
#include "app/session/session.h"

enum {
    FIGURES_INTERVAL_MS = 120,
    WATCHABLE_PACE = 15, /* iterations a second; up to this, the charts follow every iteration */
};

/* Keeps a row in the table of runs for each side of a race, unless a lesson started the race. */
static void update_runs(FmcSession *self)
{
    FmcRunList *runs = fmc_study_get_runs(self->study);
    FmcLane *rival = fmc_playback_get_rival(self->playback);
    FmcLane *lanes[] = {fmc_playback_get_lane(self->playback), rival};
    for (gsize i = 0; i < G_N_ELEMENTS(lanes) && lanes[i]; i++) {
        const FmcSnapshot *latest = fmc_lane_get_latest(lanes[i]);
        if (latest && rival && !fmc_workspace_is_teaching(self->workspace))
            fmc_run_list_keep_racer(runs, latest);
        if (latest)
            fmc_run_list_learn(runs, latest);
    }
}

void fmc_session_announce_figures(FmcSession *self)
{
    self->figures_due = FALSE;
    g_signal_emit_by_name(self, "figures-changed");
}

/* The timer stops when no snapshot came since it last fired, so a paused window uses no CPU. */
static gboolean on_figures_timer(gpointer data)
{
    FmcSession *self = data;
    if (!self->figures_due) {
        self->figures_timer = 0;
        return G_SOURCE_REMOVE;
    }
    fmc_session_announce_figures(self);
    return G_SOURCE_CONTINUE;
}

static void on_playback_moved(FmcSession *self)
{
    g_signal_emit_by_name(self, "scene-changed");
    double pace = fmc_playback_get_pace(self->playback);
    if (!fmc_playback_is_running(self->playback) || (pace > 0 && pace <= WATCHABLE_PACE)) {
        fmc_session_announce_figures(self);
    } else if (self->figures_timer == 0) {
        self->figures_timer = g_timeout_add(FIGURES_INTERVAL_MS, on_figures_timer, self);
        fmc_session_announce_figures(self);
    } else {
        self->figures_due = TRUE;
    }
}

void fmc_session_connect_figures(FmcSession *self)
{
    fmc_object_watch(self->playback, "moved", G_CALLBACK(on_playback_moved), self);
    fmc_object_watch(self, "figures-changed", G_CALLBACK(update_runs), self);
    fmc_object_watch(fmc_study_get_runs(self->study), "changed",
                     G_CALLBACK(fmc_session_announce_figures), self);
}
