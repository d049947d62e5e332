#include "run/study/background.h"

#include "run/mailbox.h"

enum {
    REPORT_INTERVAL = G_USEC_PER_SEC / 5,
};

/* Ref-counted: the caller holds one, and the task another. */
struct FmcBackground {
    const FmcBackgroundClass *class;
    gpointer work;
    GCancellable *cancellable;
    FmcMailbox *mailbox;
    FmcReportFunc on_report;
    gpointer data;
};

typedef struct {
    gpointer report;
    GDestroyNotify unref;
    gboolean finished;
} Letter;

static void background_clear(gpointer data)
{
    FmcBackground *background = data;
    background->class->free_work(background->work);
    fmc_mailbox_free(background->mailbox);
    g_object_unref(background->cancellable);
}

static void background_unref(gpointer background)
{
    g_atomic_rc_box_release_full(background, background_clear);
}

static void letter_free(gpointer data)
{
    Letter *letter = data;
    letter->unref(letter->report);
    g_free(letter);
}

static void post(gpointer report, gboolean finished, gpointer data)
{
    FmcBackground *background = data;
    Letter letter = {g_atomic_rc_box_acquire(report), background->class->unref_report, finished};
    fmc_mailbox_post(background->mailbox, g_memdup2(&letter, sizeof letter));
}

static void deliver(gpointer delivered, gpointer data)
{
    const Letter *letter = delivered;
    FmcBackground *background = data;
    background->on_report(letter->report, letter->finished, background->data);
}

static void run_in_task(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    FmcBackground *background = data;
    background->class->run(background->work, cancellable, post, background);
    g_task_return_boolean(task, TRUE);
}

FmcBackground *fmc_background_start(const FmcBackgroundClass *class, gpointer work,
                                    FmcReportFunc on_report, gpointer data)
{
    FmcBackground *background = g_atomic_rc_box_new(FmcBackground);
    *background = (FmcBackground){class, work, g_cancellable_new(), NULL, on_report, data};
    background->mailbox = fmc_mailbox_new(deliver, background, letter_free);
    g_autoptr(GTask) task = g_task_new(NULL, background->cancellable, NULL, NULL);
    g_task_set_task_data(task, g_atomic_rc_box_acquire(background), background_unref);
    g_task_run_in_thread(task, run_in_task);
    return background;
}

void fmc_background_cancel(FmcBackground *background)
{
    g_cancellable_cancel(background->cancellable);
}

void fmc_background_free(FmcBackground *background)
{
    fmc_mailbox_close(background->mailbox);
    fmc_background_cancel(background);
    background_unref(background);
}

gboolean fmc_report_is_due(gint64 *due)
{
    gint64 now = g_get_monotonic_time();
    if (now < *due)
        return FALSE;
    *due = now + REPORT_INTERVAL;
    return TRUE;
}
