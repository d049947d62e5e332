#include "cli/commands.h"

#include "cli/input.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "formats/json/writer.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>

enum {
    SHOWN_POINTS = 10,
    SHOWN_DEPOTS = 20,
};

static void add_lines(GString *json, const char *key, const GPtrArray *lines)
{
    fmc_json_open(json, key, '[');
    for (guint i = 0; i < lines->len; i++)
        fmc_json_add_string(json, NULL, g_ptr_array_index(lines, i));
    fmc_json_close(json, ']');
}

static void add_depots(GString *json, const FmcPoints *points)
{
    if (points->depot == FMC_NO_POINT)
        fmc_json_add_string(json, "depot", NULL);
    else
        fmc_json_add_number(json, "depot", points->depot + 1);
    fmc_json_open(json, "depots", '[');
    if (points->depot != FMC_NO_POINT)
        fmc_json_add_number(json, NULL, points->depot + 1);
    for (int k = 0; k < points->depot_count; k++)
        fmc_json_add_number(json, NULL, points->depots[k] + 1);
    fmc_json_close(json, ']');
}

static GBytes *write_json(const FmcReading *reading)
{
    const FmcPoints *points = reading->points;
    GString *json = g_string_new(NULL);
    fmc_json_open(json, NULL, '{');
    fmc_json_add_number(json, "format", 1);
    fmc_json_add_number(json, "n", points->n);
    fmc_json_add_string(json, "kind", fmc_points_kind_name(fmc_points_get_kind(points)));
    fmc_json_add_string(json, "title", points->title);
    fmc_json_add_string(json, "file_format", reading->format);
    add_depots(json, points);
    fmc_json_add_boolean(json, "laid_out", points->laid_out);
    fmc_json_add_boolean(json, "geographic", fmc_points_are_geographic(points));
    fmc_json_add_boolean(json, "directed", points->directed);
    fmc_json_add_string(json, "unit", fmc_unit_name(fmc_points_get_unit(points)));
    fmc_json_open(json, "sheets", '[');
    for (char **sheet = reading->layout.sheets; sheet && *sheet; sheet++)
        fmc_json_add_string(json, NULL, *sheet);
    fmc_json_close(json, ']');
    add_lines(json, "notes", reading->notes);
    add_lines(json, "warnings", reading->warnings);
    add_lines(json, "doubts", reading->doubts);

    fmc_json_open(json, "points", '[');
    for (int i = 0; i < points->n; i++) {
        g_autofree char *name = fmc_points_dup_name(points, i);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_string(json, "name", name);
        fmc_json_add_number(json, "x", points->xy[i].x);
        fmc_json_add_number(json, "y", points->xy[i].y);
        if (points->work)
            fmc_json_add_number(json, "work", points->work[i]);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}

static void list_points(const FmcPoints *points)
{
    gboolean geo = fmc_points_are_geographic(points);
    g_autoptr(GString) heading = g_string_new(NULL);
    fmc_append_padded(heading, "#", 3);
    fmc_append_padded(heading, geo ? _("Longitude") : "x", 14);
    fmc_append_padded(heading, geo ? _("Latitude") : "y", 14);
    fmc_terminal_print("%s%s", heading->str, _("Name"));
    for (int i = 0; i < MIN(points->n, SHOWN_POINTS); i++)
        fmc_terminal_print("%-3d  %-14.10g  %-14.10g  %s", i + 1, points->xy[i].x, points->xy[i].y,
                           points->names[i] ? points->names[i] : "");
    int rest = points->n - SHOWN_POINTS;
    if (rest > 0)
        fmc_terminal_print(ngettext("… and %d more point; --json lists all.",
                                    "… and %d more points; --json lists all.", rest),
                           rest);
}

static void report_depots(const FmcPoints *points)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int k = 0; k < MIN(points->depot_count, SHOWN_DEPOTS); k++) {
        g_autofree char *name = fmc_points_dup_name(points, points->depots[k]);
        g_string_append_printf(names, "%s%s", k > 0 ? ", " : "", name);
    }
    if (points->depot_count > SHOWN_DEPOTS)
        g_string_append(names, ", …");
    if (points->depot_count > 0)
        fmc_terminal_print(_("Depots, one a salesman: %s"), names->str);
    if (points->depot != FMC_NO_POINT) {
        g_autofree char *name = fmc_points_dup_name(points, points->depot);
        fmc_terminal_print(_("Depot: %s"), name);
    }
}

static void report_lengths(const FmcPoints *points)
{
    const char *unit = fmc_unit_symbol(fmc_points_get_unit(points));
    if (unit)
        fmc_terminal_print(_("Unit of lengths: %s"), unit);
    double work = 0;
    for (int i = 0; points->work && i < points->n; i++)
        work += points->work[i];
    if (points->work)
        fmc_terminal_print(_("Work at all points together: %.7g"), work);
}

static void report(const FmcReading *reading)
{
    const FmcPoints *points = reading->points;
    fmc_report_points(points);
    fmc_terminal_print(_("Format: %s"), reading->format_label);
    fmc_terminal_print(_("Kind: %s"), fmc_points_kind_name(fmc_points_get_kind(points)));
    report_depots(points);
    report_lengths(points);
    for (guint i = 0; i < reading->notes->len; i++)
        fmc_terminal_print("%s", (const char *)g_ptr_array_index(reading->notes, i));
    g_print("\n");
    list_points(points);
}

gboolean fmc_command_info(FmcCall *call, GError **error)
{
    g_auto(FmcInput) input = {0};
    fmc_call_add_json_flag(call);
    fmc_input_add_reading_flags(&input, call);
    if (!fmc_call_parse(call, 1, 1, error) || !fmc_input_load(&input, call, error))
        return FALSE;
    if (call->json)
        fmc_terminal_emit(write_json(input.reading));
    else
        report(input.reading);
    return TRUE;
}
