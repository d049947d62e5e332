#include "export/ending.h"

#include "export/animation/animation.h"
#include "export/study-output.h"
#include "formats/json/experiment.h"
#include "formats/write/studies.h"
#include "render/sheets/sheets.h"

#include <glib/gi18n-lib.h>

/* The words that may stand before the last ending, as in "x.chart.png". */
typedef struct {
    const char *word;
    const char *endings;  /* those that give what the word suggests */
    FmcFigureKind figure; /* that it picks in an image's name; FMC_FIGURE_MAP for none */
} Qualifier;

static const Qualifier qualifiers[] = {
    {".chart", ".chart.png, .history.csv", FMC_FIGURE_PROGRESS},
    {".bars", ".bars.png, .json", FMC_FIGURE_TOURS},
    {".matrix", ".matrix.png, .points.csv", FMC_FIGURE_MATRIX},
    {".sheets", FMC_SHEETS_ENDING},
    {".history", ".history.csv, .chart.png"},
    {".curves", ".history.csv, .chart.png"},
    {".points", ".points.csv"},
    {".runs", FMC_RUNS_ENDING},
    {".pheromone", ".matrix.png"},
};

static const Qualifier *find_qualifier(const char *path)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *stem = g_ascii_strdown(path, dot ? dot - path : 0);
    for (gsize i = 0; i < G_N_ELEMENTS(qualifiers); i++)
        if (g_str_has_suffix(stem, qualifiers[i].word))
            return &qualifiers[i];
    return NULL;
}

static FmcEnding ending_for_run(const char *path, FmcFigureKind figure)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    if (g_str_has_suffix(lower, FMC_SHEETS_ENDING))
        return (FmcEnding){FMC_FILE_SHEETS, FMC_FIGURE_MAP};

    const Qualifier *qualifier = find_qualifier(path);
    gboolean names_figure = qualifier && qualifier->figure != FMC_FIGURE_MAP;
    FmcEnding ending = {.figure = names_figure ? qualifier->figure : figure,
                        .writer = fmc_writer_for_path(path)};
    gboolean is_image = fmc_image_format_from_path(path, &ending.format);
    ending.is_video = !is_image && fmc_is_animation_path(path);
    if (fmc_is_animation_path(path))
        ending.kind = FMC_FILE_ANIMATION;
    else if (is_image)
        ending.kind = FMC_FILE_IMAGE;
    else if (ending.writer)
        ending.kind = FMC_FILE_DATA;
    return ending;
}

/* Only the table of runs and an experiment are written as for a run. */
static FmcEnding ending_for_study(const char *path, FmcFigureKind figure)
{
    FmcEnding ending = {.figure = figure};
    const FmcWriter *writer = fmc_writer_for_path(path);
    if (writer &&
        (writer->write == fmc_write_experiment || g_str_equal(writer->ending, FMC_RUNS_ENDING)))
        ending = (FmcEnding){FMC_FILE_DATA, figure, .writer = writer};
    else if (fmc_image_format_from_path(path, &ending.format) && !fmc_is_animation_path(path))
        ending.kind = FMC_FILE_IMAGE;
    else if (fmc_study_data_has_format(figure, path))
        ending.kind = FMC_FILE_STUDY_DATA;
    return ending;
}

FmcEnding fmc_ending_of(const char *path, FmcFigureKind figure)
{
    return figure < FMC_FIGURE_SWEEP ? ending_for_run(path, figure)
                                     : ending_for_study(path, figure);
}

static gboolean refuse_unknown(const char *path, FmcFigureKind figure, GError **error)
{
    g_autoptr(GString) endings = g_string_new(".png, .svg, .pdf");
    if (figure >= FMC_FIGURE_SWEEP) {
        g_string_append(endings, figure == FMC_FIGURE_RUNS ? ", .csv" : ", .csv, .json");
        g_string_append(endings, ", " FMC_RUNS_ENDING ", " FMC_EXPERIMENT_ENDING);
    } else {
        g_string_append(endings, ", .gif, .mp4");
        for (const FmcWriter *writer = fmc_writers(); writer->ending; writer++)
            g_string_append_printf(endings, ", %s", writer->ending);
    }
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                fmc_is_animation_path(path)
                    ? _("%s: only a single run can be animated, so the ending must be one of %s")
                    : _("%s: the ending picks the format, and must be one of %s"),
                name, endings->str);
    return FALSE;
}

static gboolean heeds(const FmcEnding *ending, const Qualifier *qualifier)
{
    if (ending->kind == FMC_FILE_DATA)
        return g_str_has_prefix(ending->writer->ending, qualifier->word);
    if (ending->kind == FMC_FILE_SHEETS)
        return TRUE;
    if (ending->figure < FMC_FIGURE_SWEEP)
        return qualifier->figure != FMC_FIGURE_MAP;
    /* Any picture of a study is a chart of runs. */
    return ending->kind == FMC_FILE_IMAGE && (qualifier->figure == FMC_FIGURE_PROGRESS ||
                                              g_str_equal(qualifier->endings, FMC_RUNS_ENDING));
}

/* A sentence about the word before the ending, if that has no effect; else NULL. */
static char *describe_idle_qualifier(const char *path, const FmcEnding *ending)
{
    const Qualifier *qualifier = find_qualifier(path);
    if (!qualifier || heeds(ending, qualifier))
        return NULL;
    g_autofree char *name = g_filename_display_basename(path);
    const char *last = strrchr(path, '.');
    if (ending->figure >= FMC_FIGURE_SWEEP)
        return g_strdup_printf(_("%s: there is no format “%s%s” for many runs"), name,
                               qualifier->word, last);
    return g_strdup_printf(_("%s: there is no format “%s%s” (the nearest: %s)"), name,
                           qualifier->word, last, qualifier->endings);
}

gboolean fmc_ending_check(const char *path, FmcFigureKind figure, GError **error)
{
    FmcEnding ending = fmc_ending_of(path, figure);
    if (ending.kind == FMC_FILE_UNKNOWN)
        return refuse_unknown(path, figure, error);
    g_autofree char *idle = describe_idle_qualifier(path, &ending);
    if (!idle || g_ascii_strcasecmp(strrchr(path, '.'), ".csv") != 0)
        return TRUE;
    g_set_error_literal(error, FMC_ERROR, FMC_ERROR_SETTING, idle);
    return FALSE;
}

char *fmc_ending_dup_warning(const char *path, FmcFigureKind figure)
{
    FmcEnding ending = fmc_ending_of(path, figure);
    g_autofree char *idle = describe_idle_qualifier(path, &ending);
    /* Translators: the first %s is "x.points.png: there is no format “.points.png”". */
    return idle ? g_strdup_printf(_("%s, so it is a plain %s file."), idle, strrchr(path, '.'))
                : NULL;
}
