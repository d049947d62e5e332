#include "roads/osm/street-tags.h"

#include "roads/osm/access.h"
#include "roads/osm/speed-limit.h"

enum {
    WALKING = 5,
    SLOW = 10, /* where a tag lets a vehicle onto a way that is not meant for it */
    UNPAVED = 25,
};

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
    {"footway platform corridor pier", FMC_LINE_PATH, {0, WALKING, WALKING}},
    {"bridleway", FMC_LINE_PATH, {0, 0, WALKING}},
    {"steps", FMC_LINE_PATH, {0, 0, 3}},
};

static const RoadClass *find_class(FmcTags tags)
{
    const char *highway = fmc_tag(tags, "highway");
    if (!highway &&
        (fmc_has_tag(tags, "man_made", "pier") || fmc_has_tag(tags, "railway", "platform") ||
         fmc_has_tag(tags, "public_transport", "platform")))
        highway = "footway";
    for (gsize i = 0; highway && i < G_N_ELEMENTS(classes); i++)
        if (fmc_is_one_of(highway, classes[i].highway))
            return &classes[i];
    return NULL;
}

static gboolean is_impassable(FmcTags tags, FmcTravel travel)
{
    return fmc_has_tag(tags, "impassable", "yes") || fmc_has_tag(tags, "status", "impassable") ||
           (travel == FMC_TRAVEL_CAR && fmc_has_tag(tags, "smoothness", "impassable")) ||
           (travel != FMC_TRAVEL_FOOT && fmc_has_tag(tags, "highway", "steps"));
}

static gboolean is_open(FmcTags tags, const RoadClass *class, FmcTravel travel, FmcAccess access)
{
    if (access == FMC_ACCESS_FORBIDDEN || is_impassable(tags, travel))
        return FALSE;
    if (access == FMC_ACCESS_INVITED)
        return TRUE;
    if (travel == FMC_TRAVEL_CAR ? fmc_has_tag(tags, "service", "emergency_access")
                                 : fmc_has_tag(tags, "motorroad", "yes"))
        return FALSE;
    /* A track is wide enough for a car, so leave for all is leave for cars. A footway is not. */
    return class->speeds[travel] > 0 ||
           (access == FMC_ACCESS_ALLOWED && fmc_has_tag(tags, "highway", "track"));
}

/* 0 where the way is closed. */
static guint8 read_speed(FmcTags tags, const RoadClass *class, FmcTravel travel,
                         FmcStreetDirection direction)
{
    FmcAccess access = fmc_read_access(tags, travel, direction);
    if (!is_open(tags, class, travel, access) || fmc_is_against_oneway(tags, travel, direction))
        return 0;
    double speed = class->speeds[travel];
    if (travel == FMC_TRAVEL_FOOT)
        return speed > 0 ? (guint8)speed : WALKING;
    if (access == FMC_ACCESS_INVITED || speed == 0)
        speed = MAX(speed, SLOW);
    if (fmc_has_tag(tags, "surface", "unpaved gravel dirt earth ground grass sand mud"))
        speed = MIN(speed, travel == FMC_TRAVEL_CAR ? UNPAVED : SLOW);
    if (travel == FMC_TRAVEL_BIKE &&
        fmc_is_one_of(fmc_tag_towards(tags, "bicycle", direction), "dismount"))
        speed = WALKING;
    return (guint8)lround(fmin(speed, fmc_read_speed_limit(tags, direction)));
}

FmcLineKind fmc_read_street_tags(FmcTags tags, FmcStreetRules *rules)
{
    const RoadClass *class = find_class(tags);
    if (!class)
        return FMC_NOT_DRAWN;
    for (FmcTravel travel = 0; travel < FMC_TRAVEL_COUNT; travel++)
        for (FmcStreetDirection direction = FMC_FORWARD; direction <= FMC_BACKWARD; direction++)
            rules->speeds[travel][direction] = read_speed(tags, class, travel, direction);
    rules->no_stopping = fmc_has_tag(tags, "highway", "motorway motorway_link") ||
                         fmc_has_tag(tags, "tunnel", "yes");
    return class->kind;
}
