#include "cli/picture-flags.h"

#include <glib/gi18n-lib.h>

void fmc_picture_flags_clear(FmcPictureFlags *flags)
{
    char *texts[] = {flags->size,           flags->dpi,          flags->font_size, flags->title,
                     flags->caption,        flags->theme,        flags->layers,    flags->tours,
                     flags->pheromone_kind, flags->duration,     flags->fps,       flags->figure,
                     flags->compare,        flags->side_by_side, flags->x_axis};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
}

void fmc_picture_flags_add_page(FmcPictureFlags *flags, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"size", 0, 0, G_OPTION_ARG_STRING, &flags->size,
         N_("The size of images: in pixels, or like 85x60mm (also cm, in, pt), or column, page or "
            "slide."),
         "WxH"},
        {"dpi", 0, 0, G_OPTION_ARG_STRING, &flags->dpi,
         N_("Pixels an inch; 300 for a size on paper."), "N"},
        {"font-size", 0, 0, G_OPTION_ARG_STRING, &flags->font_size,
         N_("The size of labels, in points. Lines and marks follow it."), "PT"},
        {"title", 0, 0, G_OPTION_ARG_STRING, &flags->title,
         N_("The title of images; empty for none."), "TEXT"},
        {"caption", 0, 0, G_OPTION_ARG_STRING, &flags->caption,
         N_("The caption of images; empty for none."), "TEXT"},
        {"theme", 0, 0, G_OPTION_ARG_STRING, &flags->theme, N_("The colours of images."),
         "light|dark|contrast"},
        {"transparent", 0, 0, G_OPTION_ARG_NONE, &flags->transparent,
         N_("Leave out the background of images.")},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
}

void fmc_picture_flags_add_view(FmcPictureFlags *flags, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"layers", 0, 0, G_OPTION_ARG_STRING, &flags->layers,
         N_("The map’s layers, such as tours,names; or changes, such as +firmness,-heat."), "LIST"},
        {"show", 0, 0, G_OPTION_ARG_STRING, &flags->tours,
         N_("Which tours images show: the best so far, or the best of the iteration."),
         "best|colony"},
        {"show-trail", 0, 0, G_OPTION_ARG_STRING, &flags->pheromone_kind,
         N_("Which of two pheromones images show."), "route|split"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
}

void fmc_picture_flags_add_timing(FmcPictureFlags *flags, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"duration", 0, 0, G_OPTION_ARG_STRING, &flags->duration,
         N_("How long a .gif, an .mp4 or pictures named like x-%03d.png last."), "SECONDS"},
        {"fps", 0, 0, G_OPTION_ARG_STRING, &flags->fps, N_("Their frames a second; 20 by default."),
         "N"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
}

void fmc_picture_flags_add_run(FmcPictureFlags *flags, FmcCall *call)
{
    const GOptionEntry entries[] = {
        {"figure", 0, 0, G_OPTION_ARG_STRING, &flags->figure,
         N_("What images show, unless named like run.chart.png."), "map|chart|bars|matrix"},
        {"moments", 0, 0, G_OPTION_ARG_STRING, &flags->side_by_side,
         N_("Show moments of the run side by side: how many, or iterations like 3,16,46."), "LIST"},
        {"compare", 0, 0, G_OPTION_ARG_FILENAME, &flags->compare,
         N_("Draw a tour file over the map."), "TOURS"},
        {"entropy", 0, 0, G_OPTION_ARG_NONE, &flags->entropy,
         N_("Record the pheromone’s entropy, for the chart and the history.")},
        {"log-axis", 0, 0, G_OPTION_ARG_NONE, &flags->log, N_("Give the chart a log axis.")},
        {"x-axis", 0, 0, G_OPTION_ARG_STRING, &flags->x_axis,
         N_("What the chart is plotted against."), "iterations|solutions|seconds"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
}

static gboolean parse_size(const FmcPictureFlags *flags, FmcPage *page, GError **error)
{
    if (flags->size && (!fmc_page_parse(flags->size, page) || page->width == 0))
        return fmc_usage_error(
            error,
            _("--size must be like 1600x1100 or 85x60mm, or column, page or slide, not “%s”"),
            flags->size);
    return fmc_parse_amount("dpi", flags->dpi, FMC_PAGE_MIN_DPI, FMC_PAGE_MAX_DPI, &page->dpi,
                            error) &&
           fmc_parse_amount("font-size", flags->font_size, FMC_PAGE_MIN_FONT_SIZE,
                            FMC_PAGE_MAX_FONT_SIZE, &page->font_size, error);
}

static char *dup_unless_empty(const char *text)
{
    return text && *text ? g_strdup(text) : NULL;
}

gboolean fmc_picture_flags_parse_page(const FmcPictureFlags *flags, FmcPage *page, FmcScene *scene,
                                      GError **error)
{
    enum {
        LIGHT,
        DARK,
        CONTRAST
    };
    int theme = LIGHT;
    if (!fmc_parse_choice("--theme", flags->theme, "light|dark|contrast", &theme, error) ||
        !parse_size(flags, page, error))
        return FALSE;
    scene->theme.dark = theme == DARK;
    scene->theme.high_contrast = theme == CONTRAST;
    scene->transparent = flags->transparent;
    return TRUE;
}

void fmc_picture_flags_add_words(const FmcPictureFlags *flags, const FmcOutput *output,
                                 FmcScene *scene)
{
    gboolean small = fmc_page_is_small(&output->page);
    scene->title =
        flags->title || small ? dup_unless_empty(flags->title) : fmc_output_dup_title(output);
    scene->caption =
        flags->caption || small ? dup_unless_empty(flags->caption) : fmc_output_dup_caption(output);
}

static gboolean parse_layers(const char *text, FmcView *view, gboolean *named, GError **error)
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
        if (!fmc_parse_choice("--layers", item + strspn(item, "+-"), names->str, &layer, error))
            return FALSE;
        view->layers[layer] = named[layer] = item[0] != '-';
    }
    return TRUE;
}

gboolean fmc_picture_flags_parse_view(FmcPictureFlags *flags, FmcView *view, GError **error)
{
    int pheromone_kind = view->pheromone_kind;
    if (!fmc_parse_choice("--show-trail", flags->pheromone_kind, "route|split", &pheromone_kind,
                          error) ||
        !fmc_parse_choice("--show", flags->tours, "best|colony", &view->iteration_best, error))
        return FALSE;
    view->pheromone_kind = pheromone_kind;
    return parse_layers(flags->layers, view, flags->named_layers, error);
}

gboolean fmc_picture_flags_parse_timing(const FmcPictureFlags *flags, FmcTiming *timing,
                                        GError **error)
{
    return fmc_parse_amount("duration", flags->duration, 1, FMC_ANIMATION_MAX_SECONDS,
                            &timing->seconds, error) &&
           fmc_parse_count("fps", flags->fps, 1, FMC_ANIMATION_MAX_RATE, &timing->rate, error);
}
