#include "roads/stops.h"

#include <glib/gi18n-lib.h>

/* In an error, as each takes a pass over all streets. Warnings name every stop. */
enum {
    MOST_NAMED = 30,
};

typedef enum {
    OUTSIDE,
    CUT_OFF,
    FAR,
    TROUBLES,
    NO_TROUBLE = TROUBLES,
} Trouble;

typedef struct {
    const FmcExtract *extract;
    const FmcStreetGraph *graph;
    const FmcPoints *points;
    const FmcSnap *nearest; /* on any street */
    const FmcSnap *joined;  /* on a street of the component */
    guint component;
    GCancellable *cancellable;
} Placing;

static guint find_largest_component(const FmcStreetGraph *graph)
{
    guint largest = graph->components[0];
    for (guint vertex = 0; vertex < graph->vertex_count; vertex++)
        if (graph->component_sizes[graph->components[vertex]] > graph->component_sizes[largest])
            largest = graph->components[vertex];
    return largest;
}

/* The one that most stops are on, as they may all be on an island. The largest also counts those
 * that are merely near it, so that a few stops in a closed car park do not outvote the town. */
static guint choose_component(const FmcStreetGraph *graph, const FmcPoints *points,
                              const FmcSnap *nearest, GCancellable *cancellable)
{
    const guint *sizes = graph->component_sizes;
    guint largest = find_largest_component(graph);
    g_autofree FmcSnap *near =
        fmc_snap_stops(graph, points->xy, points->n, FMC_NEAR_METRES, largest, cancellable);
    g_autofree int *votes = g_new0(int, graph->vertex_count);
    guint best = largest;
    for (int i = 0; i < points->n; i++) {
        guint own = nearest[i].segment ? fmc_snap_component(graph, &nearest[i]) : FMC_ANY_COMPONENT;
        own = near[i].segment ? largest : own;
        if (own == FMC_ANY_COMPONENT || sizes[own] < 2)
            continue;
        votes[own]++;
        if (votes[own] > votes[best] || (votes[own] == votes[best] && sizes[own] > sizes[best]))
            best = own;
    }
    return best;
}

static gboolean is_outside(const Placing *placing, int point)
{
    return !fmc_extract_holds(placing->extract, placing->points->xy[point]);
}

static Trouble find_trouble(const Placing *placing, int point)
{
    const FmcSnap *nearest = &placing->nearest[point];
    const FmcSnap *joined = &placing->joined[point];
    gboolean far = !joined->segment || joined->metres > FMC_NEAR_METRES;
    if (is_outside(placing, point) && placing->extract->states_bounds)
        return OUTSIDE;
    if (nearest->segment && fmc_snap_component(placing->graph, nearest) != placing->component &&
        (!joined->segment || fabs(joined->metres - nearest->metres) >= 1))
        return CUT_OFF;
    if (far)
        return is_outside(placing, point) ? OUTSIDE : FAR;
    return NO_TROUBLE;
}

static void add_stop(GString *list, const Placing *placing, int point)
{
    FmcSnap snap = placing->joined[point];
    if (!snap.segment) {
        g_autofree FmcSnap *anywhere =
            fmc_snap_stops(placing->graph, &placing->points->xy[point], 1, INFINITY,
                           placing->component, placing->cancellable);
        snap = *anywhere;
    }
    g_autofree char *name = fmc_points_dup_name(placing->points, point);
    g_string_append(list, list->len > 0 ? ", " : "");
    if (!snap.segment)
        g_string_append_printf(list, _("“%s”"), name);
    else if (snap.metres < 10000)
        g_string_append_printf(list, _("“%s” (%.0f m)"), name, ceil(snap.metres));
    else
        g_string_append_printf(list, _("“%s” (%.0f km)"), name, snap.metres / 1000);
}

/* The stops with this trouble that were placed, or those that were not; NULL if there are none. */
static char *list_stops(const Placing *placing, Trouble trouble, gboolean placed)
{
    GString *list = g_string_new(NULL);
    int count = 0;
    for (int point = 0; point < placing->points->n; point++) {
        if ((placing->joined[point].segment != NULL) != placed ||
            find_trouble(placing, point) != trouble)
            continue;
        if (++count <= MOST_NAMED || placed)
            add_stop(list, placing, point);
    }
    int more = placed ? 0 : count - MOST_NAMED;
    if (more > 0)
        g_string_append_printf(list, ngettext(" and %d more", " and %d more", more), more);
    return g_string_free(list, count == 0);
}

static char *describe_moved(Trouble trouble, const char *stops)
{
    if (trouble == OUTSIDE)
        return g_strdup_printf(_("Outside the extract, and measured from its nearest road: %s"),
                               stops);
    if (trouble == CUT_OFF)
        return g_strdup_printf(_("On a road that is cut off from the rest, and measured from the "
                                 "nearest that is not: %s"),
                               stops);
    return g_strdup_printf(_("Far from any road, and measured from the nearest: %s"), stops);
}

static gboolean refuse_all_outside(const Placing *placing, const char *file, GError **error)
{
    for (int point = 0; point < placing->points->n; point++)
        if (placing->nearest[point].segment || !is_outside(placing, point))
            return FALSE;
    FmcBox bounds = placing->extract->bounds;
    FmcXY first = placing->points->xy[0];
    g_autofree char *name = fmc_points_dup_name(placing->points, 0);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                _("%s: All stops are outside the extract. It covers latitudes %.3f to %.3f and "
                  "longitudes %.3f to %.3f, but “%s” has latitude %.3f and longitude %.3f"),
                file, bounds.low.y, bounds.high.y, bounds.low.x, bounds.high.x, name, first.y,
                first.x);
    return TRUE;
}

static void refuse_unplaced(const Placing *placing, double reach, GError **error)
{
    g_autofree char *file = g_filename_display_basename(placing->extract->path);
    if (placing->points->n > 0 && refuse_all_outside(placing, file, error))
        return;
    const char *const headings[TROUBLES] = {
        _("Outside the extract"),
        _("Cut off from the rest"),
        _("Far from any road"),
    };
    g_autoptr(GString) lists = g_string_new(NULL);
    for (Trouble trouble = 0; trouble < TROUBLES; trouble++) {
        g_autofree char *stops = list_stops(placing, trouble, FALSE);
        if (stops)
            g_string_append_printf(lists, "%s: %s. ", headings[trouble], stops);
    }
    if (lists->len > 0)
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("%s: Not every stop has a road within %.0f m that joins it to the others. "
                      "%sMove or remove them, or let stops lie farther from a road (--road-reach)"),
                    file, reach, lists->str);
}

FmcSnap *fmc_place_stops(const FmcExtract *extract, const FmcStreetGraph *graph,
                         const FmcPoints *points, double reach, GPtrArray *warnings,
                         GCancellable *cancellable, GError **error)
{
    g_autofree FmcSnap *nearest =
        fmc_snap_stops(graph, points->xy, points->n, reach, FMC_ANY_COMPONENT, cancellable);
    guint component = choose_component(graph, points, nearest, cancellable);
    g_autofree FmcSnap *joined =
        fmc_snap_stops(graph, points->xy, points->n, reach, component, cancellable);
    Placing placing = {extract, graph, points, nearest, joined, component, cancellable};
    g_autoptr(GError) unplaced = NULL;
    refuse_unplaced(&placing, reach, &unplaced);
    /* A search that was cut short misses streets, which is no fault of the stops. */
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    if (unplaced) {
        g_propagate_error(error, g_steal_pointer(&unplaced));
        return NULL;
    }
    for (Trouble trouble = 0; warnings && trouble < TROUBLES; trouble++) {
        g_autofree char *stops = list_stops(&placing, trouble, TRUE);
        if (stops)
            g_ptr_array_add(warnings, describe_moved(trouble, stops));
    }
    return g_steal_pointer(&joined);
}
