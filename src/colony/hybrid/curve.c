#include "colony/hybrid/curve.h"

#include <math.h>

enum {
    SIDE = 1 << 28,
    DIGIT_BITS = 10,
    DIGITS = 4, /* an even number, so that sorting ends where it began */
    RADIX = 1 << DIGIT_BITS,
    POINTS_BETWEEN_STOP_CHECKS = 4096,
};

/* Without a branch, which would be mispredicted half of the time. */
static int choose(gboolean which, int if_true, int if_false)
{
    return if_false ^ ((if_true ^ if_false) & -which);
}

/* The position on Sierpiński's closed curve through the square, after Platzman and Bartholdi: each
 * bit says which half of the last triangle holds the point. */
static guint64 curve_position(int x, int y)
{
    gboolean upper = x > y;
    guint64 position = upper;
    x = choose(upper, SIDE - x, x);
    y = choose(upper, SIDE - y, y);
    for (int bits = 1; bits + 2 <= DIGITS * DIGIT_BITS; bits += 2) {
        gboolean far = x + y > SIDE;
        int turned_x = 2 * choose(far, SIDE - y, x);
        int turned_y = 2 * choose(far, x, y);
        gboolean high = turned_y > SIDE;
        x = choose(high, turned_y - SIDE, turned_x);
        y = choose(high, SIDE - turned_x, turned_y);
        position = 4 * position + 2 * (guint64)far + high;
    }
    return position;
}

static int digit_of(FmcKeyed item, int digit)
{
    return (int)((gint64)item.key >> digit * DIGIT_BITS & (RADIX - 1));
}

static void sort_by_digit(const FmcKeyed *from, FmcKeyed *to, int count, int digit)
{
    int starts[RADIX + 1] = {0};
    for (int i = 0; i < count; i++)
        starts[digit_of(from[i], digit) + 1]++;
    for (int value = 0; value < RADIX; value++)
        starts[value + 1] += starts[value];
    for (int i = 0; i < count; i++)
        to[starts[digit_of(from[i], digit)]++] = from[i];
}

static gboolean sort_by_position(FmcKeyed *items, int count, const FmcStop *stop)
{
    if (count < RADIX)
        return fmc_partition_sort(items, count, stop);
    g_autofree FmcKeyed *spare = g_new0(FmcKeyed, count);
    for (int digit = 0; digit < DIGITS && !fmc_stop_requested(stop); digit += 2) {
        sort_by_digit(items, spare, count, digit);
        sort_by_digit(spare, items, count, digit + 1);
    }
    return !fmc_stop_requested(stop);
}

gboolean fmc_curve_sort(FmcKeyed *items, int count, const FmcXY *xy, const FmcStop *stop)
{
    FmcXY least = {INFINITY, INFINITY};
    FmcXY most = {-INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        FmcXY at = xy[items[i].item];
        least = (FmcXY){MIN(least.x, at.x), MIN(least.y, at.y)};
        most = (FmcXY){MAX(most.x, at.x), MAX(most.y, at.y)};
    }
    double side = MAX(MAX(most.x - least.x, most.y - least.y), G_MINDOUBLE);
    for (int i = 0; i < count; i++) {
        if (i % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        FmcXY at = xy[items[i].item];
        items[i].key = (double)curve_position((int)((at.x - least.x) / side * SIDE),
                                              (int)((at.y - least.y) / side * SIDE));
    }
    return sort_by_position(items, count, stop);
}
