/* Splitting points into tours. */
#pragma once

#include <formicary/points.h>
#include <formicary/settings.h>
#include <formicary/solution.h>
#include <gio/gio.h>

G_BEGIN_DECLS

/* Gives the tours that `formicary-cli solve` gives. It returns at the limit of iterations or time
 * in `settings`, or within seconds if there is none. `settings` and `cancellable` may be NULL.
 *
 * Cancelling returns the best so far, or fails with G_IO_ERROR_CANCELLED if there is none yet.
 * Several threads may solve at once, and may share points and settings. */
FMC_API FmcSolution *fmc_solve(FmcPoints *points, const FmcSettings *settings,
                               GCancellable *cancellable, GError **error);

G_END_DECLS
