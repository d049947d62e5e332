/* The results of a sweep so far: one cell for each combination of the varied settings. */
#pragma once

#include "model/run-record.h"

enum {
    FMC_SWEEP_AXES = 2,
    FMC_SWEEP_MAX_STEPS = 100,
};

typedef struct {
    FmcSettingId setting;
    int count;
    double values[FMC_SWEEP_MAX_STEPS];
} FmcSweepAxis;

typedef struct {
    FmcProblem *problem;
    FmcSettings *settings;    /* this cell's, defaults included */
    double *results;          /* the objective for seeds 1 to N; NAN until that run ends */
    int done;                 /* how many results are in */
    double median, low, high; /* of those */
    FmcSolution *best;        /* NULL until one is in */
    FmcRunRecord **records;   /* by seed; NULL until that run ends, and if read from a file */
} FmcSweepCell;

/* Whoever makes it fills these fields, which it then owns; once shared, they never change. */
typedef struct {
    int axis_count;
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    int seeds;
    int cell_count;
    FmcSweepCell *cells; /* the last axis changes fastest */
    FmcSweepCell *start; /* follows the cells: the starting settings, unless it has no problem */
} FmcSweepTable;

/* Every cell is empty and waits for its problem and settings. */
FmcSweepTable *fmc_sweep_table_new(const FmcSweepAxis *axes, int axis_count, int seeds);
FmcSweepTable *fmc_sweep_table_ref(FmcSweepTable *table);
void fmc_sweep_table_unref(FmcSweepTable *table);

/* The cells, and after them the start if it is run too. */
static inline int fmc_sweep_table_cells_to_run(const FmcSweepTable *table)
{
    return table->cell_count + (table->start->problem ? 1 : 0);
}

/* Works out a cell's count, median and range from its results. */
void fmc_sweep_cell_summarise(FmcSweepCell *cell, int seeds);

/* Those of the runs that have ended, in the order in which they were run. It borrows them. */
GPtrArray *fmc_sweep_table_list_records(const FmcSweepTable *table);

/* A cell's place along an axis. */
int fmc_sweep_table_step(const FmcSweepTable *table, int cell, int axis);

/* The cell with the lowest median, or −1 while there are no results. */
int fmc_sweep_table_best_cell(const FmcSweepTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSweepTable, fmc_sweep_table_unref)
