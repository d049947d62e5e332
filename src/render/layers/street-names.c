/* Names beside the straight stretches of streets, once the map is close enough. They lie beside
 * the street and not on it, where a tour would cover them. */
#include "render/drawing/text.h"
#include "render/layers/street-lines.h"

/* Names appear when one of the theme's units covers less than this. */
#define MOST_METRES 2.5

/* In the theme's units. */
#define STRAIGHTNESS 3.0
#define SHORTEST_STRETCH 50.0
#define BESIDE 11.0
#define NAMESAKES_APART 400.0

typedef struct {
    const char *name; /* equal names share their address */
    FmcBox box;
} Placed;

static gboolean has_room(const GArray *placed, Placed wanted, double unit)
{
    for (guint i = 0; i < placed->len; i++) {
        const Placed *other = &g_array_index(placed, Placed, i);
        double apart = fmc_xy_distance(fmc_box_centre(other->box), fmc_box_centre(wanted.box));
        if (fmc_box_overlaps(other->box, wanted.box) ||
            (other->name == wanted.name && apart < NAMESAKES_APART * unit))
            return FALSE;
    }
    return TRUE;
}

static void name_stretch(const FmcCanvas *canvas, FmcText *text, GArray *placed, const char *name,
                         FmcXY a, FmcXY b)
{
    double unit = canvas->unit;
    if (!fmc_clip_segment(fmc_box_grow(canvas->bounds, -2 * BESIDE * unit), &a, &b) ||
        fmc_xy_distance(a, b) < SHORTEST_STRETCH * unit)
        return;
    FmcXY size = fmc_text_set(text, FMC_TEXT_SMALL, name, INFINITY);
    double angle = remainder(atan2(b.y - a.y, b.x - a.x), G_PI);
    FmcXY centre = fmc_xy_towards(a, b, 0.5);
    centre.x += BESIDE * unit * sin(angle);
    centre.y -= BESIDE * unit * cos(angle);
    FmcXY turned = {size.x * cos(angle) + size.y * fabs(sin(angle)),
                    size.x * fabs(sin(angle)) + size.y * cos(angle)};
    Placed wanted = {name, fmc_box_around(centre, turned)};
    if (size.x > fmc_xy_distance(a, b) || !has_room(placed, wanted, unit))
        return;
    g_array_append_val(placed, wanted);

    FmcColour colour =
        fmc_colour_mix(fmc_canvas_ground(canvas), fmc_canvas_ink(canvas, FMC_INK_MUTED), 0.7);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, centre.x, centre.y);
    cairo_rotate(canvas->cr, angle);
    fmc_text_draw(text, (FmcXY){0, 0}, 0.5, colour);
    cairo_restore(canvas->cr);
}

void fmc_draw_street_names(const FmcStreetView *view)
{
    if (view->metres > MOST_METRES)
        return;
    const FmcCanvas *canvas = view->canvas;
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(Placed));
    g_autoptr(GArray) pixels = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    for (FmcLineKind kind = FMC_LINE_HIGHWAY; kind >= FMC_LINE_SERVICE; kind--) {
        g_autoptr(GPtrArray) lines = fmc_street_map_find(view->map, kind, view->sight);
        for (guint k = 0; k < lines->len; k++) {
            const FmcMapLine *line = lines->pdata[k];
            fmc_street_view_project(view, line, STRAIGHTNESS, pixels);
            for (guint i = 1; line->name && i < pixels->len; i++)
                name_stretch(canvas, &text, placed, line->name, g_array_index(pixels, FmcXY, i - 1),
                             g_array_index(pixels, FmcXY, i));
        }
    }
}
