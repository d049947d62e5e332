#include "render/drawing/key.h"

#include "render/drawing/badge.h"

#include <string.h>

#define ROW_HEIGHT 18.0
#define ENTRY_GAP 14.0
#define LABEL_GAP 6.0
#define NUMBER_GAP 3.0
#define COLUMN_GAP 8.0

typedef struct {
    FmcSampleKind kind;
    FmcStroke stroke;
    double width; /* of the sample */
    int number;
    FmcText label;
    FmcXY at; /* its left end, from the key's corner */
} Entry;

struct FmcKey {
    FmcText text; /* each label is a copy of this, so that it is laid out only once */
    double unit;
    double room;
    int most_rows;
    GArray *entries;
    int row;
    double x; /* where the next entry would start */
    FmcXY size;
    double column;
};

static void entry_clear(gpointer entry)
{
    fmc_text_clear(&((Entry *)entry)->label);
}

FmcKey *fmc_key_new(cairo_t *cr, const FmcTheme *theme, double room, int most_rows)
{
    FmcKey *key = g_new(FmcKey, 1);
    *key = (FmcKey){fmc_text_new(cr, theme), fmc_theme_scale(theme), room, most_rows,
                    g_array_new(FALSE, FALSE, sizeof(Entry))};
    g_array_set_clear_func(key->entries, entry_clear);
    return key;
}

void fmc_key_free(FmcKey *key)
{
    g_array_unref(key->entries);
    fmc_text_clear(&key->text);
    g_free(key);
}

static double sample_width(const FmcKey *key, FmcSampleKind kind)
{
    static const double widths[] = {
        [FMC_SAMPLE_LINE] = 18,      [FMC_SAMPLE_ARROW] = 24,    [FMC_SAMPLE_RING] = 12,
        [FMC_SAMPLE_DEPOT] = 14,     [FMC_SAMPLE_DISPUTED] = 16, [FMC_SAMPLE_HEATMAP] = 64,
        [FMC_SAMPLE_TERRITORY] = 34, [FMC_SAMPLE_PIE] = 12,      [FMC_SAMPLE_ANT] = 18,
        [FMC_SAMPLE_DENSITY] = 46,   [FMC_SAMPLE_STAR] = 10,
    };
    return widths[kind] * key->unit;
}

static double label_offset(const FmcKey *key, const Entry *entry)
{
    double gap = entry->kind == FMC_SAMPLE_NUMBER ? NUMBER_GAP : LABEL_GAP;
    return entry->kind == FMC_SAMPLE_NONE ? 0 : entry->width + gap * key->unit;
}

void fmc_key_end_row(FmcKey *key)
{
    key->row += key->x > 0;
    key->x = 0;
}

double fmc_key_room(const FmcKey *key)
{
    return key->room - key->x;
}

void fmc_key_set_columns(FmcKey *key, double width)
{
    key->column = width;
}

static double advance(const FmcKey *key, double width)
{
    if (key->column == 0)
        return width + ENTRY_GAP * key->unit;
    return key->column * ceil((width + COLUMN_GAP * key->unit) / key->column - 1e-6);
}

static void add_entry(FmcKey *key, Entry entry, const char *label)
{
    if (key->row >= key->most_rows)
        return;
    entry.label = key->text;
    entry.label.layout = pango_layout_copy(key->text.layout);
    double offset = label_offset(key, &entry);
    double width = offset + fmc_text_set(&entry.label, FMC_TEXT_SMALL, label, key->room - offset).x;
    if (width > fmc_key_room(key))
        fmc_key_end_row(key);
    if (key->row >= key->most_rows) {
        entry_clear(&entry);
        return;
    }
    entry.at = (FmcXY){key->x, (key->row + 0.5) * ROW_HEIGHT * key->unit};
    g_array_append_vals(key->entries, &entry, 1);
    key->size = (FmcXY){fmax(key->size.x, key->x + width), (key->row + 1) * ROW_HEIGHT * key->unit};
    key->x += advance(key, width);
}

void fmc_key_add(FmcKey *key, FmcSampleKind kind, FmcStroke stroke, const char *label)
{
    add_entry(key, (Entry){kind, stroke, sample_width(key, kind)}, label);
}

void fmc_key_add_heatmap(FmcKey *key, const char *before, const char *after)
{
    Entry ramp = {FMC_SAMPLE_HEATMAP, .width = sample_width(key, FMC_SAMPLE_HEATMAP)};
    double gap = LABEL_GAP * key->unit;
    double width = fmc_text_set(&key->text, FMC_TEXT_SMALL, before, INFINITY).x;
    double rest =
        label_offset(key, &ramp) + fmc_text_set(&key->text, FMC_TEXT_SMALL, after, INFINITY).x;
    /* Where a row is too short for it all, the low end's number stays beside the ramp. */
    const char *last_space = strrchr(before, ' ');
    if (width + gap + rest > key->room && last_space) {
        g_autofree char *name = g_strndup(before, last_space - before);
        fmc_key_end_row(key);
        add_entry(key, (Entry){FMC_SAMPLE_NONE}, name);
        fmc_key_add_heatmap(key, last_space + 1, after);
        return;
    }
    if (width + gap + rest > fmc_key_room(key))
        fmc_key_end_row(key);
    double start = key->x;
    add_entry(key, (Entry){FMC_SAMPLE_NONE}, before);
    key->x = start + width + gap;
    add_entry(key, ramp, after);
}

void fmc_key_add_tour(FmcKey *key, int number, int highest, FmcColour colour, const char *label)
{
    double width = fmc_badge_size(key->text.theme, highest).x;
    add_entry(key, (Entry){FMC_SAMPLE_NUMBER, {colour}, width, number}, label);
}

double fmc_key_tour_margin(const FmcKey *key, int highest)
{
    return fmc_badge_size(key->text.theme, highest).x + (NUMBER_GAP + COLUMN_GAP) * key->unit;
}

void fmc_key_cut(FmcKey *key, double height)
{
    double row = ROW_HEIGHT * key->unit;
    key->size.y = fmin(key->size.y, row * floor(height / row));
    while (key->entries->len > 0 &&
           g_array_index(key->entries, Entry, key->entries->len - 1).at.y > key->size.y)
        g_array_set_size(key->entries, key->entries->len - 1);
}

FmcXY fmc_key_size(const FmcKey *key)
{
    return key->size;
}

static FmcColour colour_first_territory(const FmcTheme *theme, double lead)
{
    return fmc_colour_territory(theme, fmc_theme_palette(theme, 0), lead);
}

static void draw_pie(FmcPen *pen, const FmcTheme *theme, FmcXY centre)
{
    const FmcSlice slices[] = {{fmc_theme_palette(theme, 0), 0.7},
                               {fmc_theme_palette(theme, 1), 0.3}};
    fmc_mark_pie(pen, theme, centre, 6 * fmc_theme_scale(theme), slices, G_N_ELEMENTS(slices));
}

static void draw_sample(FmcKey *key, const Entry *entry, FmcXY left)
{
    const FmcTheme *theme = key->text.theme;
    FmcXY right = {left.x + entry->width, left.y};
    FmcXY middle = fmc_xy_towards(left, right, 0.5);
    double unit = key->unit;
    FmcBox band = fmc_box_around(middle, (FmcXY){right.x - left.x, 10 * unit});
    g_auto(FmcPen) pen = fmc_pen_new(key->text.cr);
    fmc_pen_set(&pen, entry->stroke);

    switch (entry->kind) {
    case FMC_SAMPLE_NONE:
        break;
    case FMC_SAMPLE_LINE:
        fmc_pen_line(&pen, (FmcXY){left.x + entry->stroke.width / 2, left.y},
                     (FmcXY){right.x - entry->stroke.width / 2 + 0.5 * unit, left.y});
        break;
    case FMC_SAMPLE_ARROW:
        fmc_pen_line(&pen, left, fmc_xy_towards(left, right, 0.8));
        fmc_mark_arrowhead(&pen, left, right, 9 * unit, entry->stroke.colour);
        break;
    case FMC_SAMPLE_RING:
        fmc_mark_ring(&pen, middle, 5.5 * unit, entry->stroke);
        break;
    case FMC_SAMPLE_STAR:
        fmc_mark_star(&pen, middle, 6 * unit, entry->stroke.colour);
        break;
    case FMC_SAMPLE_NUMBER:
        fmc_badge_draw(&key->text, (FmcXY){middle.x, middle.y - 0.5}, entry->number,
                       entry->stroke.colour);
        break;
    case FMC_SAMPLE_DEPOT:
        fmc_mark_depot(&pen, theme, middle);
        break;
    case FMC_SAMPLE_DISPUTED:
        fmc_mark_disputed(&pen, theme, middle, 2 * unit, 0.75);
        fmc_pen_dot(&pen, middle, 2.5 * unit, fmc_theme_ink(theme, FMC_INK_MUTED));
        break;
    case FMC_SAMPLE_HEATMAP:
        fmc_mark_ramp(pen.cr, theme, band, fmc_colour_heatmap);
        break;
    case FMC_SAMPLE_TERRITORY:
        fmc_mark_ramp(pen.cr, theme, band, colour_first_territory);
        fmc_outline_box(pen.cr, band, 0, (FmcStroke){fmc_theme_ink(theme, FMC_INK_RULE), unit});
        break;
    case FMC_SAMPLE_PIE:
        draw_pie(&pen, theme, middle);
        break;
    case FMC_SAMPLE_ANT:
        fmc_mark_walker(&pen, middle, right, 0.8 * unit, fmc_theme_ink(theme, FMC_INK_TEXT),
                        fmc_theme_ink(theme, FMC_INK_PAPER));
        break;
    case FMC_SAMPLE_DENSITY:
        fmc_mark_ramp(pen.cr, theme, band, fmc_colour_density);
        break;
    }
}

void fmc_key_draw(FmcKey *key, FmcXY corner)
{
    for (guint i = 0; i < key->entries->len; i++) {
        const Entry *entry = &g_array_index(key->entries, Entry, i);
        FmcXY left = {corner.x + entry->at.x, corner.y + entry->at.y};
        draw_sample(key, entry, (FmcXY){left.x, floor(left.y) + 0.5});
        left.x += label_offset(key, entry);
        fmc_text_draw(&entry->label, left, 0, fmc_theme_ink(key->text.theme, FMC_INK_TEXT));
    }
}
