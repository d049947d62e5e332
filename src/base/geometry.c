#include "base/geometry.h"

#include <stdlib.h>

static int slice(double value, double low, double high, int count)
{
    double position = high > low ? (value - low) / (high - low) * count : 0;
    return (int)CLAMP(position, 0, count - 1);
}

int fmc_box_cell(FmcBox box, int side, FmcXY xy)
{
    return slice(xy.y, box.low.y, box.high.y, side) * side +
           slice(xy.x, box.low.x, box.high.x, side);
}

/* How far inside one of the box's four sides a position lies. */
static double depth(FmcBox box, int side, FmcXY xy)
{
    const double depths[] = {xy.x - box.low.x, box.high.x - xy.x, xy.y - box.low.y,
                             box.high.y - xy.y};
    return depths[side];
}

/* Measured from the inner end, as the outer one may be too far away to subtract precisely. */
static FmcXY crossing(FmcBox box, int side, FmcXY inner, FmcXY outer)
{
    double inside = depth(box, side, inner);
    return fmc_xy_towards(inner, outer, inside / (inside - depth(box, side, outer)));
}

gboolean fmc_clip_segment(FmcBox box, FmcXY *a, FmcXY *b)
{
    if (fmc_box_holds(box, *a) && fmc_box_holds(box, *b))
        return TRUE;
    for (int side = 0; side < 4; side++) {
        gboolean a_in = depth(box, side, *a) >= 0;
        gboolean b_in = depth(box, side, *b) >= 0;
        if (!a_in && !b_in)
            return FALSE;
        if (!a_in)
            *a = crossing(box, side, *b, *a);
        else if (!b_in)
            *b = crossing(box, side, *a, *b);
    }
    FmcBox slack = fmc_box_grow(box, 1);
    return fmc_box_holds(slack, *a) && fmc_box_holds(slack, *b);
}

/* Sutherland and Hodgman's method: one side of the box at a time. */
void fmc_clip_polygon(FmcBox box, GArray *corners)
{
    for (int side = 0; side < 4; side++) {
        gsize count = 0;
        g_autofree FmcXY *before = g_array_steal(corners, &count);
        for (gsize i = 0; i < count; i++) {
            FmcXY from = before[i];
            FmcXY to = before[i + 1 < count ? i + 1 : 0];
            gboolean from_in = depth(box, side, from) >= 0;
            if (from_in)
                g_array_append_vals(corners, &from, 1);
            if (from_in != (depth(box, side, to) >= 0)) {
                FmcXY cut = from_in ? crossing(box, side, from, to) : crossing(box, side, to, from);
                g_array_append_vals(corners, &cut, 1);
            }
        }
    }
}

static int compare_left_to_right(const void *first, const void *second)
{
    const FmcXY *a = first;
    const FmcXY *b = second;
    if (a->x != b->x)
        return a->x < b->x ? -1 : 1;
    return (a->y > b->y) - (a->y < b->y);
}

static double turn(FmcXY a, FmcXY b, FmcXY c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Andrew's monotone chain: there along one side, and back along the other. */
void fmc_convex_hull(GArray *corners)
{
    if (corners->len < 2)
        return;
    gsize count = 0;
    g_autofree FmcXY *sorted = g_array_steal(corners, &count);
    qsort(sorted, count, sizeof *sorted, compare_left_to_right);

    g_autofree FmcXY *hull = g_new(FmcXY, 2 * count);
    gsize size = 0;
    for (int pass = 0; pass < 2; pass++) {
        gsize first = size;
        for (gsize i = 0; i < count; i++) {
            FmcXY next = sorted[pass == 0 ? i : count - 1 - i];
            while (size >= first + 2 && turn(hull[size - 2], hull[size - 1], next) <= 0)
                size--;
            hull[size++] = next;
        }
        size--;
    }
    g_array_append_vals(corners, hull, size);
}

double fmc_polygon_area(const GArray *corners)
{
    const FmcXY *xy = (const FmcXY *)corners->data;
    double twice = 0;
    for (guint i = 2; i < corners->len; i++)
        twice += turn(xy[0], xy[i - 1], xy[i]);
    return fabs(twice) / 2;
}
