/* Where a table has no road, the distance is that of the shortest way round (Dijkstra, 1959).
 * Distances that are given stay, even where a way round is shorter. */
#include "formats/matrix/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    NAMED_PLACES = 8,
};

/* The given roads from place a lead to ends[starts[a]] … ends[starts[a + 1] − 1]. */
typedef struct {
    FmcPoints *points;
    int *starts;
    guint16 *ends;
} Roads;

G_STATIC_ASSERT(FMC_MAX_MATRIX_POINTS <= G_MAXUINT16);

static void list_roads(Roads *roads)
{
    int n = roads->points->n;
    int count = 0;
    for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++)
            if (isfinite(*fmc_matrix_cell(roads->points, a, b)))
                roads->ends[count++] = (guint16)b;
        roads->starts[a + 1] = count;
    }
}

/* A tournament tree over the places: node 1 holds the nearest one that is still open. */
typedef struct {
    int n;
    double *keys; /* INFINITY unless the place is reached and open */
    int *winners;
} Queue;

static void choose_winner(Queue *queue, int node)
{
    int left = queue->winners[2 * node];
    int right = queue->winners[2 * node + 1];
    queue->winners[node] = queue->keys[left] <= queue->keys[right] ? left : right;
}

/* A node must hold a place from below it, since only those update it when their keys change. */
static void reset_queue(Queue *queue)
{
    for (int place = 0; place < queue->n; place++) {
        queue->keys[place] = INFINITY;
        queue->winners[queue->n + place] = place;
    }
    for (int node = queue->n - 1; node > 0; node--)
        choose_winner(queue, node);
}

static void set_key(Queue *queue, int place, double key)
{
    queue->keys[place] = key;
    for (int node = (queue->n + place) / 2; node > 0; node /= 2)
        choose_winner(queue, node);
}

static void fill_row(const Roads *roads, int from)
{
    int n = roads->points->n;
    g_autofree double *shortest = g_new(double, n);
    g_autofree double *keys = g_new(double, n);
    g_autofree int *winners = g_new0(int, 2 * n);
    for (int place = 0; place < n; place++)
        shortest[place] = INFINITY;
    Queue queue = {n, keys, winners};
    reset_queue(&queue);
    set_key(&queue, from, shortest[from] = 0);

    double *row = fmc_matrix_cell(roads->points, from, 0);
    int missing = n - (roads->starts[from + 1] - roads->starts[from]);
    while (missing > 0 && isfinite(keys[winners[1]])) {
        int place = winners[1];
        set_key(&queue, place, INFINITY);
        if (isinf(row[place])) {
            row[place] = shortest[place];
            missing--;
        }
        const double *onward = fmc_matrix_cell(roads->points, place, 0);
        for (int i = roads->starts[place]; i < roads->starts[place + 1]; i++) {
            int next = roads->ends[i];
            if (shortest[place] + onward[next] < shortest[next])
                set_key(&queue, next, shortest[next] = shortest[place] + onward[next]);
        }
    }
}

static gboolean are_joined(const FmcPoints *points, int a, int b)
{
    return isfinite(*fmc_matrix_cell(points, a, b) + *fmc_matrix_cell(points, b, a));
}

static int best_joined_place(const FmcPoints *points)
{
    int best = 0;
    int most = 0;
    for (int a = 0; a < points->n && 2 * most <= points->n; a++) {
        int count = 0;
        for (int b = 0; b < points->n; b++)
            count += are_joined(points, a, b);
        if (count > most) {
            best = a;
            most = count;
        }
    }
    return best;
}

static gboolean check_all_reached(const FmcSource *source, const FmcPoints *points, GError **error)
{
    int centre = best_joined_place(points);
    g_autoptr(GString) names = g_string_new(NULL);
    int count = 0;
    for (int place = 0; place < points->n; place++) {
        if (are_joined(points, centre, place) || ++count > NAMED_PLACES + 1)
            continue;
        g_autofree char *name = fmc_points_dup_name(points, place);
        g_string_append_printf(names, "%s%s", count > 1 ? ", " : "",
                               count > NAMED_PLACES ? "…" : name);
    }
    if (count == 0)
        return TRUE;
    g_autofree char *from = fmc_points_dup_name(points, centre);
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                           ngettext("%d place cannot be reached from %s, or has no way back: %s. "
                                    "Add the missing distances, or remove it",
                                    "%d places cannot be reached from %s, or have no way back: %s. "
                                    "Add the missing distances, or remove them",
                                    count),
                           count, from, names->str);
}

static void warn_of_detours(FmcSource *source, const FmcPoints *points, int count, int first)
{
    g_autofree char *from = fmc_points_dup_name(points, first / points->n);
    g_autofree char *to = fmc_points_dup_name(points, first % points->n);
    count = points->directed ? count : count / 2;
    fmc_source_warn(source, 0,
                    ngettext("%d road is missing, from %s to %s; tours go round by the shortest "
                             "way",
                             "%d roads are missing, such as from %s to %s; tours go round by the "
                             "shortest way",
                             count),
                    count, from, to);
}

gboolean fmc_matrix_add_detours(FmcSource *source, FmcPoints *points, GError **error)
{
    int n = points->n;
    int first = 0;
    while (first < n * n && isfinite(points->matrix[first]))
        first++;
    if (first == n * n)
        return TRUE;

    g_autofree int *starts = g_new0(int, n + 1);
    g_autofree guint16 *ends = g_new(guint16, (gsize)n * n);
    Roads roads = {points, starts, ends};
    list_roads(&roads);
    for (int from = 0; from < n; from++) {
        fill_row(&roads, from);
        if (!fmc_source_proceeds(source, error))
            return FALSE;
    }
    /* Sums taken from opposite ends may differ in the last digit. */
    for (int a = 0; !points->directed && a < n; a++)
        for (int b = 0; b < a; b++)
            *fmc_matrix_cell(points, a, b) = *fmc_matrix_cell(points, b, a);
    if (!check_all_reached(source, points, error))
        return FALSE;
    warn_of_detours(source, points, n * n - starts[n], first);
    return TRUE;
}
