/* Points from one place, and the distances between them from another. */
#include "formats/matrix.h"
#include "formats/table/heading.h"
#include "model/scaling.h"

#include <glib/gi18n-lib.h>

/* Of the points' names among the table's. */
typedef struct {
    int *rows; /* for each point, or −1 */
    int found;
    gboolean in_order; /* none was found in another place than its own */
} Match;

static char *key_of(const char *name, gboolean loosely)
{
    return loosely ? fmc_heading_fold(name) : g_strdup(name);
}

/* Namesakes are paired in the order in which they come. */
static void match_names(Match *match, const FmcPoints *points, const FmcPoints *table,
                        gboolean loosely)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree int *namesakes = g_new0(int, table->n); /* the next row of that name, from 1 */
    for (int row = table->n - 1; row >= 0; row--) {
        if (!table->names[row])
            continue;
        char *key = key_of(table->names[row], loosely);
        namesakes[row] = GPOINTER_TO_INT(g_hash_table_lookup(firsts, key));
        g_hash_table_insert(firsts, key, GINT_TO_POINTER(row + 1));
    }
    *match = (Match){match->rows, .in_order = TRUE};
    for (int i = 0; i < points->n; i++) {
        g_autofree char *name = fmc_points_dup_name(points, i);
        g_autofree char *key = key_of(name, loosely);
        int row = match->rows[i] = GPOINTER_TO_INT(g_hash_table_lookup(firsts, key)) - 1;
        if (row < 0)
            continue;
        g_hash_table_insert(firsts, g_steal_pointer(&key), GINT_TO_POINTER(namesakes[row]));
        match->found++;
        match->in_order &= row == i || !points->names[i];
    }
}

static gboolean match_by_order(FmcSource *source, const Match *match, const FmcPoints *table,
                               GError **error)
{
    const FmcPoints *points = source->reading->points;
    int stray = 0;
    while (match->rows[stray] >= 0)
        stray++;
    g_autofree char *name = fmc_points_dup_name(points, stray);
    if (match->found > 0 && (!match->in_order || points->n != table->n))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("“%s” is not in the table of distances, which has %d of the %d "
                                 "names"),
                               name, match->found, points->n);
    if (points->n != table->n)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("The number of points is %d, but the table of distances is for %d "
                                 "and has none of their names"),
                               points->n, table->n);
    if (points->names[stray] && table->names[stray])
        fmc_source_warn(source, 0,
                        _("“%s” is not in the table of distances, so the points are matched by "
                          "order, and it takes the row of “%s”"),
                        name, table->names[stray]);
    for (int i = 0; i < points->n; i++)
        match->rows[i] = i;
    return TRUE;
}

static FmcPoints *combine(const FmcPoints *points, const FmcPoints *table, const int *rows)
{
    FmcPoints *both = fmc_points_with_matrix(points);
    both->unit = table->unit;
    for (int a = 0; a < both->n; a++) {
        if (!both->names[a])
            both->names[a] = g_strdup(table->names[rows[a]]);
        for (int b = 0; b < both->n; b++) {
            double there = *fmc_matrix_cell(table, rows[a], rows[b]);
            *fmc_matrix_cell(both, a, b) = there;
            both->directed |= there != *fmc_matrix_cell(table, rows[b], rows[a]);
        }
    }
    if (both->laid_out)
        fmc_points_lay_out(both);
    return both;
}

gboolean fmc_matrix_attach(FmcSource *source, const FmcPoints *table, GError **error)
{
    FmcPoints *points = source->reading->points;
    g_autofree int *rows = g_new0(int, points->n);
    Match match = {rows};
    match_names(&match, points, table, FALSE);
    if (match.found < points->n)
        match_names(&match, points, table, TRUE);
    if (match.found < points->n && !match_by_order(source, &match, table, error))
        return FALSE;
    fmc_source_note(source, match.found < points->n
                                ? _("Distances: from a table, matched by order")
                                : _("Distances: from a table, matched by name"));
    int spare = table->n - points->n;
    if (spare > 0)
        fmc_source_warn(source, 0,
                        ngettext("%d place of the table of distances is not among the points, and "
                                 "is left out",
                                 "%d places of the table of distances are not among the points, "
                                 "and are left out",
                                 spare),
                        spare);
    source->reading->points = combine(points, table, rows);
    fmc_points_unref(points);
    return TRUE;
}
