#include "render/layers/canvas.h"

#include "model/roads.h"

/* Closer than this, an outline at 1:50m would put a coastal town in the sea. */
#define LEAST_LAND_KM 40.0

/* Or show a second coast beside an extract's own. */
#define LEAST_LAND_UNDER_STREETS_KM 300.0

/* Likewise, a border town in the wrong country. */
#define LEAST_BORDERS_KM 150.0

static gboolean stays_within(const FmcSolution *solution, int n)
{
    for (int i = 0; i < solution->starts[solution->m]; i++)
        if (solution->stops[i] >= n)
            return FALSE;
    return TRUE;
}

static void take_snapshot(FmcCanvas *canvas, const FmcSnapshot *snapshot)
{
    const FmcScene *scene = canvas->scene;
    canvas->snapshot = snapshot;
    canvas->colours = fmc_scene_colours(scene);
    if (fmc_canvas_shows(canvas, FMC_LAYER_TERRITORY))
        canvas->territories = snapshot->territories;
    if (fmc_canvas_shows(canvas, FMC_LAYER_HEATMAP))
        canvas->pheromone = snapshot->pheromone[fmc_scene_pheromone_kind(scene)];
    if (snapshot->trace && snapshot->trace->built && scene->trace_step >= 0) {
        canvas->trace = snapshot->trace;
        canvas->stage = fmc_trace_stage(snapshot->trace, scene->trace_step);
        if (canvas->stage == FMC_STAGE_DECISION)
            canvas->decision =
                &g_array_index(canvas->trace->decisions, FmcDecision, scene->trace_step);
        return;
    }
    canvas->solution = fmc_scene_solution(scene);
    if (fmc_canvas_shows(canvas, FMC_LAYER_FIRMNESS))
        canvas->firmness = snapshot->firmness;
    if (fmc_canvas_shows(canvas, FMC_LAYER_REFERENCE))
        canvas->reference = snapshot->reference;
    /* Each ant takes legs of its own, which a large street map cannot give within a frame. */
    const FmcRoads *roads = snapshot->problem->points->roads;
    const FmcSnapshot *walking =
        roads && roads->router && roads->router->slow ? NULL : scene->walk.snapshot;
    if (walking && walking->ants && fmc_canvas_shows(canvas, FMC_LAYER_ANTS) &&
        walking->problem->points == snapshot->problem->points)
        canvas->walking = walking;
}

FmcCanvas fmc_canvas_new(cairo_t *cr, double width, double height, const FmcScene *scene)
{
    const FmcMap *map = scene->map;
    FmcCanvas canvas = {
        .cr = cr,
        .scene = scene,
        .theme = &scene->theme,
        .camera = fmc_camera_new(map, &scene->view, width, height),
        .bounds = {{0, 0}, {width, height}},
        .unit = fmc_theme_scale(&scene->theme),
    };
    if (scene->snapshot && scene->snapshot->problem->n == map->points->n)
        take_snapshot(&canvas, scene->snapshot);
    if (scene->comparison && fmc_canvas_shows(&canvas, FMC_LAYER_COMPARISON) && !canvas.trace &&
        stays_within(scene->comparison, map->points->n))
        canvas.comparison = scene->comparison;

    /* Marks shrink as points crowd, so that a large set is not a solid blot. */
    double weight = canvas.unit * (scene->theme.high_contrast ? 1.2 : 1);
    canvas.spacing = map->spacing * canvas.camera.scale / canvas.unit;
    canvas.line = weight * CLAMP(0.38 * sqrt(canvas.spacing), 0.55, 2.2);
    canvas.dot = weight * CLAMP(0.4 * pow(canvas.spacing, 0.6), 0.5, 4.2);
    if (fmc_canvas_shows_shares(&canvas)) /* a pie must be larger than a dot to be read */
        canvas.dot *= 1.4;
    canvas.period = fmc_projection_period(&map->projection) * canvas.camera.scale;
    return canvas;
}

/* Whether the map is of the globe, and shows at least this much of it. */
static gboolean spans(const FmcScene *scene, double kilometres)
{
    const FmcMap *map = scene->map;
    return map && map->projection.kind != FMC_PROJECTION_PLANE &&
           fmc_projection_ground(&map->projection, (FmcXY){0, 0}) >= kilometres * scene->view.zoom;
}

gboolean fmc_scene_shows_streets(const FmcScene *scene)
{
    return scene->map && scene->map->streets && scene->view.layers[FMC_LAYER_ROADS];
}

gboolean fmc_scene_shows_land(const FmcScene *scene)
{
    double least = fmc_scene_shows_streets(scene) ? LEAST_LAND_UNDER_STREETS_KM : LEAST_LAND_KM;
    return scene->view.layers[FMC_LAYER_LAND] && spans(scene, least);
}

gboolean fmc_scene_shows_borders(const FmcScene *scene)
{
    return scene->view.layers[FMC_LAYER_BORDERS] && spans(scene, LEAST_BORDERS_KM);
}

gboolean fmc_labels_mind_tours(const FmcScene *scene)
{
    return scene->still || scene->view.layers[FMC_LAYER_ORDER];
}

FmcColour fmc_canvas_ground(const FmcCanvas *canvas)
{
    return fmc_canvas_ink(canvas,
                          fmc_scene_shows_land(canvas->scene) ? FMC_INK_LAND : FMC_INK_PAPER);
}

FmcBox fmc_canvas_world(const FmcCanvas *canvas)
{
    if (canvas->period == 0)
        return canvas->bounds;
    const FmcProjection *projection = &canvas->camera.map->projection;
    FmcXY low = fmc_camera_place_to_pixel(
        &canvas->camera,
        fmc_projection_unrolled(projection, (FmcXY){projection->meridian - 180, 90}));
    FmcXY high = fmc_camera_place_to_pixel(
        &canvas->camera,
        fmc_projection_unrolled(projection, (FmcXY){projection->meridian + 180, -90}));
    FmcXY size = canvas->bounds.high;
    return (FmcBox){{CLAMP(round(low.x), 0, size.x), CLAMP(round(low.y), 0, size.y)},
                    {CLAMP(round(high.x), 0, size.x), CLAMP(round(high.y), 0, size.y)}};
}

FmcXY fmc_canvas_beside(const FmcCanvas *canvas, FmcXY pixel, FmcXY near)
{
    if (canvas->period > 0 && fabs(pixel.x - near.x) > canvas->period / 2)
        pixel.x -= canvas->period * round((pixel.x - near.x) / canvas->period);
    return pixel;
}

int fmc_canvas_edge_pieces(const FmcCanvas *canvas, int a, int b, FmcXY pieces[2][2])
{
    FmcXY from = fmc_canvas_pixel(canvas, a);
    FmcXY to = fmc_canvas_pixel(canvas, b);
    FmcXY beyond = fmc_canvas_beside(canvas, to, from);
    pieces[0][0] = from;
    pieces[0][1] = to;
    if (beyond.x == to.x)
        return 1;

    const FmcProjection *projection = &canvas->camera.map->projection;
    FmcXY cut = {projection->meridian + (to.x < from.x ? 180 : -180), 0};
    double side =
        fmc_camera_place_to_pixel(&canvas->camera, fmc_projection_unrolled(projection, cut)).x;
    double share = beyond.x == from.x ? 0 : (side - from.x) / (beyond.x - from.x);
    pieces[0][1] = fmc_xy_towards(from, beyond, CLAMP(share, 0, 1));
    pieces[1][0] = (FmcXY){pieces[0][1].x + to.x - beyond.x, pieces[0][1].y};
    pieces[1][1] = to;
    return 2;
}

FmcCanvas fmc_canvas_for_tour(const FmcCanvas *canvas, int tour, int m)
{
    FmcCanvas own = *canvas;
    double radius = m > 1 ? canvas->line * fmin(0.5 + 0.15 * m, 1.6) : 0;
    double angle = G_PI / 4 + 2 * G_PI * tour / m;
    own.lane = (FmcXY){radius * cos(angle), radius * sin(angle)};
    return own;
}

static void follow_leg(const FmcCanvas *canvas, const FmcLeg *leg, FmcSegmentFunc func,
                       gpointer data)
{
    FmcXY from = {0};
    for (guint i = 0; i < leg->path->len; i++) {
        FmcXY to = fmc_canvas_locate(canvas, g_array_index(leg->path, FmcXY, i));
        to = (FmcXY){to.x + canvas->lane.x, to.y + canvas->lane.y};
        if (i > 0 && i + 1 < leg->path->len && fmc_xy_distance(from, to) < canvas->unit)
            continue;
        if (i > 0 || leg->path->len == 1)
            func(data, i > 0 ? from : to, to);
        from = to;
    }
}

static void follow_chord(const FmcCanvas *canvas, int a, int b, FmcSegmentFunc func, gpointer data)
{
    FmcXY pieces[2][2];
    int count = fmc_canvas_edge_pieces(canvas, a, b, pieces);
    for (int i = 0; i < count; i++)
        func(data, pieces[i][0], pieces[i][1]);
}

void fmc_canvas_follow_edge(const FmcCanvas *canvas, int a, int b, FmcSegmentFunc func,
                            gpointer data)
{
    /* Finding a leg can take long, and a cancelled picture is never shown. */
    const FmcPoints *points = canvas->camera.map->points;
    gboolean wanted = points->roads && !g_cancellable_is_cancelled(canvas->cancellable);
    g_autoptr(FmcLeg) leg = wanted ? fmc_points_find_leg(points, a, b) : NULL;
    if (leg)
        follow_leg(canvas, leg, func, data);
    else
        follow_chord(canvas, a, b, func, data);
}

static void draw_segment(gpointer pen, FmcXY from, FmcXY to)
{
    fmc_pen_line(pen, from, to);
}

void fmc_canvas_edge(const FmcCanvas *canvas, FmcPen *pen, int a, int b)
{
    fmc_canvas_follow_edge(canvas, a, b, draw_segment, pen);
}

void fmc_canvas_chord(const FmcCanvas *canvas, FmcPen *pen, int a, int b)
{
    follow_chord(canvas, a, b, draw_segment, pen);
}
