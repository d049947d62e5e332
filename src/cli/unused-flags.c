#include "cli/unused-flags.h"

#include "cli/terminal.h"
#include "colony/registry.h"
#include "export/animation/schedule.h"
#include "formats/json/experiment.h"
#include "render/layers/availability.h"
#include "render/sheets/sheets.h"

#include <glib/gi18n-lib.h>

/* What a file holds, as far as flags bear on it. */
typedef enum {
    PICTURE = 1 << 0, /* of any kind */
    FIGURE = 1 << 1,  /* a picture other than the sheets */
    SHEETS = 1 << 2,
    CHOSEN_FIGURE = 1 << 3, /* the one of --figure */
    TRANSPARENCY = 1 << 4,
    ANIMATION = 1 << 5,
    MAP = 1 << 6,
    STILL_MAP = 1 << 7,
    MOVING_MAP = 1 << 8,
    RUN_TOURS = 1 << 9, /* the best so far, or the iteration's */
    CURVE = 1 << 10,
    MATRIX = 1 << 11,
    HISTORY = 1 << 12,
    VIEW = 1 << 13, /* as an experiment keeps it */
} Contents;

static Contents contents_of_figure(const FmcFileRequest *request, const FmcEnding *ending)
{
    gboolean moves = ending->kind == FMC_FILE_ANIMATION;
    Contents contents = PICTURE | FIGURE | (moves ? ANIMATION : 0) |
                        (ending->is_video ? 0 : TRANSPARENCY) |
                        (ending->figure == request->output->figure.kind ? CHOSEN_FIGURE : 0);
    switch (ending->figure) {
    case FMC_FIGURE_MAP:
        if (request->follows_ant)
            return contents | MAP;
        return contents | MAP | RUN_TOURS | (moves ? MOVING_MAP | CURVE : STILL_MAP);
    case FMC_FIGURE_PROGRESS:
        return contents | CURVE;
    case FMC_FIGURE_TOURS:
        return contents | RUN_TOURS;
    case FMC_FIGURE_MATRIX:
        return contents | RUN_TOURS | MATRIX;
    default:
        return contents;
    }
}

static Contents contents_of_files(const FmcFileRequest *request)
{
    Contents contents = 0;
    for (char **path = request->paths; path && *path; path++) {
        FmcEnding ending = fmc_output_get_ending(request->output, *path);
        if (ending.kind == FMC_FILE_SHEETS)
            contents |= PICTURE | SHEETS;
        else if (fmc_ending_is_picture(&ending))
            contents |= contents_of_figure(request, &ending);
        else if (ending.writer == fmc_writer_for_path(FMC_EXPERIMENT_ENDING))
            contents |= VIEW | HISTORY;
        else if (ending.writer == fmc_writer_for_path(".history.csv"))
            contents |= HISTORY;
    }
    return contents;
}

gboolean fmc_unused_flags_check(const FmcFileRequest *request, const FmcPlan *plan, GError **error)
{
    const FmcColonyClass *colony = plan->colony;
    if (request->picture->pheromone_kind &&
        request->output->figure.scene->view.pheromone_kind == FMC_PHEROMONE_SPLIT &&
        !fmc_colony_has_pheromone(colony, plan->settings, FMC_PHEROMONE_SPLIT))
        return fmc_usage_error(error,
                               _("--show-trail split needs a colony that runs with --trails 2; "
                                 "this run of %s has no split pheromone"),
                               colony->name);
    if ((contents_of_files(request) & MATRIX) &&
        !fmc_colony_has_pheromone(colony, plan->settings, FMC_PHEROMONE_ROUTE))
        return fmc_usage_error(error, _("The %s colony has no pheromone for a matrix to show"),
                               colony->name);
    return TRUE;
}

static void warn(const char *flag, const char *need)
{
    /* Translators: the second %s is like "a picture" or "a tour file". */
    g_autofree char *warning = g_strdup_printf(_("%s has no effect: it needs %s."), flag, need);
    fmc_terminal_warn(warning);
}

void fmc_unused_flags_warn(const FmcFileRequest *request)
{
    const FmcPictureFlags *picture = request->picture;
    const FmcScene *scene = request->output->figure.scene;
    const char *any = _("a picture among the outputs");
    const char *figure = _("a picture other than the sheets");
    const char *animation = _("an animation among the outputs");
    const char *curve = _("a chart, or an animation of the run");
    const struct {
        const char *flag;
        gboolean given;
        Contents heeded_by;
        const char *need;
    } flags[] = {
        {"--size", picture->size != NULL, PICTURE, any},
        {"--dpi", picture->dpi != NULL, PICTURE, any},
        {"--font-size", picture->font_size != NULL, PICTURE, any},
        {"--title", picture->title != NULL, PICTURE, any},
        {"--caption", picture->caption && *picture->caption, FIGURE, figure},
        {"--theme", picture->theme != NULL, scene->theme.dark ? FIGURE : PICTURE,
         scene->theme.dark ? figure : any},
        {"--transparent", picture->transparent, TRANSPARENCY,
         _("a PNG, SVG or PDF other than the sheets")},
        {"--duration", picture->duration != NULL, ANIMATION, animation},
        {"--fps", picture->fps != NULL, ANIMATION, animation},
        {"--layers", picture->layers != NULL, MAP | SHEETS | VIEW, _("a map among the outputs")},
        {"--show", picture->tours != NULL, RUN_TOURS | VIEW,
         _("a map, bars or a matrix of the run’s tours")},
        {"--show-trail", picture->pheromone_kind != NULL,
         MATRIX | VIEW | (scene->view.layers[FMC_LAYER_HEATMAP] ? MAP : 0),
         _("a matrix, or a map with the heat layer")},
        {"--figure", picture->figure != NULL, CHOSEN_FIGURE,
         _("a picture whose name picks no other figure")},
        {"--moments", picture->side_by_side != NULL, STILL_MAP, _("a still map among the outputs")},
        {"--compare", picture->compare != NULL, scene->view.layers[FMC_LAYER_COMPARISON] ? MAP : 0,
         _("a map with the comparison layer")},
        {"--entropy", picture->entropy, CURVE | HISTORY,
         _("a chart or a history among the outputs")},
        {"--log-axis", picture->log, CURVE | VIEW, curve},
        {"--x-axis", picture->x_axis != NULL, CURVE | VIEW, curve},
    };
    Contents contents = contents_of_files(request);
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        if (flags[i].given && !(flags[i].heeded_by & contents))
            warn(flags[i].flag, flags[i].need);
}

/* A moment whose ants an animation plays back, or NULL. */
static FmcSnapshot *find_walk(const FmcOutput *output)
{
    FmcAnimation animation = {
        {FMC_FIGURE_MAP, output->figure.scene}, output->moments, .timing = output->timing};
    FmcSchedule schedule = fmc_schedule_new(&animation);
    return schedule.walks > 0 ? fmc_schedule_shot(&schedule, 0).snapshot : NULL;
}

static const char *find_lack(const FmcFileRequest *request, Contents contents, FmcLayer layer)
{
    if (!(contents & MAP) && !fmc_sheets_can_show(layer))
        return _("a map other than the sheets");
    FmcScene scene = *request->output->figure.scene;
    scene.walk.snapshot = contents & MOVING_MAP ? find_walk(request->output) : NULL;
    FmcPage page = fmc_figure_page(&(FmcFigure){FMC_FIGURE_MAP, &scene}, &request->output->page);
    return fmc_layer_get_lack(&scene, layer, fmc_page_layout_size(&page));
}

static gboolean has_entropy(const FmcHistory *history)
{
    for (guint i = 0; i < history->samples->len; i++)
        if (!isnan(g_array_index(history->samples, FmcSample, i).entropy))
            return TRUE;
    return FALSE;
}

void fmc_unused_flags_warn_of_run(const FmcFileRequest *request)
{
    const FmcScene *scene = request->output->figure.scene;
    Contents contents = contents_of_files(request);
    if ((contents & RUN_TOURS) && request->picture->tours && scene->view.iteration_best &&
        !scene->snapshot->iteration_best)
        warn("--show colony", _("a run that has an iteration’s best tours"));
    if ((contents & (CURVE | HISTORY)) && request->picture->entropy &&
        !has_entropy(scene->snapshot->history))
        warn("--entropy", _("a run with pheromone"));
    for (FmcLayer layer = 0; (contents & (MAP | SHEETS)) && layer < FMC_LAYER_COUNT; layer++) {
        const char *lack =
            request->picture->named_layers[layer] ? find_lack(request, contents, layer) : NULL;
        g_autofree char *flag = g_strconcat("--layers ", fmc_layer_name(layer), NULL);
        if (lack)
            warn(flag, lack);
    }
}
