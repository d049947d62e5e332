#include "app/window/recovery.h"

#include "app/session/save-job.h"

#include <glib/gi18n.h>

#define AFTER_AN_EDIT G_TIME_SPAN_SECOND
#define WHILE_RUNNING (20 * G_TIME_SPAN_SECOND)
#define NEVER G_MAXINT64

enum {
    /* The wait between two copies is at least this many times as long as the last one took. */
    REST_PER_WRITE = 20,
};

struct _FmcRecovery {
    FmcController parent_instance;

    FmcSession *session;         /* the controller's */
    GtkApplication *application; /* outlasts its windows */
    guint inhibitor;
    gboolean inhibits;

    FmcRecoveryFile *file;    /* or NULL */
    FmcRecoveryFile *opening; /* or NULL */
    GQueue jobs;              /* FmcSaveJob, being written */
    gint64 due, started, rested;
    guint timer;
    gboolean has_warned, closed, leaves_behind;
};

G_DEFINE_FINAL_TYPE(FmcRecovery, fmc_recovery, FMC_TYPE_CONTROLLER)

static gboolean has_work(FmcRecovery *self)
{
    return fmc_session_is_unsaved(self->session) && (!self->closed || self->leaves_behind);
}

static void on_timer(gpointer data)
{
    FmcRecovery *self = data;
    self->timer = 0;
    fmc_recovery_write_now(self);
}

static void plan_next_step(FmcRecovery *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->jobs.length > 0)
        return;
    if (!has_work(self)) {
        self->due = NEVER;
        g_clear_pointer(&self->file, fmc_recovery_file_delete);
    } else if (self->due != NEVER && !self->closed) {
        gint64 wait = MAX(self->due, self->rested) - g_get_monotonic_time();
        self->timer = g_timeout_add_once(MAX(wait, 0) / G_TIME_SPAN_MILLISECOND, on_timer, self);
    }
}

static void warn_once(FmcRecovery *self, const GError *error)
{
    if (error && !self->has_warned)
        fmc_session_notify(self->session, _("Unsaved work is not safe from a crash. %s"),
                           error->message);
    self->has_warned = error != NULL;
}

static void on_written(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcRecovery *self = FMC_RECOVERY(source);
    g_autoptr(GError) error = NULL;
    fmc_save_job_write_finish(result, &error);
    warn_once(self, error);
    fmc_save_job_free(g_queue_pop_head(&self->jobs));
    gint64 now = g_get_monotonic_time();
    self->rested = now + MIN(REST_PER_WRITE * (now - self->started), 5 * G_TIME_SPAN_MINUTE);
    plan_next_step(self);
}

void fmc_recovery_write_now(FmcRecovery *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->due = NEVER;
    if (!has_work(self))
        return;
    g_autoptr(GError) error = NULL;
    if (!self->file)
        self->file = fmc_recovery_file_new(&error);
    if (!self->file ||
        !fmc_recovery_file_describe(self->file, fmc_session_get_document(self->session), &error)) {
        warn_once(self, error);
        return;
    }
    FmcSaveJob *job = fmc_save_job_new(self->session, self->file->path);
    self->started = g_get_monotonic_time();
    g_queue_push_tail(&self->jobs, job);
    fmc_save_job_write_async(job, NULL, self, on_written);
}

void fmc_recovery_leave_behind(FmcRecovery *self)
{
    self->leaves_behind = TRUE;
    fmc_recovery_write_now(self);
}

static void write_within(FmcRecovery *self, GTimeSpan delay)
{
    gint64 due = g_get_monotonic_time() + delay;
    if (due >= self->due || !has_work(self))
        return;
    self->due = due;
    plan_next_step(self);
}

static void on_edit(FmcRecovery *self)
{
    write_within(self, AFTER_AN_EDIT);
}

static void on_progress(FmcRecovery *self)
{
    write_within(self, WHILE_RUNNING);
}

static void on_study_changed(FmcRecovery *self)
{
    gboolean is_running = FALSE;
    g_object_get(fmc_session_get_study(self->session), "running", &is_running, NULL);
    write_within(self, is_running ? WHILE_RUNNING : AFTER_AN_EDIT);
}

static void hold_up_logout(FmcRecovery *self, gboolean inhibits)
{
    if (inhibits == self->inhibits)
        return;
    self->inhibits = inhibits;
    if (inhibits)
        self->inhibitor =
            gtk_application_inhibit(self->application, fmc_controller_get_window(self),
                                    GTK_APPLICATION_INHIBIT_LOGOUT, _("There is unsaved work"));
    else if (self->inhibitor)
        gtk_application_uninhibit(self->application, self->inhibitor);
}

static void follow_unsaved(FmcRecovery *self)
{
    hold_up_logout(self, has_work(self) && !self->closed);
    on_edit(self);
    plan_next_step(self);
}

static void on_closed(FmcRecovery *self)
{
    self->closed = TRUE;
    follow_unsaved(self);
}

void fmc_recovery_take_over(FmcRecovery *self, FmcRecoveryFile *file)
{
    g_clear_pointer(&self->opening, fmc_recovery_file_free);
    self->opening = file;
}

static void on_opened(FmcRecovery *self)
{
    if (self->opening && !self->file &&
        fmc_document_get_origin(fmc_session_get_document(self->session))->is_recovered)
        self->file = g_steal_pointer(&self->opening);
}

static void fmc_recovery_finalize(GObject *object)
{
    FmcRecovery *self = FMC_RECOVERY(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->file, fmc_recovery_file_free);
    g_clear_pointer(&self->opening, fmc_recovery_file_free);
    G_OBJECT_CLASS(fmc_recovery_parent_class)->finalize(object);
}

static void fmc_recovery_class_init(FmcRecoveryClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_recovery_finalize;
}

static void fmc_recovery_init(FmcRecovery *self)
{
    self->due = NEVER;
}

FmcRecovery *fmc_recovery_new(GtkWindow *window, FmcSession *session)
{
    FmcRecovery *self = fmc_controller_new(FMC_TYPE_RECOVERY, window, session, NULL);
    FmcPlayback *playback = fmc_session_get_playback(session);
    self->session = session;
    self->application = gtk_window_get_application(window);
    fmc_object_watch(window, "unrealize", G_CALLBACK(on_closed), self);
    fmc_object_watch(session, "notify::unsaved", G_CALLBACK(follow_unsaved), self);
    fmc_object_watch(session, "opened", G_CALLBACK(on_opened), self);
    fmc_object_watch(fmc_session_get_document(session), "notify::points", G_CALLBACK(on_edit),
                     self);
    fmc_object_watch(fmc_session_get_study(session), "changed", G_CALLBACK(on_study_changed), self);
    fmc_object_watch(playback, "settings-changed", G_CALLBACK(on_edit), self);
    fmc_object_watch(playback, "notify::running", G_CALLBACK(on_edit), self);
    fmc_object_watch(fmc_session_get_lane(session), "snapshot", G_CALLBACK(on_progress), self);
    return self;
}
