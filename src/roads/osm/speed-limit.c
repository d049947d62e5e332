#include "roads/osm/speed-limit.h"

#include <string.h>

#define KM_A_MILE 1.609344
#define KM_A_NAUTICAL_MILE 1.852

/* The limits that zones such as "DE:urban" stand for; the first row that fits decides. A limit
 * only lowers a class's speed, so those above the fastest class need no row. */
static const struct {
    const char *zones;
    const char *countries; /* NULL for all others */
    double limit;
} zone_limits[] = {
    {"urban", "be-bru", 30},
    {"urban", "ph", 40},
    {"urban", "gb uk", 30 * KM_A_MILE},
    {"urban", "by ru za", 60},
    {"urban", "uz", 70},
    {"urban", NULL, 50},
    {"nsl_restricted", NULL, 30 * KM_A_MILE},
    {"rural", "be-bru be-vlg se", 70},
    {"rural", "ca-on ch dk fi fr nl no ph", 80},
    {"rural", NULL, 90},
    {"living_street", "at de", 7},
    {"living_street", NULL, 20},
    {"bicycle_road cyclestreet", NULL, 30},
    {"walk", NULL, 5},
};

static double read_number(const char *text, double km_a_unit)
{
    char *unit = NULL;
    double limit = g_ascii_strtod(text, &unit);
    if (!(limit >= 1))
        return INFINITY;
    if (strstr(unit, "mph"))
        return limit * KM_A_MILE;
    return limit * (strstr(unit, "knots") ? KM_A_NAUTICAL_MILE : km_a_unit);
}

/* "urban", or a number as in "zone30", "zone:30" and "30". */
static double read_zone(const char *country, const char *zone)
{
    for (gsize i = 0; i < G_N_ELEMENTS(zone_limits); i++)
        if (fmc_is_one_of(zone, zone_limits[i].zones) &&
            (!zone_limits[i].countries || fmc_is_one_of(country, zone_limits[i].countries)))
            return zone_limits[i].limit;
    if (g_str_has_prefix(zone, "zone"))
        zone += strlen("zone");
    return read_number(zone + (*zone == ':'), fmc_is_one_of(country, "gb uk us") ? KM_A_MILE : 1);
}

static double read_value(const char *value)
{
    g_autofree char *text = g_ascii_strdown(value, -1);
    char *colon = strchr(text, ':');
    if (!colon || g_ascii_isdigit(*text))
        return read_zone("", text);
    *colon = '\0';
    return read_zone(text, colon + 1);
}

double fmc_read_speed_limit(FmcTags tags, FmcStreetDirection direction)
{
    static const char *const zone_keys[] = {"maxspeed:type", "zone:maxspeed", "source:maxspeed",
                                            "zone:traffic"};
    const char *stated = fmc_tag_towards(tags, "maxspeed", direction);
    if (stated)
        return read_value(stated);
    for (gsize i = 0; i < G_N_ELEMENTS(zone_keys); i++) {
        const char *zone = fmc_tag_towards(tags, zone_keys[i], direction);
        if (zone && g_ascii_isalpha(*zone) && strchr(zone, ':'))
            return read_value(zone);
    }
    return INFINITY;
}
