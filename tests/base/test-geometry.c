/* Corners lie on a small grid, where they often coincide or line up, and arithmetic is exact. */
#include "base/geometry.h"
#include "support/shapes.h"

enum {
    GRID = 7,
};

static FmcXY draw_corner(int side, FmcRandom *random)
{
    int x = fmc_random_below(random, side);
    return (FmcXY){x, fmc_random_below(random, side)};
}

static GArray *draw_corners(FmcRandom *random)
{
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    int side = 1 + fmc_random_below(random, GRID);
    for (int left = fixture_awkward_count(0, 10, random); left > 0; left--) {
        FmcXY corner = draw_corner(side, random);
        g_array_append_val(corners, corner);
    }
    return corners;
}

/* It may have no width or no height. */
static FmcBox draw_box(FmcRandom *random)
{
    FmcBox box = fmc_box_empty();
    fmc_box_include(&box, draw_corner(GRID, random));
    fmc_box_include(&box, draw_corner(GRID, random));
    return box;
}

static FmcXY corner_at(const GArray *corners, guint index)
{
    return g_array_index(corners, FmcXY, index % corners->len);
}

static double side_of(FmcXY from, FmcXY to, FmcXY xy)
{
    return from.x * (to.y - xy.y) + to.x * (xy.y - from.y) + xy.x * (from.y - to.y);
}

/* How often the outline goes round a position that is not on it. */
static int count_windings(const GArray *corners, FmcXY xy)
{
    double angle = 0;
    for (guint i = 0; i < corners->len; i++) {
        FmcXY a = corner_at(corners, i);
        FmcXY b = corner_at(corners, i + 1);
        angle += remainder(atan2(b.y - xy.y, b.x - xy.x) - atan2(a.y - xy.y, a.x - xy.x), 2 * G_PI);
    }
    return (int)lround(angle / (2 * G_PI));
}

/* A corner of the hull is the only farthest point in some direction. The directions tried lie
 * closer together than those between any points of the grid. */
static gboolean is_extreme(const GArray *corners, FmcXY xy)
{
    const int directions = 500;
    for (int step = 0; step < directions; step++) {
        double angle = 2 * G_PI * (step + 0.3) / directions;
        gboolean is_farthest = TRUE;
        for (guint i = 0; i < corners->len && is_farthest; i++) {
            FmcXY other = corner_at(corners, i);
            is_farthest = (other.x - xy.x) * cos(angle) + (other.y - xy.y) * sin(angle) <= 0;
        }
        if (is_farthest)
            return TRUE;
    }
    return FALSE;
}

static gboolean has_corner(const GArray *corners, FmcXY xy)
{
    for (guint i = 0; i < corners->len; i++)
        if (fmc_xy_distance(corner_at(corners, i), xy) == 0)
            return TRUE;
    return FALSE;
}

/* Pick's theorem, for a convex outline: the grid's points inside, and half of those on it, less 1.
 */
static double area_by_counting(const GArray *hull)
{
    double area = -1;
    for (int x = 0; x < GRID; x++) {
        for (int y = 0; y < GRID; y++) {
            double least = INFINITY;
            for (guint i = 0; i < hull->len; i++)
                least =
                    fmin(least, side_of(corner_at(hull, i), corner_at(hull, i + 1), (FmcXY){x, y}));
            area += least > 0 ? 1 : least == 0 ? 0.5 : 0;
        }
    }
    return area;
}

static void test_hull_and_area(void)
{
    for (int seed = 0; seed < 1000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(GArray) corners = draw_corners(&random);
        g_autoptr(GArray) hull = g_array_new(FALSE, FALSE, sizeof(FmcXY));
        fmc_convex_hull(g_array_append_vals(hull, corners->data, corners->len));
        for (guint i = 0; i < corners->len; i++) {
            FmcXY corner = corner_at(corners, i);
            g_assert_cmpint(has_corner(hull, corner), ==, is_extreme(corners, corner));
        }
        g_assert_cmpfloat(fmc_polygon_area(hull), ==, hull->len < 3 ? 0 : area_by_counting(hull));
    }
}

/* The outlines may cross themselves. */
static void test_clip_polygon(void)
{
    for (int seed = 0; seed < 1000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(GArray) whole = draw_corners(&random);
        FmcBox box = draw_box(&random);
        g_autoptr(GArray) clipped = g_array_new(FALSE, FALSE, sizeof(FmcXY));
        fmc_clip_polygon(box, g_array_append_vals(clipped, whole->data, whole->len));
        for (int probe = 0; probe < 50; probe++) {
            FmcXY xy = {GRID * fmc_random_unit(&random), 0};
            xy.y = GRID * fmc_random_unit(&random);
            g_assert_cmpint(count_windings(clipped, xy), ==,
                            fmc_box_holds(box, xy) ? count_windings(whole, xy) : 0);
        }
    }
}

/* A segment on the grid can meet a line of it only at these shares of its length. */
enum {
    STEPS = 60,
};

static FmcXY step_along(FmcXY a, FmcXY b, int step)
{
    return (FmcXY){(a.x * (STEPS - step) + b.x * step) / STEPS,
                   (a.y * (STEPS - step) + b.y * step) / STEPS};
}

static void test_clip_segment(void)
{
    for (int seed = 0; seed < 20000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        FmcBox box = draw_box(&random);
        FmcXY a = draw_corner(GRID, &random);
        FmcXY b = draw_corner(GRID, &random);
        int first = STEPS + 1;
        int last = -1;
        for (int step = 0; step <= STEPS; step++) {
            if (fmc_box_holds(box, step_along(a, b, step))) {
                first = MIN(first, step);
                last = step;
            }
        }
        FmcXY from = a;
        FmcXY to = b;
        gboolean inside = fmc_clip_segment(box, &from, &to);
        /* Rounding decides for a segment that only touches the box. */
        if (first != last)
            g_assert_cmpint(inside, ==, first < last);
        if (inside) {
            g_assert_cmpfloat(fmc_xy_distance(from, step_along(a, b, first)), <, 1e-9);
            g_assert_cmpfloat(fmc_xy_distance(to, step_along(a, b, last)), <, 1e-9);
        }
    }
}

static void test_nearest_on_a_segment(void)
{
    for (int seed = 0; seed < 2000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        FmcXY a = draw_corner(GRID, &random);
        FmcXY b = draw_corner(GRID, &random);
        FmcXY xy = draw_corner(GRID, &random);
        double share = fmc_nearest_share(a, b, xy);
        g_assert_true(share >= 0 && share <= 1);
        for (int step = 0; step <= STEPS; step++)
            g_assert_cmpfloat(fmc_xy_distance(fmc_xy_towards(a, b, share), xy), <,
                              fmc_xy_distance(step_along(a, b, step), xy) + 1e-9);
    }
}

static int count_borders_passed(double value, double low, double high, int side)
{
    int passed = 0;
    for (int border = 1; border < side && high > low; border++)
        passed += value >= low + (high - low) * border / side;
    return passed;
}

static void test_cells_of_a_box(void)
{
    for (int seed = 0; seed < 2000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        FmcBox box = draw_box(&random);
        int side = 1 << fmc_random_below(&random, 4);
        FmcXY xy = draw_corner(GRID, &random);
        g_assert_cmpint(fmc_box_cell(box, side, xy), ==,
                        count_borders_passed(xy.y, box.low.y, box.high.y, side) * side +
                            count_borders_passed(xy.x, box.low.x, box.high.x, side));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/geometry/hull-and-area", test_hull_and_area);
    g_test_add_func("/geometry/clip-polygon", test_clip_polygon);
    g_test_add_func("/geometry/clip-segment", test_clip_segment);
    g_test_add_func("/geometry/nearest-on-a-segment", test_nearest_on_a_segment);
    g_test_add_func("/geometry/cells-of-a-box", test_cells_of_a_box);
    return g_test_run();
}
