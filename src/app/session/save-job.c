#include "app/session/save-job.h"

#include "app/session/task.h"
#include "formats/digest.h"
#include "formats/json/experiment.h"
#include "formats/write/write.h"

#include <glib/gi18n.h>

struct FmcSaveJob {
    FmcExperiment experiment; /* owns its fields, but for the snapshot, which is the run's */
    FmcFutureSnapshot *run;   /* or NULL */
    FmcSettings *in_force;
    guint revision; /* of the studies */
    FmcPointsOrigin target, unchanged;
};

FmcSaveJob *fmc_save_job_new(FmcSession *session, const char *path)
{
    FmcLane *lane = fmc_session_get_lane(session);
    FmcSaveJob *job = g_new0(FmcSaveJob, 1);
    job->experiment = (FmcExperiment){
        .points = fmc_points_ref(fmc_session_get_points(session)),
        .settings = fmc_settings_copy(fmc_lane_get_chosen(lane)),
        .view = *fmc_view_state_get_view(fmc_session_get_view_state(session)),
        .studies = fmc_study_dup_studies(fmc_session_get_study(session)),
        .colonies = fmc_colony_settings_list_others(fmc_session_get_colony_settings(session)),
    };
    job->run = fmc_lane_checkpoint(lane);
    job->in_force = fmc_settings_copy(fmc_lane_get_settings(lane));
    job->revision = fmc_study_get_revision(fmc_session_get_study(session));
    job->target = (FmcPointsOrigin){.path = g_strdup(path), .is_experiment = TRUE};
    return job;
}

void fmc_save_job_free(FmcSaveJob *job)
{
    fmc_points_unref(job->experiment.points);
    fmc_settings_free(job->experiment.settings);
    g_ptr_array_unref(job->experiment.colonies);
    fmc_studies_unref(job->experiment.studies);
    g_clear_pointer(&job->run, fmc_future_snapshot_unref);
    fmc_settings_free(job->in_force);
    fmc_points_origin_clear(&job->target);
    fmc_points_origin_clear(&job->unchanged);
    g_free(job);
}

const char *fmc_save_job_get_path(const FmcSaveJob *job)
{
    return job->target.path;
}

static gboolean check_unchanged(const FmcSaveJob *job, GError **error)
{
    const FmcPointsOrigin *known = &job->unchanged;
    if (!known->digest || !known->path || !fmc_is_same_file(known->path, job->target.path) ||
        !fmc_file_has_changed(known->path, known->digest))
        return TRUE;
    g_autofree char *name = g_filename_display_basename(known->path);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                _("“%s” was changed by another program or window"), name);
    return FALSE;
}

static void write_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    FmcSaveJob *job = data;
    job->experiment.snapshot = job->run ? fmc_future_snapshot_wait(job->run) : NULL;
    g_autoptr(GBytes) bytes = fmc_write_experiment(&job->experiment);
    GError *error = NULL;
    if (check_unchanged(job, &error) && fmc_write_atomically(job->target.path, bytes, &error)) {
        job->target.digest = fmc_digest_of_bytes(bytes);
        g_task_return_boolean(task, TRUE);
    } else {
        g_task_return_error(task, error);
    }
}

void fmc_save_job_write_async(FmcSaveJob *job, const FmcPointsOrigin *unchanged, gpointer owner,
                              GAsyncReadyCallback callback)
{
    fmc_points_origin_clear(&job->unchanged);
    if (unchanged)
        job->unchanged = fmc_points_origin_copy(unchanged);
    g_autoptr(GTask) task = fmc_task_new(owner, NULL, callback);
    g_task_set_task_data(task, job, NULL);
    fmc_task_write_in_turn(task, job->target.path, write_in_thread);
}

gboolean fmc_save_job_write_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_boolean(G_TASK(result), error);
}

void fmc_save_job_mark_saved(const FmcSaveJob *written, FmcSession *session)
{
    const FmcExperiment *experiment = &written->experiment;
    FmcChanges *changes = fmc_session_get_changes(session);
    fmc_document_mark_saved(fmc_session_get_document(session), experiment->points,
                            &written->target);
    fmc_changes_store_run(changes, written->in_force, experiment->snapshot);
    fmc_changes_store_studies(changes, written->revision);
}
