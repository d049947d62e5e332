/* What the tags of ways and barriers mean for each way of travelling. */
#include "roads/town.h"

/* For car, bike and foot: whether it is open there and back. */
static char *describe_openness(const Town *town)
{
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {1000, 0});
    GString *text = g_string_new(NULL);
    for (FmcTravel travel = 0; travel < FMC_TRAVEL_COUNT; travel++) {
        g_autoptr(FmcPoints) points = town_measure(town, stops, travel, FALSE, NULL);
        for (int from = 0; from < 2; from++) {
            gboolean open = points->matrix[1 + from] < 2;
            g_assert_cmpfloat_with_epsilon(points->matrix[1 + from], open ? 1.0 : 3.0, 0.003);
            g_string_append_c(text, open ? "><"[from] : '-');
        }
        g_string_append_c(text, ' ');
    }
    return g_strchomp(g_string_free(text, FALSE));
}

static void test_ways(void)
{
    static const char *const cases[][2] = {
        {"highway=residential", ">< >< ><"},
        {"highway=residential oneway=yes", ">- >- ><"},
        {"highway=residential oneway=-1", "-< -< ><"},
        {"highway=residential oneway=reversible", "-- -- ><"},
        {"highway=residential oneway=yes oneway:bicycle=no", ">- >< ><"},
        {"highway=residential oneway=yes cycleway=opposite_lane", ">- >< ><"},
        {"highway=primary junction=roundabout", ">- >- ><"},
        {"highway=motorway", ">- -- --"},
        {"highway=motorway oneway=no", ">< -- --"},
        {"highway=trunk motorroad=yes", ">< -- --"},
        {"highway=footway", "-- >< ><"},
        {"highway=footway access=yes bicycle=no", "-- -- ><"},
        {"highway=steps", "-- -- ><"},
        {"highway=track motor_vehicle=yes", ">< >< ><"},
        {"highway=service access=private", "-- -- --"},
        {"highway=service access=no foot=yes", "-- -- ><"},
        {"highway=service vehicle=no motorcar=destination", ">< -- ><"},
        {"highway=service service=emergency_access", "-- >< ><"},
        {"highway=service service=emergency_access motorcar=yes", ">< >< ><"},
        {"highway=residential access=restricted", "-- >< ><"},
        {"highway=residential motor_vehicle=taxi", "-- >< ><"},
        {"highway=residential motor_vehicle=forestry;agricultural", "-- >< ><"},
        {"highway=residential access=no vehicle=bus;delivery foot=yes", ">< >< ><"},
        {"highway=residential impassable=yes", "-- -- --"},
        {"highway=residential status=impassable", "-- -- --"},
        {"highway=residential smoothness=impassable", "-- >< ><"},
        {"highway=residential motor_vehicle:backward=no", ">- >< ><"},
        {"highway=residential motorcar:forward=no", "-< >< ><"},
        {"highway=residential vehicle:forward=no", "-< -< ><"},
        {"highway=residential access:backward=no", ">- >- >-"},
        {"highway=residential bicycle:backward=no foot:forward=no", ">< >- -<"},
        {"highway=residential motor_vehicle=no motor_vehicle:forward=yes", ">- >< ><"},
        {"highway=residential vehicle:backward=no motorcar=yes", ">< >- ><"},
        {"highway=residential oneway:motorcar=yes", ">- >< ><"},
        {"highway=residential oneway:motor_vehicle=-1", "-< >< ><"},
        {"highway=residential oneway:vehicle=yes", ">- >- ><"},
        {"highway=residential oneway=yes oneway:motorcar=no", ">< >- ><"},
        {"highway=residential oneway=yes bicycle:backward=yes", ">- >< ><"},
        {"highway=residential oneway=yes cycleway:left:oneway=-1", ">- >< ><"},
        {"highway=track", "-- >< ><"},
        {"highway=track access=yes", ">< >< ><"},
        {"highway=track vehicle=yes", ">< >< ><"},
        {"highway=track access=destination", ">< >< ><"},
        {"highway=track access=yes motor_vehicle=no", "-- >< ><"},
        {"highway=footway access=yes", "-- >< ><"},
        {"highway=motorway vehicle=yes", ">- -- --"},
        {"man_made=pier", "-- >< ><"},
        {"man_made=pier access=private", "-- -- --"},
        {"railway=platform", "-- >< ><"},
        {"highway=construction", "-- -- --"},
        {"railway=rail", "-- -- --"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i][0]);
        g_autoptr(Town) town = town_new_shortcut(cases[i][0]);
        g_autofree char *openness = describe_openness(town);
        g_assert_cmpstr(openness, ==, cases[i][1]);
    }
}

static void test_barriers(void)
{
    static const char *const cases[][2] = {
        {"barrier=bollard", "-- >< ><"},
        {"barrier=bollard motor_vehicle=yes", ">< >< ><"},
        {"barrier=stile", "-- -- ><"},
        {"barrier=yes", "-- -- --"},
        {"barrier=fence", "-- -- --"},
        {"barrier=wall", "-- -- --"},
        {"barrier=hedge", "-- -- --"},
        {"barrier=wall foot=yes", "-- -- ><"},
        {"barrier=debris", "-- >< ><"},
        {"barrier=log", "-- >< ><"},
        {"barrier=planter", "-- >< ><"},
        {"barrier=guard_rail", "-- >< ><"},
        {"barrier=tank_trap", "-- >< ><"},
        {"barrier=never_heard_of", "-- >< ><"},
        {"barrier=kerb", "-- >< ><"},
        {"barrier=kerb kerb=lowered", ">< >< ><"},
        {"barrier=kerb highway=crossing", ">< >< ><"},
        {"barrier=bollard bollard=rising", ">< >< ><"},
        {"barrier=lift_gate", ">< >< ><"},
        {"barrier=toll_booth", ">< >< ><"},
        {"barrier=cattle_grid", ">< >< ><"},
        {"barrier=no", ">< >< ><"},
        {"barrier=gate", ">< >< ><"},
        {"barrier=gate access=private", "-- -- --"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i][0]);
        g_autoptr(Town) town = town_new_shortcut("highway=residential");
        g_array_index(town->nodes, TownNode, town->nodes->len - 1).tags = cases[i][0];
        g_autofree char *openness = describe_openness(town);
        g_assert_cmpstr(openness, ==, cases[i][1]);
    }
}

static void test_speed_limits(void)
{
    static const struct {
        const char *tags;
        double there, back; /* km/h by car */
    } cases[] = {
        {"maxspeed=none", 80, 80},
        {"maxspeed=130", 80, 80},
        {"maxspeed=nan", 80, 80},
        {"maxspeed=30", 30, 30},
        {"maxspeed=30mph", 48, 48},
        {"maxspeed=10knots", 19, 19},
        {"maxspeed=walk", 5, 5},
        {"maxspeed:forward=30", 30, 80},
        {"maxspeed=50 maxspeed:backward=20", 50, 20},
        {"maxspeed=30 maxspeed:forward=70", 70, 30},
        {"maxspeed:backward=DE:urban", 80, 50},
        {"maxspeed=DE:urban", 50, 50},
        {"maxspeed=UA:urban", 50, 50},
        {"maxspeed=RU:urban", 60, 60},
        {"maxspeed=BE-VLG:rural", 70, 70},
        {"maxspeed=DE:rural", 80, 80},
        {"maxspeed=DE:motorway", 80, 80},
        {"maxspeed=DE:living_street", 7, 7},
        {"maxspeed=RU:living_street", 20, 20},
        {"maxspeed=DE:bicycle_road", 30, 30},
        {"maxspeed=DE:zone30", 30, 30},
        {"maxspeed=FR:zone:20", 20, 20},
        {"maxspeed=GB:zone20", 32, 32},
        {"maxspeed=GB:nsl_restricted", 48, 48},
        {"maxspeed:type=AT:urban", 50, 50},
        {"zone:maxspeed=DE:30", 30, 30},
        {"maxspeed=70 source:maxspeed=DE:urban", 70, 70},
        {"source:maxspeed=12:00", 80, 80},
    };
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {1000, 0});
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].tags);
        g_autofree char *tags = g_strconcat("highway=trunk ", cases[i].tags, NULL);
        g_autoptr(Town) town = town_new();
        TOWN_LINE(town, tags, {0, 0}, {1000, 0});
        g_autoptr(FmcPoints) points = town_measure(town, stops, FMC_TRAVEL_CAR, TRUE, NULL);
        g_assert_cmpfloat_with_epsilon(60 / points->matrix[1], cases[i].there, 0.01);
        g_assert_cmpfloat_with_epsilon(60 / points->matrix[2], cases[i].back, 0.01);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tags/ways", test_ways);
    g_test_add_func("/tags/barriers", test_barriers);
    g_test_add_func("/tags/speed-limits", test_speed_limits);
    return g_test_run();
}
