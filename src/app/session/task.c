#include "app/session/task.h"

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
