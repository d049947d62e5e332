#include "render/drawing/pen.h"

/* Viewers of SVG and PDF slow down on very long paths. */
enum {
    LONGEST_PATH = 2000,
};

FmcPen fmc_pen_new(cairo_t *cr)
{
    FmcPen pen = {cr};
    cairo_clip_extents(cr, &pen.bounds.low.x, &pen.bounds.low.y, &pen.bounds.high.x,
                       &pen.bounds.high.y);
    pen.direct = fmc_raster_open(&pen.raster, cr);
    if (pen.direct)
        cairo_surface_flush(cairo_get_group_target(cr));
    return pen;
}

static void stroke_path(cairo_t *cr, FmcStroke stroke)
{
    cairo_save(cr);
    fmc_colour_use(cr, stroke.colour);
    cairo_set_line_width(cr, stroke.width);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, (double[]){stroke.dash, stroke.gap}, stroke.gap > 0 ? 2 : 0, 0);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void stroke_pending(FmcPen *pen)
{
    if (pen->pending > 0)
        stroke_path(pen->cr, pen->stroke);
    pen->pending = 0;
}

void fmc_pen_lift(FmcPen *pen)
{
    stroke_pending(pen);
    if (pen->direct) {
        /* Cairo may have drawn since, and must hold no copy of the image when told of a change. */
        cairo_surface_flush(cairo_get_group_target(pen->cr));
        cairo_surface_mark_dirty(cairo_get_group_target(pen->cr));
    }
}

void fmc_pen_set(FmcPen *pen, FmcStroke stroke)
{
    stroke_pending(pen);
    pen->stroke = stroke;
    pen->phase = 0;
    pen->pixel = fmc_colour_pixel(stroke.colour);
}

/* The pattern runs on from a line that ended here, or a winding road would have no gaps. */
static void raster_dashes(FmcPen *pen, FmcXY a, FmcXY b)
{
    double length = fmax(fmc_xy_distance(a, b), 1e-9);
    double period = pen->stroke.dash + pen->stroke.gap;
    double phase = a.x == pen->end.x && a.y == pen->end.y ? pen->phase : 0;
    for (int dash = phase > pen->stroke.dash; dash * period - phase < length; dash++) {
        double start = dash * period - phase;
        fmc_raster_line(&pen->raster, fmc_xy_towards(a, b, fmax(start / length, 0)),
                        fmc_xy_towards(a, b, fmin((start + pen->stroke.dash) / length, 1)),
                        pen->stroke.width, pen->pixel);
    }
    pen->end = b;
    pen->phase = fmod(phase + length, period);
}

static void extend_path(FmcPen *pen, FmcXY a, FmcXY b)
{
    if (pen->pending == 0 || a.x != pen->end.x || a.y != pen->end.y)
        cairo_move_to(pen->cr, a.x, a.y);
    cairo_line_to(pen->cr, b.x, b.y);
    pen->end = b;
    if (++pen->pending == LONGEST_PATH)
        stroke_pending(pen);
}

void fmc_pen_line(FmcPen *pen, FmcXY a, FmcXY b)
{
    if (!fmc_clip_segment(fmc_box_grow(pen->bounds, pen->stroke.width), &a, &b))
        return;
    if (!pen->direct)
        extend_path(pen, a, b);
    else if (pen->stroke.gap > 0)
        raster_dashes(pen, a, b);
    else
        fmc_raster_line(&pen->raster, a, b, pen->stroke.width, pen->pixel);
}

void fmc_pen_dot(FmcPen *pen, FmcXY centre, double radius, FmcColour colour)
{
    if (!fmc_box_holds(fmc_box_grow(pen->bounds, radius), centre))
        return;
    if (pen->direct) {
        fmc_raster_line(&pen->raster, centre, centre, 2 * radius, fmc_colour_pixel(colour));
        return;
    }
    stroke_pending(pen);
    fmc_colour_use(pen->cr, colour);
    cairo_new_path(pen->cr);
    cairo_arc(pen->cr, centre.x, centre.y, radius, 0, 2 * G_PI);
    cairo_fill(pen->cr);
}

gboolean fmc_is_vector(cairo_t *cr)
{
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
    return type == CAIRO_SURFACE_TYPE_SVG || type == CAIRO_SURFACE_TYPE_PDF;
}

FmcXY fmc_snap_to_pixel(cairo_t *cr, FmcXY xy)
{
    cairo_user_to_device(cr, &xy.x, &xy.y);
    xy = (FmcXY){round(xy.x), round(xy.y)};
    cairo_device_to_user(cr, &xy.x, &xy.y);
    return xy;
}

static void box_path(cairo_t *cr, FmcBox box, double radius)
{
    FmcXY size = fmc_box_size(box);
    radius = fmin(radius, fmin(size.x, size.y) / 2);
    cairo_new_path(cr);
    if (radius <= 0) {
        cairo_rectangle(cr, box.low.x, box.low.y, size.x, size.y);
        return;
    }
    FmcBox inner = fmc_box_grow(box, -radius);
    cairo_arc(cr, inner.high.x, inner.high.y, radius, 0, G_PI_2);
    cairo_arc(cr, inner.low.x, inner.high.y, radius, G_PI_2, G_PI);
    cairo_arc(cr, inner.low.x, inner.low.y, radius, G_PI, 3 * G_PI_2);
    cairo_arc(cr, inner.high.x, inner.low.y, radius, 3 * G_PI_2, 2 * G_PI);
    cairo_close_path(cr);
}

void fmc_clip_to_box(cairo_t *cr, FmcBox box)
{
    box_path(cr, box, 0);
    cairo_clip(cr);
}

void fmc_fill_box(cairo_t *cr, FmcBox box, double corner_radius, FmcColour colour)
{
    box_path(cr, box, corner_radius);
    fmc_colour_use(cr, colour);
    cairo_fill(cr);
}

void fmc_outline_box(cairo_t *cr, FmcBox box, double corner_radius, FmcStroke stroke)
{
    box_path(cr, box, corner_radius);
    stroke_path(cr, stroke);
}
