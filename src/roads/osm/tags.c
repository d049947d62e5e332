#include "roads/osm/tags.h"

#include <string.h>

enum {
    WALKING = 5,
    SLOW = 10, /* where a tag lets a vehicle onto a way that is not meant for it */
    UNPAVED = 25,
};

#define KM_A_MILE 1.609344

/* The speeds are in km/h, and 0 where the class is closed unless a tag opens it. */
typedef struct {
    const char *highway;
    FmcLineKind kind;
    guint8 speeds[FMC_TRAVEL_COUNT];
} RoadClass;

static const RoadClass classes[] = {
    {"motorway", FMC_LINE_HIGHWAY, {90, 0, 0}},
    {"motorway_link", FMC_LINE_MAIN_ROAD, {45, 0, 0}},
    {"trunk", FMC_LINE_HIGHWAY, {80, 15, WALKING}},
    {"primary", FMC_LINE_HIGHWAY, {60, 15, WALKING}},
    {"trunk_link primary_link", FMC_LINE_MAIN_ROAD, {35, 15, WALKING}},
    {"secondary", FMC_LINE_MAIN_ROAD, {50, 15, WALKING}},
    {"tertiary", FMC_LINE_MAIN_ROAD, {40, 15, WALKING}},
    {"secondary_link tertiary_link", FMC_LINE_STREET, {25, 15, WALKING}},
    {"unclassified road", FMC_LINE_STREET, {30, 15, WALKING}},
    {"residential", FMC_LINE_STREET, {25, 15, WALKING}},
    {"living_street", FMC_LINE_STREET, {10, 10, WALKING}},
    {"service", FMC_LINE_SERVICE, {15, 12, WALKING}},
    {"cycleway", FMC_LINE_PATH, {0, 15, WALKING}},
    {"track path", FMC_LINE_PATH, {0, 10, WALKING}},
    {"pedestrian", FMC_LINE_SERVICE, {0, WALKING, WALKING}},
    {"footway platform corridor", FMC_LINE_PATH, {0, WALKING, WALKING}},
    {"bridleway", FMC_LINE_PATH, {0, 0, WALKING}},
    {"steps", FMC_LINE_PATH, {0, 0, 3}},
};

/* From the most particular to the most general; the first that is there decides. */
static const char *const access_keys[FMC_TRAVEL_COUNT][5] = {
    {"motorcar", "motor_vehicle", "vehicle", "access"},
    {"bicycle", "vehicle", "access"},
    {"foot", "access"},
};

typedef enum {
    UNSTATED,
    ALLOWED,
    INVITED, /* allowed by a tag for this very way of travelling */
    FORBIDDEN,
} Access;

const char *fmc_tag(FmcTags tags, const char *key)
{
    for (int i = 0; i < tags.count; i++)
        if (g_strcmp0(tags.list[i].key, key) == 0)
            return tags.list[i].value;
    return NULL;
}

gboolean fmc_is_one_of(const char *value, const char *words)
{
    gsize length = value ? strlen(value) : 0;
    for (const char *at = length > 0 ? strstr(words, value) : NULL; at; at = strstr(at + 1, value))
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return TRUE;
    return FALSE;
}

static gboolean has(FmcTags tags, const char *key, const char *words)
{
    return fmc_is_one_of(fmc_tag(tags, key), words);
}

static Access read_access(FmcTags tags, FmcTravel travel)
{
    for (const char *const *key = access_keys[travel]; *key; key++) {
        const char *value = fmc_tag(tags, *key);
        if (fmc_is_one_of(value, "no private agricultural forestry agricultural;forestry emergency "
                                 "military psv bus permit use_sidepath"))
            return FORBIDDEN;
        if (fmc_is_one_of(value, "yes designated permissive destination delivery customers"))
            return fmc_is_one_of(*key, "access vehicle") ? ALLOWED : INVITED;
    }
    return UNSTATED;
}

/* INFINITY for "none", "signals" and a country's default such as "DE:urban". */
static double read_speed_limit(const char *text)
{
    char *unit = NULL;
    double limit = text ? g_ascii_strtod(text, &unit) : 0;
    if (!text || !(limit >= 1))
        return INFINITY;
    return strstr(unit, "mph") ? limit * KM_A_MILE : limit;
}

static guint8 read_speed(FmcTags tags, const RoadClass *class, FmcTravel travel)
{
    Access access = read_access(tags, travel);
    double speed = class->speeds[travel];
    if (travel != FMC_TRAVEL_CAR && access != INVITED && has(tags, "motorroad", "yes"))
        return 0;
    if (access == FORBIDDEN || (speed == 0 && access != INVITED))
        return 0;
    if (travel == FMC_TRAVEL_FOOT)
        return speed > 0 ? (guint8)speed : WALKING;
    if (has(tags, "highway", "steps"))
        return 0;
    if (access == INVITED)
        speed = MAX(speed, SLOW);
    if (has(tags, "surface", "unpaved gravel dirt earth ground grass sand mud"))
        speed = MIN(speed, travel == FMC_TRAVEL_CAR ? UNPAVED : SLOW);
    if (travel == FMC_TRAVEL_BIKE && has(tags, "bicycle", "dismount"))
        speed = WALKING;
    return (guint8)lround(fmin(speed, read_speed_limit(fmc_tag(tags, "maxspeed"))));
}

/* In the words of the tag "oneway". */
static const char *read_oneway(FmcTags tags, FmcTravel travel)
{
    static const char *const own_keys[] = {"oneway:motor_vehicle", "oneway:bicycle", "oneway:foot"};
    const char *own = fmc_tag(tags, own_keys[travel]);
    if (own || travel == FMC_TRAVEL_FOOT)
        return own;
    const char *contraflow = "opposite opposite_lane opposite_track opposite_share_busway";
    if (travel == FMC_TRAVEL_BIKE &&
        (has(tags, "cycleway", contraflow) || has(tags, "cycleway:left", contraflow) ||
         has(tags, "cycleway:right", contraflow)))
        return NULL;
    const char *stated = fmc_tag(tags, "oneway");
    gboolean implied =
        has(tags, "junction", "roundabout circular") || has(tags, "highway", "motorway");
    return !stated && implied ? "yes" : stated;
}

FmcLineKind fmc_read_street_tags(FmcTags tags, FmcStreetRules *rules)
{
    const char *highway = fmc_tag(tags, "highway");
    const RoadClass *class = NULL;
    for (gsize i = 0; highway && !class && i < G_N_ELEMENTS(classes); i++)
        if (fmc_is_one_of(highway, classes[i].highway))
            class = &classes[i];
    if (!class)
        return FMC_NOT_DRAWN;

    for (FmcTravel travel = 0; travel < FMC_TRAVEL_COUNT; travel++) {
        guint8 speed = read_speed(tags, class, travel);
        const char *oneway = read_oneway(tags, travel);
        /* A reversible road's direction depends on the hour, so neither can be relied on. */
        if (!fmc_is_one_of(oneway, "-1 reverse reversible"))
            rules->speeds[travel][FMC_FORWARD] = speed;
        if (!fmc_is_one_of(oneway, "yes true 1 reversible"))
            rules->speeds[travel][FMC_BACKWARD] = speed;
    }
    rules->no_stopping =
        fmc_is_one_of(highway, "motorway motorway_link") || has(tags, "tunnel", "yes");
    return class->kind;
}

FmcLineKind fmc_read_water_tags(FmcTags tags)
{
    if (has(tags, "natural", "coastline"))
        return FMC_LINE_COAST;
    if (has(tags, "natural", "water") || has(tags, "waterway", "riverbank dock") ||
        has(tags, "landuse", "reservoir"))
        return FMC_LINE_LAKE;
    if (has(tags, "tunnel", "yes culvert"))
        return FMC_NOT_DRAWN;
    if (has(tags, "waterway", "river canal"))
        return FMC_LINE_RIVER;
    return has(tags, "waterway", "stream") ? FMC_LINE_STREAM : FMC_NOT_DRAWN;
}

guint8 fmc_read_barrier_tags(FmcTags tags)
{
    static const char *const stopped_by[FMC_TRAVEL_COUNT] = {
        "bollard block chain cycle_barrier jersey_barrier bus_trap stile turnstile kissing_gate",
        "stile turnstile kissing_gate",
        "",
    };
    const char *barrier = fmc_tag(tags, "barrier");
    guint8 barred = 0;
    for (FmcTravel travel = 0; barrier && travel < FMC_TRAVEL_COUNT; travel++) {
        Access access = read_access(tags, travel);
        if (access == FORBIDDEN ||
            (access == UNSTATED && fmc_is_one_of(barrier, stopped_by[travel])))
            barred |= 1U << travel;
    }
    return barred;
}
