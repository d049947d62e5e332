#include "cli/files.h"

#include "cli/overwrite.h"
#include "cli/terminal.h"
#include "cli/unused-flags.h"
#include "cli/writing.h"
#include "colony/pheromone-use.h"
#include "colony/registry.h"
#include "model/roads.h"

#include <glib/gi18n-lib.h>

void fmc_files_clear(FmcFiles *files)
{
    fmc_scene_clear(&files->scene);
    g_strfreev(files->paths);
    g_clear_pointer(&files->digests, g_ptr_array_unref);
    fmc_picture_flags_clear(&files->picture);
    g_clear_pointer(&files->studies, fmc_studies_unref);
    g_clear_pointer(&files->recorder, fmc_recorder_free);
    g_clear_pointer(&files->moments, g_ptr_array_unref);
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
    fmc_files_add_ant_flags(files, call);
    fmc_picture_flags_add_run(&files->picture, call);
}

void fmc_files_add_ant_flags(FmcFiles *files, FmcCall *call)
{
    fmc_files_add_page_flags(files, call);
    fmc_picture_flags_add_view(&files->picture, call);
    fmc_picture_flags_add_timing(&files->picture, call);
}

static gboolean prepare_output(FmcFiles *files, const FmcInput *input, FmcFigureKind kind,
                               GError **error)
{
    const FmcExperiment *opened = input->experiment;
    files->scene = fmc_scene_default();
    files->scene.map = files->paths ? fmc_map_new(input->points, NULL) : NULL;
    if (opened)
        files->scene.view = opened->view;
    files->studies = opened ? fmc_studies_copy(opened->studies) : fmc_studies_new();
    fmc_output_init(&files->output, kind, &files->scene, input->settings, files->studies,
                    opened ? opened->colonies : NULL);
    return fmc_picture_flags_parse_page(&files->picture, &files->output.page, &files->scene, error);
}

static FmcFileRequest get_request(const FmcFiles *files)
{
    return (FmcFileRequest){&files->picture, &files->output, files->paths, files->follows_ant};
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
    FmcFileRequest request = get_request(files);
    fmc_unused_flags_warn(&request);
    return TRUE;
}

static gboolean heeds_pheromone(const FmcSettings *settings)
{
    const FmcColonyClass *colony = fmc_colony_named_by(settings, NULL);
    return colony && !fmc_colony_ignores_pheromone(colony, settings);
}

static gboolean prepare_view(FmcFiles *files, const FmcInput *input, GError **error)
{
    FmcView *view = &files->scene.view;
    if (!input->experiment && input->points->roads)
        fmc_view_suit_roads(view, TRUE);
    else if (!input->experiment && !heeds_pheromone(input->settings))
        view->layers[FMC_LAYER_HEATMAP] = FALSE;
    view->chart_entropy |= files->picture.entropy;
    view->chart_log |= files->picture.log;

    int effort = view->chart_effort;
    if (!fmc_parse_choice("--x-axis", files->picture.x_axis, "iterations|solutions|seconds",
                          &effort, error))
        return FALSE;
    view->chart_effort = effort;
    return fmc_picture_flags_parse_view(&files->picture, view, error);
}

static gboolean has_animation(const FmcFiles *files)
{
    for (int i = 0; files->paths && files->paths[i]; i++)
        if (fmc_is_animation_path(files->paths[i]))
            return TRUE;
    return FALSE;
}

static gboolean prepare_moments(FmcFiles *files, GError **error)
{
    FmcMomentChoice *choice = &files->output.side_by_side;
    if (files->picture.side_by_side &&
        !fmc_moment_choice_parse(files->picture.side_by_side, choice, error))
        return FALSE;
    if (!files->follows_ant && (has_animation(files) || (files->paths && choice->count > 0)))
        files->recorder = fmc_recorder_new(choice);
    return fmc_picture_flags_parse_timing(&files->picture, &files->output.timing, error);
}

gboolean fmc_files_prepare_run(FmcFiles *files, const FmcInput *input, const FmcPlan *plan,
                               GError **error)
{
    int figure = FMC_FIGURE_MAP;
    if (!fmc_parse_choice("--figure", files->picture.figure, "map|chart|bars|matrix", &figure,
                          error) ||
        !prepare_output(files, input, figure, error) || !prepare_view(files, input, error) ||
        !prepare_moments(files, error))
        return FALSE;
    if (files->picture.compare) {
        g_autoptr(FmcProblem) problem = NULL;
        files->scene.comparison =
            fmc_input_load_tours(input, files->picture.compare, NULL, &problem, error);
        if (!files->scene.comparison)
            return FALSE;
    }
    FmcFileRequest request = get_request(files);
    return fmc_unused_flags_check(&request, plan, error) && check_paths(files, error);
}

gboolean fmc_files_prepare_ant(FmcFiles *files, const FmcInput *input, const FmcPlan *plan,
                               GError **error)
{
    for (char **path = files->paths; path && *path; path++) {
        FmcEnding ending = fmc_ending_of(*path, FMC_FIGURE_MAP);
        g_autofree char *name = g_filename_display_name(*path);
        if (!fmc_ending_is_picture(&ending))
            return fmc_usage_error(error,
                                   _("%s: the ending picks the format, and must be one of %s"),
                                   name, ".gif, .mp4, .png, .svg, .pdf");
        if (ending.kind == FMC_FILE_ANIMATION && ending.figure != FMC_FIGURE_MAP)
            return fmc_usage_error(error, _("%s: an ant’s walk can only be animated on the map"),
                                   name);
    }
    files->follows_ant = TRUE;
    return fmc_files_prepare_run(files, input, plan, error);
}

FmcDetails fmc_files_get_details(const FmcFiles *files)
{
    const FmcView *view = &files->scene.view;
    if (!files->paths)
        return 0;
    return FMC_DETAIL_PHEROMONE | (view->chart_entropy ? FMC_DETAIL_ENTROPY : 0) |
           (view->layers[FMC_LAYER_FIRMNESS] ? FMC_DETAIL_FIRMNESS : 0) |
           (view->layers[FMC_LAYER_ANTS] && has_animation(files) ? FMC_DETAIL_ANTS : 0);
}

gboolean fmc_files_prepare_study(FmcFiles *files, const FmcInput *input, FmcFigureKind kind,
                                 GError **error)
{
    if (!prepare_output(files, input, kind, error))
        return FALSE;
    if (input->experiment && input->experiment->snapshot)
        files->scene.snapshot = fmc_snapshot_ref(input->experiment->snapshot);
    return check_paths(files, error);
}

static gboolean write_all(FmcFiles *files, GError **error)
{
    FmcInterrupt *interrupt = files->call->interrupt;
    gboolean written = TRUE;
    if (files->paths) {
        fmc_picture_flags_add_words(&files->picture, &files->output, &files->scene);
        fmc_overwrite_avoid_changed(files->paths, files->digests);
        written = fmc_write_paths(&files->output, files->paths, interrupt, error);
    }
    fmc_interrupt_begin(interrupt, FMC_PHASE_PRINT);
    return written;
}

gboolean fmc_files_write_run(FmcFiles *files, FmcSnapshot *snapshot, GError **error)
{
    FmcScene *scene = &files->scene;
    scene->snapshot = fmc_snapshot_ref(snapshot);
    fmc_run_table_learn_from(files->studies->runs, snapshot);
    if (files->recorder)
        files->output.moments = files->moments =
            fmc_recorder_dup_moments(files->recorder, snapshot);
    FmcFileRequest request = get_request(files);
    fmc_unused_flags_warn_of_run(&request);
    return write_all(files, error);
}

gboolean fmc_files_write_sweep(FmcFiles *files, FmcSweepTable *table, GError **error)
{
    fmc_studies_add_sweep(files->studies, table);
    fmc_output_set_study(&files->output, table, NULL);
    return write_all(files, error);
}

gboolean fmc_files_write_tuning(FmcFiles *files, FmcTuning *tuning, GError **error)
{
    fmc_studies_add_tuning(files->studies, tuning);
    fmc_output_set_study(&files->output, NULL, tuning);
    return write_all(files, error);
}
