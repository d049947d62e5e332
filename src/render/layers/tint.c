/* A wash of each tour's colour over its cluster: the convex hull, widened and rounded.
 * Territories take its place where a colony has them. */
#include "render/layers/layers.h"

/* More than this are specks, or a wash over everything. */
enum {
    MOST_TINTS = 500,
};

static GArray *cluster_hull(const FmcCanvas *canvas, int tour)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(canvas->solution, tour, &size);
    GArray *corners = g_array_sized_new(FALSE, FALSE, sizeof(FmcXY), size);
    FmcXY pixel = fmc_canvas_pixel(canvas, stops[size - 1]);
    for (int i = 0; i < size; i++) {
        pixel = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, stops[i]), pixel);
        if (!fmc_canvas_is_depot(canvas, stops[i]))
            g_array_append_vals(corners, &pixel, 1);
    }
    fmc_convex_hull(corners);
    return corners;
}

/* The direction straight out from the side that runs from `a` to `b`. */
static double outward(FmcXY a, FmcXY b)
{
    return atan2(a.x - b.x, b.y - a.y);
}

static void widened_path(cairo_t *cr, const GArray *hull, double margin)
{
    const FmcXY *xy = (const FmcXY *)hull->data;
    guint count = hull->len;
    cairo_new_sub_path(cr);
    if (fmc_xy_distance(xy[0], xy[count / 2]) == 0) {
        cairo_arc(cr, xy[0].x, xy[0].y, margin, 0, 2 * G_PI);
        return;
    }
    for (guint i = 0; i < count; i++) {
        double from = outward(xy[(i + count - 1) % count], xy[i]);
        double turn = remainder(outward(xy[i], xy[(i + 1) % count]) - from - G_PI_2, 2 * G_PI);
        cairo_arc(cr, xy[i].x, xy[i].y, margin, from, from + fmax(turn + G_PI_2, 0));
    }
    cairo_close_path(cr);
}

/* Adds the hull to the path, moved `laps` times round the world. */
static void add_hull(const FmcCanvas *canvas, const GArray *hull, int laps, double margin)
{
    g_autoptr(GArray) seen = g_array_sized_new(FALSE, FALSE, sizeof(FmcXY), hull->len);
    for (guint i = 0; i < hull->len; i++) {
        FmcXY corner = g_array_index(hull, FmcXY, i);
        corner.x += laps * canvas->period;
        g_array_append_vals(seen, &corner, 1);
    }
    fmc_clip_polygon(fmc_box_grow(fmc_canvas_world(canvas), 2 * margin), seen);
    fmc_convex_hull(seen);
    if (seen->len > 0)
        widened_path(canvas->cr, seen, margin);
}

/* How many hulls lie over a typical spot. Tangled tours form no clusters, and their tint fades. */
static double depth_of(const GPtrArray *hulls)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    double area = 0;
    for (guint i = 0; i < hulls->len; i++) {
        const GArray *hull = hulls->pdata[i];
        area += fmc_polygon_area(hull);
        g_array_append_vals(all, hull->data, hull->len);
    }
    fmc_convex_hull(all);
    return fmax(area / fmax(fmc_polygon_area(all), 1), 1);
}

gboolean fmc_marks_tint(const FmcCanvas *canvas)
{
    return canvas->solution && !canvas->territories && fmc_canvas_shows(canvas, FMC_LAYER_TINT) &&
           canvas->solution->m <= MOST_TINTS;
}

void fmc_draw_tint(const FmcCanvas *canvas)
{
    const FmcSolution *solution = canvas->solution;
    if (!fmc_marks_tint(canvas))
        return;
    g_autoptr(GPtrArray) hulls = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int tour = 0; tour < solution->m; tour++) {
        if (g_cancellable_is_cancelled(canvas->cancellable))
            return;
        g_ptr_array_add(hulls, cluster_hull(canvas, tour));
    }
    double opacity = (canvas->theme->dark ? 0.12 : 0.095) * fmin(1, (2.6 - depth_of(hulls)) / 1.5);
    if (opacity < 0.01)
        return;

    cairo_t *cr = canvas->cr;
    double margin = canvas->unit * CLAMP(0.4 * canvas->spacing, 1, 17);
    int laps = canvas->period > 0 ? 1 : 0;
    cairo_save(cr);
    fmc_clip_to_box(cr, fmc_canvas_world(canvas));
    for (int tour = 0; tour < solution->m; tour++) {
        for (int lap = -laps; lap <= laps; lap++)
            add_hull(canvas, hulls->pdata[tour], lap, margin);
        FmcColour colour = fmc_colours_get(canvas->colours, canvas->theme, tour);
        fmc_colour_use(cr, fmc_colour_fade(colour, opacity));
        cairo_fill_preserve(cr);
        /* A rim tells a blue cluster from a lake. */
        fmc_colour_use(cr, fmc_colour_fade(colour, 1.6 * opacity));
        cairo_set_line_width(cr, canvas->unit);
        if (canvas->spacing >= 20 && fmc_scene_shows_land(canvas->scene))
            cairo_stroke(cr);
        cairo_new_path(cr);
    }
    cairo_restore(cr);
}
