#include "formats/point-list.h"

#include "base/number.h"
#include "formats/memory.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

FmcPointList fmc_point_list_init(FmcSource *source, FmcMetric metric)
{
    return (FmcPointList){source,
                          metric,
                          g_array_new(FALSE, FALSE, sizeof(FmcXY)),
                          g_ptr_array_new_with_free_func(g_free),
                          g_array_new(FALSE, TRUE, sizeof(double)),
                          g_array_new(FALSE, FALSE, sizeof(int))};
}

void fmc_point_list_clear(FmcPointList *list)
{
    g_clear_pointer(&list->xy, g_array_unref);
    g_clear_pointer(&list->names, g_ptr_array_unref);
    g_clear_pointer(&list->work, g_array_unref);
    g_clear_pointer(&list->depots, g_array_unref);
}

char *fmc_name_tidy(const char *text)
{
    if (!text || *text == '\0')
        return NULL;
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c == '\033' && at[1] == '[' && at[2 + strspn(at + 2, "0123456789;")] == 'm')
            at = strchr(at, 'm'); /* a terminal's colour code */
        else if (g_unichar_iscntrl(c) || c == 0xA0 || c == 0xFFFE || c == 0xFFFF)
            g_string_append_c(name, ' ');
        else
            g_string_append_unichar(name, c);
    }
    const char *trimmed = g_strstrip(name->str);
    if (*trimmed == '\0')
        return NULL;
    /* Composing takes quadratic time, and no real name is that long. */
    if (g_str_is_ascii(trimmed) || name->len > 1000)
        return g_strdup(trimmed);
    return g_utf8_normalize(trimmed, -1, G_NORMALIZE_NFC);
}

static gboolean report_off_globe(FmcSource *source, FmcXY at, int line, GError **error)
{
    char text[FMC_NUMBER_SIZE];
    if (fabs(at.y) <= 90)
        return fmc_source_bad_row(source, error, line, _("The longitude %s is beyond ±180°"),
                                  fmc_number_format(text, at.x));
    fmc_number_format(text, at.y);
    if (fabs(at.x) > 90 || fabs(at.y) > 180 || source->options->skip_bad_rows)
        return fmc_source_bad_row(source, error, line,
                                  _("The latitude %s is beyond ±90° (if these are not degrees, "
                                    "give --kind plane)"),
                                  text);
    if (!source->reading->layout.separator)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, line,
                               _("The latitude %s is beyond ±90°, so latitude and longitude look "
                                 "swapped"),
                               text);
    return fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, line,
                           _("The latitude %s is beyond ±90°, so the columns look swapped; give "
                             "the longitude’s with --x-column and the latitude’s with --y-column"),
                           text);
}

/* Each name is a small allocation, so room is asked for many at once, and for finishing the list.
 */
static gboolean check_memory(FmcPointList *list, const char *name, GError **error)
{
    const gsize bytes_a_point = 64;
    const gsize bytes_between_checks = 8 << 20;
    const gsize headroom = 64 << 20;
    list->unchecked_bytes += bytes_a_point + (name ? strlen(name) : 0);
    if (list->unchecked_bytes < bytes_between_checks)
        return TRUE;
    list->unchecked_bytes = 0;
    return fmc_memory_check(headroom, list->source->name, error);
}

gboolean fmc_point_list_add(FmcPointList *list, FmcXY at, const char *name, int line,
                            GError **error)
{
    if (list->xy->len == FMC_MAX_POINTS)
        return fmc_source_fail(list->source, error, FMC_ERROR_LIMIT, line,
                               _("There are more points than the limit of %d"), FMC_MAX_POINTS);
    if (list->metric == FMC_METRIC_GREAT_CIRCLE) {
        /* Longitudes may run from 0° to 360°, as on maps of the Pacific. */
        if (fabs(at.y) > 90 || fabs(at.x) > 360)
            return report_off_globe(list->source, at, line, error);
        at.x = remainder(at.x, 360);
        gboolean at_origin = at.x == 0 && at.y == 0;
        if (at_origin && list->source->options->skip_bad_rows)
            return fmc_source_bad_row(list->source, error, line,
                                      _("0°, 0° is what a failed address look-up gives"));
        if (at_origin && list->origins++ == 0)
            list->origin_line = line;
    }
    if (!check_memory(list, name, error))
        return FALSE;
    g_array_append_val(list->xy, at);
    g_ptr_array_add(list->names, fmc_name_tidy(name));
    return fmc_source_proceeds(list->source, error);
}

gboolean fmc_point_list_add_work(FmcPointList *list, double work, int line, GError **error)
{
    if (!(work >= 0 && work <= FMC_MAX_COORDINATE))
        return fmc_source_fail(list->source, error, FMC_ERROR_INPUT, line,
                               _("The work at a point must be a number that is not negative"));
    g_array_set_size(list->work, list->xy->len);
    g_array_index(list->work, double, list->xy->len - 1) = work;
    return TRUE;
}

void fmc_point_list_add_depot(FmcPointList *list, int salesmen)
{
    int point = (int)list->xy->len - 1;
    for (int k = 0; k < salesmen && list->depots->len < FMC_MAX_POINTS; k++)
        g_array_append_val(list->depots, point);
}

gboolean fmc_point_list_add_service(FmcPointList *list, double time, int line, GError **error)
{
    if (time > 0)
        fmc_source_offer_work(list->source, "service");
    return !fmc_read_options_work_column(list->source->options) ||
           fmc_point_list_add_work(list, time, line, error);
}

gboolean fmc_point_list_report_shapes(const FmcPointList *list, int count, GError **error)
{
    if (count > 0 && list->xy->len == 0)
        return fmc_source_fail(list->source, error, FMC_ERROR_INPUT, 0,
                               _("There are only lines or polygons here, and no Point features"));
    if (count > 0)
        fmc_source_warn(list->source, 0,
                        ngettext("%d line or polygon is left out; only points are read",
                                 "%d lines or polygons are left out; only points are read", count),
                        count);
    return TRUE;
}

/* An address that a geocoder could not find comes back as 0, 0, which is open sea. Among
 * neighbours, the point may be meant. */
static void warn_of_origins(const FmcPointList *list)
{
    const double neighbourhood = 2;
    if (list->origins == 0 || list->origins == (int)list->xy->len)
        return;
    for (guint i = 0; i < list->xy->len; i++) {
        FmcXY at = g_array_index(list->xy, FmcXY, i);
        double reach = MAX(fabs(at.x), fabs(at.y));
        if (reach > 0 && reach <= neighbourhood)
            return;
    }
    fmc_source_doubt(list->source, list->origin_line,
                     ngettext("%d point lies at 0°, 0°, far from the others, as a failed address "
                              "look-up does; mend it, or leave it out with --skip-bad-rows",
                              "%d points lie at 0°, 0°, far from the others, as failed address "
                              "look-ups do; mend them, or leave them out with --skip-bad-rows",
                              list->origins),
                     list->origins);
}

gboolean fmc_point_list_finish(FmcPointList *list, GError **error)
{
    if (list->xy->len == 0)
        return fmc_source_fail(list->source, error, FMC_ERROR_INPUT, 0, _("There are no points"));
    FmcPoints *points = fmc_points_new((int)list->xy->len, list->metric);
    for (int i = 0; i < points->n; i++) {
        points->xy[i] = g_array_index(list->xy, FmcXY, i);
        points->names[i] = g_steal_pointer(&list->names->pdata[i]);
    }
    if (list->work->len > 0)
        points->work =
            g_memdup2(g_array_set_size(list->work, points->n)->data, points->n * sizeof(double));
    fmc_points_set_depots(points, (const int *)list->depots->data, (int)list->depots->len);
    warn_of_origins(list);
    list->source->reading->points = points;
    return TRUE;
}

FmcPoints *fmc_points_join(const FmcSource *source, const FmcPoints *first, const FmcPoints *second,
                           GError **error)
{
    if (first->metric != second->metric || first->matrix) {
        fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                        _("Some points have degrees, and others x and y"));
        return NULL;
    }
    if (first->n + second->n > FMC_MAX_POINTS) {
        fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                        _("There are more points than the limit of %d"), FMC_MAX_POINTS);
        return NULL;
    }
    FmcPoints *both = fmc_points_new(first->n + second->n, first->metric);
    both->work = first->work || second->work ? g_new0(double, both->n) : NULL;
    for (int i = 0; i < both->n; i++) {
        const FmcPoints *part = i < first->n ? first : second;
        int point = i < first->n ? i : i - first->n;
        both->xy[i] = part->xy[point];
        both->names[i] = g_strdup(part->names[point]);
        if (both->work && part->work)
            both->work[i] = part->work[point];
    }
    return both;
}
