/* The window's table of runs. Its ticked rows are the curves beside the run's own.
 *
 * Properties: has-rows, has-ticks; measure, which can be set. Signals: changed. */
#pragma once

#include "model/comparison.h"

#include <glib-object.h>

#define FMC_TYPE_RUN_LIST (fmc_run_list_get_type())
G_DECLARE_FINAL_TYPE(FmcRunList, fmc_run_list, FMC, RUN_LIST, GObject)

FmcRunList *fmc_run_list_new(void);

const FmcRunTable *fmc_run_list_get_table(FmcRunList *self);

/* Copies it. NULL empties the list. */
void fmc_run_list_set_table(FmcRunList *self, const FmcRunTable *table);

/* It grows whenever a row comes, goes or changes; ticks and gaps do not count. */
guint fmc_run_list_get_revision(FmcRunList *self);

/* The snapshot must have tours. Returns the row's number. */
int fmc_run_list_add(FmcRunList *self, FmcOrigin origin, const FmcSnapshot *snapshot,
                     gboolean ticked);

void fmc_run_list_add_records(FmcRunList *self, FmcRunRecord *const *records, guint count,
                              gboolean ticked);

/* Gives one side of a race a row once it is under way, and updates that row from then on. */
void fmc_run_list_keep_racer(FmcRunList *self, const FmcSnapshot *snapshot);

/* Takes the snapshot's bound and best known tours, for the gaps of rows with its problem. */
void fmc_run_list_learn(FmcRunList *self, const FmcSnapshot *snapshot);

void fmc_run_list_tick(FmcRunList *self, int number, gboolean ticked);
void fmc_run_list_untick_all(FmcRunList *self);
void fmc_run_list_remove(FmcRunList *self, int number);
void fmc_run_list_remove_ticked(FmcRunList *self);

/* Of the ticked rows, in the measure that was set. */
FmcComparison *fmc_run_list_compare(FmcRunList *self, const FmcPoints *points, FmcEffort effort);
