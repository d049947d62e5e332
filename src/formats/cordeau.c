/* Cordeau's instances: a line “type vehicles customers t”, then t lines of limits, then a line for
 * each point. With several depots there are t of them, and they come last; else point 0 is it.
 *
 * Courses hand them out without the type. Vidal's type 8 has t days and a fifth number, of its
 * depots, with a line of limits for each depot on each day. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"

#include <glib/gi18n-lib.h>

enum {
    NO_TYPE = -1,
    PERIODIC_WITH_DEPOTS = 8,
    FEWEST_FIELDS = 5, /* of a customer: number, x, y, service and demand */
};

typedef struct {
    int vehicles, customers, depots;
    gboolean depots_lead;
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

/* Gives the numbers after the type. Returns FALSE if the line is not of that form. */
static gboolean read_first_line(char *line, int *type, int counts[4])
{
    int values[5];
    int found = 0;
    for (const char *word; line && (word = fmc_next_word(&line, " \t")); found++)
        if (found == G_N_ELEMENTS(values) ||
            !fmc_cell_integer(word, found > 0, FMC_MAX_POINTS, &values[found]))
            return FALSE;
    if (found < 3)
        return FALSE;
    int skipped = found > 3;
    *type = skipped ? values[0] : NO_TYPE;
    for (int i = skipped; i < found; i++)
        counts[i - skipped] = values[i];
    return found == 5 ? *type == PERIODIC_WITH_DEPOTS : *type < PERIODIC_WITH_DEPOTS;
}

/* Leaves `lines` before the first point. */
static gboolean read_header(FmcLines *lines, Header *header)
{
    int type = NO_TYPE;
    int counts[4] = {0, 0, 0, 1};
    if (!read_first_line(fmc_lines_next(lines), &type, counts))
        return FALSE;
    double numbers[3];
    for (gint64 i = 0; i < (gint64)counts[2] * counts[3]; i++)
        if (read_numbers(fmc_lines_next(lines), numbers, 2) != 2)
            return FALSE;
    g_auto(FmcLines) ahead = {lines->rest};
    if (read_numbers(fmc_lines_next(&ahead), numbers, 3) < FEWEST_FIELDS)
        return FALSE;

    gboolean starts_at_zero = numbers[0] == 0;
    if (type == PERIODIC_WITH_DEPOTS)
        *header = (Header){counts[0], counts[1], counts[3], starts_at_zero};
    else if (type == NO_TYPE ? !starts_at_zero : type % 4 == 2)
        *header = (Header){counts[0], counts[1], counts[2], FALSE};
    else
        *header = (Header){counts[0], counts[1], 1, TRUE};
    return TRUE;
}

gboolean fmc_is_cordeau(const FmcSource *source)
{
    g_auto(FmcLines) lines = {source->text};
    return read_header(&lines, &(Header){0});
}

static void set_depots(FmcPoints *points, const Header *header)
{
    g_autofree int *depots = g_new(int, header->depots);
    for (int k = 0; k < header->depots; k++)
        depots[k] = header->depots_lead ? k : header->customers + k;
    fmc_points_set_depots(points, depots, header->depots);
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
        double values[4] = {0};
        gboolean is_customer = (int)list.xy->len < header.customers || header.depots_lead;
        if (read_numbers(line, values, 4) < (is_customer ? 4 : 3))
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, lines.number,
                                   _("A point must be given as its number and two coordinates"));
        if (!fmc_point_list_add(&list, (FmcXY){values[1], values[2]}, NULL, lines.number, error) ||
            !fmc_point_list_add_service(&list, values[3], lines.number, error))
            return FALSE;
    }
    int expected = header.customers + header.depots;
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
