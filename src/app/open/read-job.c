#include "app/open/read-job.h"

#include "app/session/task.h"
#include "formats/digest.h"
#include "formats/matrix.h"
#include "roads/measure.h"

#include <string.h>

FmcReadJob *fmc_read_job_new_for_file(GFile *file)
{
    FmcReadJob *job = g_new0(FmcReadJob, 1);
    job->file = g_object_ref(file);
    job->name = g_file_get_parse_name(file);
    return job;
}

FmcReadJob *fmc_read_job_new_for_bytes(GBytes *bytes, const char *name)
{
    FmcReadJob *job = g_new0(FmcReadJob, 1);
    job->bytes = bytes ? g_bytes_ref(bytes) : NULL;
    job->name = g_strdup(name);
    return job;
}

FmcReadJob *fmc_read_job_repeat(const FmcReadJob *job)
{
    FmcReadJob *again = fmc_read_job_new_for_bytes(job->bytes, job->name);
    again->file = job->file ? g_object_ref(job->file) : NULL;
    again->flags = job->flags ? fmc_settings_copy(job->flags) : NULL;
    again->is_paste = job->is_paste;
    return again;
}

void fmc_read_job_free(FmcReadJob *job)
{
    g_clear_object(&job->file);
    g_clear_object(&job->stream);
    g_clear_pointer(&job->bytes, g_bytes_unref);
    g_free(job->name);
    fmc_read_options_clear(&job->options);
    fmc_points_origin_clear(&job->recovered);
    fmc_settings_free(job->flags);
    g_clear_object(&job->launch);
    g_free(job->digest);
    g_clear_pointer(&job->reading, fmc_reading_free);
    g_clear_error(&job->error);
    g_clear_pointer(&job->preview, fmc_preview_free);
    g_clear_pointer(&job->matrix_preview, fmc_preview_free);
    g_free(job);
}

gboolean fmc_read_job_asks_for(const FmcReadJob *job, const char *flag)
{
    g_autofree char *typed = g_strconcat("--", flag, NULL);
    for (guint i = 0; job->reading && i < job->reading->doubts->len; i++)
        if (strstr(job->reading->doubts->pdata[i], typed))
            return TRUE;
    return job->error && strstr(job->error->message, typed);
}

static void add_previews(FmcReadJob *job, GCancellable *cancellable)
{
    job->preview = fmc_preview_new(job->bytes, &job->options);
    if (!job->options.matrix)
        return;
    g_autoptr(GFile) file = g_file_new_for_path(job->options.matrix);
    g_autoptr(GBytes) bytes = fmc_load_file(file, cancellable, NULL);
    FmcReadOptions options = fmc_matrix_options(&job->options);
    job->matrix_preview = bytes ? fmc_preview_new(bytes, &options) : NULL;
}

static void read_content(FmcReadJob *job, GCancellable *cancellable)
{
    if (!job->bytes)
        job->bytes = job->stream ? fmc_load_stream(job->stream, job->name, cancellable, &job->error)
                                 : fmc_load_file(job->file, cancellable, &job->error);
    if (job->bytes) {
        job->reading =
            fmc_read_bytes(job->bytes, job->name, &job->options, cancellable, &job->error);
        if (job->reading && job->reading->experiment)
            job->digest = fmc_digest_of_bytes(job->bytes);
        gboolean mendable = g_error_matches(job->error, FMC_ERROR, FMC_ERROR_AMBIGUOUS) ||
                            g_error_matches(job->error, FMC_ERROR, FMC_ERROR_INPUT);
        if (mendable || job->wants_preview || fmc_read_job_has_doubts(job))
            add_previews(job, cancellable);
    }
}

static void read_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    FmcReadJob *job = data;
    const char *path = job->file ? g_file_peek_path(job->file) : NULL;
    job->is_extract = path && fmc_is_extract(path);
    if (!job->is_extract)
        read_content(job, cancellable);
    if (job->reading && job->reading->experiment) {
        g_autofree char *folder = path ? g_path_get_dirname(path) : NULL;
        fmc_roads_restore(job->reading->points, folder, job->reading->warnings,
                          &(FmcRoadProgress){cancellable}, NULL);
    }
    g_task_return_pointer(task, job, (GDestroyNotify)fmc_read_job_free);
}

void fmc_read_job_async(FmcReadJob *job, gpointer owner, GCancellable *cancellable,
                        GAsyncReadyCallback callback)
{
    g_autoptr(GTask) task = fmc_task_new(owner, cancellable, callback);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, read_in_thread);
}

FmcReadJob *fmc_read_job_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
