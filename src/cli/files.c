#include "cli/files.h"

#include "cli/overwrite.h"
#include "cli/terminal.h"
#include "model/roads.h"
#include "render/caption.h"

#include <glib/gi18n-lib.h>

void fmc_files_clear(FmcFiles *files)
{
    fmc_scene_clear(&files->scene);
    g_strfreev(files->paths);
    g_clear_pointer(&files->digests, g_ptr_array_unref);
    fmc_picture_flags_clear(&files->picture);
    g_free(files->figure);
    g_free(files->compare);
}

void fmc_files_add_page_flags(FmcFiles *files, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &files->paths,
         N_("Write a file, in the format of its ending. May be repeated."), "PATH"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
    fmc_picture_flags_add_page(&files->picture, call);
    files->call = call;
}

void fmc_files_add_run_flags(FmcFiles *files, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"figure", 0, 0, G_OPTION_ARG_STRING, &files->figure,
         N_("What images show, unless named like run.chart.png."), "map|chart|bars|matrix"},
        {"compare", 0, 0, G_OPTION_ARG_FILENAME, &files->compare,
         N_("Draw a tour file over the map."), "TOURS"},
        {"entropy", 0, 0, G_OPTION_ARG_NONE, &files->entropy,
         N_("Record the trails’ entropy, for the chart and the history.")},
        {"log-axis", 0, 0, G_OPTION_ARG_NONE, &files->log, N_("Give the chart a log axis.")},
        {NULL},
    };
    fmc_files_add_page_flags(files, call);
    fmc_picture_flags_add_view(&files->picture, call);
    fmc_call_add_flags(call, entries);
}

static gboolean prepare_page(FmcFiles *files, const FmcInput *input, GError **error)
{
    files->scene = fmc_scene_default();
    files->output.figure.scene = &files->scene;
    return fmc_picture_flags_parse_page(&files->picture, input->points->title, &files->output.page,
                                        &files->scene, error);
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
    else if (input->points->roads)
        fmc_view_suit_roads(view);
    view->chart_entropy |= files->entropy;
    view->chart_log |= files->log;

    int figure = FMC_FIGURE_MAP;
    if (!fmc_parse_choice("--figure", files->figure, "map|chart|bars|matrix", &figure, error))
        return FALSE;
    files->output.figure.kind = figure;
    return fmc_picture_flags_parse_view(&files->picture, view, error);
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

static void warn(const FmcFiles *files)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; files->paths && files->paths[i]; i++)
        fmc_output_add_warnings(&files->output, files->paths[i], warnings);
    for (guint i = 0; i < warnings->len; i++)
        fmc_terminal_warn(warnings->pdata[i]);
}

static gboolean write_all(const FmcFiles *files, GError **error)
{
    fmc_overwrite_avoid_changed(files->paths, files->digests);
    warn(files);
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
    if (fmc_picture_flags_want_caption(&files->picture, &files->output.page))
        scene->caption = fmc_caption_new(snapshot);
    return write_all(files, error);
}

gboolean fmc_files_write_sweep(FmcFiles *files, const FmcSweepTable *table, GError **error)
{
    files->sweep = (FmcSweepChart){table, fmc_sweep_table_best_cell(table)};
    if (fmc_picture_flags_want_caption(&files->picture, &files->output.page))
        files->scene.caption = fmc_sweep_caption_new(table);
    return write_all(files, error);
}
