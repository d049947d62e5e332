/* Draws a scene's map layer by layer, and keeps the layers that seldom change. */
#include "render/drawing/svg.h"
#include "render/layers/layers.h"
#include "render/scene.h"

typedef void (*DrawLayer)(const FmcCanvas *canvas);

/* A layer's picture, and all that it depends on besides the map. */
typedef struct {
    cairo_surface_t *image;
    FmcCamera camera;
    FmcTheme theme;
    double resolution;
    guint depots; /* a hash of them */
    gboolean land, borders, transparent, streets;
} KeptLayer;

struct FmcSceneCache {
    FmcMap *map;
    KeptLayer ground, names;
};

FmcColour fmc_scene_background(const FmcScene *scene)
{
    return fmc_theme_ink(&scene->theme, fmc_scene_shows_land(scene) ? FMC_INK_SEA : FMC_INK_PAPER);
}

FmcSceneCache *fmc_scene_cache_new(void)
{
    return g_new0(FmcSceneCache, 1);
}

static void kept_layer_clear(KeptLayer *layer)
{
    g_clear_pointer(&layer->image, cairo_surface_destroy);
}

void fmc_scene_cache_free(FmcSceneCache *cache)
{
    kept_layer_clear(&cache->ground);
    kept_layer_clear(&cache->names);
    g_clear_pointer(&cache->map, fmc_map_unref);
    g_free(cache);
}

static gboolean look_alike(const KeptLayer *a, const KeptLayer *b)
{
    return a->camera.width == b->camera.width && a->camera.height == b->camera.height &&
           a->camera.scale == b->camera.scale && a->camera.origin.x == b->camera.origin.x &&
           a->camera.origin.y == b->camera.origin.y && fmc_theme_equal(&a->theme, &b->theme) &&
           a->resolution == b->resolution && a->depots == b->depots && a->land == b->land &&
           a->borders == b->borders && a->transparent == b->transparent && a->streets == b->streets;
}

/* Editing the points moves their names, but the ground stays as long as the projection does. */
static void forget_other_maps(FmcSceneCache *cache, FmcMap *map)
{
    if (cache->map == map)
        return;
    kept_layer_clear(&cache->names);
    if (cache->map && (!fmc_projection_equal(&cache->map->projection, &map->projection) ||
                       cache->map->streets != map->streets))
        kept_layer_clear(&cache->ground);
    g_clear_pointer(&cache->map, fmc_map_unref);
    cache->map = fmc_map_ref(map);
}

static cairo_surface_t *draw_to_image(const FmcCanvas *canvas, DrawLayer draw, double resolution,
                                      cairo_format_t format)
{
    cairo_surface_t *image =
        cairo_image_surface_create(format, (int)ceil(canvas->camera.width * resolution),
                                   (int)ceil(canvas->camera.height * resolution));
    cairo_surface_set_device_scale(image, resolution, resolution);
    FmcCanvas aside = *canvas;
    aside.cr = cairo_create(image);
    aside.cancellable = NULL; /* half a layer must not be kept */
    draw(&aside);
    cairo_destroy(aside.cr);
    return image;
}

static guint hash_depots(const FmcCanvas *canvas)
{
    guint hash = 0;
    for (int tour = 0; fmc_canvas_has_depots(canvas) && tour < canvas->snapshot->problem->m; tour++)
        hash = 33 * hash + 1 + fmc_problem_depot_of(canvas->snapshot->problem, tour);
    return hash;
}

/* Draws a layer by way of its kept picture, if there is somewhere to keep one. */
static void draw_kept(const FmcCanvas *canvas, DrawLayer draw, KeptLayer *kept, gboolean opaque)
{
    FmcRaster raster;
    if (!kept || !fmc_raster_open(&raster, canvas->cr)) {
        draw(canvas);
        return;
    }
    const FmcScene *scene = canvas->scene;
    KeptLayer wanted = {NULL,
                        canvas->camera,
                        scene->theme,
                        raster.scale,
                        hash_depots(canvas),
                        fmc_scene_shows_land(scene),
                        fmc_scene_shows_borders(scene),
                        scene->transparent,
                        fmc_scene_shows_streets(scene)};
    if (!kept->image || !look_alike(kept, &wanted)) {
        kept_layer_clear(kept);
        *kept = wanted;
        kept->image = draw_to_image(canvas, draw, raster.scale,
                                    opaque ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32);
    }
    cairo_set_source_surface(canvas->cr, kept->image, 0, 0);
    cairo_paint(canvas->cr);
}

/* From the bottom up, each under the name of its group in SVG. */
static void draw_changing_layers(const FmcCanvas *canvas)
{
    static const struct {
        const char *name; /* NULL if it names its own groups */
        DrawLayer draw;
    } layers[] = {
        {"territory", fmc_draw_territories},
        {"tint", fmc_draw_tint},
        {"reference", fmc_draw_reference},
        {"heat", fmc_draw_heatmap},
        {NULL, fmc_draw_approaches},
        {NULL, fmc_draw_tours},
        {NULL, fmc_draw_direction},
        {"heat", fmc_draw_density},
        {"ant", fmc_draw_trace},
        {"lit-edge", fmc_draw_lit_edge},
        {"firmness", fmc_draw_disputed},
        {"points", fmc_draw_points},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(layers) && !g_cancellable_is_cancelled(canvas->cancellable);
         i++) {
        if (layers[i].name)
            fmc_group_begin(canvas->cr, "%s", layers[i].name);
        layers[i].draw(canvas);
        if (layers[i].name)
            fmc_group_end(canvas->cr);
    }
}

gboolean fmc_scene_draw_map(cairo_t *cr, double width, double height, const FmcScene *scene,
                            FmcSceneCache *cache, GCancellable *cancellable)
{
    g_return_val_if_fail(scene->map, FALSE);
    FmcCanvas canvas = fmc_canvas_new(cr, width, height, scene);
    canvas.cancellable = cancellable;
    if (cache)
        forget_other_maps(cache, scene->map);
    cairo_save(cr);
    fmc_clip_to_box(cr, canvas.bounds);

    gboolean land = fmc_scene_shows_land(scene) || fmc_scene_shows_streets(scene);
    draw_kept(&canvas, fmc_draw_ground, cache && land ? &cache->ground : NULL, !scene->transparent);
    draw_changing_layers(&canvas);
    if (!g_cancellable_is_cancelled(cancellable)) {
        /* Names that make way for an ant or for still tours cannot be kept. */
        gboolean keep = cache && !canvas.decision && !fmc_labels_mind_tours(scene) &&
                        scene->view.layers[FMC_LAYER_NAMES];
        draw_kept(&canvas, fmc_draw_names, keep ? &cache->names : NULL, FALSE);
        fmc_draw_ant(&canvas);
    }
    cairo_restore(cr);
    return !g_cancellable_is_cancelled(cancellable);
}
