#include "run/study/sweep.h"

#include "run/study/background.h"
#include "run/study/batch.h"
#include "run/study/sweep-grid.h"

struct FmcSweep {
    FmcSweepTable *grid; /* the work changes it; reports are copies */
    FmcBackground *background;
    FmcSweepFunc on_table;
    gpointer data;
};

typedef struct {
    FmcSweepTable *grid;
    int cells;
    FmcReportFunc on_report;
    gpointer data;
    gint64 report_due;
} Work;

FmcSweep *fmc_sweep_new(FmcPoints *points, const FmcSettings *chosen, const FmcSweepAxis *axes,
                        int axis_count, int seeds, GError **error)
{
    FmcSweepTable *grid = fmc_sweep_grid_new(points, chosen, axes, axis_count, seeds, error);
    if (!grid)
        return NULL;
    FmcSweep *sweep = g_new0(FmcSweep, 1);
    sweep->grid = grid;
    return sweep;
}

gboolean fmc_sweep_add_start(FmcSweep *sweep, const FmcSettings *chosen, GError **error)
{
    return fmc_sweep_grid_add_start(sweep->grid, chosen, error);
}

void fmc_sweep_cancel(FmcSweep *sweep)
{
    fmc_background_cancel(sweep->background);
}

void fmc_sweep_free(FmcSweep *sweep)
{
    g_clear_pointer(&sweep->background, fmc_background_free);
    fmc_sweep_table_unref(sweep->grid);
    g_free(sweep);
}

static void report(const Work *work, gboolean finished)
{
    g_autoptr(FmcSweepTable) table = fmc_sweep_grid_summarise(work->grid);
    work->on_report(table, finished, work->data);
}

/* Every cell gets one seed before any gets the next, so that the whole picture shows early. */
static FmcRunRequest describe_run(int index, gpointer data)
{
    const Work *work = data;
    const FmcSweepCell *cell = &work->grid->cells[index % work->cells];
    return fmc_run_request_new(cell->problem, cell->settings, index / work->cells + 1,
                               FMC_ORIGIN_SWEEP);
}

static void take_run(int index, FmcRunRecord *record, FmcSolution *tours, gpointer data)
{
    Work *work = data;
    fmc_sweep_grid_record(work->grid, index % work->cells, index / work->cells + 1, record, tours);
    if (fmc_report_is_due(&work->report_due))
        report(work, FALSE);
}

static void fill_grid(gpointer grid, GCancellable *cancellable, FmcReportFunc on_report,
                      gpointer data)
{
    Work work = {grid, fmc_sweep_table_cells_to_run(grid), on_report, data};
    const FmcSweepCell *first = &work.grid->cells[0];
    int runs = work.cells * work.grid->seeds;
    FmcBatch batch = {
        .threads = fmc_settings_get_int(first->settings, FMC_SETTING_THREADS),
        .allowance = fmc_allowance_for(runs, first->problem->n),
        .cancellable = cancellable,
        .data = &work,
        .describe = describe_run,
        .take = take_run,
    };
    report(&work, FALSE);
    fmc_batch_run(&batch, runs);
    report(&work, TRUE);
}

static void pass_on(gpointer table, gboolean finished, gpointer data)
{
    const FmcSweep *sweep = data;
    if (sweep->on_table)
        sweep->on_table(table, finished, sweep->data);
}

FmcSweepTable *fmc_sweep_run(FmcSweep *sweep, GCancellable *cancellable, FmcSweepFunc on_table,
                             gpointer data)
{
    sweep->on_table = on_table;
    sweep->data = data;
    fill_grid(sweep->grid, cancellable, pass_on, sweep);
    return fmc_sweep_grid_summarise(sweep->grid);
}

void fmc_sweep_start(FmcSweep *sweep, FmcSweepFunc on_table, gpointer data)
{
    static const FmcBackgroundClass class = {fill_grid, (GDestroyNotify)fmc_sweep_table_unref,
                                             (GDestroyNotify)fmc_sweep_table_unref};
    g_return_if_fail(!sweep->background);
    sweep->on_table = on_table;
    sweep->data = data;
    sweep->background =
        fmc_background_start(&class, fmc_sweep_table_ref(sweep->grid), pass_on, sweep);
}

int fmc_sweep_runs_done(const FmcSweepTable *table)
{
    int done = 0;
    for (int i = 0; i < table->cell_count; i++)
        done += table->cells[i].done;
    return done;
}
