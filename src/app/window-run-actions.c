/* The actions that run, steer and compare colonies. */
#include "app/window-private.h"

#include "app/carry-over.h"
#include "app/widgets.h"
#include "run/command.h"

#include <glib/gi18n.h>

static gboolean report(FmcWindow *self, const GError *error)
{
    if (error)
        fmc_session_notify(self->session, "%s", error->message);
    return error != NULL;
}

static void on_run(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_play(self->session);
}

static void on_pause(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_pause(self->session);
}

static void on_run_or_pause(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    if (fmc_session_is_running(self->session))
        fmc_session_pause(self->session);
    else
        fmc_session_play(self->session);
}

static void on_step(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_step(self->session);
}

static void on_reset(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_reset(self->session, NULL);
}

static void on_pace(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_set_pace(self->session, MAX(0, g_variant_get_double(value)));
}

static void on_scrub(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_scrub(self->session, MAX(0, g_variant_get_int64(value)));
}

static void on_set(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    const char *name = NULL;
    const char *text = NULL;
    g_variant_get(value, "(&s&s)", &name, &text);
    g_autoptr(GError) error = NULL;
    FmcSettingId id = 0;
    fmc_setting_find(name, &id, &error);
    if (!report(self, error))
        fmc_session_set(self->session, id, *text ? text : NULL);
}

static void on_as_published(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_as_published(self->session);
}

static void on_follow(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    gboolean following = g_variant_get_boolean(value);
    fmc_session_follow(self->session, following ? 0 : FMC_NO_ANT);
    if (following)
        fmc_window_show_panel(self, "ant");
}

static void on_next_ant(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    int ants = fmc_settings_get_int(fmc_lane_settings(self->session->lane), FMC_SETTING_ANTS);
    fmc_session_follow(self->session, (self->session->ant + 1) % MAX(1, ants));
}

static void on_ant_back(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_show_step(self->session, self->session->trace_step - 1);
}

static void on_ant_forward(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_show_step(self->session, self->session->trace_step + 1);
}

static void on_pin(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_pin(self->session);
    fmc_window_show_panel(self, "progress");
}

static void on_unpin(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_unpin_all(self->session);
}

static void on_race(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    g_autoptr(GError) error = NULL;
    const FmcColonyClass *colony = fmc_colony_find(g_variant_get_string(value, NULL), &error);
    if (report(self, error))
        return;
    g_autoptr(FmcSettings) rival = fmc_settings_for_colony(self->session->lane->chosen, colony);
    fmc_session_race(self->session, rival);
    fmc_window_show_panel(self, "progress");
}

static void on_race_self(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_notify(self->session, "%s",
                       _("The rival keeps these settings. Change yours to start the race again."));
    fmc_session_race(self->session, self->session->lane->chosen);
    fmc_window_show_panel(self, "progress");
}

static void on_end_race(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_race(self->session, NULL);
}

static void on_sweep(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    g_autofree const char **axes = NULL;
    FmcStudyPlan plan = {0};
    g_variant_get(value, "(^a&sii)", &axes, &plan.seeds, &plan.iterations);
    g_autoptr(GError) error = NULL;
    for (; !error && plan.axis_count < FMC_SWEEP_AXES && axes[plan.axis_count]; plan.axis_count++)
        fmc_sweep_axis_parse(&plan.axes[plan.axis_count], axes[plan.axis_count], &error);
    if (report(self, error))
        return;
    fmc_session_sweep(self->session, &plan);
    fmc_window_show_panel(self, "tuning");
}

static void on_cancel_sweep(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_study_cancel(self->session->study);
}

static void on_copy_command(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    FmcSession *session = self->session;
    const FmcDocument *document = session->document;
    const FmcSnapshot *snapshot = fmc_session_snapshot(session, session->lane);
    if (!snapshot)
        return;
    if (fmc_document_is_modified(document) || (!document->path && !document->flags)) {
        fmc_session_notify(session, "%s",
                           _("Save the experiment first, so that the command has a file to read"));
        return;
    }
    /* An experiment file's own limit would return, were the command silent on it. */
    g_autofree char *no_limit = g_strdup_printf("--max-points=%d", snapshot->problem->n);
    gboolean lifts_limit =
        document->is_experiment &&
        fmc_colony_offers(fmc_lane_colony(session->lane), FMC_SETTING_MAX_POINTS) &&
        !fmc_settings_has(snapshot->settings, FMC_SETTING_MAX_POINTS);
    g_autofree char *command = fmc_command_line(snapshot, document->path,
                                                lifts_limit ? (const char *[]){no_limit, NULL}
                                                            : (const char **)document->flags);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), command);
    fmc_session_notify(session, "%s",
                       fmc_command_reproduces(snapshot)
                           ? _("Copied a command that repeats this run")
                           : _("Copied, but it will not repeat this run, which was steered or "
                               "resumed on the way. Reset first for one that does."));
}

static void on_lesson(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_open_lesson(self, g_variant_get_string(value, NULL));
}

static void on_try_lesson(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_try_lesson(self);
}

static void on_end_lesson(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_end_lesson(self);
}

static void on_change(gpointer watcher, FmcChange change)
{
    FmcWindow *self = watcher;
    const FmcSession *session = self->session;
    if (!(change & (FMC_CHANGE_MODE | FMC_CHANGE_STUDY)))
        return;
    gboolean following = session->ant != FMC_NO_ANT;
    fmc_action_enable(self, "follow", session->lane->plan && session->lane->plan->colony->trace);
    fmc_action_show_state(self, "follow", g_variant_new_boolean(following));
    fmc_action_enable(self, "next-ant", following);
    fmc_action_enable(self, "unpin", session->pins->len > 0);
    fmc_action_enable(self, "end-race", session->rival != NULL);
    fmc_action_enable(self, "cancel-sweep", session->study && !session->study->finished);
}

void fmc_window_add_run_actions(FmcWindow *self)
{
    static const GActionEntry entries[] = {
        {"run", on_run},
        {"pause", on_pause},
        {"run-or-pause", on_run_or_pause},
        {"step", on_step},
        {"reset", on_reset},
        {"pace", on_pace, "d"},
        {"scrub", on_scrub, "x"},
        {"set", on_set, "(ss)"},
        {"as-published", on_as_published},
        {"follow", NULL, NULL, "false", on_follow},
        {"next-ant", on_next_ant},
        {"ant-back", on_ant_back},
        {"ant-forward", on_ant_forward},
        {"pin", on_pin},
        {"unpin", on_unpin},
        {"race", on_race, "s"},
        {"race-self", on_race_self},
        {"end-race", on_end_race},
        {"sweep", on_sweep, "(asii)"},
        {"cancel-sweep", on_cancel_sweep},
        {"copy-command", on_copy_command},
        {"lesson", on_lesson, "s"},
        {"try-lesson", on_try_lesson},
        {"end-lesson", on_end_lesson},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    fmc_session_watch(self->session, self, on_change);
}
