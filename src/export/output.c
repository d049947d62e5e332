#include "export/output.h"

#include "export/study-output.h"
#include "formats/write/studies.h"
#include "render/caption.h"
#include "render/page/slide.h"
#include "render/page/warnings.h"
#include "render/sheets/sheets.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

void fmc_output_init(FmcOutput *output, FmcFigureKind kind, const FmcScene *scene,
                     const FmcSettings *chosen, FmcStudies *studies, GPtrArray *colonies)
{
    *output = (FmcOutput){
        .figure = {kind, scene, .sweep = &output->sweep, .runs = studies ? studies->runs : NULL},
        .chosen = chosen,
        .studies = studies,
        .colonies = colonies,
    };
}

void fmc_output_set_study(FmcOutput *output, FmcSweepTable *sweep, const FmcTuning *tuning)
{
    output->sweep = (FmcSweepChart){sweep, sweep ? fmc_sweep_table_best_cell(sweep) : FMC_NO_CELL};
    output->figure.tuning = tuning;
}

char *fmc_output_dup_title(const FmcOutput *output)
{
    const FmcFigure *figure = &output->figure;
    if (figure->kind < FMC_FIGURE_SWEEP)
        return g_strdup(figure->scene->map->points->title);
    const FmcProblem *problem = fmc_study_get_problem(figure);
    return problem ? g_strdup(problem->points->title) : NULL;
}

char *fmc_output_dup_caption(const FmcOutput *output)
{
    const FmcFigure *figure = &output->figure;
    if (figure->kind == FMC_FIGURE_SWEEP)
        return fmc_sweep_caption_new(output->sweep.table);
    if (figure->kind == FMC_FIGURE_TUNING)
        return fmc_tuning_caption_new(figure->tuning);
    const FmcSnapshot *snapshot = figure->scene->snapshot;
    return figure->kind < FMC_FIGURE_SWEEP && snapshot ? fmc_caption_new(snapshot) : NULL;
}

FmcEnding fmc_output_get_ending(const FmcOutput *output, const char *path)
{
    return output->writer ? (FmcEnding){FMC_FILE_DATA, .writer = output->writer}
                          : fmc_ending_of(path, output->figure.kind);
}

/* A still picture, with the panels that its figure borrows. */
typedef struct {
    FmcFigure figure;
    GArray *panels; /* NULL if it shows one moment */
} Still;

static void still_clear(Still *still)
{
    g_clear_pointer(&still->panels, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Still, still_clear)

static Still still_of(const FmcOutput *output, const FmcEnding *ending)
{
    Still still = {output->figure};
    still.figure.kind = ending->figure;
    if (ending->figure != FMC_FIGURE_MAP || !output->moments || output->side_by_side.count == 0)
        return still;
    still.panels =
        fmc_moments_dup_panels(output->moments, &output->side_by_side, output->figure.scene);
    still.figure.panels = (const FmcPanel *)still.panels->data;
    still.figure.panel_count = (int)still.panels->len;
    still.figure.one_legend = TRUE;
    return still;
}

static FmcAnimation animation_of(const FmcOutput *output, const FmcEnding *ending)
{
    FmcAnimation animation = {output->figure, output->moments, output->page, output->timing,
                              output->progress};
    animation.figure.kind = ending->figure;
    return animation;
}

FmcPage fmc_output_get_page(const FmcOutput *output, const char *path)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    if (ending.kind == FMC_FILE_ANIMATION)
        return fmc_slide_page(&output->page);
    if (ending.kind == FMC_FILE_SHEETS)
        return fmc_sheets_page(&output->page);
    g_auto(Still) still = still_of(output, &ending);
    return fmc_figure_page(&still.figure, &output->page);
}

gboolean fmc_output_check_format(const FmcOutput *output, const char *path, GError **error)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    const FmcMap *map = output->figure.scene->map;
    FmcPage page = fmc_figure_page(&output->figure, &output->page);
    if (!output->writer && !fmc_ending_check(path, output->figure.kind, error))
        return FALSE;
    switch (ending.kind) {
    case FMC_FILE_ANIMATION:
        return fmc_animation_check(&output->page, path, error);
    case FMC_FILE_SHEETS:
        return fmc_sheets_check_page(&output->page, error);
    case FMC_FILE_IMAGE:
        return fmc_image_check_page(ending.format, &page, error);
    case FMC_FILE_DATA:
        return !map || fmc_writer_accepts(ending.writer, map->points, error);
    default:
        return TRUE;
    }
}

/* 0, or the errno that writing would meet. */
static int find_obstacle(const char *path)
{
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return EISDIR;
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return g_access(path, W_OK) == 0 ? 0 : errno;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *inside = g_build_filename(folder, ".", NULL);
    return g_access(inside, W_OK) == 0 ? 0 : errno;
}

gboolean fmc_output_check(const FmcOutput *output, const char *path, GError **error)
{
    if (!fmc_output_check_format(output, path, error))
        return FALSE;
    int obstacle = find_obstacle(path);
    if (obstacle == 0)
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(obstacle), _("Cannot write %s: %s"), name,
                g_strerror(obstacle));
    return FALSE;
}

static GBytes *encode_data(const FmcOutput *output, const FmcWriter *writer, GError **error)
{
    const FmcScene *scene = output->figure.scene;
    g_autoptr(FmcSettings) chosen = fmc_settings_copy(output->chosen);
    FmcExperiment experiment = {
        .points = scene->map->points,
        .settings = chosen,
        .snapshot = scene->snapshot,
        .view = scene->view,
        .studies = output->studies,
        .colonies = output->colonies,
    };
    return fmc_writer_write(writer, &experiment, error);
}

GBytes *fmc_output_encode(const FmcOutput *output, const char *path, GCancellable *cancellable,
                          GError **error)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    if (!fmc_output_check_format(output, path, error))
        return NULL;
    if (ending.kind == FMC_FILE_DATA)
        return encode_data(output, ending.writer, error);
    if (ending.kind == FMC_FILE_STUDY_DATA)
        return fmc_study_data_encode(&output->figure, path);
    if (ending.kind == FMC_FILE_SHEETS)
        return fmc_sheets_export(output->figure.scene, &output->page, cancellable, error);
    g_auto(Still) still = still_of(output, &ending);
    return fmc_figure_export(&still.figure, ending.format, &output->page, cancellable, error);
}

cairo_surface_t *fmc_output_render(const FmcOutput *output, const char *path, double share,
                                   int longer_side, GCancellable *cancellable, GError **error)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    if (ending.kind == FMC_FILE_ANIMATION) {
        FmcAnimation animation = animation_of(output, &ending);
        return fmc_animation_preview(&animation, share, longer_side, cancellable, error);
    }
    if (ending.kind == FMC_FILE_SHEETS)
        return fmc_sheets_preview(output->figure.scene, &output->page, longer_side, cancellable,
                                  error);
    g_auto(Still) still = still_of(output, &ending);
    return fmc_figure_render(&still.figure, &output->page, longer_side, cancellable, error);
}

/* Takes `warning`, which may be NULL. */
static void add_warning(GPtrArray *warnings, char *warning)
{
    if (warning && !g_ptr_array_find_with_equal_func(warnings, warning, g_str_equal, NULL))
        g_ptr_array_add(warnings, warning);
    else
        g_free(warning);
}

static char *dup_warning_of_runs(const FmcOutput *output, const FmcEnding *ending)
{
    const FmcRunTable *runs = output->figure.runs;
    if (!g_str_equal(ending->writer->ending, FMC_RUNS_ENDING) || (runs && runs->rows->len > 0))
        return NULL;
    return g_strdup(_("The table of runs is empty, so only its header is written. Sweeps, tunings "
                      "and pinned runs fill it; one run’s progress is in .history.csv."));
}

void fmc_output_add_warnings(const FmcOutput *output, const char *path, GPtrArray *warnings,
                             GCancellable *cancellable)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    if (!output->writer && ending.kind != FMC_FILE_UNKNOWN)
        add_warning(warnings, fmc_ending_dup_warning(path, output->figure.kind));
    if (ending.kind == FMC_FILE_DATA)
        add_warning(warnings, dup_warning_of_runs(output, &ending));
    if (!fmc_ending_is_picture(&ending))
        return;

    g_auto(Still) still = still_of(output, &ending);
    add_warning(warnings, fmc_warning_of_letters(&still.figure));
    if (ending.kind == FMC_FILE_ANIMATION) {
        add_warning(warnings, fmc_animation_dup_warning(path, cancellable));
    } else if (ending.kind == FMC_FILE_IMAGE) {
        if (still.panels)
            add_warning(warnings, fmc_moments_dup_warning(output->moments, &output->side_by_side));
        add_warning(warnings, fmc_warning_of_legend(&still.figure, &output->page));
    }
}

gboolean fmc_output_write(const FmcOutput *output, const char *path, GCancellable *cancellable,
                          GError **error)
{
    FmcEnding ending = fmc_output_get_ending(output, path);
    if (ending.kind == FMC_FILE_ANIMATION) {
        FmcAnimation animation = animation_of(output, &ending);
        return fmc_animation_write(&animation, path, cancellable, error);
    }
    g_autoptr(GBytes) bytes = fmc_output_encode(output, path, cancellable, error);
    return bytes && fmc_write_atomically(path, bytes, error);
}
