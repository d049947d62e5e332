/* Changing a session's settings, and comparing them by racing, pinning and sweeping. */
#include "app/session.h"

#include "app/carry-over.h"

#include <glib/gi18n.h>

enum {
    MOST_PINS = 6,
};

static gboolean refuse(FmcSession *self, const GError *error)
{
    fmc_session_notify(self, "%s", error->message);
    /* The control that was refused goes back to the value in force. */
    fmc_session_announce(self, FMC_CHANGE_SETTINGS);
    return FALSE;
}

gboolean fmc_session_apply(FmcSession *self, const FmcSettings *chosen)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(fmc_session_points(self), chosen, &error);
    /* While nothing can run there is nothing to lose, and the way out may take several changes. */
    if (!plan && self->lane->plan)
        return refuse(self, error);

    fmc_lane_choose(self->lane, chosen);
    /* A race is only fair from the start. */
    if (plan && !self->rival && fmc_lane_steer(self->lane, plan)) {
        fmc_session_drive(self);
        fmc_session_announce(self, FMC_CHANGE_SETTINGS | FMC_CHANGE_MODE);
    } else {
        fmc_session_restart(self);
    }
    return TRUE;
}

static gboolean choose_colony(FmcSession *self, const char *name)
{
    g_autoptr(GError) error = NULL;
    const FmcColonyClass *colony = fmc_colony_find(name, &error);
    if (!colony)
        return refuse(self, error);
    g_autoptr(FmcSettings) chosen = fmc_settings_for_colony(self->lane->chosen, colony);
    if (!fmc_session_apply(self, chosen))
        return FALSE;
    self->colony_chosen = TRUE;
    return TRUE;
}

gboolean fmc_session_set(FmcSession *self, FmcSettingId id, const char *text)
{
    if (id == FMC_SETTING_ALGORITHM && text)
        return choose_colony(self, text);

    g_autoptr(FmcSettings) chosen = fmc_settings_copy(self->lane->chosen);
    g_autoptr(GError) error = NULL;
    if (!text)
        fmc_settings_unset(chosen, id);
    else if (!fmc_settings_parse(chosen, id, text, &error))
        return refuse(self, error);
    return fmc_session_apply(self, chosen);
}

void fmc_session_set_depot(FmcSession *self, int point)
{
    g_autofree char *number = g_strdup_printf("%d", point + 1);
    fmc_session_set(self, FMC_SETTING_DEPOT, number);
    if (self->tool == FMC_TOOL_DEPOT)
        fmc_session_set_tool(self, FMC_TOOL_PAN);
}

void fmc_session_as_published(FmcSession *self)
{
    g_autoptr(FmcSettings) chosen =
        fmc_settings_for_colony(self->lane->chosen, fmc_lane_colony(self->lane));
    /* Trails laid under other settings would not be the paper's. */
    fmc_lane_choose(self->lane, chosen);
    fmc_session_restart(self);
}

void fmc_session_race(FmcSession *self, const FmcSettings *rival)
{
    if (!rival) {
        g_clear_pointer(&self->rival, fmc_lane_free);
        fmc_session_announce(self, FMC_CHANGE_MODE | FMC_CHANGE_PICTURE | FMC_CHANGE_FIGURES);
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(fmc_session_points(self), rival, &error);
    if (!plan) {
        refuse(self, error);
        return;
    }
    if (self->rival)
        fmc_lane_choose(self->rival, rival);
    else
        self->rival = fmc_session_new_lane(self, rival);
    self->playing = TRUE;
    self->ant = FMC_NO_ANT;
    fmc_session_restart(self);
}

void fmc_session_pin(FmcSession *self)
{
    if (!self->lane->latest)
        return;
    if (self->pins->len == MOST_PINS) {
        g_ptr_array_remove_index(self->pins, 0);
        fmc_session_notify(self, "%s", _("The chart is full, so the oldest pin was removed"));
    }
    g_ptr_array_add(self->pins, fmc_snapshot_ref(self->lane->latest));
    fmc_session_announce(self, FMC_CHANGE_MODE | FMC_CHANGE_FIGURES);
}

void fmc_session_unpin_all(FmcSession *self)
{
    g_ptr_array_set_size(self->pins, 0);
    fmc_session_announce(self, FMC_CHANGE_MODE | FMC_CHANGE_FIGURES);
}

static void on_study_progress(gpointer data)
{
    fmc_session_announce(data, FMC_CHANGE_STUDY);
}

void fmc_session_sweep(FmcSession *self, const FmcStudyPlan *plan)
{
    g_autoptr(GError) error = NULL;
    FmcStudy *study = fmc_study_new(fmc_session_points(self), self->lane->chosen, plan,
                                    on_study_progress, self, &error);
    if (!study) {
        refuse(self, error);
        return;
    }
    g_clear_pointer(&self->study, fmc_study_free);
    self->study = study;
    /* The sweep takes every core. */
    fmc_session_pause(self);
    fmc_session_announce(self, FMC_CHANGE_STUDY);
}
