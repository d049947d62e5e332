/* The table of runs: every run that was kept, and what is known of the problems that they solved.
 * A table belongs to one thread; a copy is cheap, as it shares the records. */
#pragma once

#include "model/run-record.h"

/* Each value is in the problem's objective. */
typedef struct {
    FmcProblem *problem;
    double lower_bound; /* 0 if none is known */
    double reference;   /* the best that a solver beside the colonies found; INFINITY if none */
    double best_run;    /* of the table's rows */
} FmcKnownProblem;

typedef struct {
    int number; /* from 1; it stays the row's when others are removed */
    int known;  /* the index of its problem */
    FmcRunRecord *record;
    gboolean ticked; /* for comparing */
} FmcRunRow;

/* Read the fields freely, and change them through the functions. */
typedef struct {
    GArray *rows;     /* FmcRunRow, by rising number */
    GArray *problems; /* FmcKnownProblem */
    int last_number;
} FmcRunTable;

/* What a gap is measured from. */
typedef enum {
    FMC_GAP_TO_BEST_RUN,
    FMC_GAP_TO_BEST_KNOWN,
    FMC_GAP_TO_OPTIMUM,
} FmcGapKind;

typedef struct {
    FmcGapKind kind;
    double base;
    double share; /* of the base, by which the result exceeds it */
} FmcGap;

FmcRunTable *fmc_run_table_new(void);
FmcRunTable *fmc_run_table_copy(const FmcRunTable *table);
void fmc_run_table_free(FmcRunTable *table);

/* Refs the record, and returns its row's number. */
int fmc_run_table_add(FmcRunTable *table, FmcRunRecord *record);

/* For a run that has gone on. FALSE if its row is no longer there. */
gboolean fmc_run_table_replace(FmcRunTable *table, int number, FmcRunRecord *record);

/* TRUE if that changed the row. */
gboolean fmc_run_table_tick(FmcRunTable *table, int number, gboolean ticked);
void fmc_run_table_remove(FmcRunTable *table, int number);
void fmc_run_table_remove_ticked(FmcRunTable *table);

/* NULL if there is no such row. It lasts until the table changes. */
const FmcRunRow *fmc_run_table_find(const FmcRunTable *table, int number);

/* NULL unless a row solved this problem. */
const FmcKnownProblem *fmc_run_table_known(const FmcRunTable *table, const FmcProblem *problem);

/* Takes a better bound or reference for a problem that some row solved. TRUE if either was news. */
gboolean fmc_run_table_learn(FmcRunTable *table, const FmcProblem *problem, double lower_bound,
                             double reference);

/* The same with what a run has found out about its problem. */
gboolean fmc_run_table_learn_from(FmcRunTable *table, const FmcSnapshot *snapshot);

FmcGap fmc_run_table_gap(const FmcRunTable *table, const FmcRunRow *row);

static inline const FmcRunRow *fmc_run_table_row(const FmcRunTable *table, guint index)
{
    return &g_array_index(table->rows, FmcRunRow, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRunTable, fmc_run_table_free)
