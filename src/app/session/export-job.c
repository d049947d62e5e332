#include "app/session/export-job.h"

#include "app/session/task.h"
#include "render/caption.h"

#include <glib/gi18n.h>

enum {
    EXCERPT_BYTES = 3000,
};

static void take_race(FmcExportJob *job, FmcSession *session)
{
    FmcPlayback *playback = fmc_session_get_playback(session);
    FmcLane *rival = fmc_playback_get_rival(playback);
    FmcSnapshot *shown = rival ? fmc_playback_get_shown(playback, rival) : NULL;
    if (!shown || !job->scene.snapshot)
        return;
    job->rival = fmc_snapshot_ref(shown);
    job->racers = g_new0(char *, 3);
    job->racers[0] = fmc_describe_racer(session, fmc_session_get_lane(session));
    job->racers[1] = fmc_describe_racer(session, rival);
}

FmcExportJob *fmc_export_job_new(FmcSession *session)
{
    FmcScene shown = fmc_session_get_scene(session, fmc_session_get_lane(session));
    FmcExportJob *job = g_new0(FmcExportJob, 1);
    job->scene = fmc_scene_copy(&shown);
    job->scene.theme = (FmcTheme){0};
    job->scene.selected = FMC_NO_POINT;
    job->scene.lit_edge = (FmcLitEdge){0};
    g_clear_pointer(&job->scene.walk.snapshot, fmc_snapshot_unref);
    job->curves = fmc_curves_new(session);
    FmcSweepTable *sweep = fmc_study_get_table(fmc_session_get_study(session));
    job->sweep = sweep ? fmc_sweep_table_ref(sweep) : NULL;
    FmcTuning *tuning = fmc_study_get_tuning(fmc_session_get_study(session));
    job->tuning = tuning ? fmc_tuning_ref(tuning) : NULL;
    job->studies = fmc_study_dup_studies(fmc_session_get_study(session));
    job->chosen = fmc_settings_copy(fmc_lane_get_chosen(fmc_session_get_lane(session)));
    job->moments = fmc_moments_new(fmc_lane_get_timeline(fmc_session_get_lane(session)),
                                   shown.snapshot ? shown.snapshot->iteration : 0);
    take_race(job, session);
    fmc_export_job_set_kind(job, FMC_FIGURE_MAP);
    return job;
}

FmcExportJob *fmc_export_job_copy(const FmcExportJob *job)
{
    FmcExportJob *copy = g_memdup2(job, sizeof *job);
    copy->scene = fmc_scene_copy(&job->scene);
    copy->curves = fmc_curves_ref(job->curves);
    copy->sweep = job->sweep ? fmc_sweep_table_ref(job->sweep) : NULL;
    copy->tuning = job->tuning ? fmc_tuning_ref(job->tuning) : NULL;
    copy->studies = fmc_studies_ref(job->studies);
    copy->chosen = fmc_settings_copy(job->chosen);
    copy->moments = g_ptr_array_ref(job->moments);
    copy->rival = job->rival ? fmc_snapshot_ref(job->rival) : NULL;
    copy->racers = g_strdupv(job->racers);
    copy->watch = job->watch ? g_atomic_rc_box_acquire(job->watch) : NULL;
    copy->path = g_strdup(job->path);
    copy->warnings = NULL;
    return copy;
}

void fmc_export_job_free(FmcExportJob *job)
{
    fmc_scene_clear(&job->scene);
    fmc_curves_unref(job->curves);
    g_clear_pointer(&job->sweep, fmc_sweep_table_unref);
    g_clear_pointer(&job->tuning, fmc_tuning_unref);
    fmc_studies_unref(job->studies);
    fmc_settings_free(job->chosen);
    g_ptr_array_unref(job->moments);
    g_clear_pointer(&job->rival, fmc_snapshot_unref);
    g_strfreev(job->racers);
    g_clear_pointer(&job->watch, fmc_export_watch_unref);
    g_free(job->path);
    g_free(job->warnings);
    g_free(job);
}

void fmc_export_job_set_subject(FmcExportJob *job, FmcSubject subject)
{
    job->subject = subject;
    if (subject == FMC_SUBJECT_RACE) {
        g_free(job->scene.caption);
        job->scene.caption = fmc_caption_of_race(job->scene.snapshot, job->rival);
    }
}

FmcExportWatch *fmc_export_job_watch(FmcExportJob *job)
{
    job->watch = g_atomic_rc_box_new0(FmcExportWatch);
    job->watch->cancellable = g_cancellable_new();
    return g_atomic_rc_box_acquire(job->watch);
}

static void watch_clear(gpointer watch)
{
    g_object_unref(((FmcExportWatch *)watch)->cancellable);
}

void fmc_export_watch_unref(FmcExportWatch *watch)
{
    g_atomic_rc_box_release_full(watch, watch_clear);
}

/* A job in the terms of export/output.h. It borrows from the job. */
typedef struct {
    FmcOutput output;

    /* What the output points to. */
    FmcScene rival;
    FmcPanel racers[2];
} FmcJobOutput;

static void note_progress(double share, gpointer watch)
{
    g_atomic_int_set(&((FmcExportWatch *)watch)->permille, (int)(1000 * share));
}

static FmcPanel racer_panel(const FmcScene *scene, const char *name)
{
    g_autofree char *moment = fmc_moment_dup_name(scene->snapshot);
    return (FmcPanel){scene, g_strconcat(name, "\n", moment, NULL)};
}

static void add_race(FmcJobOutput *made, const FmcExportJob *job)
{
    made->rival = job->scene;
    made->rival.snapshot = job->rival;
    int steps = job->rival->trace ? fmc_trace_step_count(job->rival->trace) : 0;
    made->rival.trace_step = MIN(job->scene.trace_step, steps - 1);
    made->racers[0] = racer_panel(&job->scene, job->racers[0]);
    made->racers[1] = racer_panel(&made->rival, job->racers[1]);
    made->output.figure.panels = made->racers;
    made->output.figure.panel_count = G_N_ELEMENTS(made->racers);
}

static FmcJobOutput *job_output_new(const FmcExportJob *job)
{
    FmcJobOutput *made = g_new0(FmcJobOutput, 1);
    gboolean of_ant = job->subject == FMC_SUBJECT_SHOWN && job->scene.trace_step != FMC_NO_STEP;
    FmcOutput *output = &made->output;
    /* The saver writes experiments, so the other colonies' settings are not needed here. */
    fmc_output_init(output, job->kind, &job->scene, job->chosen, job->studies, NULL);
    fmc_output_set_study(output, job->sweep, job->tuning);
    output->figure.progress = &job->curves->chart;
    output->figure.comparison = job->curves->ticked;
    output->page = job->page;
    output->writer = job->writer;
    output->moments = of_ant ? NULL : job->moments;
    output->side_by_side = job->side_by_side;
    output->timing = job->timing;
    output->progress = (FmcProgressHook){job->watch ? note_progress : NULL, job->watch};
    if (job->subject == FMC_SUBJECT_RACE)
        add_race(made, job);
    return made;
}

static void job_output_free(FmcJobOutput *made)
{
    for (gsize i = 0; i < G_N_ELEMENTS(made->racers); i++)
        g_free((gpointer)made->racers[i].label);
    g_free(made);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcJobOutput, job_output_free)

void fmc_export_job_set_kind(FmcExportJob *job, FmcFigureKind kind)
{
    job->kind = kind;
    g_autoptr(FmcJobOutput) made = job_output_new(job);
    g_free(job->scene.title);
    g_free(job->scene.caption);
    job->scene.title = fmc_output_dup_title(&made->output);
    job->scene.caption = fmc_output_dup_caption(&made->output);
}

gboolean fmc_export_job_is_picture(const FmcExportJob *job)
{
    FmcEnding ending = fmc_ending_of(job->path, job->kind);
    return fmc_ending_is_picture(&ending);
}

gboolean fmc_export_job_check(const FmcExportJob *job, GError **error)
{
    g_autoptr(FmcJobOutput) made = job_output_new(job);
    return fmc_output_check_format(&made->output, job->path, error);
}

FmcPage fmc_export_job_get_page(const FmcExportJob *job)
{
    g_autoptr(FmcJobOutput) made = job_output_new(job);
    return fmc_output_get_page(&made->output, job->path);
}

/* A sentence to a line. */
static char *dup_warnings(const FmcOutput *output, const char *path, GCancellable *cancellable)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    fmc_output_add_warnings(output, path, warnings, cancellable);
    return g_strjoinv("\n", (GStrv)warnings->pdata);
}

static void write_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    FmcExportJob *job = data;
    GCancellable *stop = job->watch ? job->watch->cancellable : NULL;
    g_autoptr(FmcJobOutput) made = job_output_new(job);
    GError *error = NULL;
    if (!fmc_output_write(&made->output, job->path, stop, &error)) {
        g_task_return_error(task, error);
        return;
    }
    job->warnings = dup_warnings(&made->output, job->path, stop);
    g_task_return_pointer(task, job, NULL);
}

static void render_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    const FmcExportJob *job = data;
    const char *path = job->path ? job->path : ".png";
    g_autoptr(FmcJobOutput) made = job_output_new(job);
    g_object_set_data_full(G_OBJECT(task), "warnings",
                           dup_warnings(&made->output, path, cancellable), g_free);
    GError *error = NULL;
    cairo_surface_t *surface = fmc_output_render(&made->output, path, job->preview_share,
                                                 job->preview_side, cancellable, &error);
    if (surface)
        g_task_return_pointer(task, surface, (GDestroyNotify)cairo_surface_destroy);
    else
        g_task_return_error(task, error);
}

static void excerpt_in_thread(GTask *task, gpointer unused, gpointer data,
                              GCancellable *cancellable)
{
    const FmcExportJob *job = data;
    g_autoptr(FmcJobOutput) made = job_output_new(job);
    GError *error = NULL;
    g_autoptr(GBytes) bytes = fmc_output_encode(&made->output, job->path, cancellable, &error);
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

void fmc_export_job_write_async(const FmcExportJob *job, const char *path, gpointer owner,
                                GAsyncReadyCallback callback)
{
    FmcExportJob *copy = fmc_export_job_copy(job);
    g_free(copy->path);
    copy->path = g_strdup(path);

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

GdkTexture *fmc_export_job_render_finish(GAsyncResult *result, char **warnings, GError **error)
{
    if (warnings)
        *warnings = g_object_steal_data(G_OBJECT(result), "warnings");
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
    g_autofree char *name = g_filename_display_basename(written->path);
    if (!*written->warnings) {
        fmc_session_notify(session, _("Saved “%s”"), name);
        return;
    }
    /* The export may come from a script, which reads no notices. */
    g_printerr("formicary: %s\n", written->warnings);
    g_autofree char *line = g_strdelimit(g_strdup(written->warnings), "\n", ' ');
    fmc_session_notify(session, _("Saved “%s”. %s"), name, line);
}
