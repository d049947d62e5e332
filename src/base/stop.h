/* The two reasons to leave long work early. */
#pragma once

#include <gio/gio.h>

typedef struct {
    GCancellable *cancellable; /* may be NULL */
    gint64 deadline;           /* in g_get_monotonic_time()'s terms; 0 for none */
} FmcStop;

/* A NULL `stop` never asks. */
static inline gboolean fmc_stop_requested(const FmcStop *stop)
{
    if (!stop)
        return FALSE;
    return g_cancellable_is_cancelled(stop->cancellable) ||
           (stop->deadline != 0 && g_get_monotonic_time() >= stop->deadline);
}
