/* The maps of the ticked runs, beside or under their chart. */
#include "model/unit.h"
#include "render/charts/steps.h"
#include "render/charts/studies.h"

#include <glib/gi18n-lib.h>

/* In the theme's units. */
#define LABEL_HEIGHT 20.0

static char *label_map(const FmcComparison *comparison, const FmcRunGroup *group,
                       const FmcRunRecord *record)
{
    g_autofree char *value = fmc_unit_format(
        record->problem->unit, fmc_run_record_end(record)->measures[comparison->measure]);
    if (group->records->len == 1)
        return g_strdup_printf(_("Run %d: %s"), group->number, value);
    return g_strdup_printf(_("Middle seed: %s"), value);
}

static void draw_map(FmcText *text, FmcBox box, const FmcComparison *comparison, guint index)
{
    const FmcRunGroup *group = fmc_comparison_group(comparison, index);
    const FmcRunRecord *record = fmc_run_group_typical(group, comparison->measure);
    double unit = fmc_theme_scale(text->theme);
    FmcXY size = {fmc_box_size(box).x, fmc_box_size(box).y - LABEL_HEIGHT * unit};
    cairo_save(text->cr);
    cairo_translate(text->cr, round(box.low.x), round(box.low.y));
    if (record->best)
        fmc_small_map_draw(text->cr, size.x, size.y, text->theme, record->problem, record->best,
                           record->colours);
    else
        fmc_chart_note(text->cr, size.x, size.y, text->theme, _("No map was kept"));
    cairo_restore(text->cr);

    g_autofree char *label = label_map(comparison, group, record);
    double width = fmc_text_set(text, FMC_TEXT_SMALL, label, size.x - 20 * unit).x + 18 * unit;
    FmcXY at = {fmc_box_centre(box).x - width / 2, box.high.y - LABEL_HEIGHT * unit / 2};
    fmc_fill_box(text->cr,
                 (FmcBox){{at.x, at.y - 1.5 * unit}, {at.x + 13 * unit, at.y + 1.5 * unit}}, unit,
                 fmc_steps_colour(text->theme, (int)index));
    fmc_text_draw(text, (FmcXY){at.x + 18 * unit, at.y}, 0,
                  fmc_theme_ink(text->theme, FMC_INK_TEXT));
}

/* The number that leaves each map the most room, taking maps to be half again as wide as high. */
static int count_columns(FmcXY room, int maps, double label)
{
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= maps; columns++) {
        double side = fmin(room.x / columns / 1.5, room.y / ceil((double)maps / columns) - label);
        best = side > largest ? columns : best;
        largest = fmax(largest, side);
    }
    return best;
}

static void draw_maps(cairo_t *cr, FmcBox room, const FmcTheme *theme,
                      const FmcComparison *comparison)
{
    int maps = (int)comparison->groups->len;
    int columns = count_columns(fmc_box_size(room), maps, LABEL_HEIGHT * fmc_theme_scale(theme));
    FmcXY pitch = {fmc_box_size(room).x / columns,
                   fmc_box_size(room).y / ceil((double)maps / columns)};
    /* Spare height goes around the maps, not between each and its label. */
    double spare = fmax(0, pitch.y - pitch.x - LABEL_HEIGHT * fmc_theme_scale(theme)) / 2;
    double margin = 0.04 * pitch.x;
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    for (int i = 0; i < maps; i++) {
        int row = i / columns;
        FmcXY low = {room.low.x + (i % columns) * pitch.x, room.low.y + row * pitch.y};
        draw_map(&text,
                 (FmcBox){{low.x + margin, low.y + spare},
                          {low.x + pitch.x - margin, low.y + pitch.y - spare}},
                 comparison, i);
    }
}

void fmc_comparison_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                         const FmcComparison *comparison)
{
    if (comparison->groups->len == 0) {
        fmc_chart_note(cr, width, height, theme, _("Tick runs to compare their curves and maps"));
        return;
    }
    gboolean beside = width > 2.2 * height;
    FmcXY chart = {beside ? round(0.6 * width) : width, beside ? height : round(0.66 * height)};
    fmc_comparison_chart_draw(cr, chart.x, chart.y, theme, comparison);
    draw_maps(cr, (FmcBox){{beside ? chart.x : 0, beside ? 0 : chart.y}, {width, height}}, theme,
              comparison);
}
