#include "app/session/steering.h"

#include "app/session/carry-over.h"
#include "app/session/depots.h"
#include "run/resume.h"

#include <glib/gi18n.h>

static const FmcSettings *get_chosen(FmcSession *self)
{
    return fmc_lane_get_chosen(fmc_session_get_lane(self));
}

static gboolean apply(FmcSession *self, const FmcSettings *chosen)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(fmc_session_get_points(self), chosen, &error);
    /* If the present settings cannot run either, the change is accepted: it may take several
     * changes to reach settings that can. */
    if (fmc_lane_get_plan(fmc_session_get_lane(self)) && fmc_session_report(self, error))
        return FALSE;
    fmc_playback_steer(fmc_session_get_playback(self), chosen, plan);
    return TRUE;
}

static gboolean choose_colony(FmcSession *self, const char *name)
{
    g_autoptr(GError) error = NULL;
    const FmcColonyClass *colony = fmc_colony_find(name, &error);
    if (fmc_session_report(self, error))
        return FALSE;
    g_autoptr(FmcSettings) chosen = fmc_settings_for_colony(get_chosen(self), colony);
    g_autoptr(FmcSettings) restored = fmc_settings_copy(chosen);
    fmc_colony_settings_restore(fmc_session_get_colony_settings(self), restored);
    g_autoptr(FmcPlan) plan = fmc_plan_new(fmc_session_get_points(self), restored, NULL);
    if (!apply(self, plan ? restored : chosen))
        return FALSE;
    fmc_session_set_colony_chosen(self, TRUE);
    return TRUE;
}

gboolean fmc_session_set(FmcSession *self, FmcSettingId id, const char *text)
{
    if (id == FMC_SETTING_ALGORITHM && text)
        return choose_colony(self, text);

    g_autoptr(FmcSettings) change = fmc_settings_new();
    g_autoptr(GError) error = NULL;
    if (text && !fmc_settings_parse(change, id, text, &error))
        return !fmc_session_report(self, error);

    g_autoptr(FmcSettings) chosen = fmc_settings_copy(get_chosen(self));
    const FmcPlan *plan = fmc_lane_get_plan(fmc_session_get_lane(self));
    fmc_settings_unset(chosen, id);
    fmc_settings_overlay(chosen, change);
    if (id == FMC_SETTING_SALESMEN && plan)
        fmc_depots_fit_salesmen(chosen, plan);
    return apply(self, chosen);
}

void fmc_session_set_depot(FmcSession *self, int point)
{
    FmcWorkspace *workspace = fmc_session_get_workspace(self);
    g_autofree char *number = g_strdup_printf("%d", point + 1);
    fmc_session_set(self, FMC_SETTING_DEPOT, number);
    if (fmc_workspace_is_picking_depot(workspace))
        fmc_workspace_drop_tool(workspace);
}

void fmc_session_toggle_depot(FmcSession *self, int point)
{
    const FmcPlan *plan = fmc_lane_get_plan(fmc_session_get_lane(self));
    if (!plan)
        return;
    g_autoptr(FmcSettings) chosen = fmc_settings_copy(get_chosen(self));
    fmc_depots_toggle(chosen, plan, point);
    apply(self, chosen);
}

void fmc_session_hand_over(FmcSession *self)
{
    FmcScene scene = fmc_session_get_scene(self, fmc_session_get_lane(self));
    if (!scene.snapshot)
        return;
    g_autoptr(FmcSnapshot) tours =
        fmc_snapshot_new_handover(scene.snapshot, scene.view.iteration_best);
    g_autoptr(FmcSettings) chosen =
        fmc_settings_for_handover(get_chosen(self), scene.snapshot->settings);
    fmc_playback_hand_over(fmc_session_get_playback(self), chosen, tours);
}

void fmc_session_as_published(FmcSession *self)
{
    FmcLane *lane = fmc_session_get_lane(self);
    g_autoptr(FmcSettings) chosen =
        fmc_settings_for_colony(get_chosen(self), fmc_lane_get_colony(lane));
    /* The run restarts, so that it keeps no pheromone laid under the old settings. */
    fmc_lane_choose(lane, chosen);
    fmc_playback_restart(fmc_session_get_playback(self));
}

void fmc_session_play(FmcSession *self)
{
    FmcPlayback *playback = fmc_session_get_playback(self);
    fmc_playback_play(playback);
    FmcLane *lane = fmc_session_get_lane(self);
    const FmcSnapshot *latest = fmc_lane_get_latest(lane);
    if (!latest || fmc_playback_is_running(playback))
        return;
    if (fmc_resume_is_at_limit(latest, fmc_lane_get_settings(lane)))
        fmc_session_notify(self, "%s",
                           _("This run has ended at its limit. Raise that under “Seed and limits” "
                             "to go on, or reset it."));
    else if (!fmc_resume_is_at_limit(
                 latest, latest->settings)) /* else its limit was just raised, and it will go on */
        fmc_session_notify(self, "%s", _("This run has ended. Reset it to run it again."));
}

void fmc_session_run_afresh(FmcSession *self, const FmcSettings *chosen)
{
    fmc_lane_choose(fmc_session_get_lane(self), chosen);
    fmc_playback_reset(fmc_session_get_playback(self));
    fmc_playback_play(fmc_session_get_playback(self));
}

void fmc_session_race(FmcSession *self, const FmcSettings *rival)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(fmc_session_get_points(self), rival, &error);
    if (plan)
        fmc_playback_race(fmc_session_get_playback(self), rival);
    fmc_session_report(self, error);
}
