/* The part of a session that fits the view to the colony and the points. */
#include "app/session/session-private.h"
#include "app/session/session.h"
#include "colony/pheromone-use.h"

FmcScene fmc_session_get_scene(FmcSession *self, FmcLane *lane)
{
    FmcScene scene = *fmc_view_state_get_scene(self->view_state);
    scene.snapshot = fmc_playback_get_shown(self->playback, lane);
    if (fmc_playback_get_trace(self->playback) && scene.snapshot && scene.snapshot->trace)
        scene.trace_step = MIN(fmc_playback_get_trace_step(self->playback),
                               fmc_trace_step_count(scene.snapshot->trace) - 1);
    scene.hide_choice = fmc_playback_hides_choice(self->playback);
    return scene;
}

/* Shows the latest iteration of a colony that has walking ants, and the best so far of any other.
 * The heatmap is off while the colony ignores its pheromone. */
static void fit_view_to_colony(FmcSession *self, FmcView view)
{
    FmcLane *lane = fmc_playback_get_lane(self->playback);
    if (fmc_colony_ignores_pheromone(fmc_lane_get_colony(lane), fmc_lane_get_chosen(lane)))
        view.layers[FMC_LAYER_HEATMAP] = FALSE;
    else if (self->viewed && fmc_colony_ignores_pheromone(self->viewed, NULL))
        view.layers[FMC_LAYER_HEATMAP] = TRUE;
    self->viewed = fmc_lane_get_colony(lane);
    view.iteration_best = self->viewed->ants != NULL;
    fmc_view_state_set_view(self->view_state, &view);
}

void fmc_session_reset_view(FmcSession *self)
{
    fit_view_to_colony(self, fmc_view_default());
}

static void follow_colony(FmcSession *self)
{
    fmc_colony_settings_note(self->colony_settings,
                             fmc_lane_get_chosen(fmc_playback_get_lane(self->playback)));
    fmc_changes_update(self->changes);
    if (self->viewed != fmc_lane_get_colony(fmc_playback_get_lane(self->playback)))
        fit_view_to_colony(self, *fmc_view_state_get_view(self->view_state));
}

void fmc_session_show_points(FmcSession *self, gboolean keep_frame, int selected)
{
    gboolean had_streets = fmc_view_state_get_streets(self->view_state) != NULL;
    fmc_view_state_set_points(self->view_state, fmc_document_get_points(self->document), keep_frame,
                              selected);
    if (had_streets != (fmc_view_state_get_streets(self->view_state) != NULL)) {
        FmcView view = *fmc_view_state_get_view(self->view_state);
        fmc_view_suit_roads(&view, !had_streets);
        fmc_view_state_set_view(self->view_state, &view);
    }
}

static void on_view_changed(FmcSession *self)
{
    const FmcView *view = fmc_view_state_get_view(self->view_state);
    FmcDetails details = FMC_DETAIL_PHEROMONE;
    if (view->chart_entropy)
        details |= FMC_DETAIL_ENTROPY;
    if (view->layers[FMC_LAYER_FIRMNESS])
        details |= FMC_DETAIL_FIRMNESS;
    if (view->layers[FMC_LAYER_ANTS])
        details |= FMC_DETAIL_ANTS;
    fmc_playback_want(self->playback, details);
    g_signal_emit_by_name(self, "scene-changed");
    fmc_session_announce_figures(self);
}

void fmc_session_connect_view(FmcSession *self)
{
    fmc_object_watch(self->playback, "settings-changed", G_CALLBACK(follow_colony), self);
    fmc_object_watch(self->view_state, "changed", G_CALLBACK(on_view_changed), self);
}
