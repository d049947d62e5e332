/* The one scene that draws the screen, PNG, SVG and PDF. Any thread may draw it. */
#pragma once

#include "model/snapshot.h"
#include "render/map.h"
#include "render/theme.h"

#include <gio/gio.h>

enum {
    FMC_NO_STEP = -1,
};

/* Start from fmc_scene_default(). A scene that is cleared must own its pointers, as a copy does;
 * one that is only drawn may borrow them. */
typedef struct {
    FmcMap *map;
    FmcSnapshot
        *snapshot;       /* may be NULL, or have no tours yet; ignored if its n is not the map's */
    FmcColours *colours; /* of fmc_scene_solution(); may be NULL */
    FmcSolution *comparison; /* a tour file's, over the map's points; may be NULL */
    FmcView view;
    FmcTheme theme;
    int trace_step; /* of snapshot->trace, or FMC_NO_STEP */
    int selected;   /* or FMC_NO_POINT */
    char *title;    /* the title and caption are only on exported pages; either may be NULL */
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

/* The pheromone that the view asks for, or the route pheromone if the colony has no other. */
FmcPheromoneKind fmc_scene_pheromone_kind(const FmcScene *scene);

/* Keeps the land and the names between frames. One thread at a time may use it. */
typedef struct FmcSceneCache FmcSceneCache;

FmcSceneCache *fmc_scene_cache_new(void);
void fmc_scene_cache_free(FmcSceneCache *cache);

/* All that pans, background included, as fmc_camera_new(map, view, width, height) sees it. It is
 * fastest straight onto an image surface, at any device scale. `cache` and `cancellable` may be
 * NULL. Returns FALSE, leaving a part of the picture, when cancelled. */
gboolean fmc_scene_draw_map(cairo_t *cr, double width, double height, const FmcScene *scene,
                            FmcSceneCache *cache, GCancellable *cancellable);

/* All that stays put: the legend at the bottom left, the scale bar and notes. It is cheap enough
 * for every frame, and leaves the right-hand corners free for buttons. */
void fmc_scene_draw_overlays(cairo_t *cr, double width, double height, const FmcScene *scene);

/* The colour behind the map, for the margins of a picture that is being slid. */
FmcColour fmc_scene_background(const FmcScene *scene);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcScene, fmc_scene_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSceneCache, fmc_scene_cache_free)
