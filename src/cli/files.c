#include "cli/files.h"

#include "cli/overwrite.h"
#include "cli/terminal.h"
#include "render/caption.h"

#include <glib/gi18n-lib.h>

void fmc_files_clear(FmcFiles *files)
{
    fmc_scene_clear(&files->scene);
    g_strfreev(files->paths);
    g_clear_pointer(&files->digests, g_ptr_array_unref);
    char *flags[] = {files->size,   files->title,  files->caption,        files->theme,
                     files->figure, files->layers, files->pheromone_kind, files->compare};
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        g_free(flags[i]);
}

void fmc_files_add_page_flags(FmcFiles *files, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &files->paths,
         N_("Write a file, in the format of its ending. May be repeated."), "PATH"},
        {"size", 0, 0, G_OPTION_ARG_STRING, &files->size, N_("The size of images, in pixels."),
         "WxH"},
        {"title", 0, 0, G_OPTION_ARG_STRING, &files->title,
         N_("The title of images; empty for none."), "TEXT"},
        {"caption", 0, 0, G_OPTION_ARG_STRING, &files->caption,
         N_("The caption of images; empty for none."), "TEXT"},
        {"theme", 0, 0, G_OPTION_ARG_STRING, &files->theme, N_("The colours of images."),
         "light|dark|contrast"},
        {"transparent", 0, 0, G_OPTION_ARG_NONE, &files->transparent,
         N_("Leave out the background of images.")},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
    files->call = call;
}

void fmc_files_add_run_flags(FmcFiles *files, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"figure", 0, 0, G_OPTION_ARG_STRING, &files->figure,
         N_("What images show, unless named like run.chart.png."), "map|chart|bars|matrix"},
        {"layers", 0, 0, G_OPTION_ARG_STRING, &files->layers,
         N_("The map’s layers, such as tours,names; or changes, such as +firmness,-heat."), "LIST"},
        {"show-trail", 0, 0, G_OPTION_ARG_STRING, &files->pheromone_kind,
         N_("Which of two trails images show."), "route|split"},
        {"compare", 0, 0, G_OPTION_ARG_FILENAME, &files->compare,
         N_("Draw a tour file over the map."), "TOURS"},
        {"entropy", 0, 0, G_OPTION_ARG_NONE, &files->entropy,
         N_("Record the trails’ entropy, for the chart and the history.")},
        {"log-axis", 0, 0, G_OPTION_ARG_NONE, &files->log, N_("Give the chart a log axis.")},
        {NULL},
    };
    fmc_files_add_page_flags(files, call);
    fmc_call_add_flags(call, entries);
}

/* The place of `text` among the words of "a|b|c". A NULL `text` leaves `choice` as it is. */
static gboolean parse_choice(const char *flag, const char *text, const char *words, int *choice,
                             GError **error)
{
    if (!text)
        return TRUE;
    g_auto(GStrv) names = g_strsplit(words, "|", -1);
    for (*choice = 0; names[*choice]; ++*choice)
        if (g_str_equal(names[*choice], text))
            return TRUE;
    g_autofree char *list = g_strjoinv(", ", names);
    return fmc_usage_error(error, _("%s must be one of %s, not “%s”"), flag, list, text);
}

static gboolean parse_size(const char *text, FmcOutput *output, GError **error)
{
    if (!text)
        return TRUE;
    g_auto(GStrv) sides = g_strsplit_set(text, "xX", -1);
    if (g_strv_length(sides) != 2)
        return fmc_usage_error(error, _("--size must be like 1600x1100, not “%s”"), text);
    return fmc_parse_count("size", sides[0], FMC_IMAGE_MIN_SIDE, FMC_IMAGE_MAX_SIDE, &output->width,
                           error) &&
           fmc_parse_count("size", sides[1], FMC_IMAGE_MIN_SIDE, FMC_IMAGE_MAX_SIDE,
                           &output->height, error);
}

static gboolean parse_layers(const char *text, FmcView *view, GError **error)
{
    if (!text)
        return TRUE;
    g_autoptr(GString) names = g_string_new(NULL);
    gboolean changes = text[0] == '+' || text[0] == '-';
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        g_string_append_printf(names, "%s%s", layer > 0 ? "|" : "", fmc_layer_name(layer));
        view->layers[layer] &= changes;
    }
    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    for (int i = 0; items[i]; i++) {
        const char *item = g_strstrip(items[i]);
        int layer = 0;
        if (!parse_choice("--layers", item + strspn(item, "+-"), names->str, &layer, error))
            return FALSE;
        view->layers[layer] = item[0] != '-';
    }
    return TRUE;
}

static char *dup_unless_empty(const char *text)
{
    return text && *text ? g_strdup(text) : NULL;
}

static gboolean prepare_page(FmcFiles *files, const FmcInput *input, GError **error)
{
    enum {
        LIGHT,
        DARK,
        CONTRAST
    };
    int theme = LIGHT;
    FmcScene *scene = &files->scene;
    *scene = fmc_scene_default();
    files->output.figure.scene = scene;
    if (!parse_choice("--theme", files->theme, "light|dark|contrast", &theme, error))
        return FALSE;
    scene->theme.dark = theme == DARK;
    scene->theme.high_contrast = theme == CONTRAST;
    scene->transparent = files->transparent;
    scene->title = dup_unless_empty(files->title ? files->title : input->points->title);
    scene->caption = dup_unless_empty(files->caption);
    return parse_size(files->size, &files->output, error);
}

static gboolean check_paths(FmcFiles *files, GError **error)
{
    const char *spared = files->continues_experiment ? files->call->operands[0] : NULL;
    if (!fmc_overwrite_check_inputs(files->call, files->paths, spared, error))
        return FALSE;
    files->digests = fmc_overwrite_note_contents(files->paths);
    for (int i = 0; files->paths && files->paths[i]; i++) {
        if (fmc_output_check(&files->output, files->paths[i], error))
            continue;
        /* The only limit here is on --size, which makes it bad usage rather than bad input. */
        if (g_error_matches(*error, FMC_ERROR, FMC_ERROR_LIMIT))
            (*error)->code = FMC_ERROR_SETTING;
        return FALSE;
    }
    return TRUE;
}

static gboolean prepare_view(FmcFiles *files, const FmcInput *input, GError **error)
{
    FmcView *view = &files->scene.view;
    if (input->experiment)
        *view = input->experiment->view;
    view->chart_entropy |= files->entropy;
    view->chart_log |= files->log;

    int pheromone_kind = view->pheromone_kind;
    int figure = FMC_FIGURE_MAP;
    if (!parse_choice("--show-trail", files->pheromone_kind, "route|split", &pheromone_kind,
                      error) ||
        !parse_choice("--figure", files->figure, "map|chart|bars|matrix", &figure, error))
        return FALSE;
    view->pheromone_kind = pheromone_kind;
    files->output.figure.kind = figure;
    return parse_layers(files->layers, view, error);
}

gboolean fmc_files_prepare_run(FmcFiles *files, const FmcInput *input, GError **error)
{
    if (!prepare_page(files, input, error) || !prepare_view(files, input, error))
        return FALSE;
    if (files->compare) {
        g_autoptr(FmcProblem) problem = NULL;
        files->scene.comparison =
            fmc_input_load_tours(input, files->compare, NULL, &problem, error);
        if (!files->scene.comparison)
            return FALSE;
    }
    files->output.settings = input->settings;
    files->output.opened = input->experiment;
    if (files->paths)
        files->scene.map = fmc_map_new(input->points, NULL);
    return check_paths(files, error);
}

gboolean fmc_files_prepare_sweep(FmcFiles *files, const FmcInput *input, GError **error)
{
    files->output.figure = (FmcFigure){.kind = FMC_FIGURE_SWEEP, .sweep = &files->sweep};
    return prepare_page(files, input, error) && check_paths(files, error);
}

static gboolean write_all(const FmcFiles *files, GError **error)
{
    fmc_overwrite_avoid_changed(files->paths, files->digests);
    GError *failure = NULL;
    for (int i = 0; files->paths && files->paths[i]; i++) {
        GError *latest = NULL;
        if (fmc_output_write(&files->output, files->paths[i], NULL, &latest))
            continue;
        if (failure)
            fmc_terminal_complain(failure->message);
        g_clear_error(&failure);
        failure = latest;
    }
    if (failure)
        g_propagate_error(error, failure);
    return failure == NULL;
}

gboolean fmc_files_write_run(FmcFiles *files, FmcSnapshot *snapshot, GError **error)
{
    FmcScene *scene = &files->scene;
    scene->snapshot = fmc_snapshot_ref(snapshot);
    if (!files->caption)
        scene->caption = fmc_caption_new(snapshot);
    return write_all(files, error);
}

gboolean fmc_files_write_sweep(FmcFiles *files, const FmcSweepTable *table, GError **error)
{
    files->sweep = (FmcSweepChart){table, fmc_sweep_table_best_cell(table)};
    if (!files->caption)
        files->scene.caption = fmc_sweep_caption_new(table);
    return write_all(files, error);
}
