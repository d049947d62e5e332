#include "model/generate.h"

#include "base/random.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define SIDE 1000.0

enum {
    BLOBS = 5,
};

/* Box and Muller's transform: a pair of independent standard normal values. */
static FmcXY normal_pair(FmcRandom *random)
{
    double radius = sqrt(-2 * log(1 - fmc_random_unit(random)));
    double angle = 2 * G_PI * fmc_random_unit(random);
    return (FmcXY){radius * cos(angle), radius * sin(angle)};
}

static void place_normal(FmcPoints *points, FmcRandom *random)
{
    for (int i = 0; i < points->n; i++)
        points->xy[i] = normal_pair(random);
}

static FmcXY uniform_pair(FmcRandom *random)
{
    double x = SIDE * fmc_random_unit(random);
    return (FmcXY){x, SIDE * fmc_random_unit(random)};
}

static void place_uniform(FmcPoints *points, FmcRandom *random)
{
    for (int i = 0; i < points->n; i++)
        points->xy[i] = uniform_pair(random);
}

static gboolean is_clear_of(FmcXY centre, const FmcXY *others, int count)
{
    for (int i = 0; i < count; i++)
        if (hypot(centre.x - others[i].x, centre.y - others[i].y) < 0.3 * SIDE)
            return FALSE;
    return TRUE;
}

static void place_blobs(FmcPoints *points, FmcRandom *random)
{
    const double spread = 0.05 * SIDE;
    FmcXY centres[BLOBS];
    for (int blob = 0; blob < BLOBS; blob++) {
        do
            centres[blob] = uniform_pair(random);
        while (!is_clear_of(centres[blob], centres, blob));
    }
    for (int i = 0; i < points->n; i++) {
        FmcXY offset = normal_pair(random);
        points->xy[i] = (FmcXY){centres[i % BLOBS].x + spread * offset.x,
                                centres[i % BLOBS].y + spread * offset.y};
    }
}

static void place_ring(FmcPoints *points, FmcRandom *random)
{
    for (int i = 0; i < points->n; i++) {
        double angle = 2 * G_PI * fmc_random_unit(random);
        double radius = SIDE * (0.45 + 0.05 * fmc_random_unit(random));
        points->xy[i] = (FmcXY){radius * cos(angle), radius * sin(angle)};
    }
}

static void place_grid(FmcPoints *points, FmcRandom *random)
{
    int columns = (int)ceil(sqrt(points->n));
    for (int i = 0; i < points->n; i++) {
        int row = i / columns;
        points->xy[i] = (FmcXY){10.0 * (i % columns), 10.0 * row};
    }
}

static const struct {
    const char *name;
    const char *label;
    void (*place)(FmcPoints *points, FmcRandom *random);
} shapes[FMC_SHAPE_COUNT] = {
    [FMC_SHAPE_NORMAL] = {"normal", N_("Normal cloud"), place_normal},
    [FMC_SHAPE_UNIFORM] = {"uniform", N_("Uniform square"), place_uniform},
    [FMC_SHAPE_BLOBS] = {"blobs", N_("Blobs"), place_blobs},
    [FMC_SHAPE_RING] = {"ring", N_("Ring"), place_ring},
    [FMC_SHAPE_GRID] = {"grid", N_("Grid"), place_grid},
};

const char *fmc_shape_name(FmcShape shape)
{
    return shapes[shape].name;
}

const char *fmc_shape_label(FmcShape shape)
{
    return shapes[shape].label;
}

gboolean fmc_shape_find(const char *name, FmcShape *shape, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (FmcShape row = 0; row < FMC_SHAPE_COUNT; row++) {
        if (g_str_equal(shapes[row].name, name)) {
            *shape = row;
            return TRUE;
        }
        g_string_append_printf(names, "%s%s", row > 0 ? ", " : "", shapes[row].name);
    }
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("The shape must be one of %s, not “%s”"),
                names->str, name);
    return FALSE;
}

FmcPoints *fmc_points_generate(FmcShape shape, int count, guint64 seed)
{
    g_return_val_if_fail(count >= 1 && count <= FMC_MAX_POINTS, NULL);
    FmcPoints *points = fmc_points_new(count, FMC_METRIC_EUCLIDEAN);
    FmcRandom random = fmc_random_new(seed, shape);
    shapes[shape].place(points, &random);
    /* Six decimals read well in a file, and hide the last bits in which maths libraries differ. */
    for (int i = 0; i < count; i++)
        points->xy[i] =
            (FmcXY){round(points->xy[i].x * 1e6) / 1e6, round(points->xy[i].y * 1e6) / 1e6};
    points->title = g_strdup(_(shapes[shape].label));
    return points;
}
