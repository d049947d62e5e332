#include "render/projection.h"

#include "model/distance.h"
#include "model/roads.h"

#define RADIAN (180 / G_PI)

/* Mercator's poles are infinitely far away. */
#define MERCATOR_LIMIT 88.0

static double wrap_longitude(double longitude)
{
    return fabs(longitude) <= 180 ? longitude : remainder(longitude, 360);
}

/* Cuts the world in the widest stretch that has no points, or at 180° if they go all round it. */
static double choose_meridian(const FmcPoints *points)
{
    const int least_gap = 60;
    gboolean taken[360] = {FALSE};
    for (int i = 0; i < points->n; i++)
        taken[(int)(wrap_longitude(points->xy[i].x) + 180) % 360] = TRUE;

    int widest = 0;
    int widest_end = 0;
    for (int degree = 0, gap = 0; degree < 2 * 360; degree++) {
        gap = taken[degree % 360] ? 0 : gap + 1;
        if (gap > widest) {
            widest = gap;
            widest_end = degree + 1;
        }
    }
    return widest < least_gap || points->n == 0 ? 0 : wrap_longitude(widest_end - widest / 2.0);
}

static FmcBox measure(const FmcProjection *projection, const FmcPoints *points)
{
    FmcBox box = fmc_box_empty();
    for (int i = 0; i < points->n; i++)
        fmc_box_include(&box, fmc_projection_forward(projection, points->xy[i]));
    if (points->roads && points->roads->frame.low.x <= points->roads->frame.high.x) {
        fmc_box_include(&box, fmc_projection_forward(projection, points->roads->frame.low));
        fmc_box_include(&box, fmc_projection_forward(projection, points->roads->frame.high));
    }
    return box;
}

static void choose_geographic(FmcProjection *projection, const FmcPoints *points)
{
    projection->kind = FMC_PROJECTION_EQUIRECTANGULAR;
    projection->meridian = choose_meridian(points);
    if (points->n == 0 && !points->roads)
        return;

    FmcBox degrees = measure(projection, points);
    double polar = fmax(fabs(degrees.low.y), fabs(degrees.high.y));
    double tropical = fmax(0, fmax(degrees.low.y, -degrees.high.y));
    double swelling = cos(tropical / RADIAN) / cos(polar / RADIAN);
    if (polar <= 84 && swelling <= 3.2 && fmc_box_size(degrees).x <= 180)
        projection->kind = FMC_PROJECTION_MERCATOR;
    else
        projection->squeeze = fmax(cos(fmc_box_centre(degrees).y / RADIAN), 0.01);
}

FmcProjection fmc_projection_fit(const FmcPoints *points, FmcXY *size)
{
    FmcProjection projection = {FMC_PROJECTION_PLANE, .squeeze = 1, .extent = 1};
    gboolean geo = fmc_points_are_geographic(points);
    if (geo)
        choose_geographic(&projection, points);

    FmcBox blank = geo ? (FmcBox){{-180, -60}, {180, 80}} : (FmcBox){{0, 0}, {100, 60}};
    FmcBox box = points->n > 0 || points->roads ? measure(&projection, points) : blank;
    FmcXY sides = fmc_box_size(box);
    projection.centre = fmc_box_centre(box);
    if (fmax(sides.x, sides.y) < DBL_MIN) {
        /* A single spot has no extent of its own: show its surroundings. */
        double degrees = points->roads ? 0.01 : 10;
        double side = geo ? degrees : fmax(10, 1e-3 * hypot(box.low.x, box.low.y));
        sides = (FmcXY){side, side};
    }
    projection.extent = fmax(sides.x, sides.y);
    *size = (FmcXY){sides.x / projection.extent, sides.y / projection.extent};
    return projection;
}

gboolean fmc_projection_equal(const FmcProjection *a, const FmcProjection *b)
{
    return a->kind == b->kind && a->meridian == b->meridian && a->squeeze == b->squeeze &&
           a->centre.x == b->centre.x && a->centre.y == b->centre.y && a->extent == b->extent;
}

FmcXY fmc_projection_unrolled(const FmcProjection *projection, FmcXY coordinates)
{
    double x = (coordinates.x - projection->meridian) * projection->squeeze;
    double y = coordinates.y;
    if (projection->kind == FMC_PROJECTION_MERCATOR)
        y = RADIAN * atanh(sin(CLAMP(y, -MERCATOR_LIMIT, MERCATOR_LIMIT) / RADIAN));
    return (FmcXY){(x - projection->centre.x) / projection->extent,
                   (y - projection->centre.y) / projection->extent};
}

FmcXY fmc_projection_forward(const FmcProjection *projection, FmcXY coordinates)
{
    if (projection->kind != FMC_PROJECTION_PLANE)
        coordinates.x = projection->meridian + wrap_longitude(coordinates.x - projection->meridian);
    return fmc_projection_unrolled(projection, coordinates);
}

FmcXY fmc_projection_inverse(const FmcProjection *projection, FmcXY place)
{
    double x = projection->centre.x + place.x * projection->extent;
    double y = projection->centre.y + place.y * projection->extent;
    if (projection->kind == FMC_PROJECTION_PLANE)
        return (FmcXY){x, y};
    if (projection->kind == FMC_PROJECTION_MERCATOR)
        y = RADIAN * asin(tanh(y / RADIAN));
    return (FmcXY){wrap_longitude(projection->meridian + x / projection->squeeze),
                   CLAMP(y, -90, 90)};
}

double fmc_projection_period(const FmcProjection *projection)
{
    if (projection->kind == FMC_PROJECTION_PLANE)
        return 0;
    return 360 * projection->squeeze / projection->extent;
}

double fmc_projection_ground(const FmcProjection *projection, FmcXY place)
{
    if (projection->kind == FMC_PROJECTION_PLANE)
        return projection->extent;
    double latitude = fmc_projection_inverse(projection, place).y;
    double parallel = 2 * G_PI * FMC_EARTH_RADIUS_KM * cos(latitude / RADIAN);
    return parallel / fmc_projection_period(projection);
}
