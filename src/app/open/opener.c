#include "app/open/opener.h"

#include "app/dialogs/alert.h"
#include "app/launch.h"
#include "app/open/import-dialog.h"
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
    FmcPendingPoints *waiting; /* for the saver's word; or NULL */
    GCancellable *reading;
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
    g_cancellable_cancel(self->reading);
    set_busy(self, FALSE);
}

static void apply_waiting(gpointer data)
{
    FmcOpener *self = data;
    g_autoptr(FmcPendingPoints) pending = g_steal_pointer(&self->waiting);
    fmc_pending_points_apply(pending, self->session, self->lesson_player);
}

void fmc_opener_open(FmcOpener *self, FmcPendingPoints *pending)
{
    /* What was asked for last wins over a file that is still being read. */
    fmc_opener_cancel(self);
    g_clear_pointer(&self->waiting, fmc_pending_points_free);
    self->waiting = pending;
    /* Only an experiment brings a table of runs to replace the open one. */
    FmcUnsaved kept = fmc_pending_points_is_experiment(pending) ? 0 : FMC_UNSAVED_STUDIES;
    fmc_saver_confirm(self->saver, FMC_UNSAVED_ALL & ~kept, apply_waiting, self);
}

void fmc_opener_open_sample(FmcOpener *self, const char *id, const FmcSettings *flags)
{
    g_autoptr(GError) error = NULL;
    FmcPendingPoints *pending = fmc_pending_points_new_for_sample(id, flags, &error);
    if (pending)
        fmc_opener_open(self, pending);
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
    FmcPendingPoints *pending = fmc_pending_points_new_for_lesson(lesson, &error);
    if (pending)
        fmc_opener_open(self, pending);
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

static void fail(FmcOpener *self, const FmcReadJob *job, const char *heading, const GError *error)
{
    fmc_launch_fail(job->launch, error);
    fmc_alert_tell(fmc_controller_get_window(self), heading, error->message);
}

static void print_warnings(const FmcReadJob *job)
{
    for (guint i = 0; job->launch && job->reading && i < job->reading->warnings->len; i++)
        g_application_command_line_printerr(job->launch, "formicary: %s\n",
                                            (char *)job->reading->warnings->pdata[i]);
}

static void open_reading(FmcOpener *self, FmcReadJob *job)
{
    g_autoptr(FmcPendingPoints) pending = fmc_pending_points_new_for_reading(job);
    g_autoptr(GError) error = NULL;
    if (!fmc_pending_points_check(pending, &error)) {
        fail(self, job, _("Could not go on with the run"), error);
        return;
    }
    fmc_opener_open(self, g_steal_pointer(&pending));
    fmc_opener_report_refusal(self, job->launch);
}

static void compare_tours(FmcOpener *self, const FmcReadJob *job)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    fmc_settings_take(settings, fmc_lane_get_settings(fmc_session_get_lane(self->session)),
                      FMC_SETTING_DISTANCE);
    g_autoptr(FmcSolution) solution = fmc_tours_resolve(
        job->reading->tours, fmc_session_get_points(self->session), settings, &problem, &error);
    if (solution)
        fmc_view_state_compare(fmc_session_get_view_state(self->session), solution);
    else
        fail(self, job, _("These tours do not fit the open points"), error);
}

static void take_reading(gpointer owner, FmcReadJob *taken)
{
    FmcOpener *self = owner;
    g_autoptr(FmcReadJob) job = taken;
    if (!fmc_controller_get_window(self))
        return;
    if (job->file && !job->recovered.is_recovered)
        fmc_preferences_remember_file(fmc_controller_get_preferences(self), job->file);
    if (!job->reading->points) {
        compare_tours(self, job);
    } else if (job->is_paste && !job->reading->points->matrix) {
        fmc_session_append(self->session, job->reading->points);
        fmc_session_warn(self->session, job->reading);
    } else {
        open_reading(self, job);
    }
}

static void on_read(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcOpener *self = FMC_OPENER(source);
    GtkWindow *window = fmc_controller_get_window(self);
    g_autoptr(FmcReadJob) job = fmc_read_job_finish(result);
    if (!job || !window)
        return;
    set_busy(self, FALSE);
    print_warnings(job);
    if (job->error)
        fmc_launch_fail(job->launch, job->error);
    /* The process that gave the file is not kept waiting for the user's answer. */
    if (job->error || fmc_read_job_has_doubts(job))
        g_clear_object(&job->launch);

    if (job->is_extract)
        fmc_road_distances_read(fmc_session_get_road_distances(self->session),
                                g_file_peek_path(job->file));
    else if (job->preview || job->matrix_preview || fmc_read_job_has_doubts(job) ||
             (job->wants_preview && job->reading))
        fmc_import_dialog_show(window, g_steal_pointer(&job), take_reading, self);
    else if (job->error)
        fmc_alert_tell(window, _("Could not read the points"), job->error->message);
    else
        take_reading(self, g_steal_pointer(&job));
}

void fmc_opener_read(FmcOpener *self, FmcReadJob *job)
{
    fmc_cancellable_renew(&self->reading);
    set_busy(self, TRUE);
    fmc_read_job_async(job, self, self->reading, on_read);
}

static void fmc_opener_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, FMC_OPENER(object)->busy);
}

static void fmc_opener_finalize(GObject *object)
{
    FmcOpener *self = FMC_OPENER(object);
    g_clear_pointer(&self->waiting, fmc_pending_points_free);
    g_clear_object(&self->reading);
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
