#include "app/map/painter.h"

#include "app/session/task.h"

#include <math.h>

typedef struct {
    FmcScene scene;
    FmcSceneCache *cache; /* the painter's */
    int width, height, scale;
} Request;

struct _FmcPainter {
    GObject parent_instance;

    Request *waiting;
    GCancellable *busy;   /* while a picture is under way */
    FmcSceneCache *cache; /* the worker's, while busy */
    cairo_surface_t *picture;
    FmcScene scene; /* of the picture */
    FmcCamera taken_by;
};

G_DEFINE_FINAL_TYPE(FmcPainter, fmc_painter, G_TYPE_OBJECT)

static void request_free(gpointer data)
{
    Request *request = data;
    fmc_scene_clear(&request->scene);
    g_free(request);
}

static void paint_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    const Request *request = data;
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, request->width * request->scale, request->height * request->scale);
    cairo_surface_set_device_scale(surface, request->scale, request->scale);
    cairo_t *cr = cairo_create(surface);
    fmc_scene_draw_map(cr, request->width, request->height, &request->scene, request->cache,
                       cancellable);
    gboolean drawn = cairo_status(cr) == CAIRO_STATUS_SUCCESS;
    cairo_destroy(cr);
    g_task_return_pointer(task, drawn ? cairo_surface_reference(surface) : NULL,
                          (GDestroyNotify)cairo_surface_destroy);
    cairo_surface_destroy(surface);
}

static void drop_picture(FmcPainter *self)
{
    if (self->picture)
        fmc_scene_clear(&self->scene);
    g_clear_pointer(&self->picture, cairo_surface_destroy);
}

static void start_next(FmcPainter *self);

static void on_painted(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcPainter *self = FMC_PAINTER(source);
    const Request *request = g_task_get_task_data(G_TASK(result));
    cairo_surface_t *surface = g_task_propagate_pointer(G_TASK(result), NULL);
    g_clear_object(&self->busy);
    start_next(self);
    if (!surface)
        return;

    drop_picture(self);
    self->picture = surface;
    self->scene = fmc_scene_copy(&request->scene);
    self->taken_by =
        fmc_camera_new(request->scene.map, &request->scene.view, request->width, request->height);
    self->taken_by.map = NULL;
    g_signal_emit_by_name(self, "painted");
}

static void start_next(FmcPainter *self)
{
    if (self->busy || !self->waiting)
        return;
    self->busy = g_cancellable_new();
    g_autoptr(GTask) task = fmc_task_new(self, self->busy, on_painted);
    g_task_set_task_data(task, g_steal_pointer(&self->waiting), request_free);
    g_task_run_in_thread(task, paint_in_thread);
}

void fmc_painter_request(FmcPainter *self, const FmcScene *scene, int width, int height, int scale)
{
    g_clear_pointer(&self->waiting, request_free);
    self->waiting = g_new(Request, 1);
    *self->waiting = (Request){fmc_scene_copy(scene), self->cache, width, height, scale};
    start_next(self);
}

void fmc_painter_forget(FmcPainter *self)
{
    g_cancellable_cancel(self->busy);
    g_clear_pointer(&self->waiting, request_free);
    drop_picture(self);
}

const FmcScene *fmc_painter_get_scene(FmcPainter *self)
{
    return self->picture ? &self->scene : NULL;
}

void fmc_painter_draw(FmcPainter *self, cairo_t *cr, const FmcCamera *camera)
{
    /* Past this a scaled picture is only a blur. */
    const double most_stretch = 64;
    double stretch = camera->scale / self->taken_by.scale;
    if (!self->picture || !(stretch < most_stretch && stretch > 1 / most_stretch))
        return;
    cairo_save(cr);
    /* Whole pixels let Cairo copy the picture rather than resample it. */
    cairo_translate(cr, round(camera->origin.x - stretch * self->taken_by.origin.x),
                    round(camera->origin.y - stretch * self->taken_by.origin.y));
    cairo_scale(cr, stretch, stretch);
    cairo_set_source_surface(cr, self->picture, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_FAST);
    cairo_paint(cr);
    cairo_restore(cr);
}

static void fmc_painter_finalize(GObject *object)
{
    FmcPainter *self = FMC_PAINTER(object);
    fmc_painter_forget(self);
    fmc_scene_cache_free(self->cache);
    G_OBJECT_CLASS(fmc_painter_parent_class)->finalize(object);
}

static void fmc_painter_class_init(FmcPainterClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_painter_finalize;
    g_signal_new("painted", FMC_TYPE_PAINTER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void fmc_painter_init(FmcPainter *self)
{
    self->cache = fmc_scene_cache_new();
}

FmcPainter *fmc_painter_new(void)
{
    return g_object_new(FMC_TYPE_PAINTER, NULL);
}
