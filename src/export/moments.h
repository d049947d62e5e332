/* Moments of one run, for an animation or to stand side by side. They are an array of FmcSnapshot
 * that all have tours, oldest first. */
#pragma once

#include "render/export.h"
#include "run/timeline.h"

enum {
    FMC_MOST_MOMENTS = 12, /* side by side */
};

/* Those of the timeline, up to an iteration. */
GPtrArray *fmc_moments_new(const FmcTimeline *timeline, gint64 until);

/* In its place. It replaces one of the same iteration, and is ignored if it has no tours. */
void fmc_moments_add(GPtrArray *moments, FmcSnapshot *snapshot);

static inline FmcSnapshot *fmc_moments_at(const GPtrArray *moments, int index)
{
    return moments->pdata[index];
}

static inline FmcSnapshot *fmc_moments_last(const GPtrArray *moments)
{
    return fmc_moments_at(moments, (int)moments->len - 1);
}

/* The index of the one at `share` of the way through the run. That way is measured by the logarithm
 * of the iteration, as a colony learns most at first. */
int fmc_moments_find_share(const GPtrArray *moments, double share);

/* Which moments stand side by side. All zeros is none. */
typedef struct {
    int count;
    gint64 iterations[FMC_MOST_MOMENTS]; /* rising; all 0 to spread `count` over the run */
} FmcMomentChoice;

/* A count, "4", or iterations, "3,16,46". Fails with FMC_ERROR_SETTING. */
gboolean fmc_moment_choice_parse(const char *text, FmcMomentChoice *choice, GError **error);

/* The nearest to those chosen, as FmcPanel, with none twice. The scenes borrow from `scene` and the
 * moments. */
GArray *fmc_moments_dup_panels(const GPtrArray *moments, const FmcMomentChoice *choice,
                               const FmcScene *scene);

/* A sentence that names a chosen iteration which is not among the moments, or NULL. */
char *fmc_moments_dup_warning(const GPtrArray *moments, const FmcMomentChoice *choice);

/* "Iteration 46", and "Longest 1,541 km" for the tours that the scene shows. */
char *fmc_moment_dup_name(const FmcSnapshot *snapshot);
char *fmc_moment_dup_value(const FmcScene *scene);
