/* A sweep's results so far: a curve with its spread for one setting, and a grid for two. */
#include "render/charts/axis.h"
#include "render/charts/charts.h"
#include "render/charts/measure.h"
#include "render/drawing/key.h"

#include <glib/gi18n-lib.h>

/* The layout needs no fonts, so that finding a cell needs no Cairo context. Both kinds are a grid
 * of equal cells, as a sweep's steps are even; a curve's has one row. */
typedef struct {
    const FmcSweepTable *table;
    const FmcTheme *theme;
    double unit;
    int columns, rows;
    FmcBox box;
    FmcAxis values; /* a curve's upright axis, or the range of a grid's medians */
} Layout;

static FmcAxis value_range(const FmcSweepTable *table)
{
    FmcAxis range = {INFINITY, -INFINITY};
    gboolean curve = table->axis_count == 1;
    for (int i = 0; i < table->cell_count; i++) {
        const FmcSweepCell *cell = &table->cells[i];
        if (cell->done == 0)
            continue;
        range.low = fmin(range.low, curve ? cell->low : cell->median);
        range.high = fmax(range.high, curve ? cell->high : cell->median);
    }
    if (range.low > range.high)
        return (FmcAxis){0, 1};
    if (curve)
        fmc_axis_pad(&range, 0.08);
    return range;
}

static Layout lay_out(double width, double height, const FmcTheme *theme,
                      const FmcSweepTable *table)
{
    double unit = fmc_theme_scale(theme);
    gboolean grid = table->axis_count == 2;
    Layout layout = {table,
                     theme,
                     unit,
                     table->axes[0].count,
                     grid ? table->axes[1].count : 1,
                     .values = value_range(table)};
    double foot = height >= 220 * unit ? 38 : 20;
    layout.values.start = round(height - foot * unit);
    layout.values.end = round(24 * unit);
    double left = grid ? 56 * unit : fmc_axis_left_room(&layout.values, theme);
    double right = (grid || foot == 20) ? 112 * unit : 12 * unit;
    layout.box = (FmcBox){{left, layout.values.end}, {round(width - right), layout.values.start}};
    return layout;
}

static gboolean has_room(const Layout *layout)
{
    FmcXY size = fmc_box_size(layout->box);
    return size.x > 0 && size.y > 0;
}

/* The second setting grows upwards. */
static FmcBox cell_box(const Layout *layout, int cell)
{
    FmcXY size = fmc_box_size(layout->box);
    FmcXY pitch = {size.x / layout->columns, size.y / layout->rows};
    int column = cell / layout->rows;
    int row = cell % layout->rows;
    FmcXY corner = {layout->box.low.x + column * pitch.x, layout->box.high.y - row * pitch.y};
    return (FmcBox){{round(corner.x), round(corner.y - pitch.y)},
                    {round(corner.x + pitch.x), round(corner.y)}};
}

int fmc_sweep_chart_cell_at(double width, double height, const FmcTheme *theme,
                            const FmcSweepTable *table, FmcXY pixel)
{
    if (!table)
        return FMC_NO_CELL;
    Layout layout = lay_out(width, height, theme, table);
    for (int cell = 0; has_room(&layout) && cell < table->cell_count; cell++)
        if (fmc_box_holds(cell_box(&layout, cell), pixel))
            return cell;
    return FMC_NO_CELL;
}

/* The values of one setting beside their cells, as many as fit. */
static void draw_steps(const Layout *layout, FmcText *text, int which)
{
    const FmcSweepAxis *axis = &layout->table->axes[which];
    FmcXY size = fmc_box_size(layout->box);
    double unit = layout->unit;
    double pitch = (which == 0 ? size.x : size.y) / axis->count;
    int every = (int)ceil((which == 0 ? 44 : 13) * unit / pitch);
    for (int step = 0; step < axis->count; step += every) {
        FmcXY at = fmc_box_centre(cell_box(layout, which == 0 ? step * layout->rows : step));
        at = which == 0 ? (FmcXY){at.x, layout->box.high.y + 11 * unit}
                        : (FmcXY){layout->box.low.x - 6 * unit, at.y};
        g_autofree char *value = fmc_measure_setting(axis->setting, axis->values[step]);
        fmc_text_set(text, FMC_TEXT_SMALL, value, which == 0 ? every * pitch : at.x);
        fmc_text_draw(text, at, which == 0 ? 0.5 : 1, fmc_theme_ink(layout->theme, FMC_INK_MUTED));
    }
}

static const char *setting_label(const Layout *layout, int which)
{
    return _(fmc_setting_spec(layout->table->axes[which].setting)->label);
}

static void draw_titles(const Layout *layout, FmcText *text, double width, double height)
{
    const FmcSweepTable *table = layout->table;
    double unit = layout->unit;
    FmcBox box = layout->box;
    FmcColour ink = fmc_theme_ink(layout->theme, FMC_INK_TEXT);
    gboolean below = height - box.high.y > 30 * unit;
    fmc_text_set(text, FMC_TEXT_STRONG, setting_label(layout, 0),
                 below ? width : width - box.high.x - 10 * unit);
    if (below)
        fmc_text_draw(text, (FmcXY){fmc_box_centre(box).x, box.high.y + 28 * unit}, 0.5, ink);
    else
        fmc_text_draw(text, (FmcXY){box.high.x + 10 * unit, box.high.y + 11 * unit}, 0, ink);

    FmcXY at = {8 * unit, 11 * unit};
    if (table->axis_count == 2)
        at.x += 14 * unit +
                fmc_text_show(text, FMC_TEXT_STRONG, setting_label(layout, 1), at, 0, FMC_INK_TEXT);
    if (!table->cells[0].problem)
        return;
    g_autofree char *measure = fmc_measure_title(table->cells[0].problem);
    g_autofree char *title = g_strdup_printf(
        table->axis_count == 2
            ? ngettext("%s: median of %d seed", "%s: median of %d seeds", table->seeds)
            : ngettext("%s: median and range of %d seed", "%s: median and range of %d seeds",
                       table->seeds),
        measure, table->seeds);
    g_autoptr(FmcKey) key = fmc_key_new(text->cr, layout->theme, width - at.x, 1);
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, title);
    fmc_key_add(key, FMC_SAMPLE_STAR, (FmcStroke){ink}, _("Best"));
    fmc_key_draw(key, (FmcXY){at.x, at.y - fmc_key_size(key).y / 2});
}

static FmcXY curve_point(const Layout *layout, int cell, double value)
{
    return (FmcXY){fmc_box_centre(cell_box(layout, cell)).x,
                   fmc_axis_pixel(&layout->values, value)};
}

/* Out along the highest results and back along the lowest. */
static void draw_spread(const Layout *layout, cairo_t *cr, FmcColour colour)
{
    int count = layout->table->cell_count;
    cairo_new_path(cr);
    for (int i = 0; i < 2 * count; i++) {
        int index = i < count ? i : 2 * count - 1 - i;
        const FmcSweepCell *cell = &layout->table->cells[index];
        FmcXY corner = curve_point(layout, index, i < count ? cell->high : cell->low);
        if (cell->done > 0)
            cairo_line_to(cr, corner.x, corner.y);
    }
    fmc_colour_use(cr, fmc_colour_fade(colour, 0.15));
    cairo_fill(cr);
}

static void draw_curve(const Layout *layout, FmcText *text, int best)
{
    const FmcSweepTable *table = layout->table;
    double unit = layout->unit;
    FmcColour accent = fmc_theme_ink(layout->theme, FMC_INK_ACCENT);
    FmcColour paper = fmc_theme_ink(layout->theme, FMC_INK_PAPER);
    fmc_chart_rule(text->cr, (FmcXY){layout->box.low.x, layout->box.high.y}, layout->box.high,
                   fmc_theme_ink(layout->theme, FMC_INK_RULE));
    if (best == FMC_NO_CELL)
        return;
    fmc_axis_draw_left(&layout->values, text, layout->box);
    draw_spread(layout, text->cr, accent);

    g_auto(FmcPen) pen = fmc_pen_new(text->cr);
    fmc_pen_set(&pen, (FmcStroke){accent, 2 * unit});
    for (int i = 0, last = FMC_NO_CELL; i < table->cell_count; i++) {
        if (table->cells[i].done > 0 && last != FMC_NO_CELL)
            fmc_pen_line(&pen, curve_point(layout, last, table->cells[last].median),
                         curve_point(layout, i, table->cells[i].median));
        last = table->cells[i].done > 0 ? i : last;
    }
    for (int i = 0; i < table->cell_count; i++) {
        const FmcSweepCell *cell = &table->cells[i];
        if (cell->done == 0)
            continue;
        FmcXY median = curve_point(layout, i, cell->median);
        fmc_pen_set(&pen, (FmcStroke){fmc_colour_fade(accent, 0.45), unit});
        fmc_pen_line(&pen, curve_point(layout, i, cell->low), curve_point(layout, i, cell->high));
        fmc_pen_dot(&pen, median, 3.6 * unit, accent);
        /* Hollow until all its seeds are in. */
        if (cell->done < table->seeds)
            fmc_pen_dot(&pen, median, 2.1 * unit, paper);
    }
    FmcXY star = curve_point(layout, best, table->cells[best].median);
    fmc_mark_star(&pen, star, 11 * unit, paper);
    fmc_mark_star(&pen, star, 8 * unit, fmc_theme_ink(layout->theme, FMC_INK_TEXT));
}

static char *format_median(const Layout *layout, double value)
{
    return fmc_axis_format(value, layout->values.low > 0 ? layout->values.low / 1000 : 0.01);
}

/* On a log scale, as one very bad corner would otherwise make all the rest look alike. */
static double merit_of(const Layout *layout, double value)
{
    FmcAxis axis = {layout->values.low, layout->values.high, layout->values.low > 0, .start = 1};
    return axis.high > axis.low ? fmc_axis_pixel(&axis, value) : 1;
}

static void draw_grid_cell(const Layout *layout, FmcText *text, int index, gboolean best)
{
    const FmcSweepCell *cell = &layout->table->cells[index];
    double unit = layout->unit;
    FmcBox box = cell_box(layout, index);
    FmcXY size = fmc_box_size(box);
    if (fmin(size.x, size.y) >= 6)
        box = (FmcBox){{box.low.x + 1, box.low.y + 1}, box.high};
    if (cell->done == 0) {
        fmc_fill_box(text->cr, box, 0,
                     fmc_colour_fade(fmc_theme_ink(layout->theme, FMC_INK_RULE), 0.4));
        return;
    }
    double merit = merit_of(layout, cell->median);
    FmcColour ink = fmc_theme_ink(
        layout->theme, merit > (layout->theme->dark ? 0.5 : 0.64) ? FMC_INK_PAPER : FMC_INK_TEXT);
    fmc_fill_box(text->cr, box, 0, fmc_theme_merit(layout->theme, merit));
    /* A cell fills from the left as its seeds come in. */
    double filled = box.low.x + fmc_box_size(box).x * cell->done / layout->table->seeds;
    if (cell->done < layout->table->seeds)
        fmc_fill_box(text->cr, (FmcBox){{filled, box.low.y}, box.high}, 0,
                     fmc_colour_fade(fmc_theme_ink(layout->theme, FMC_INK_PAPER), 0.3));

    FmcXY middle = fmc_box_centre(box);
    if (size.y >= 13 * unit && size.x >= 56 * unit) {
        g_autofree char *figure = format_median(layout, cell->median);
        fmc_text_set(text, best ? FMC_TEXT_STRONG : FMC_TEXT_SMALL, figure, size.x);
        fmc_text_draw(text, (FmcXY){middle.x + (best ? 6 * unit : 0), middle.y}, 0.5, ink);
        middle.x -= text->size.x / 2 + 2 * unit;
    }
    if (best) {
        g_auto(FmcPen) pen = fmc_pen_new(text->cr);
        fmc_mark_star(&pen, middle, fmin(5.5 * unit, fmin(size.x, size.y) / 2), ink);
    }
}

static void draw_grid(const Layout *layout, FmcText *text, int best)
{
    for (int i = 0; i < layout->table->cell_count; i++)
        draw_grid_cell(layout, text, i, i == best);
    draw_steps(layout, text, 1);
    if (best == FMC_NO_CELL)
        return;

    double unit = layout->unit;
    FmcBox box = layout->box;
    FmcBox ramp = {{box.high.x + 10 * unit, box.low.y + 1}, {box.high.x + 19 * unit, box.high.y}};
    g_autofree char *low = format_median(layout, layout->values.low);
    g_autofree char *high = format_median(layout, layout->values.high);
    fmc_mark_ramp(text->cr, layout->theme, ramp, fmc_theme_merit);
    fmc_text_show(text, FMC_TEXT_SMALL, low, (FmcXY){ramp.high.x + 6 * unit, box.low.y + 7 * unit},
                  0, FMC_INK_MUTED);
    fmc_text_show(text, FMC_TEXT_SMALL, high,
                  (FmcXY){ramp.high.x + 6 * unit, box.high.y - 7 * unit}, 0, FMC_INK_MUTED);
}

static void draw_selection(const Layout *layout, cairo_t *cr, int cell)
{
    FmcBox box = cell_box(layout, cell);
    double unit = layout->unit;
    FmcColour ink = fmc_theme_ink(layout->theme, FMC_INK_TEXT);
    if (layout->table->axis_count == 1) {
        fmc_fill_box(cr, box, 4 * unit,
                     fmc_colour_fade(ink, layout->theme->high_contrast ? 0.2 : 0.08));
        return;
    }
    fmc_outline_box(cr, box, 2 * unit,
                    (FmcStroke){fmc_theme_ink(layout->theme, FMC_INK_PAPER), 4 * unit});
    fmc_outline_box(cr, box, 2 * unit, (FmcStroke){ink, 2 * unit});
}

void fmc_sweep_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                          const FmcSweepChart *chart)
{
    const FmcSweepTable *table = chart->table;
    if (!table) {
        fmc_chart_note(cr, width, height, theme, _("A sweep’s results appear here"));
        return;
    }
    Layout layout = lay_out(width, height, theme, table);
    if (!has_room(&layout))
        return;
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    draw_titles(&layout, &text, width, height);
    draw_steps(&layout, &text, 0);
    if (table->axis_count == 2)
        draw_grid(&layout, &text, fmc_sweep_table_best_cell(table));
    else
        draw_curve(&layout, &text, fmc_sweep_table_best_cell(table));

    if (chart->selected >= 0 && chart->selected < table->cell_count)
        draw_selection(&layout, cr, chart->selected);
}
