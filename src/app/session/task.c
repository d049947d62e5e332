#include "app/session/task.h"

#include "formats/digest.h"

typedef struct {
    GObject *owner;
    GAsyncReadyCallback callback;
} Recipient;

static void deliver(GObject *none, GAsyncResult *result, gpointer data)
{
    g_autofree Recipient *recipient = data;
    recipient->callback(recipient->owner, result, NULL);
    g_object_unref(recipient->owner);
}

GTask *fmc_task_new(gpointer owner, GCancellable *cancellable, GAsyncReadyCallback callback)
{
    Recipient *recipient = g_new(Recipient, 1);
    *recipient = (Recipient){g_object_ref(owner), callback};
    return g_task_new(NULL, cancellable, deliver, recipient);
}

void fmc_cancellable_renew(GCancellable **cancellable)
{
    g_cancellable_cancel(*cancellable);
    g_clear_object(cancellable);
    *cancellable = g_cancellable_new();
}

typedef struct {
    GTask *task;
    char *path;
    GTaskThreadFunc work;
    gboolean started;
} Write;

/* Those not yet completed, oldest first. */
static GPtrArray *get_writes(GApplication *application)
{
    static const char key[] = "fmc-writes";
    if (!g_object_get_data(G_OBJECT(application), key))
        g_object_set_data_full(G_OBJECT(application), key, g_ptr_array_new(),
                               (GDestroyNotify)g_ptr_array_unref);
    return g_object_get_data(G_OBJECT(application), key);
}

static gboolean is_in_turn(const GPtrArray *writes, guint index)
{
    const char *path = ((const Write *)writes->pdata[index])->path;
    for (guint i = 0; i < index; i++) {
        const char *earlier = ((const Write *)writes->pdata[i])->path;
        if (g_str_equal(earlier, path) || fmc_is_same_file(earlier, path))
            return FALSE;
    }
    return TRUE;
}

static void start_writes(const GPtrArray *writes)
{
    for (guint i = 0; i < writes->len; i++) {
        Write *write = writes->pdata[i];
        if (!write->started && is_in_turn(writes, i)) {
            write->started = TRUE;
            g_task_run_in_thread(write->task, write->work);
        }
    }
}

static void end_write(Write *write)
{
    GApplication *application = g_application_get_default();
    g_ptr_array_remove(get_writes(application), write);
    g_object_unref(write->task);
    g_free(write->path);
    g_free(write);
    start_writes(get_writes(application));
    g_application_release(application);
}

void fmc_task_write_in_turn(GTask *task, const char *path, GTaskThreadFunc work)
{
    GApplication *application = g_application_get_default();
    Write *write = g_new(Write, 1);
    *write = (Write){g_object_ref(task), g_canonicalize_filename(path, NULL), work};
    g_application_hold(application);
    g_signal_connect_swapped(task, "notify::completed", G_CALLBACK(end_write), write);
    g_ptr_array_add(get_writes(application), write);
    start_writes(get_writes(application));
}

void fmc_task_finish_writes(void)
{
    while (get_writes(g_application_get_default())->len > 0)
        g_main_context_iteration(NULL, TRUE);
}
