/* The one scene that draws the screen, PNG, SVG and PDF. Any thread may draw it. */
#pragma once

#include "model/snapshot.h"
#include "render/map.h"
#include "render/theme.h"

#include <gio/gio.h>

enum {
    FMC_NO_STEP = -1,
};

/* How long it takes to play back the ants of one iteration. */
#define FMC_WALK_SECONDS 4.0

/* An iteration that is being played back. The run, and the map, may have gone on meanwhile. */
typedef struct {
    FmcSnapshot *snapshot; /* with its ants; NULL if none walk */
    double progress;       /* from 0 to 1 */
} FmcWalk;

/* An edge that the user points at; none if the two are the same. */
typedef struct {
    int from, to;
} FmcLitEdge;

/* Start from fmc_scene_default(). A scene that is cleared must own its pointers, as a copy does;
 * one that is only drawn may borrow them. */
typedef struct {
    FmcMap *map;
    /* May be NULL, or have no tours yet; ignored if its n is not the map's. */
    FmcSnapshot *snapshot;
    FmcSolution *comparison; /* a tour file's, over the map's points; may be NULL */
    FmcView view;
    FmcTheme theme;
    FmcWalk walk;
    FmcLitEdge lit_edge;
    gboolean hide_choice; /* of the followed ant, until the class has guessed */
    int trace_step;       /* of snapshot->trace, or FMC_NO_STEP */
    int selected;         /* or FMC_NO_POINT */
    char *title;          /* the title and caption are only on exported pages; either may be NULL */
    char *caption;
    gboolean transparent;
    gboolean still;   /* names may dodge the tours, as these will not change; exports always do */
    gboolean on_page; /* there are no buttons to leave room for */
} FmcScene;

/* Empty, with the default view and the light theme. */
FmcScene fmc_scene_default(void);
FmcScene fmc_scene_copy(const FmcScene *scene);
void fmc_scene_clear(FmcScene *scene);

/* The tours that the view asks for: the best so far or this iteration's best. May be NULL. */
const FmcSolution *fmc_scene_solution(const FmcScene *scene);
const FmcColours *fmc_scene_colours(const FmcScene *scene);

static inline gboolean fmc_scene_has_lit_edge(const FmcScene *scene, int n)
{
    FmcLitEdge edge = scene->lit_edge;
    return edge.from != edge.to && MAX(edge.from, edge.to) < n;
}

/* The pheromone that the view asks for, or the route pheromone if the colony has no other. */
FmcPheromoneKind fmc_scene_pheromone_kind(const FmcScene *scene);
const char *fmc_scene_pheromone_name(const FmcScene *scene); /* translated; needs a snapshot */

/* Keeps the land and the names between frames. One thread at a time may use it. */
typedef struct FmcSceneCache FmcSceneCache;

FmcSceneCache *fmc_scene_cache_new(void);
void fmc_scene_cache_free(FmcSceneCache *cache);

/* All that pans, background included, as fmc_camera_new(map, view, width, height) sees it. It is
 * fastest straight onto an image surface, at any device scale. `cache` and `cancellable` may be
 * NULL. Returns FALSE, leaving a part of the picture, when cancelled. */
gboolean fmc_scene_draw_map(cairo_t *cr, double width, double height, const FmcScene *scene,
                            FmcSceneCache *cache, GCancellable *cancellable);

/* The ants of the scene's walk, over the map, which does not depend on the walk. It is cheap enough
 * for every frame. */
void fmc_scene_draw_ants(cairo_t *cr, double width, double height, const FmcScene *scene);

/* All that stays put: the legend at the bottom left, the scale bar and notes. It is cheap enough
 * for every frame, and leaves the right-hand corners free for buttons. */
void fmc_scene_draw_overlays(cairo_t *cr, double width, double height, const FmcScene *scene);

/* The colour behind the map, for the margins of a picture that is being slid. */
FmcColour fmc_scene_background(const FmcScene *scene);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcScene, fmc_scene_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSceneCache, fmc_scene_cache_free)
