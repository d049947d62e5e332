/* OpenStreetMap has no area for the sea, only coast lines with the water on their right. Those
 * that cross a box are closed along its edge, clockwise from where one leaves to where the next
 * comes in. Coordinates here are FmcLocation's units. */
#include "roads/osm/sea.h"

/* A coast's way through the box. Places on the edge count clockwise from the north-west corner,
 * a side to each whole number. */
typedef struct {
    GArray *line;
    double enters, leaves;
    gboolean used;
} Crossing;

static FmcXY corner_of(const GArray *line, guint index)
{
    FmcLocation at = g_array_index(line, FmcLocation, index);
    return (FmcXY){at.longitude, at.latitude};
}

static void add_corner(GArray *line, FmcXY xy)
{
    FmcLocation at = {(gint32)lround(xy.x), (gint32)lround(xy.y)};
    g_array_append_val(line, at);
}

/* North, east, south or west: 0 to 3. Gaps count as shares of the box. */
static int nearest_side(FmcBox box, FmcXY at)
{
    FmcXY size = fmc_box_size(box);
    const double gaps[] = {(box.high.y - at.y) / size.y, (box.high.x - at.x) / size.x,
                           (at.y - box.low.y) / size.y, (at.x - box.low.x) / size.x};
    int side = 0;
    for (int other = 1; other < 4; other++)
        if (fabs(gaps[other]) < fabs(gaps[side]))
            side = other;
    return side;
}

static double place_on_edge(FmcBox box, FmcXY at)
{
    FmcXY size = fmc_box_size(box);
    const double shares[] = {(at.x - box.low.x) / size.x, (box.high.y - at.y) / size.y,
                             (box.high.x - at.x) / size.x, (at.y - box.low.y) / size.y};
    int side = nearest_side(box, at);
    return side + shares[side];
}

/* Beyond a coast's loose end, nothing says which side is water. The box's sides end up between
 * whole numbers, so that no corner lies on them. */
static FmcBox exclude_loose_ends(FmcBox box, const GPtrArray *coasts)
{
    for (guint i = 0; i < 2 * coasts->len; i++) {
        const GArray *coast = coasts->pdata[i / 2];
        FmcXY end = corner_of(coast, i % 2 ? coast->len - 1 : 0);
        if (fmc_line_is_closed(coast) || !fmc_box_holds(box, end))
            continue;
        double *const sides[] = {&box.high.y, &box.high.x, &box.low.y, &box.low.x};
        int side = nearest_side(box, end);
        *sides[side] = side % 2 ? end.x : end.y;
    }
    return fmc_box_grow(box, -0.5);
}

/* FALSE if the coast lies wholly inside. */
static gboolean find_crossings(GArray *crossings, const GArray *coast, FmcBox box)
{
    guint segments = coast->len - 1;
    guint start = 0;
    while (start < segments && fmc_box_holds(box, corner_of(coast, start)))
        start++;
    Crossing crossing = {NULL};
    for (guint step = 0; start < segments && step < segments; step++) {
        guint i = (start + step) % segments;
        FmcXY from = corner_of(coast, i);
        FmcXY to = corner_of(coast, i + 1);
        gboolean leaves = !fmc_box_holds(box, to);
        if (!fmc_clip_segment(box, &from, &to))
            continue;
        if (!crossing.line) {
            crossing.line = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
            crossing.enters = place_on_edge(box, from);
            add_corner(crossing.line, from);
        }
        add_corner(crossing.line, to);
        if (leaves) {
            crossing.leaves = place_on_edge(box, to);
            g_array_append_val(crossings, crossing);
            crossing.line = NULL;
        }
    }
    g_clear_pointer(&crossing.line, g_array_unref);
    return start < segments;
}

static double way_round(double from, double to)
{
    return to >= from ? to - from : to - from + 4;
}

static void follow_edge(GArray *outline, FmcBox box, double from, double length)
{
    const FmcXY corners[] = {{box.low.x, box.high.y}, box.high, {box.high.x, box.low.y}, box.low};
    for (int corner = (int)from + 1; corner <= from + length; corner++)
        add_corner(outline, corners[corner % 4]);
}

static Crossing *next_to_enter(const GArray *crossings, double from)
{
    Crossing *next = &g_array_index(crossings, Crossing, 0);
    for (guint i = 1; i < crossings->len; i++) {
        Crossing *other = &g_array_index(crossings, Crossing, i);
        if (way_round(from, other->enters) < way_round(from, next->enters))
            next = other;
    }
    return next;
}

/* Nothing is added if coasts contradict each other, as when one was drawn backwards. */
static void close_outline(FmcStreetMap *map, const GArray *crossings, Crossing *first, FmcBox box,
                          GCancellable *cancellable)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
    Crossing *crossing = first;
    while (!crossing->used) {
        if (g_cancellable_is_cancelled(cancellable))
            return;
        crossing->used = TRUE;
        g_array_append_vals(outline, crossing->line->data, crossing->line->len);
        Crossing *next = next_to_enter(crossings, crossing->leaves);
        follow_edge(outline, box, crossing->leaves, way_round(crossing->leaves, next->enters));
        crossing = next;
    }
    add_corner(outline, corner_of(first->line, 0));
    if (crossing == first)
        fmc_add_line(map, FMC_LINE_SEA, outline);
}

static void clear_crossing(gpointer data)
{
    g_array_unref(((Crossing *)data)->line);
}

void fmc_add_sea(FmcStreetMap *map, const GPtrArray *coasts, FmcBox bounds,
                 GCancellable *cancellable)
{
    FmcBox box = {
        {round(bounds.low.x * FMC_LOCATION_UNITS), round(bounds.low.y * FMC_LOCATION_UNITS)},
        {round(bounds.high.x * FMC_LOCATION_UNITS), round(bounds.high.y * FMC_LOCATION_UNITS)}};
    box = exclude_loose_ends(box, coasts);
    if (box.low.x >= box.high.x || box.low.y >= box.high.y)
        return;
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    g_array_set_clear_func(crossings, clear_crossing);
    g_autoptr(GPtrArray) islands = g_ptr_array_new();
    for (guint i = 0; i < coasts->len; i++)
        if (!find_crossings(crossings, coasts->pdata[i], box) &&
            !fmc_line_is_clockwise(coasts->pdata[i]))
            g_ptr_array_add(islands, coasts->pdata[i]);

    for (guint i = 0; i < crossings->len; i++)
        if (!g_array_index(crossings, Crossing, i).used)
            close_outline(map, crossings, &g_array_index(crossings, Crossing, i), box, cancellable);
    if (crossings->len == 0 && islands->len > 0) {
        g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
        follow_edge(all, box, 0, 5);
        fmc_add_line(map, FMC_LINE_SEA, all);
    }
    for (guint i = 0; i < islands->len; i++)
        fmc_add_line(map, FMC_LINE_SEA, islands->pdata[i]);
}
