#include "run/study/sweep.h"

#include "run/mailbox.h"
#include "run/run.h"
#include "run/study/sweep-grid.h"

enum {
    REPORT_INTERVAL = G_USEC_PER_SEC / 5,
};

/* Ref-counted: the caller holds one, and the background task another. */
struct FmcSweep {
    GCancellable *cancellable;
    FmcMailbox *mailbox; /* NULL unless started in the background */
    FmcSweepFunc on_table;
    gpointer data;
    int next_run; /* atomic */

    GMutex lock; /* for the grid's results and the count of threads */
    GCond thread_ended;
    FmcSweepTable *grid;
    int threads;
};

typedef struct {
    FmcSweepTable *table;
    gboolean finished;
} Report;

FmcSweep *fmc_sweep_new(FmcPoints *points, const FmcSettings *chosen, const FmcSweepAxis *axes,
                        int axis_count, int seeds, GError **error)
{
    FmcSweepTable *grid = fmc_sweep_grid_new(points, chosen, axes, axis_count, seeds, error);
    if (!grid)
        return NULL;
    FmcSweep *sweep = g_atomic_rc_box_new0(FmcSweep);
    sweep->grid = grid;
    sweep->cancellable = g_cancellable_new();
    g_mutex_init(&sweep->lock);
    g_cond_init(&sweep->thread_ended);
    return sweep;
}

static void sweep_clear(gpointer data)
{
    FmcSweep *sweep = data;
    fmc_sweep_table_unref(sweep->grid);
    g_clear_pointer(&sweep->mailbox, fmc_mailbox_free);
    g_object_unref(sweep->cancellable);
    g_mutex_clear(&sweep->lock);
    g_cond_clear(&sweep->thread_ended);
}

static void sweep_unref(gpointer sweep)
{
    g_atomic_rc_box_release_full(sweep, sweep_clear);
}

void fmc_sweep_cancel(FmcSweep *sweep)
{
    g_cancellable_cancel(sweep->cancellable);
}

void fmc_sweep_free(FmcSweep *sweep)
{
    if (sweep->mailbox)
        fmc_mailbox_close(sweep->mailbox);
    fmc_sweep_cancel(sweep);
    sweep_unref(sweep);
}

static void run_one(FmcSweep *sweep, int cell, int seed)
{
    const FmcSweepCell *entry = &sweep->grid->cells[cell];
    g_autoptr(FmcSettings) settings = fmc_settings_copy(entry->settings);
    fmc_settings_set_number(settings, FMC_SETTING_SEED, seed);
    fmc_settings_set_number(settings, FMC_SETTING_THREADS, 1);
    g_autoptr(FmcPlan) plan = fmc_plan_new(entry->problem->points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, sweep->cancellable);
    fmc_run_finish(run, NULL, NULL);
    if (g_cancellable_is_cancelled(sweep->cancellable))
        return;

    g_autoptr(FmcSnapshot) result = fmc_run_snapshot(run);
    g_mutex_lock(&sweep->lock);
    fmc_sweep_grid_record(sweep->grid, cell, seed, result->best);
    g_mutex_unlock(&sweep->lock);
}

/* Every cell gets one seed before any gets the next, so that the whole picture shows early. */
static gpointer take_runs(gpointer data)
{
    FmcSweep *sweep = data;
    int cells = sweep->grid->cell_count;
    while (!g_cancellable_is_cancelled(sweep->cancellable)) {
        int run = g_atomic_int_add(&sweep->next_run, 1);
        if (run >= cells * sweep->grid->seeds)
            break;
        run_one(sweep, run % cells, run / cells + 1);
    }
    g_mutex_lock(&sweep->lock);
    sweep->threads--;
    g_cond_signal(&sweep->thread_ended);
    g_mutex_unlock(&sweep->lock);
    return NULL;
}

static int count_threads(const FmcSweepTable *grid)
{
    int chosen = fmc_settings_get_int(grid->cells[0].settings, FMC_SETTING_THREADS);
    int wanted = chosen > 0 ? chosen : (int)g_get_num_processors();
    return MIN(wanted, grid->cell_count * grid->seeds);
}

static Report wait_for_report(FmcSweep *sweep)
{
    gint64 due = g_get_monotonic_time() + REPORT_INTERVAL;
    g_mutex_lock(&sweep->lock);
    while (sweep->threads > 0 && g_cond_wait_until(&sweep->thread_ended, &sweep->lock, due))
        continue;
    Report report = {fmc_sweep_grid_summarise(sweep->grid), sweep->threads == 0};
    g_mutex_unlock(&sweep->lock);
    return report;
}

static void cancel_too(GCancellable *cancellable, gpointer sweep)
{
    fmc_sweep_cancel(sweep);
}

FmcSweepTable *fmc_sweep_run(FmcSweep *sweep, GCancellable *cancellable, FmcSweepFunc on_table,
                             gpointer data)
{
    gulong link =
        cancellable ? g_cancellable_connect(cancellable, G_CALLBACK(cancel_too), sweep, NULL) : 0;
    int count = sweep->threads = count_threads(sweep->grid);
    g_autofree GThread **threads = g_new(GThread *, count);
    for (int i = 0; i < count; i++)
        threads[i] = g_thread_new("sweep", take_runs, sweep);

    Report report = {0};
    while (!report.finished) {
        g_clear_pointer(&report.table, fmc_sweep_table_unref);
        report = wait_for_report(sweep);
        if (on_table)
            on_table(report.table, report.finished, data);
    }
    for (int i = 0; i < count; i++)
        g_thread_join(threads[i]);
    g_cancellable_disconnect(cancellable, link);
    return report.table;
}

static void report_free(gpointer data)
{
    Report *report = data;
    fmc_sweep_table_unref(report->table);
    g_free(report);
}

static void post(FmcSweepTable *table, gboolean finished, gpointer data)
{
    FmcSweep *sweep = data;
    Report report = {fmc_sweep_table_ref(table), finished};
    fmc_mailbox_post(sweep->mailbox, g_memdup2(&report, sizeof report));
}

static void deliver(gpointer letter, gpointer data)
{
    const Report *report = letter;
    FmcSweep *sweep = data;
    sweep->on_table(report->table, report->finished, sweep->data);
}

static void run_in_task(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    FmcSweep *sweep = data;
    g_autoptr(FmcSweepTable) empty = fmc_sweep_grid_summarise(sweep->grid);
    post(empty, FALSE, sweep);
    fmc_sweep_table_unref(fmc_sweep_run(sweep, NULL, post, sweep));
    g_task_return_boolean(task, TRUE);
}

void fmc_sweep_start(FmcSweep *sweep, FmcSweepFunc on_table, gpointer data)
{
    g_return_if_fail(!sweep->mailbox);
    sweep->on_table = on_table;
    sweep->data = data;
    sweep->mailbox = fmc_mailbox_new(deliver, sweep, report_free);
    g_autoptr(GTask) task = g_task_new(NULL, sweep->cancellable, NULL, NULL);
    g_task_set_task_data(task, g_atomic_rc_box_acquire(sweep), sweep_unref);
    g_task_run_in_thread(task, run_in_task);
}

int fmc_sweep_runs_done(const FmcSweepTable *table)
{
    int done = 0;
    for (int i = 0; i < table->cell_count; i++)
        done += table->cells[i].done;
    return done;
}
