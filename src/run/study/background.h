/* Long work in a thread of its own, whose newest report reaches the main context. */
#pragma once

#include <gio/gio.h>

typedef struct FmcBackground FmcBackground;

/* Borrows the report. `finished` is TRUE in the last call, whether done or cancelled. */
typedef void (*FmcReportFunc)(gpointer report, gboolean finished, gpointer data);

/* Reports are ref-counted values. */
typedef struct {
    void (*run)(gpointer work, GCancellable *cancellable, FmcReportFunc on_report, gpointer data);
    GDestroyNotify free_work;
    GDestroyNotify unref_report;
} FmcBackgroundClass;

/* Takes the work. `on_report` may free the background. */
FmcBackground *fmc_background_start(const FmcBackgroundClass *class, gpointer work,
                                    FmcReportFunc on_report, gpointer data);

/* The last report still comes, with all that had ended. */
void fmc_background_cancel(FmcBackground *background);

/* Cancels and returns at once. No report comes afterwards. */
void fmc_background_free(FmcBackground *background);

/* Whether to report now, which is so a few times a second. `due` starts as 0. */
gboolean fmc_report_is_due(gint64 *due);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcBackground, fmc_background_free)
