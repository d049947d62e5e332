/* Scenes to draw, and ways to look at what was drawn. */
#pragma once

#include "base/geometry.h"
#include "render/export.h"
#include "support/fixtures.h"

enum {
    PICTURE_WIDTH = 800,
    PICTURE_HEIGHT = 520,
};

typedef cairo_surface_t Picture;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Picture, cairo_surface_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)

FmcPoints *picture_points(FmcMetric metric, const FmcXY *xy, int n);

/* The points in file order, cut into m tours of equal size. */
FmcSolution *picture_solution(const FmcProblem *problem);

/* With that solution, pheromone on its edges and a short history. `settings` may be NULL for none.
 */
FmcScene picture_scene(FmcPoints *points, const char *settings);

/* Two squares side by side, of points 0–3 and 4–7, each a tour. The second is the larger. */
FmcScene picture_squares(void);

void picture_show_only(FmcScene *scene, FmcLayer layer);

Picture *picture_new(int width, int height);
Picture *picture_of_map(const FmcScene *scene, FmcSceneCache *cache);

/* The pixel that lies `share` of the way from one point to another. */
FmcXY picture_between(const FmcScene *scene, int from, int to, double share);

guint32 picture_pixel(Picture *picture, FmcXY at);
gboolean picture_shows(Picture *picture, FmcXY at, FmcColour colour);

/* How many pixels have the colour, and their bounds if `extent` is not NULL. */
int picture_count(Picture *picture, FmcColour colour, FmcBox *extent);

/* The largest difference in any channel of any pixel. */
int picture_difference(Picture *a, Picture *b);

/* Runs the tests, then lets go of the fonts, so that a leak check sees only real leaks. */
int picture_run_tests(void);
