/* Runs side by side, fairly: over the same points, in one measure and against one effort. */
#pragma once

#include "model/run-words.h"

enum {
    FMC_COMPARISON_MOST_GROUPS = 8,
};

/* Runs that differ in nothing but their seeds. */
typedef struct {
    GPtrArray *records; /* FmcRunRecord, each with a seed of its own */
    int number;         /* of its first row */
    char *label;        /* what tells it from the other groups */
} FmcRunGroup;

/* It owns its fields, and so may outlast the table. */
typedef struct {
    GArray *groups; /* FmcRunGroup */
    FmcEffort effort;
    FmcObjective measure;
    int unlike;  /* ticked rows left out, as their points or their unit differ */
    int surplus; /* ticked rows left out, as there are too many groups */

    /* The optimum or the best known, if all groups minimise `measure` for one problem; else 0. */
    double best_known;
    gboolean proven;
} FmcComparison;

/* Of the ticked rows over `points`, or if there are none, over the first ticked row's. */
FmcComparison *fmc_comparison_new(const FmcRunTable *table, const FmcPoints *points,
                                  FmcEffort effort, FmcObjective measure);
void fmc_comparison_free(FmcComparison *comparison);

static inline const FmcRunGroup *fmc_comparison_group(const FmcComparison *comparison, guint index)
{
    return &g_array_index(comparison->groups, FmcRunGroup, index);
}

/* "Run 3: jump · β 4", or for several seeds how many they are. */
char *fmc_run_group_describe(const FmcRunGroup *group, FmcSettingSet told);

/* The run with the middle result in this measure; of two, the worse. */
FmcRunRecord *fmc_run_group_typical(const FmcRunGroup *group, FmcObjective measure);

/* Where several runs stood at one effort. */
typedef struct {
    double effort;
    double low, median, high;
} FmcSpread;

/* An FmcSpread wherever the runs' best tours changed, at least `least_step` apart. They span only
 * the efforts at which every run was under way, so the median is always that of them all. */
GArray *fmc_runs_spreads(FmcRunRecord *const *records, int count, FmcEffort effort,
                         FmcObjective measure, double least_step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcComparison, fmc_comparison_free)
