#include "cli/commands.h"

#include "cli/input.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "formats/json/writer.h"

#include <glib/gi18n-lib.h>

enum {
    SHOWN_POINTS = 10,
};

static void add_lines(GString *json, const char *key, const GPtrArray *lines)
{
    fmc_json_open(json, key, '[');
    for (guint i = 0; i < lines->len; i++)
        fmc_json_add_string(json, NULL, g_ptr_array_index(lines, i));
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
    if (points->depot == FMC_NO_POINT)
        fmc_json_add_string(json, "depot", NULL);
    else
        fmc_json_add_number(json, "depot", points->depot + 1);
    fmc_json_add_boolean(json, "laid_out", points->laid_out);
    add_lines(json, "notes", reading->notes);
    add_lines(json, "warnings", reading->warnings);

    fmc_json_open(json, "points", '[');
    for (int i = 0; i < points->n; i++) {
        g_autofree char *name = fmc_points_dup_name(points, i);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_string(json, "name", name);
        fmc_json_add_number(json, "x", points->xy[i].x);
        fmc_json_add_number(json, "y", points->xy[i].y);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}

static void list_points(const FmcPoints *points)
{
    gboolean geo = fmc_points_get_kind(points) == FMC_POINTS_GEO;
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

static void report(const FmcReading *reading)
{
    const FmcPoints *points = reading->points;
    fmc_report_points(points);
    fmc_terminal_print(_("Format: %s"), reading->format_label);
    fmc_terminal_print(_("Kind: %s"), fmc_points_kind_name(fmc_points_get_kind(points)));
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
