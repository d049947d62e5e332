#include "render/scene.h"

#include <glib/gi18n-lib.h>

FmcScene fmc_scene_default(void)
{
    return (FmcScene){
        .view = fmc_view_default(), .trace_step = FMC_NO_STEP, .selected = FMC_NO_POINT};
}

FmcScene fmc_scene_copy(const FmcScene *scene)
{
    FmcScene copy = *scene;
    copy.map = scene->map ? fmc_map_ref(scene->map) : NULL;
    copy.snapshot = scene->snapshot ? fmc_snapshot_ref(scene->snapshot) : NULL;
    copy.walk.snapshot = scene->walk.snapshot ? fmc_snapshot_ref(scene->walk.snapshot) : NULL;
    copy.comparison = scene->comparison ? fmc_solution_ref(scene->comparison) : NULL;
    copy.title = g_strdup(scene->title);
    copy.caption = g_strdup(scene->caption);
    return copy;
}

void fmc_scene_clear(FmcScene *scene)
{
    g_clear_pointer(&scene->map, fmc_map_unref);
    g_clear_pointer(&scene->snapshot, fmc_snapshot_unref);
    g_clear_pointer(&scene->walk.snapshot, fmc_snapshot_unref);
    g_clear_pointer(&scene->comparison, fmc_solution_unref);
    g_clear_pointer(&scene->title, g_free);
    g_clear_pointer(&scene->caption, g_free);
}

const FmcSolution *fmc_scene_solution(const FmcScene *scene)
{
    const FmcSnapshot *snapshot = scene->snapshot;
    if (!snapshot)
        return NULL;
    return scene->view.iteration_best && snapshot->iteration_best ? snapshot->iteration_best
                                                                  : snapshot->best;
}

const FmcColours *fmc_scene_colours(const FmcScene *scene)
{
    const FmcSnapshot *snapshot = scene->snapshot;
    if (!snapshot)
        return NULL;
    return fmc_scene_solution(scene) == snapshot->best ? snapshot->best_colours
                                                       : snapshot->iteration_colours;
}

FmcPheromoneKind fmc_scene_pheromone_kind(const FmcScene *scene)
{
    return scene->snapshot && scene->snapshot->pheromone[scene->view.pheromone_kind]
               ? scene->view.pheromone_kind
               : FMC_PHEROMONE_ROUTE;
}

const char *fmc_scene_pheromone_name(const FmcScene *scene)
{
    if (fmc_scene_pheromone_kind(scene) == FMC_PHEROMONE_SPLIT)
        return _("Split pheromone");
    gboolean has_another =
        scene->snapshot->pheromone[FMC_PHEROMONE_SPLIT] || scene->snapshot->has_territories;
    return has_another ? _("Route pheromone") : _("Pheromone");
}
