#include "export/output.h"

#include "formats/write/studies.h"
#include "formats/write/write.h"
#include "render/page/slide.h"
#include "render/page/warnings.h"
#include "render/sheets/sheets.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

static gboolean ends_with(const char *path, const char *ending)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    return g_str_has_suffix(lower, ending);
}

static gboolean is_sheets(const FmcOutput *output, const char *path)
{
    return output->figure.kind < FMC_FIGURE_SWEEP && ends_with(path, FMC_SHEETS_ENDING);
}

/* Beside a sweep or a tuning, only the table of runs and an experiment are written as for a run. */
static const FmcWriter *writer_for_path(const FmcOutput *output, const char *path)
{
    const FmcWriter *writer = fmc_writer_for_path(path);
    if (!writer || output->figure.kind < FMC_FIGURE_SWEEP)
        return writer;
    gboolean holds_runs =
        writer->write == fmc_write_experiment || g_str_equal(writer->ending, FMC_RUNS_ENDING);
    return holds_runs && output->opened ? writer : NULL;
}

static gboolean is_animation(const FmcOutput *output, const char *path)
{
    return output->figure.kind < FMC_FIGURE_SWEEP && fmc_is_animation_path(path);
}

static FmcFigureKind figure_for_path(const FmcOutput *output, const char *path)
{
    static const struct {
        const char *ending;
        FmcFigureKind kind;
    } figures[] = {
        {".chart", FMC_FIGURE_PROGRESS},
        {".bars", FMC_FIGURE_TOURS},
        {".matrix", FMC_FIGURE_MATRIX},
    };
    g_autofree char *stem = g_strndup(path, strrchr(path, '.') - path);
    for (gsize i = 0; i < G_N_ELEMENTS(figures); i++)
        if (output->figure.kind < FMC_FIGURE_SWEEP && ends_with(stem, figures[i].ending))
            return figures[i].kind;
    return output->figure.kind;
}

/* Returns the panels, which must outlast the figure; NULL if it shows one moment. */
static GArray *add_moments(FmcFigure *figure, const FmcOutput *output)
{
    if (figure->kind != FMC_FIGURE_MAP || !output->moments || output->side_by_side.count == 0)
        return NULL;
    GArray *panels = fmc_moments_dup_panels(output->moments, &output->side_by_side, figure->scene);
    figure->panels = (const FmcPanel *)panels->data;
    figure->panel_count = (int)panels->len;
    figure->one_legend = TRUE;
    return panels;
}

static gboolean refuse_ending(const FmcOutput *output, const char *path, GError **error)
{
    g_autoptr(GString) endings = g_string_new(".png, .svg, .pdf");
    if (output->figure.kind >= FMC_FIGURE_SWEEP) {
        g_string_append(endings,
                        output->figure.kind == FMC_FIGURE_RUNS ? ", .csv" : ", .csv, .json");
        g_string_append(endings, output->opened ? ", " FMC_RUNS_ENDING ", .formicary" : "");
    } else {
        g_string_append(endings, ", .gif, .mp4");
        for (const FmcWriter *writer = fmc_writers(); writer->ending; writer++)
            g_string_append_printf(endings, ", %s", writer->ending);
    }
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("%s: the ending picks the format, and must be one of %s"), name, endings->str);
    return FALSE;
}

FmcPage fmc_output_get_page(const FmcOutput *output, const char *path)
{
    if (is_animation(output, path))
        return fmc_slide_page(&output->page);
    if (is_sheets(output, path))
        return fmc_sheets_page(&output->page);
    FmcFigure figure = output->figure;
    G_GNUC_UNUSED g_autoptr(GArray) panels = add_moments(&figure, output);
    return fmc_figure_page(&figure, &output->page);
}

gboolean fmc_output_check_format(const FmcOutput *output, const char *path, GError **error)
{
    if (is_animation(output, path))
        return fmc_animation_check(&output->page, path, error);
    FmcImageFormat format = 0;
    FmcPage page = fmc_figure_page(&output->figure, &output->page);
    if (is_sheets(output, path))
        return fmc_sheets_check_page(&output->page, error);
    if (fmc_image_format_from_path(path, &format))
        return fmc_image_check_page(format, &page, error);
    if (fmc_study_data_has_format(&output->figure, path))
        return TRUE;

    const FmcWriter *writer = writer_for_path(output, path);
    if (!writer)
        return refuse_ending(output, path, error);
    const FmcMap *map = output->figure.scene->map;
    return !map || fmc_writer_accepts(writer, map->points, error);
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

static GBytes *encode_data(const FmcOutput *output, const char *path, GError **error)
{
    const FmcScene *scene = output->figure.scene;
    const FmcSettings *settings = output->settings;
    if (!settings && scene->snapshot)
        settings = scene->snapshot->settings;
    g_autoptr(FmcSettings) saved = settings ? fmc_settings_copy(settings) : fmc_settings_new();
    FmcExperiment experiment = {
        .points = scene->map->points,
        .settings = saved,
        .snapshot = scene->snapshot,
        .view = scene->view,
        .studies = output->opened ? output->opened->studies : NULL,
        .colonies = output->opened ? output->opened->colonies : NULL,
    };
    return fmc_writer_write(fmc_writer_for_path(path), &experiment, error);
}

static GBytes *encode(const FmcOutput *output, const char *path, GCancellable *cancellable,
                      GError **error)
{
    FmcImageFormat format = 0;
    if (is_sheets(output, path))
        return fmc_sheets_export(output->figure.scene, &output->page, cancellable, error);
    if (fmc_image_format_from_path(path, &format)) {
        FmcFigure figure = output->figure;
        figure.kind = figure_for_path(output, path);
        G_GNUC_UNUSED g_autoptr(GArray) panels = add_moments(&figure, output);
        return fmc_figure_export(&figure, format, &output->page, cancellable, error);
    }
    if (fmc_study_data_has_format(&output->figure, path))
        return fmc_study_data_encode(&output->figure, path);
    return encode_data(output, path, error);
}

static FmcAnimation animation_of(const FmcOutput *output)
{
    return (FmcAnimation){output->figure, output->moments, output->page, output->timing,
                          output->progress};
}

cairo_surface_t *fmc_output_render(const FmcOutput *output, const char *path, double share,
                                   int longer_side, GCancellable *cancellable, GError **error)
{
    if (is_animation(output, path)) {
        FmcAnimation animation = animation_of(output);
        return fmc_animation_preview(&animation, share, longer_side, cancellable, error);
    }
    if (is_sheets(output, path))
        return fmc_sheets_preview(output->figure.scene, &output->page, longer_side, cancellable,
                                  error);
    FmcFigure figure = output->figure;
    G_GNUC_UNUSED g_autoptr(GArray) panels = add_moments(&figure, output);
    return fmc_figure_render(&figure, &output->page, longer_side, cancellable, error);
}

/* Takes `warning`, which may be NULL. */
static void add_warning(GPtrArray *warnings, char *warning)
{
    if (warning && !g_ptr_array_find_with_equal_func(warnings, warning, g_str_equal, NULL))
        g_ptr_array_add(warnings, warning);
    else
        g_free(warning);
}

void fmc_output_add_warnings(const FmcOutput *output, const char *path, GPtrArray *warnings)
{
    FmcImageFormat format = 0;
    gboolean moves = is_animation(output, path);
    if (!moves && !fmc_image_format_from_path(path, &format))
        return;
    FmcFigure figure = output->figure;
    figure.kind = figure_for_path(output, path);
    add_warning(warnings, fmc_warning_of_letters(&figure));
    if (moves && output->moments && output->moments->len == 1)
        add_warning(warnings, g_strdup(_("Only one iteration of this run is on record, so "
                                         "the animation shows no change.")));
    if (moves || is_sheets(output, path))
        return;
    g_autoptr(GArray) panels = add_moments(&figure, output);
    if (panels)
        add_warning(warnings, fmc_moments_dup_warning(output->moments, &output->side_by_side));
    add_warning(warnings, fmc_warning_of_legend(&figure, &output->page));
}

gboolean fmc_output_write(const FmcOutput *output, const char *path, GCancellable *cancellable,
                          GError **error)
{
    if (!fmc_output_check_format(output, path, error))
        return FALSE;
    if (is_animation(output, path)) {
        FmcAnimation animation = animation_of(output);
        animation.figure.kind = figure_for_path(output, path);
        return fmc_animation_write(&animation, path, cancellable, error);
    }
    g_autoptr(GBytes) bytes = encode(output, path, cancellable, error);
    return bytes && fmc_write_atomically(path, bytes, error);
}
