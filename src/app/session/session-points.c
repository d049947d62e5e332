/* The part of a session that passes opened, edited or newly measured points on to its parts. */
#include "app/session/session-private.h"
#include "app/session/session.h"

/* If command-line flags keep the experiment's saved run from going on, that run becomes a row of
 * the table of runs. The next save would otherwise lose it. */
static void open_studies(FmcSession *self, const FmcExperiment *experiment, gboolean goes_on)
{
    fmc_study_open(self->study, experiment->studies);
    if (experiment->snapshot && !goes_on)
        fmc_run_list_add(fmc_study_get_runs(self->study), FMC_ORIGIN_REPLACED, experiment->snapshot,
                         FALSE);
    fmc_changes_store_studies(self->changes, fmc_study_get_revision(self->study));
}

void fmc_session_open(FmcSession *self, FmcPoints *points, const FmcPointsOrigin *origin,
                      const FmcSettings *chosen, FmcSnapshot *saved,
                      const FmcExperiment *experiment)
{
    g_clear_pointer(&self->colony_settings, fmc_colony_settings_free);
    self->colony_settings = fmc_colony_settings_new(experiment ? experiment->colonies : NULL);
    fmc_document_open(self->document, points, origin);
    fmc_road_distances_adopt(self->road_distances);
    fmc_lane_forget_runs(fmc_playback_get_lane(self->playback));
    fmc_playback_open(self->playback, points, chosen, saved);
    fmc_session_show_points(self, FALSE, FMC_NO_POINT);
    if (experiment)
        open_studies(self, experiment, saved != NULL);
    fmc_changes_store_run(self->changes,
                          fmc_lane_get_settings(fmc_playback_get_lane(self->playback)), saved);
    fmc_workspace_drop_tool(self->workspace);

    FmcView fitted = *fmc_view_state_get_view(self->view_state);
    fitted.zoom = 1;
    fitted.pan = (FmcXY){0, 0};
    fmc_view_state_set_view(self->view_state, experiment ? &experiment->view : &fitted);
    g_signal_emit_by_name(self, "opened");
}

void fmc_session_follow_document(FmcSession *self, gboolean keep_frame, int selected)
{
    fmc_colony_settings_forget(self->colony_settings, FMC_SETTING_DEPOT);
    fmc_colony_settings_forget(self->colony_settings, FMC_SETTING_DEPOTS);
    fmc_playback_restore(self->playback, fmc_document_get_points(self->document));
    fmc_session_show_points(self, keep_frame, selected);
}

/* The map keeps its frame and zoom if the streets are the same, and is otherwise fitted anew. */
static void follow_road_distances(FmcSession *self)
{
    const FmcRoads *roads = fmc_document_get_points(self->document)->roads;
    gboolean same_streets = roads && roads->streets == fmc_view_state_get_streets(self->view_state);
    fmc_session_follow_document(self, same_streets, fmc_view_state_get_selected(self->view_state));
    if (!same_streets)
        fmc_view_state_fit(self->view_state);
}

void fmc_session_connect_points(FmcSession *self)
{
    fmc_object_watch(self->road_distances, "replaced", G_CALLBACK(follow_road_distances), self);
}
