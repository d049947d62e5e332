/* Solomon's instances with time windows: customer 0 is the depot. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"

#include <glib/gi18n-lib.h>
#include <string.h>

gboolean fmc_is_solomon(const FmcSource *source)
{
    return fmc_source_has_line(source, "CUST[ \\t]+NO\\.?[ \\t]+XCOORD\\.?[ \\t]+YCOORD");
}

static gboolean read_customer(FmcPointList *list, char *line, int number, GError **error)
{
    enum {
        X = 1,
        Y = 2,
        SERVICE = 6
    };
    double values[SERVICE + 1] = {0};
    for (int i = 0; i <= SERVICE; i++) {
        const char *word = fmc_next_word(&line, " \t");
        if ((!word || !fmc_cell_number(word, 0, &values[i])) && i <= Y)
            return fmc_source_bad_row(list->source, error, number,
                                      _("A point must be given as its number and two coordinates"));
    }
    return fmc_point_list_add(list, (FmcXY){values[X], values[Y]}, NULL, number, error) &&
           fmc_point_list_add_service(list, values[SERVICE], number, error);
}

gboolean fmc_read_solomon(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "solomon", _("Solomon instance"));
    g_auto(FmcPointList) list = fmc_point_list_init(source, FMC_METRIC_EUCLIDEAN);
    g_auto(FmcLines) lines = {source->text};
    gboolean in_customers = FALSE;
    for (char *line; (line = fmc_lines_next(&lines));) {
        if (in_customers && !read_customer(&list, line, lines.number, error))
            return FALSE;
        in_customers = in_customers || strcasestr(line, "XCOORD");
    }
    if (!fmc_point_list_finish(&list, error))
        return FALSE;
    source->reading->points->depot = 0;
    fmc_source_warn(source, 0,
                    _("Demands, capacity and time windows are ignored; only the points and the "
                      "depot are read"));
    return TRUE;
}
