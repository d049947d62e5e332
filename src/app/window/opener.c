#include "app/window/opener.h"

#include "app/dialogs/alert.h"
#include "app/dialogs/import-dialog.h"
#include "app/launch.h"
#include "app/session/editing.h"
#include "app/session/task.h"
#include "app/session/warnings.h"
#include "app/window/preferences.h"

#include <glib/gi18n.h>

struct _FmcOpener {
    FmcController parent_instance;

    FmcSession *session; /* the controller's */
    FmcSaver *saver;
    FmcLessonPlayer *lesson_player;
    FmcOpening *waiting; /* for the saver's word; or NULL */
    GCancellable *loading;
    gboolean busy;
};

enum {
    PROP_BUSY = 1,
};

G_DEFINE_FINAL_TYPE(FmcOpener, fmc_opener, FMC_TYPE_CONTROLLER)

FmcLessonPlayer *fmc_opener_get_lesson_player(FmcOpener *self)
{
    return self->lesson_player;
}

static void set_busy(FmcOpener *self, gboolean busy)
{
    fmc_object_set_flag(self, "busy", &self->busy, busy);
}

void fmc_opener_cancel(FmcOpener *self)
{
    g_cancellable_cancel(self->loading);
    set_busy(self, FALSE);
}

static void apply_waiting(gpointer data)
{
    FmcOpener *self = data;
    g_autoptr(FmcOpening) opening = g_steal_pointer(&self->waiting);
    fmc_opening_apply(opening, self->session, self->lesson_player);
}

void fmc_opener_open(FmcOpener *self, FmcOpening *opening)
{
    /* What was asked for last wins over a file that is still being read. */
    fmc_opener_cancel(self);
    g_clear_pointer(&self->waiting, fmc_opening_free);
    self->waiting = opening;
    /* Only an experiment brings a table of runs to replace the open one. */
    FmcUnsaved kept = fmc_opening_is_experiment(opening) ? 0 : FMC_UNSAVED_STUDIES;
    fmc_saver_confirm(self->saver, FMC_UNSAVED_ALL & ~kept, apply_waiting, self);
}

void fmc_opener_open_sample(FmcOpener *self, const char *id, const FmcSettings *flags)
{
    g_autoptr(GError) error = NULL;
    FmcOpening *opening = fmc_opening_new_for_sample(id, flags, &error);
    if (opening)
        fmc_opener_open(self, opening);
    fmc_session_report(self->session, error);
}

void fmc_opener_open_lesson(FmcOpener *self, const char *id)
{
    const FmcLesson *lesson = fmc_lesson_player_find(self->lesson_player, id);
    if (!lesson) {
        fmc_session_notify(self->session, _("There is no lesson “%s”"), id);
        return;
    }
    g_autoptr(GError) error = NULL;
    FmcOpening *opening = fmc_opening_new_for_lesson(lesson, &error);
    if (opening)
        fmc_opener_open(self, opening);
    fmc_session_report(self->session, error);
}

void fmc_opener_report_refusal(FmcOpener *self, GApplicationCommandLine *command_line)
{
    FmcPoints *points = fmc_session_get_points(self->session);
    if (!command_line || points->n == 0)
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan =
        fmc_plan_new(points, fmc_lane_get_chosen(fmc_session_get_lane(self->session)), &error);
    if (!plan)
        fmc_launch_fail(command_line, error);
}

static void fail(FmcOpener *self, const FmcLoad *load, const char *heading, const GError *error)
{
    fmc_launch_fail(load->launch, error);
    fmc_alert_tell(fmc_controller_get_window(self), heading, error->message);
}

static void open_reading(FmcOpener *self, FmcLoad *load)
{
    for (guint i = 0; load->launch && i < load->reading->warnings->len; i++)
        g_application_command_line_printerr(load->launch, "formicary: %s\n",
                                            (char *)load->reading->warnings->pdata[i]);
    g_autoptr(FmcOpening) opening = fmc_opening_new_for_load(load);
    g_autoptr(GError) error = NULL;
    if (!fmc_opening_check(opening, &error)) {
        fail(self, load, _("Could not go on with the run"), error);
        return;
    }
    fmc_opener_open(self, g_steal_pointer(&opening));
    fmc_opener_report_refusal(self, load->launch);
}

static void compare_tours(FmcOpener *self, const FmcLoad *load)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    fmc_settings_take(settings, fmc_lane_get_settings(fmc_session_get_lane(self->session)),
                      FMC_SETTING_DISTANCE);
    g_autoptr(FmcSolution) solution = fmc_tours_resolve(
        load->reading->tours, fmc_session_get_points(self->session), settings, &problem, &error);
    if (solution)
        fmc_view_state_compare(fmc_session_get_view_state(self->session), solution);
    else
        fail(self, load, _("These tours do not fit the open points"), error);
}

static void take_reading(gpointer owner, FmcLoad *taken)
{
    FmcOpener *self = owner;
    g_autoptr(FmcLoad) load = taken;
    if (!fmc_controller_get_window(self))
        return;
    if (load->file && !load->recovered.is_recovered)
        fmc_preferences_remember_file(fmc_controller_get_preferences(self), load->file);
    if (!load->reading->points) {
        compare_tours(self, load);
    } else if (load->is_paste && !load->reading->points->matrix) {
        fmc_session_append(self->session, load->reading->points);
        fmc_session_warn(self->session, load->reading);
    } else {
        open_reading(self, load);
    }
}

static void on_loaded(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcOpener *self = FMC_OPENER(source);
    GtkWindow *window = fmc_controller_get_window(self);
    g_autoptr(FmcLoad) load = fmc_load_finish(result);
    if (!load || !window)
        return;
    set_busy(self, FALSE);
    if (load->error) {
        fmc_launch_fail(load->launch, load->error);
        g_clear_object(&load->launch);
    }

    if (load->is_extract)
        fmc_road_distances_read(fmc_session_get_road_distances(self->session),
                                g_file_peek_path(load->file));
    else if (load->preview || (load->wants_preview && load->reading))
        fmc_import_dialog_show(window, g_steal_pointer(&load), take_reading, self);
    else if (load->error)
        fmc_alert_tell(window, _("Could not read the points"), load->error->message);
    else
        take_reading(self, g_steal_pointer(&load));
}

void fmc_opener_load(FmcOpener *self, FmcLoad *load)
{
    fmc_cancellable_renew(&self->loading);
    set_busy(self, TRUE);
    fmc_load_async(load, self, self->loading, on_loaded);
}

static void fmc_opener_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, FMC_OPENER(object)->busy);
}

static void fmc_opener_finalize(GObject *object)
{
    FmcOpener *self = FMC_OPENER(object);
    g_clear_pointer(&self->waiting, fmc_opening_free);
    g_clear_object(&self->loading);
    g_object_unref(self->saver);
    g_object_unref(self->lesson_player);
    G_OBJECT_CLASS(fmc_opener_parent_class)->finalize(object);
}

static void fmc_opener_class_init(FmcOpenerClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = fmc_opener_get_property;
    G_OBJECT_CLASS(klass)->finalize = fmc_opener_finalize;
    fmc_class_add_flag(klass, PROP_BUSY, "busy", G_PARAM_READABLE);
}

static void fmc_opener_init(FmcOpener *self)
{
}

FmcOpener *fmc_opener_new(FmcSaver *saver, FmcLessonPlayer *lesson_player)
{
    FmcSession *session = fmc_controller_get_session(saver);
    FmcOpener *self = fmc_controller_new(FMC_TYPE_OPENER, fmc_controller_get_window(saver), session,
                                         fmc_controller_get_preferences(saver));
    self->session = session;
    self->saver = g_object_ref(saver);
    self->lesson_player = g_object_ref(lesson_player);
    return self;
}
