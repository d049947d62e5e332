/* What the layers of one picture share: the scene as it applies, the camera and the sizes. */
#pragma once

#include "render/drawing/pen.h"
#include "render/scene.h"

typedef struct {
    cairo_t *cr;
    const FmcScene *scene;
    const FmcTheme *theme;
    GCancellable *cancellable;
    FmcCamera camera;
    FmcBox bounds;

    /* Each is NULL where the scene has none, or its layer is off. */
    const FmcSnapshot *snapshot;
    const FmcSolution *solution; /* not while an ant is followed */
    const FmcColours *colours;   /* of the scene's solution */
    const FmcSolution *comparison;
    const FmcSolution *reference;
    const FmcTerritories *territories;
    const FmcSnapshot *walking; /* the one whose ants are played back */
    const FmcPheromoneLevels *pheromone;
    const float *firmness;
    const FmcTrace *trace;
    const FmcDecision *decision;
    FmcStage stage;

    gboolean speaks_for_others; /* its legend serves other moments too, whose numbers differ */

    double unit;    /* the theme's scale */
    double spacing; /* between neighbouring points, in units */
    double line;    /* the width of a tour */
    double dot;     /* the radius of a point */
    double period;  /* the width of the world, or 0 */
    FmcXY lane;     /* how far edges along roads are drawn beside them */
} FmcCanvas;

/* The scene must have a map. */
FmcCanvas fmc_canvas_new(cairo_t *cr, double width, double height, const FmcScene *scene);

static inline gboolean fmc_canvas_shows(const FmcCanvas *canvas, FmcLayer layer)
{
    return canvas->scene->view.layers[layer];
}

/* Whether points are far enough apart to be drawn as pies of the salesmen's claims. */
static inline gboolean fmc_canvas_shows_shares(const FmcCanvas *canvas)
{
    return canvas->territories && canvas->spacing >= 18;
}

static inline FmcXY fmc_canvas_pixel(const FmcCanvas *canvas, int point)
{
    return fmc_camera_point_to_pixel(&canvas->camera, point);
}

/* From the points' own coordinates. */
static inline FmcXY fmc_canvas_locate(const FmcCanvas *canvas, FmcXY coordinates)
{
    return fmc_camera_place_to_pixel(
        &canvas->camera, fmc_projection_forward(&canvas->camera.map->projection, coordinates));
}

static inline FmcColour fmc_canvas_ink(const FmcCanvas *canvas, FmcInk ink)
{
    return fmc_theme_ink(canvas->theme, ink);
}

static inline gboolean fmc_canvas_has_depots(const FmcCanvas *canvas)
{
    return canvas->snapshot && fmc_problem_has_depots(canvas->snapshot->problem);
}

static inline gboolean fmc_canvas_is_depot(const FmcCanvas *canvas, int point)
{
    return canvas->snapshot && fmc_problem_is_depot(canvas->snapshot->problem, point);
}

/* For long loops, which pass their counter: it only looks now and then. */
static inline gboolean fmc_canvas_cancelled(const FmcCanvas *canvas, int counter)
{
    return counter % 256 == 0 && g_cancellable_is_cancelled(canvas->cancellable);
}

/* The colour that rims points and names. */
FmcColour fmc_canvas_ground(const FmcCanvas *canvas);

/* The part of the picture that the world covers; on a plane, all of it. */
FmcBox fmc_canvas_world(const FmcCanvas *canvas);

/* `pixel`, moved round the world if that brings it nearer to `near`. */
FmcXY fmc_canvas_beside(const FmcCanvas *canvas, FmcXY pixel, FmcXY near);

/* An edge goes the short way round the world, so it may be in two pieces: leaving at one side of
 * the map and returning at the other. Returns how many, each as its two ends. */
int fmc_canvas_edge_pieces(const FmcCanvas *canvas, int a, int b, FmcXY pieces[2][2]);

/* The canvas for one of m tours. Tours share streets, so each lies a little to a side of its own.
 */
FmcCanvas fmc_canvas_for_tour(const FmcCanvas *canvas, int tour, int m);

/* Calls `func` for each straight segment of the edge as it is drawn, in order from `a` to `b`:
 * along the roads, if the points have them. */
typedef void (*FmcSegmentFunc)(gpointer data, FmcXY from, FmcXY to);
void fmc_canvas_follow_edge(const FmcCanvas *canvas, int a, int b, FmcSegmentFunc func,
                            gpointer data);
void fmc_canvas_edge(const FmcCanvas *canvas, FmcPen *pen, int a, int b);

/* Straight even among roads, for what belongs to a pair of points, such as pheromone. Along shared
 * streets, many such lines would hide one another. */
void fmc_canvas_chord(const FmcCanvas *canvas, FmcPen *pen, int a, int b);

gboolean fmc_scene_shows_streets(const FmcScene *scene);
gboolean fmc_scene_shows_land(const FmcScene *scene);
gboolean fmc_scene_shows_borders(const FmcScene *scene);

/* Whether labels keep off the tours, and tours are numbered. */
gboolean fmc_labels_mind_tours(const FmcScene *scene);
