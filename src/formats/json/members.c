#include "formats/json/members.h"

#include <glib/gi18n-lib.h>

double fmc_json_number_within(const FmcJson *object, const char *key, double low, double high,
                              double fallback)
{
    double number = fmc_json_number(fmc_json_member(object, key));
    return number >= low && number <= high ? number : fallback;
}

gboolean fmc_json_refuse_member(const FmcSource *source, const FmcJson *object, const char *key,
                                GError **error)
{
    const FmcJson *member = fmc_json_member(object, key);
    const FmcJson *place = member ? member : object;
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, place ? place->line : 0,
                           _("“%s” is missing or damaged"), key);
}
