#include "run/study/repeats.h"

#include "run/study/batch.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GArray *jobs; /* FmcJob, each with a reference to its problem */
    GPtrArray *records;
    FmcReportFunc on_repeats;
    gpointer data;
    gint64 report_due;
} Work;

static void job_clear(gpointer data)
{
    FmcJob *job = data;
    fmc_problem_unref(job->problem);
    fmc_settings_free(job->settings);
}

static void repeats_clear(gpointer repeats)
{
    g_ptr_array_unref(((FmcRepeats *)repeats)->records);
}

static void repeats_unref(gpointer repeats)
{
    g_atomic_rc_box_release_full(repeats, repeats_clear);
}

static gpointer ref_record(gconstpointer record, gpointer unused)
{
    return fmc_run_record_ref((FmcRunRecord *)record);
}

static void report(const Work *work, gboolean finished)
{
    FmcRepeats *repeats = g_atomic_rc_box_new(FmcRepeats);
    *repeats =
        (FmcRepeats){g_ptr_array_copy(work->records, ref_record, NULL), (int)work->jobs->len};
    work->on_repeats(repeats, finished, work->data);
    repeats_unref(repeats);
}

static FmcJob describe_run(int index, gpointer data)
{
    FmcJob job = g_array_index(((const Work *)data)->jobs, FmcJob, index);
    job.settings = fmc_settings_copy(job.settings);
    return job;
}

static void take_run(int index, FmcRunRecord *record, FmcSolution *tours, gpointer data)
{
    Work *work = data;
    g_ptr_array_add(work->records, fmc_run_record_ref(record));
    if (fmc_report_is_due(&work->report_due))
        report(work, FALSE);
}

static void run_jobs(gpointer jobs, GCancellable *cancellable, FmcReportFunc on_repeats,
                     gpointer data)
{
    g_autoptr(GPtrArray) records =
        g_ptr_array_new_with_free_func((GDestroyNotify)fmc_run_record_unref);
    Work work = {jobs, records, on_repeats, data};
    int count = (int)work.jobs->len;
    FmcBatch batch = {
        .allowance = fmc_allowance_for(count, g_array_index(work.jobs, FmcJob, 0).problem->n),
        .cancellable = cancellable,
        .data = &work,
        .describe = describe_run,
        .take = take_run,
    };
    fmc_batch_run(&batch, count);
    report(&work, TRUE);
}

static gboolean has_seed(gconstpointer record, gconstpointer seed)
{
    return fmc_settings_get_number(((const FmcRunRecord *)record)->settings, FMC_SETTING_SEED) ==
           *(const guint32 *)seed;
}

static gboolean add_jobs(GArray *jobs, const FmcRunGroup *group, int seeds, GError **error)
{
    const FmcRunRecord *record = group->records->pdata[0];
    if (record->changes->len > 0) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("Run %d was changed on the way, so other seeds cannot repeat it"),
                    group->number);
        return FALSE;
    }
    g_autoptr(FmcSettings) settings = fmc_settings_copy(record->settings);
    if (!fmc_run_record_ran_out_of_time(record)) {
        fmc_settings_unset(settings, FMC_SETTING_TIME);
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS,
                                MAX(1, fmc_run_record_end(record)->efforts[FMC_EFFORT_ITERATIONS]));
    }
    /* The run may come from a file, which may hold anything. */
    g_autoptr(FmcPlan) plan = fmc_plan_new(record->problem->points, settings, error);
    for (guint32 seed = 1; plan && seeds > 0; seed++) {
        if (g_ptr_array_find_with_equal_func(group->records, &seed, has_seed, NULL))
            continue;
        FmcJob job =
            fmc_job_new(fmc_problem_ref(plan->problem), plan->settings, seed, FMC_ORIGIN_REPEAT);
        g_array_append_val(jobs, job);
        seeds--;
    }
    return plan != NULL;
}

FmcBackground *fmc_repeats_start(const FmcComparison *comparison, int seeds,
                                 FmcReportFunc on_repeats, gpointer data, GError **error)
{
    static const FmcBackgroundClass class = {run_jobs, (GDestroyNotify)g_array_unref,
                                             repeats_unref};
    g_return_val_if_fail(comparison->groups->len > 0 && seeds > 0, NULL);
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(FmcJob));
    g_array_set_clear_func(jobs, job_clear);
    for (guint i = 0; i < comparison->groups->len; i++)
        if (!add_jobs(jobs, fmc_comparison_group(comparison, i), seeds, error))
            return NULL;
    return fmc_background_start(&class, g_steal_pointer(&jobs), on_repeats, data);
}
