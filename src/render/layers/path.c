#include "render/layers/path.h"

typedef struct {
    FmcXY from, to;
    double start; /* its distance along the path */
} Segment;

struct FmcPath {
    GArray *segments;
    double length;
    const FmcBox *bounds; /* or NULL */
};

static FmcPath *path_new(const FmcBox *bounds)
{
    FmcPath *path = g_new(FmcPath, 1);
    *path = (FmcPath){g_array_new(FALSE, FALSE, sizeof(Segment)), 0, bounds};
    return path;
}

void fmc_path_free(FmcPath *path)
{
    g_array_unref(path->segments);
    g_free(path);
}

static void add_segment(gpointer data, FmcXY from, FmcXY to)
{
    FmcPath *path = data;
    if ((path->bounds && !fmc_clip_segment(*path->bounds, &from, &to)) ||
        fmc_xy_distance(from, to) == 0)
        return;
    g_array_append_vals(path->segments, &(Segment){from, to, path->length}, 1);
    path->length += fmc_xy_distance(from, to);
}

FmcPath *fmc_path_of_edge(const FmcCanvas *canvas, int from, int to)
{
    FmcPath *path = path_new(NULL);
    fmc_canvas_follow_edge(canvas, from, to, add_segment, path);
    return path;
}

FmcPath *fmc_path_of_tour(const FmcCanvas *canvas, int tour)
{
    FmcPath *path = path_new(&canvas->bounds);
    int size = 0;
    const int *stops = fmc_solution_get_tour(canvas->solution, tour, &size);
    for (int i = 0; i < size - canvas->solution->open; i++)
        fmc_canvas_follow_edge(canvas, stops[i], stops[(i + 1) % size], add_segment, path);
    return path;
}

double fmc_path_length(const FmcPath *path)
{
    return path->length;
}

FmcXY fmc_path_at(const FmcPath *path, double distance)
{
    const Segment *segments = (const Segment *)path->segments->data;
    guint low = 0;
    for (guint high = path->segments->len; high - low > 1;) {
        guint middle = (low + high) / 2;
        if (segments[middle].start <= distance)
            low = middle;
        else
            high = middle;
    }
    Segment found = segments[low];
    double share = (distance - found.start) / fmc_xy_distance(found.from, found.to);
    return fmc_xy_towards(found.from, found.to, CLAMP(share, 0, 1));
}
