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

/* Runs a task that writes a file, once all earlier ones for that file have completed: an older
 * write never lands after a newer one. The application does not end before it has. */
void fmc_task_write_in_turn(GTask *task, const char *path, GTaskThreadFunc work);

/* For an application that was told to quit: runs the main context until no write is left. */
void fmc_task_finish_writes(void);
