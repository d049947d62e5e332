#include "run/study/repeats.h"

#include "run/study/batch.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GArray *requests; /* FmcRunRequest, each with a reference to its problem */
    GPtrArray *records;
    FmcReportFunc on_repeats;
    gpointer data;
    gint64 report_due;
} Work;

static void request_clear(gpointer data)
{
    FmcRunRequest *request = data;
    fmc_problem_unref(request->problem);
    fmc_settings_free(request->settings);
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
        (FmcRepeats){g_ptr_array_copy(work->records, ref_record, NULL), (int)work->requests->len};
    work->on_repeats(repeats, finished, work->data);
    repeats_unref(repeats);
}

static FmcRunRequest describe_run(int index, gpointer data)
{
    FmcRunRequest request = g_array_index(((const Work *)data)->requests, FmcRunRequest, index);
    request.settings = fmc_settings_copy(request.settings);
    return request;
}

static void take_run(int index, FmcRunRecord *record, FmcSolution *tours, gpointer data)
{
    Work *work = data;
    g_ptr_array_add(work->records, fmc_run_record_ref(record));
    if (fmc_report_is_due(&work->report_due))
        report(work, FALSE);
}

static void run_requests(gpointer requests, GCancellable *cancellable, FmcReportFunc on_repeats,
                         gpointer data)
{
    g_autoptr(GPtrArray) records =
        g_ptr_array_new_with_free_func((GDestroyNotify)fmc_run_record_unref);
    Work work = {requests, records, on_repeats, data};
    int count = (int)work.requests->len;
    FmcBatch batch = {
        .allowance =
            fmc_allowance_for(count, g_array_index(work.requests, FmcRunRequest, 0).problem->n),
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

static gboolean add_requests(GArray *requests, const FmcRunGroup *group, int seeds, GError **error)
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
        FmcRunRequest request = fmc_run_request_new(fmc_problem_ref(plan->problem), plan->settings,
                                                    seed, FMC_ORIGIN_REPEAT);
        g_array_append_val(requests, request);
        seeds--;
    }
    return plan != NULL;
}

FmcBackground *fmc_repeats_start(const FmcComparison *comparison, int seeds,
                                 FmcReportFunc on_repeats, gpointer data, GError **error)
{
    static const FmcBackgroundClass class = {run_requests, (GDestroyNotify)g_array_unref,
                                             repeats_unref};
    g_return_val_if_fail(comparison->groups->len > 0 && seeds > 0, NULL);
    g_autoptr(GArray) requests = g_array_new(FALSE, FALSE, sizeof(FmcRunRequest));
    g_array_set_clear_func(requests, request_clear);
    for (guint i = 0; i < comparison->groups->len; i++)
        if (!add_requests(requests, fmc_comparison_group(comparison, i), seeds, error))
            return NULL;
    return fmc_background_start(&class, g_steal_pointer(&requests), on_repeats, data);
}
