#include "render/layers/cells.h"

enum {
    ROUND_CORNERS = 32, /* of a cell that has no neighbours */
};

struct FmcCells {
    const FmcXY *points;
    int count;
    int *by_x;  /* the points from left to right */
    int *ranks; /* each point's place in that order */
    FmcXY circle[ROUND_CORNERS];
    GArray *corners, *cut;
};

static int compare_x(gconstpointer a, gconstpointer b, gpointer data)
{
    const FmcCells *cells = data;
    double first = cells->points[*(const int *)a].x;
    double second = cells->points[*(const int *)b].x;
    return (first > second) - (first < second);
}

FmcCells *fmc_cells_new(const FmcXY *points, int count, double reach)
{
    FmcCells *cells = g_new(FmcCells, 1);
    *cells = (FmcCells){points, count, .ranks = g_new(int, count)};
    cells->corners = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    cells->cut = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    for (int i = 0; i < ROUND_CORNERS; i++) {
        double angle = 2 * G_PI * i / ROUND_CORNERS;
        cells->circle[i] = (FmcXY){reach * cos(angle), reach * sin(angle)};
    }
    GArray *by_x = g_array_sized_new(FALSE, FALSE, sizeof(int), count);
    for (int i = 0; i < count; i++)
        g_array_append_val(by_x, i);
    g_array_sort_with_data(by_x, compare_x, cells);
    cells->by_x = (int *)g_array_free(by_x, FALSE);
    for (int rank = 0; rank < count; rank++)
        cells->ranks[cells->by_x[rank]] = rank;
    return cells;
}

void fmc_cells_free(FmcCells *cells)
{
    g_free(cells->by_x);
    g_free(cells->ranks);
    g_array_unref(cells->corners);
    g_array_unref(cells->cut);
    g_free(cells);
}

static double dot(FmcXY a, FmcXY b)
{
    return a.x * b.x + a.y * b.y;
}

/* With the cell's own point as the origin, cuts off what is nearer to `other`. Returns the square
 * of the distance beyond which no point can cut any more. */
static double cut_towards(FmcCells *cells, FmcXY other)
{
    const FmcXY *corners = (const FmcXY *)cells->corners->data;
    guint count = cells->corners->len;
    double border = dot(other, other) / 2;
    double farthest = 0;
    g_array_set_size(cells->cut, count + 1); /* a convex outline gains one corner at most */
    FmcXY *kept = (FmcXY *)cells->cut->data;
    guint size = 0;
    for (guint i = 0; i < count; i++) {
        FmcXY from = corners[i];
        FmcXY to = corners[(i + 1) % count];
        double beyond_from = dot(from, other) - border;
        double beyond_to = dot(to, other) - border;
        if (beyond_from <= 0 && size <= count)
            kept[size++] = from;
        if ((beyond_from <= 0) != (beyond_to <= 0) && size <= count)
            kept[size++] = fmc_xy_towards(from, to, beyond_from / (beyond_from - beyond_to));
    }
    for (guint i = 0; i < size; i++)
        farthest = fmax(farthest, dot(kept[i], kept[i]));

    GArray *old = cells->corners;
    cells->corners = g_array_set_size(cells->cut, size);
    cells->cut = old;
    return 4 * farthest;
}

GArray *fmc_cells_outline(FmcCells *cells, int point)
{
    FmcXY centre = cells->points[point];
    g_array_append_vals(g_array_set_size(cells->corners, 0), cells->circle, ROUND_CORNERS);
    double limit = 4 * dot(cells->circle[0], cells->circle[0]);
    gboolean in_range = TRUE;
    for (int step = 1; in_range; step++) {
        in_range = FALSE;
        for (int side = -1; side <= 1; side += 2) {
            int rank = cells->ranks[point] + side * step;
            if (rank < 0 || rank >= cells->count)
                continue;
            FmcXY at = cells->points[cells->by_x[rank]];
            FmcXY other = {at.x - centre.x, at.y - centre.y};
            in_range |= other.x * other.x < limit;
            /* Of points that coincide, the first has the cell. */
            if (dot(other, other) == 0 && side < 0)
                return g_array_set_size(cells->corners, 0);
            if (dot(other, other) < limit)
                limit = cut_towards(cells, other);
        }
    }
    for (guint i = 0; i < cells->corners->len; i++) {
        FmcXY *corner = &g_array_index(cells->corners, FmcXY, i);
        *corner = (FmcXY){corner->x + centre.x, corner->y + centre.y};
    }
    return cells->corners;
}
