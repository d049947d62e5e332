/* Work that a widget sends to another thread. */
#pragma once

#include <gio/gio.h>

/*
 * Like g_task_new, but `owner` is held on the main thread and only the callback sees it. A task's
 * own source object can lose its last reference on the worker, where no widget may be destroyed.
 */
GTask *fmc_task_new(gpointer owner, GCancellable *cancellable, GAsyncReadyCallback callback);

/* Cancels the work that `*cancellable` stood for, if any, and makes a new one for the next. */
void fmc_cancellable_renew(GCancellable **cancellable);
