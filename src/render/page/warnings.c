#include "render/page/warnings.h"

#include "render/page/bands.h"
#include "render/page/maps.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_QUOTED = 40, /* letters */
};

typedef struct {
    FmcText text;
    GHashTable *found; /* by letter, whether a font has it: there may be a great many names */
    const char *first; /* of the texts that lack a letter */
    int count;
} Survey;

static cairo_t *new_measuring_context(void)
{
    cairo_surface_t *nothing = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
    cairo_t *cr = cairo_create(nothing);
    cairo_surface_destroy(nothing);
    /* At its natural size text is hinted, and on a page it is not. */
    cairo_scale(cr, 2, 2);
    return cr;
}

static gboolean has_letter(Survey *survey, gunichar letter)
{
    gpointer found = NULL;
    if (g_hash_table_lookup_extended(survey->found, GUINT_TO_POINTER(letter), NULL, &found))
        return GPOINTER_TO_INT(found);
    char utf8[8] = "";
    g_unichar_to_utf8(letter, utf8);
    fmc_text_set(&survey->text, FMC_TEXT_SMALL, utf8, INFINITY);
    gboolean has = fmc_text_has_all_letters(&survey->text);
    g_hash_table_insert(survey->found, GUINT_TO_POINTER(letter), GINT_TO_POINTER(has));
    return has;
}

static void survey_text(Survey *survey, const char *words)
{
    if (!words || !g_utf8_validate(words, -1, NULL))
        return;
    for (const char *at = words; *at; at = g_utf8_next_char(at)) {
        if (!has_letter(survey, g_utf8_get_char(at))) {
            survey->first = survey->count++ == 0 ? words : survey->first;
            return;
        }
    }
}

static char *describe(const Survey *survey)
{
    glong length = MIN(g_utf8_strlen(survey->first, -1), MOST_QUOTED);
    g_autofree char *quoted = g_utf8_substring(survey->first, 0, length);
    int others = survey->count - 1;
    g_autofree char *which =
        others == 0
            ? g_strdup_printf(_("No installed font has all the letters of “%s”."), quoted)
            : g_strdup_printf(
                  ngettext("No installed font has all the letters of “%s” and %d other name.",
                           "No installed font has all the letters of “%s” and %d other names.",
                           others),
                  quoted, others);
    return g_strconcat(
        which, " ",
        _("They show as boxes until you install one, such as Noto; SVG keeps the text."), NULL);
}

char *fmc_warning_of_letters(const FmcFigure *figure)
{
    const FmcScene *scene = figure->scene;
    cairo_t *cr = new_measuring_context();
    g_autoptr(GHashTable) found = g_hash_table_new(NULL, NULL);
    Survey survey = {fmc_text_new(cr, &scene->theme), found};
    gboolean named =
        figure->kind == FMC_FIGURE_MAP && scene->map && scene->view.layers[FMC_LAYER_NAMES];
    for (int i = 0; named && i < scene->map->points->n; i++)
        survey_text(&survey, scene->map->points->names[i]);
    survey_text(&survey, scene->title);
    survey_text(&survey, scene->caption);
    fmc_text_clear(&survey.text);
    cairo_destroy(cr);
    return survey.count > 0 ? describe(&survey) : NULL;
}

char *fmc_warning_of_legend(const FmcFigure *figure, const FmcPage *page)
{
    if (figure->kind != FMC_FIGURE_MAP)
        return NULL;
    FmcPage chosen = fmc_figure_page(figure, page);
    FmcBox whole = {{0, 0}, fmc_page_layout_size(&chosen)};
    FmcBox room = whole;
    cairo_t *cr = new_measuring_context();
    fmc_band_draw_words(cr, figure->scene, &room);
    int unlisted = fmc_maps_count_unlisted(cr, whole, room, figure);
    cairo_destroy(cr);
    if (unlisted == 0)
        return NULL;
    return g_strdup_printf(ngettext("The legend has no room for %d tour. Choose a larger size or "
                                    "a smaller font size.",
                                    "The legend has no room for %d tours. Choose a larger size or "
                                    "a smaller font size.",
                                    unlisted),
                           unlisted);
}
