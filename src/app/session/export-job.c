#include "app/session/export-job.h"

#include "app/session/task.h"
#include "export/output.h"
#include "render/caption.h"

#include <glib/gi18n.h>

enum {
    EXCERPT_BYTES = 3000,
};

FmcExportJob *fmc_export_job_new(FmcSession *session)
{
    FmcScene shown = fmc_session_get_scene(session, fmc_session_get_lane(session));
    FmcExportJob *job = g_new0(FmcExportJob, 1);
    job->scene = fmc_scene_copy(&shown);
    job->scene.theme = (FmcTheme){0};
    job->scene.selected = FMC_NO_POINT;
    job->scene.title = g_strdup(fmc_session_get_points(session)->title);
    job->scene.caption = shown.snapshot ? fmc_caption_new(shown.snapshot) : NULL;
    job->curves = fmc_curves_new(session);
    FmcSweepTable *sweep = fmc_study_get_table(fmc_session_get_study(session));
    job->sweep = sweep ? fmc_sweep_table_ref(sweep) : NULL;
    job->chosen = fmc_settings_copy(fmc_lane_get_chosen(fmc_session_get_lane(session)));
    return job;
}

FmcExportJob *fmc_export_job_copy(const FmcExportJob *job)
{
    FmcExportJob *copy = g_memdup2(job, sizeof *job);
    copy->scene = fmc_scene_copy(&job->scene);
    copy->curves = fmc_curves_ref(job->curves);
    copy->sweep = job->sweep ? fmc_sweep_table_ref(job->sweep) : NULL;
    copy->chosen = fmc_settings_copy(job->chosen);
    copy->path = g_strdup(job->path);
    return copy;
}

void fmc_export_job_free(FmcExportJob *job)
{
    fmc_scene_clear(&job->scene);
    fmc_curves_unref(job->curves);
    g_clear_pointer(&job->sweep, fmc_sweep_table_unref);
    fmc_settings_free(job->chosen);
    g_free(job->path);
    g_free(job);
}

void fmc_export_job_set_kind(FmcExportJob *job, FmcFigureKind kind)
{
    job->kind = kind;
    if (kind == FMC_FIGURE_SWEEP) {
        g_free(job->scene.caption);
        job->scene.caption = fmc_sweep_caption_new(job->sweep);
    }
}

static GBytes *write_data(const FmcExportJob *job, GError **error)
{
    if (!job->writer)
        return fmc_write_sweep_csv(job->sweep);
    const FmcScene *scene = &job->scene;
    FmcExperiment experiment = {scene->map->points, job->chosen, scene->snapshot, scene->view};
    return fmc_writer_write(job->writer, &experiment, error);
}

static void write_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    const FmcExportJob *job = data;
    FmcSweepChart sweep = {job->sweep, FMC_NO_CELL};
    FmcOutput output = {
        {job->kind, &job->scene, &job->curves->chart, &sweep}, job->page, job->chosen};
    GError *error = NULL;
    if (job->writer) {
        g_autoptr(GBytes) bytes = write_data(job, &error);
        if (bytes)
            fmc_write_atomically(job->path, bytes, &error);
    } else {
        fmc_output_write(&output, job->path, NULL, &error);
    }
    if (error)
        g_task_return_error(task, error);
    else
        g_task_return_pointer(task, data, NULL);
}

static void render_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    const FmcExportJob *job = data;
    FmcSweepChart sweep = {job->sweep, FMC_NO_CELL};
    FmcFigure figure = {job->kind, &job->scene, &job->curves->chart, &sweep};
    GError *error = NULL;
    cairo_surface_t *surface =
        fmc_figure_render(&figure, &job->page, job->preview_side, cancellable, &error);
    if (surface)
        g_task_return_pointer(task, surface, (GDestroyNotify)cairo_surface_destroy);
    else
        g_task_return_error(task, error);
}

static void excerpt_in_thread(GTask *task, gpointer unused, gpointer data,
                              GCancellable *cancellable)
{
    GError *error = NULL;
    g_autoptr(GBytes) bytes = write_data(data, &error);
    if (!bytes) {
        g_task_return_error(task, error);
        return;
    }
    gsize size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    const char *end = text;
    g_utf8_validate_len(text, MIN(size, EXCERPT_BYTES), &end);
    g_task_return_pointer(task, g_strndup(text, end - text), g_free);
}

static void start(GTask *task, FmcExportJob *job, GTaskThreadFunc work)
{
    g_task_set_task_data(task, job, (GDestroyNotify)fmc_export_job_free);
    g_task_run_in_thread(task, work);
    g_object_unref(task);
}

static gboolean is_experiment(const FmcExportJob *job)
{
    const FmcWriter *writer = job->writer ? job->writer : fmc_writer_for_path(job->path);
    return writer == fmc_writer_for_path(FMC_EXPERIMENT_ENDING);
}

void fmc_export_job_write_async(const FmcExportJob *job, const char *path, gpointer owner,
                                GAsyncReadyCallback callback)
{
    FmcExportJob *copy = fmc_export_job_copy(job);
    g_free(copy->path);
    copy->path = g_strdup(path);
    /* An experiment holds the best tours so far, wherever the timeline stands. */
    FmcSnapshot *latest = (FmcSnapshot *)job->curves->chart.snapshot;
    if (is_experiment(copy) && latest) {
        fmc_snapshot_unref(copy->scene.snapshot);
        copy->scene.snapshot = fmc_snapshot_ref(latest);
    }

    g_autoptr(GTask) task = fmc_task_new(owner, NULL, callback);
    g_task_set_task_data(task, copy, (GDestroyNotify)fmc_export_job_free);
    fmc_task_write_in_turn(task, path, write_in_thread);
}

const FmcExportJob *fmc_export_job_write_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

void fmc_export_job_render_async(const FmcExportJob *job, gpointer owner, GCancellable *cancellable,
                                 GAsyncReadyCallback callback)
{
    start(fmc_task_new(owner, cancellable, callback), fmc_export_job_copy(job), render_in_thread);
}

/* Takes an image surface that nothing will draw on again. */
static GdkTexture *texture_from_surface(cairo_surface_t *surface)
{
    cairo_surface_flush(surface);
    int width = cairo_image_surface_get_width(surface);
    int height = cairo_image_surface_get_height(surface);
    gsize stride = cairo_image_surface_get_stride(surface);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(surface), stride * height,
                                   (GDestroyNotify)cairo_surface_destroy, surface);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, stride);
}

GdkTexture *fmc_export_job_render_finish(GAsyncResult *result, GError **error)
{
    cairo_surface_t *surface = g_task_propagate_pointer(G_TASK(result), error);
    return surface ? texture_from_surface(surface) : NULL;
}

void fmc_export_job_excerpt_async(const FmcExportJob *job, gpointer owner,
                                  GCancellable *cancellable, GAsyncReadyCallback callback)
{
    start(fmc_task_new(owner, cancellable, callback), fmc_export_job_copy(job), excerpt_in_thread);
}

char *fmc_export_job_excerpt_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

void fmc_export_job_report(const FmcExportJob *written, FmcSession *session)
{
    FmcPoints *points = written->scene.map->points;
    if (is_experiment(written) && points == fmc_session_get_points(session))
        fmc_document_mark_saved(fmc_session_get_document(session), points,
                                &(FmcPointsOrigin){.path = written->path, .is_experiment = TRUE});
    g_autofree char *name = g_filename_display_basename(written->path);
    fmc_session_notify(session, _("Saved “%s”"), name);
}
