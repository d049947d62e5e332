#include "roads/osm/access.h"

/* From the most particular to the most general; the first that is there decides. */
static const char *const access_keys[FMC_TRAVEL_COUNT][5] = {
    {"motorcar", "motor_vehicle", "vehicle", "access"},
    {"bicycle", "vehicle", "access"},
    {"foot", "access"},
};

static gboolean allows(const char *value, FmcTravel travel)
{
    static const char *const own_values[FMC_TRAVEL_COUNT] = {
        "motorcar motor_vehicle vehicle", "bicycle vehicle official", "foot official"};
    return fmc_is_one_of(value, "yes designated permissive destination delivery customers") ||
           fmc_is_one_of(value, own_values[travel]);
}

static gboolean forbids(const char *value, FmcTravel travel)
{
    return fmc_is_one_of(value, "no private agricultural forestry emergency military psv bus "
                                "permit use_sidepath") ||
           (travel == FMC_TRAVEL_CAR &&
            fmc_is_one_of(value, "restricted official residents taxi share_taxi minibus hov "
                                 "disabled emergency_vehicle foot bicycle"));
}

/* A value may list several users, as "agricultural;delivery" does. One that allows is enough. */
static FmcAccess read_value(const char *value, FmcTravel travel)
{
    g_auto(GStrv) users = g_strsplit(value, ";", -1);
    FmcAccess access = FMC_ACCESS_UNSTATED;
    for (char **user = users; *user; user++) {
        if (allows(g_strstrip(*user), travel))
            return FMC_ACCESS_ALLOWED;
        if (forbids(*user, travel))
            access = FMC_ACCESS_FORBIDDEN;
    }
    return access;
}

FmcAccess fmc_read_access(FmcTags tags, FmcTravel travel, FmcStreetDirection direction)
{
    for (const char *const *key = access_keys[travel]; *key; key++) {
        const char *value = fmc_tag_towards(tags, *key, direction);
        FmcAccess access = value ? read_value(value, travel) : FMC_ACCESS_UNSTATED;
        /* "vehicle=yes" on a motorway is not meant for bicycles. */
        const char *general = travel == FMC_TRAVEL_CAR ? "access" : "access vehicle";
        if (access == FMC_ACCESS_ALLOWED && !fmc_is_one_of(*key, general))
            return FMC_ACCESS_INVITED;
        if (access != FMC_ACCESS_UNSTATED)
            return access;
    }
    return FMC_ACCESS_UNSTATED;
}

static gboolean has_contraflow(FmcTags tags, FmcStreetDirection direction)
{
    static const char *const lanes[] = {"cycleway", "cycleway:left", "cycleway:right",
                                        "cycleway:both"};
    for (gsize i = 0; i < G_N_ELEMENTS(lanes); i++)
        if (fmc_has_tag(tags, lanes[i],
                        "opposite opposite_lane opposite_track opposite_share_busway"))
            return TRUE;
    const char *lane_oneway = direction == FMC_FORWARD ? "no" : "no -1";
    return fmc_has_tag(tags, "cycleway:left:oneway", lane_oneway) ||
           fmc_has_tag(tags, "cycleway:right:oneway", lane_oneway) ||
           fmc_has_tag(tags, direction == FMC_FORWARD ? "bicycle:forward" : "bicycle:backward",
                       "yes designated permissive");
}

/* In the words of the tag "oneway". */
static const char *read_oneway(FmcTags tags, FmcTravel travel, FmcStreetDirection direction)
{
    static const char *const own_keys[FMC_TRAVEL_COUNT][3] = {
        {"oneway:motorcar", "oneway:motor_vehicle"}, {"oneway:bicycle"}, {"oneway:foot"}};
    for (const char *const *key = own_keys[travel]; *key; key++)
        if (fmc_tag(tags, *key))
            return fmc_tag(tags, *key);
    if (travel == FMC_TRAVEL_FOOT || (travel == FMC_TRAVEL_BIKE && has_contraflow(tags, direction)))
        return "no";
    const char *stated = fmc_tag(tags, "oneway:vehicle");
    stated = stated ? stated : fmc_tag(tags, "oneway");
    gboolean implied = fmc_has_tag(tags, "junction", "roundabout circular") ||
                       fmc_has_tag(tags, "highway", "motorway");
    return !stated && implied ? "yes" : stated;
}

/* A reversible road's direction depends on the hour, so neither can be relied on. */
gboolean fmc_is_against_oneway(FmcTags tags, FmcTravel travel, FmcStreetDirection direction)
{
    return fmc_is_one_of(read_oneway(tags, travel, direction), direction == FMC_FORWARD
                                                                   ? "-1 reverse reversible"
                                                                   : "yes true 1 reversible");
}

/* Few kinds let a car through, and few stop a walker, so a kind that is not known stops cars. */
static gboolean stops(FmcTags tags, const char *barrier, FmcTravel travel)
{
    if (fmc_is_one_of(barrier, "yes wall fence retaining_wall city_wall hedge"))
        return TRUE;
    if (travel == FMC_TRAVEL_FOOT)
        return FALSE;
    if (travel == FMC_TRAVEL_BIKE)
        return fmc_is_one_of(barrier, "stile turnstile full-height_turnstile kissing_gate");
    if (g_str_equal(barrier, "kerb"))
        return !fmc_has_tag(tags, "kerb", "lowered flush no") &&
               !fmc_has_tag(tags, "highway", "crossing");
    if (g_str_equal(barrier, "bollard"))
        return !fmc_has_tag(tags, "bollard", "rising");
    return !fmc_is_one_of(barrier,
                          "no entrance arch gate lift_gate swing_gate sliding_gate bump_gate "
                          "hampshire_gate sally_port cattle_grid toll_booth border_control "
                          "checkpoint height_restrictor");
}

guint8 fmc_read_barrier_tags(FmcTags tags)
{
    const char *barrier = fmc_tag(tags, "barrier");
    guint8 barred = 0;
    for (FmcTravel travel = 0; barrier && travel < FMC_TRAVEL_COUNT; travel++) {
        /* A node has no direction, so what closes one closes both. */
        for (FmcStreetDirection direction = FMC_FORWARD; direction <= FMC_BACKWARD; direction++) {
            FmcAccess access = fmc_read_access(tags, travel, direction);
            if (access == FMC_ACCESS_FORBIDDEN ||
                (access == FMC_ACCESS_UNSTATED && stops(tags, barrier, travel)))
                barred |= 1U << travel;
        }
    }
    return barred;
}
