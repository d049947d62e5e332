#include "export/animation/frames.h"

#include "export/animation/schedule.h"
#include "export/moments.h"
#include "render/page/slide.h"
#include "run/narration.h"

#include <glib/gi18n-lib.h>

struct FmcFrames {
    FmcSchedule schedule;
    FmcPage page;
    gboolean opaque;
    GCancellable *cancellable;
    FmcSceneCache *cache;

    int next_frame;
    FmcShot shot;

    /* While ants walk, all beneath them stays the same. */
    cairo_surface_t *beneath, *image;
    FmcShot beneath_shot;
    FmcBox map_box;
};

FmcFrames *fmc_frames_new(const FmcAnimation *animation, gboolean opaque, GCancellable *cancellable)
{
    FmcFrames *frames = g_new(FmcFrames, 1);
    *frames = (FmcFrames){fmc_schedule_new(animation), fmc_slide_page(&animation->page), opaque,
                          cancellable, fmc_scene_cache_new()};
    return frames;
}

void fmc_frames_free(FmcFrames *frames)
{
    fmc_scene_cache_free(frames->cache);
    g_clear_pointer(&frames->beneath, cairo_surface_destroy);
    g_clear_pointer(&frames->image, cairo_surface_destroy);
    g_free(frames);
}

int fmc_frames_get_rate(const FmcFrames *frames)
{
    return frames->schedule.rate;
}

FmcXY fmc_frames_get_pixels(const FmcFrames *frames)
{
    return fmc_page_pixels(&frames->page);
}

GCancellable *fmc_frames_get_cancellable(const FmcFrames *frames)
{
    return frames->cancellable;
}

static gboolean alike_beneath_ants(FmcShot a, FmcShot b)
{
    return a.snapshot == b.snapshot && a.trace_step == b.trace_step &&
           (a.walked > 0) == (b.walked > 0);
}

int fmc_frames_next(FmcFrames *frames)
{
    const FmcSchedule *schedule = &frames->schedule;
    const FmcAnimation *animation = schedule->animation;
    int first = frames->next_frame;
    if (animation->progress.tell)
        animation->progress.tell((double)first / schedule->frames, animation->progress.data);
    for (; frames->next_frame < schedule->frames; frames->next_frame++) {
        FmcShot shot = fmc_schedule_shot(schedule, frames->next_frame);
        if (frames->next_frame > first &&
            !(alike_beneath_ants(shot, frames->shot) && shot.walked == frames->shot.walked))
            break;
        frames->shot = shot;
    }
    return frames->next_frame - first;
}

/* It borrows. */
static FmcScene scene_of_shot(const FmcFrames *frames)
{
    FmcScene scene = *frames->schedule.animation->figure.scene;
    scene.snapshot = frames->shot.snapshot;
    scene.trace_step = frames->shot.trace_step;
    scene.still = scene.hide_choice = FALSE;
    scene.transparent &= !frames->opaque;
    scene.walk = (FmcWalk){frames->shot.walked > 0 ? scene.snapshot : NULL, frames->shot.walked};
    return scene;
}

static char *dup_heading(FmcShot shot)
{
    if (shot.trace_step == FMC_NO_STEP)
        return fmc_moment_dup_name(shot.snapshot);
    return g_strdup_printf(_("Step %d of %d"), shot.trace_step + 1,
                           fmc_trace_step_count(shot.snapshot->trace));
}

static char *dup_text(const FmcScene *scene)
{
    const FmcSnapshot *snapshot = scene->snapshot;
    if (scene->trace_step == FMC_NO_STEP)
        return fmc_moment_dup_value(scene);
    return fmc_narrate(snapshot->trace, snapshot->problem, scene->trace_step);
}

/* Drawings take constant data, and these must note where the map went. */
typedef struct {
    FmcFrames *frames;
} Target;

static void draw_beneath(cairo_t *cr, FmcXY size, gconstpointer target, GCancellable *cancellable)
{
    FmcFrames *frames = ((const Target *)target)->frames;
    const FmcAnimation *animation = frames->schedule.animation;
    FmcScene scene = scene_of_shot(frames);
    g_autofree char *heading = dup_heading(frames->shot);
    g_autofree char *text = dup_text(&scene);
    FmcProgressChart curve = {animation->moments ? fmc_moments_last(animation->moments) : NULL,
                              .entropy = scene.view.chart_entropy, .log = scene.view.chart_log,
                              .effort = scene.view.chart_effort,
                              .until = scene.snapshot->iteration};
    FmcSlide slide = {
        {animation->figure.kind, &scene, curve.snapshot ? &curve : NULL}, heading, text};
    frames->map_box = fmc_slide_draw(cr, size, &slide, frames->cache, cancellable);
}

static void draw_ants(cairo_t *cr, FmcXY size, gconstpointer target, GCancellable *cancellable)
{
    const FmcFrames *frames = ((const Target *)target)->frames;
    FmcScene scene = scene_of_shot(frames);
    if (frames->shot.walked > 0)
        fmc_slide_draw_ants(cr, frames->map_box, &scene);
}

static void draw_whole(cairo_t *cr, FmcXY size, gconstpointer target, GCancellable *cancellable)
{
    draw_beneath(cr, size, target, cancellable);
    draw_ants(cr, size, target, cancellable);
}

static cairo_surface_t *paint(FmcFrames *frames, GError **error)
{
    Target target = {frames};
    if (!frames->beneath || !alike_beneath_ants(frames->shot, frames->beneath_shot)) {
        g_clear_pointer(&frames->beneath, cairo_surface_destroy);
        frames->beneath_shot = frames->shot;
        frames->beneath = fmc_image_render(&frames->page, 0, (FmcDrawing){draw_beneath, &target},
                                           frames->cancellable, error);
    }
    if (!frames->beneath || frames->shot.walked == 0)
        return frames->beneath;

    FmcXY size = fmc_frames_get_pixels(frames);
    if (!frames->image)
        frames->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)size.x, (int)size.y);
    cairo_t *cr = cairo_create(frames->image);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cr, frames->beneath, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    gboolean drawn = fmc_image_draw(frames->image, &frames->page, (FmcDrawing){draw_ants, &target},
                                    frames->cancellable, error);
    return drawn ? frames->image : NULL;
}

const guint32 *fmc_frames_paint(FmcFrames *frames, GError **error)
{
    cairo_surface_t *image = paint(frames, error);
    if (!image)
        return NULL;
    cairo_surface_flush(image);
    return (const guint32 *)cairo_image_surface_get_data(image);
}

GBytes *fmc_frames_encode(FmcFrames *frames, FmcImageFormat format, GError **error)
{
    if (format != FMC_IMAGE_PNG)
        return fmc_image_encode(format, &frames->page, (FmcDrawing){draw_whole, &(Target){frames}},
                                frames->cancellable, error);
    cairo_surface_t *image = paint(frames, error);
    return image ? fmc_image_to_png(image, &frames->page, TRUE, frames->cancellable, error) : NULL;
}

cairo_surface_t *fmc_frames_preview(FmcFrames *frames, double share, int longer_side,
                                    GError **error)
{
    int frame = (int)lround(share * (frames->schedule.frames - 1));
    frames->shot = fmc_schedule_shot(&frames->schedule, frame);
    return fmc_image_render(&frames->page, longer_side, (FmcDrawing){draw_whole, &(Target){frames}},
                            frames->cancellable, error);
}
