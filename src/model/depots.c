#include "model/depots.h"

#include <glib/gi18n-lib.h>

/* A name may have a comma of its own, as "Paris, Texas" does, so a piece that names nothing is
 * tried together with the next ones. Returns how many pieces were used, or 0. */
static int find_in_pieces(const FmcPoints *points, char **pieces, int *point, GError **error)
{
    const int most_pieces = 4;
    g_autoptr(GString) joined = g_string_new(NULL);
    g_autoptr(GError) first_error = NULL;
    for (int used = 0; used < most_pieces && pieces[used]; used++) {
        g_string_append_printf(joined, "%s%s", used > 0 ? "," : "", pieces[used]);
        g_autofree char *name = g_strstrip(g_strdup(joined->str));
        if (fmc_points_find(points, name, point, used == 0 ? &first_error : NULL))
            return used + 1;
    }
    g_propagate_prefixed_error(error, g_steal_pointer(&first_error),
                               "%s: ", fmc_setting_spec(FMC_SETTING_DEPOTS)->name);
    return 0;
}

static gboolean read_list(GArray *depots, const FmcSettings *settings, const FmcPoints *points,
                          GError **error)
{
    g_auto(GStrv) pieces = g_strsplit(fmc_settings_get_text(settings, FMC_SETTING_DEPOTS), ",", -1);
    for (int i = 0, used = 0; pieces[i]; i += used) {
        int point = FMC_NO_POINT;
        used = find_in_pieces(points, pieces + i, &point, error);
        if (used == 0)
            return FALSE;
        g_array_append_val(depots, point);
    }
    int m = fmc_settings_get_int(settings, FMC_SETTING_SALESMEN);
    if (m == 0 || m == (int)depots->len)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                _("depots needs one point for each salesman (%d), but has %d; repeat a depot that "
                  "several share"),
                m, (int)depots->len);
    return FALSE;
}

GArray *fmc_depots_read(const FmcSettings *settings, const FmcPoints *points, GError **error)
{
    g_autoptr(GArray) depots = g_array_new(FALSE, FALSE, sizeof(int));
    const char *single = fmc_settings_get_text(settings, FMC_SETTING_DEPOT);
    if (fmc_settings_has(settings, FMC_SETTING_DEPOTS)) {
        if (single) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("Give depot or depots, not both"));
            return NULL;
        }
        if (!read_list(depots, settings, points, error))
            return NULL;
    } else if (single && !g_str_equal(single, "none")) {
        int point = FMC_NO_POINT;
        if (!fmc_points_find(points, single, &point, error)) {
            g_prefix_error(error, "%s: ", fmc_setting_spec(FMC_SETTING_DEPOT)->name);
            return NULL;
        }
        g_array_append_val(depots, point);
    }
    return g_steal_pointer(&depots);
}

void fmc_depots_write(FmcSettings *settings, const int *depots, int count)
{
    gboolean differ = FALSE;
    for (int k = 1; k < count; k++)
        differ |= depots[k] != depots[0];

    g_autoptr(GString) text = g_string_new(NULL);
    for (int k = 0; k < (differ ? count : MIN(count, 1)); k++)
        if (depots[k] != FMC_NO_POINT)
            g_string_append_printf(text, "%s%d", k > 0 ? "," : "", depots[k] + 1);
    fmc_settings_unset(settings, differ ? FMC_SETTING_DEPOT : FMC_SETTING_DEPOTS);
    fmc_settings_parse(settings, differ ? FMC_SETTING_DEPOTS : FMC_SETTING_DEPOT,
                       text->len > 0 ? text->str : "none", NULL);
    if (count > 1)
        fmc_settings_set_number(settings, FMC_SETTING_SALESMEN, count);
}

gboolean fmc_depots_are_chosen(const FmcSettings *settings)
{
    return fmc_settings_has(settings, FMC_SETTING_DEPOT) ||
           fmc_settings_has(settings, FMC_SETTING_DEPOTS);
}

gboolean fmc_depots_default_to_file(FmcSettings *settings, const FmcPoints *points, GError **error)
{
    if (fmc_depots_are_chosen(settings))
        return TRUE;
    int count = points->depot_count;
    if (count == 0) {
        fmc_depots_write(settings, &points->depot, 1);
        return TRUE;
    }
    int m = fmc_settings_has(settings, FMC_SETTING_SALESMEN)
                ? fmc_settings_get_int(settings, FMC_SETTING_SALESMEN)
                : MAX(count, MIN(points->vehicles, points->n - count));
    g_autofree guint8 *used = g_new0(guint8, points->n);
    g_autofree int *depots = g_new(int, m);
    int k = 0;
    /* With fewer salesmen than the file has, each depot gets one before any gets a second. */
    for (int i = 0; m < count && i < count; i++) {
        if (used[points->depots[i]])
            continue;
        if (k == m) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                        _("The file has more depots than there are salesmen (%d); add salesmen, or "
                          "choose theirs with --depots"),
                        m);
            return FALSE;
        }
        used[points->depots[i]] = TRUE;
        depots[k++] = points->depots[i];
    }
    for (int turn = 0; k < m; turn++)
        depots[k++] = points->depots[turn % count];
    fmc_depots_write(settings, depots, m);
    return TRUE;
}
