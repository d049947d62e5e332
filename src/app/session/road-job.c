#include "app/session/road-job.h"

#include "app/session/task.h"

FmcRoadJob *fmc_road_job_new_reading(const char *path)
{
    FmcRoadJob *job = g_new(FmcRoadJob, 1);
    *job = (FmcRoadJob){g_strdup(path), .stage = FMC_ROADS_READING};
    return job;
}

FmcRoadJob *fmc_road_job_new_measuring(FmcExtract *extract, FmcPoints *points, FmcRoadChoice choice)
{
    FmcRoadJob *job = g_new(FmcRoadJob, 1);
    *job = (FmcRoadJob){NULL,
                        fmc_extract_ref(extract),
                        fmc_points_ref(points),
                        choice,
                        .warnings = g_ptr_array_new_null_terminated(1, g_free, TRUE),
                        .stage = FMC_ROADS_MEASURING};
    return job;
}

static void job_free(gpointer data)
{
    FmcRoadJob *job = data;
    g_free(job->path);
    g_clear_pointer(&job->extract, fmc_extract_unref);
    g_clear_pointer(&job->points, fmc_points_unref);
    g_clear_pointer(&job->measured, fmc_points_unref);
    g_clear_pointer(&job->warnings, g_ptr_array_unref);
    g_clear_error(&job->error);
    g_free(job);
}

static void note_progress(FmcRoadStage stage, double share, gpointer data)
{
    FmcRoadJob *job = data;
    g_atomic_int_set(&job->stage, stage);
    g_atomic_int_set(&job->thousandths, (int)(1000 * share));
}

static void work(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    FmcRoadJob *job = data;
    FmcRoadProgress progress = {cancellable, note_progress, job};
    if (job->path)
        job->extract = fmc_extract_read(job->path, &progress, &job->error);
    else
        job->measured = fmc_roads_measure(job->extract, job->points, job->choice, job->warnings,
                                          &progress, &job->error);
    g_task_return_pointer(task, job, NULL);
}

void fmc_road_job_start(FmcRoadJob *job, gpointer owner, GCancellable *cancellable,
                        GAsyncReadyCallback callback)
{
    g_autoptr(GTask) task = fmc_task_new(owner, cancellable, callback);
    g_task_set_task_data(task, job, job_free);
    g_task_run_in_thread(task, work);
}

FmcRoadJob *fmc_road_job_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}

char *fmc_road_job_describe(FmcRoadJob *job, double *share)
{
    *share = g_atomic_int_get(&job->thousandths) / 1000.0;
    return fmc_road_progress_describe(g_atomic_int_get(&job->stage), *share);
}
