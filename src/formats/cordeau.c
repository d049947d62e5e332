/* Cordeau's instances: a line “type vehicles customers t”, then t lines of limits, then a line for
 * each point. With several depots there are t of them, and they come last; else point 0 is it. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"

#include <glib/gi18n-lib.h>

enum {
    LAST_TYPE = 7,
};

typedef struct {
    int vehicles, customers;
    int depots; /* listed after the customers; 0 if point 0 is the depot */
} Header;

/* Returns how many words the line has, or −1 if one of the first `count` is no number. */
static int read_numbers(char *line, double *numbers, int count)
{
    int found = 0;
    for (const char *word; line && (word = fmc_next_word(&line, " \t")); found++)
        if (found < count && !fmc_cell_number(word, '.', &numbers[found]))
            return -1;
    return found;
}

static gboolean read_header(FmcLines *lines, Header *header)
{
    int values[4];
    char *line = fmc_lines_next(lines);
    for (gsize i = 0; i < G_N_ELEMENTS(values); i++) {
        const char *word = line ? fmc_next_word(&line, " \t") : NULL;
        if (!word || !fmc_cell_integer(word, i > 0, i > 0 ? FMC_MAX_POINTS : LAST_TYPE, &values[i]))
            return FALSE;
    }
    gboolean has_depots = values[0] % 4 == 2;
    *header = (Header){values[1], values[2], has_depots ? values[3] : 0};
    double limits[2];
    gboolean fits = *line == '\0';
    for (int i = 0; fits && i < values[3]; i++)
        fits = read_numbers(fmc_lines_next(lines), limits, 2) == 2;
    return fits;
}

gboolean fmc_is_cordeau(const FmcSource *source)
{
    g_auto(FmcLines) lines = {source->text};
    Header header;
    double point[3];
    return read_header(&lines, &header) && read_numbers(fmc_lines_next(&lines), point, 3) >= 5;
}

static void set_depots(FmcPoints *points, const Header *header)
{
    int count = MAX(header->depots, 1);
    g_autofree int *depots = g_new0(int, count);
    for (int k = 0; k < header->depots; k++)
        depots[k] = header->customers + k;
    fmc_points_set_depots(points, depots, count);
}

gboolean fmc_read_cordeau(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "cordeau", _("Cordeau instance"));
    g_auto(FmcPointList) list = fmc_point_list_init(source, FMC_METRIC_EUCLIDEAN);
    g_auto(FmcLines) lines = {source->text};
    Header header;
    if (!read_header(&lines, &header))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, lines.number,
                               _("There are no points"));
    for (char *line; (line = fmc_lines_next(&lines));) {
        double values[4];
        if (read_numbers(line, values, 4) < 4)
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, lines.number,
                                   _("A point must be given as its number and two coordinates"));
        if (!fmc_point_list_add(&list, (FmcXY){values[1], values[2]}, NULL, lines.number, error) ||
            !fmc_point_list_add_service(&list, values[3], lines.number, error))
            return FALSE;
    }
    int expected = header.customers + MAX(header.depots, 1);
    if ((int)list.xy->len != expected)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("The first line announces %d customers and depots, but the number "
                                 "of points listed is %u"),
                               expected, list.xy->len);
    if (!fmc_point_list_finish(&list, error))
        return FALSE;
    set_depots(source->reading->points, &header);
    fmc_source_warn(source, 0,
                    _("Demands, limits and the number of vehicles (%d a depot) are ignored; "
                      "--salesmen sets the number of tours, which the depots take in turn"),
                    header.vehicles);
    return TRUE;
}
