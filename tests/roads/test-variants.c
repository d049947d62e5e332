/* Extracts as Overpass, histories and osmium's options write them. In each, a street of 1 km joins
 * the stops A and B, and another leads round by C. The PBF files are osmium's copies of the XML. */
#include "roads/town.h"

#define DIRECT 1.0006
#define ROUND 2.4386

#define A "lat='50' lon='10'"
#define B "lat='50' lon='10.014'"
#define C "lat='50.01' lon='10.007'"
#define MIDDLE "lat='50' lon='10.007'"
#define STREET "<tag k='highway' v='residential'/></way>"
#define ROUND_BY_C "<way id='2'><nd ref='1' " A "/><nd ref='4' " C "/><nd ref='3' " B "/>" STREET
#define DIRECT_CORNERS "<nd ref='1' " A "/><nd ref='2' " MIDDLE "/><nd ref='3' " B "/>"

static FmcExtract *read_input(const char *name, GError **error)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "roads", "inputs", name, NULL);
    return fmc_extract_read(path, NULL, error);
}

static FmcExtract *read_elements(const char *elements, GError **error)
{
    g_autoptr(GString) xml = g_string_new(NULL);
    g_string_printf(xml, "<osm>%s</osm>", elements);
    return town_read_bytes(xml, "town.osm", error);
}

static void assert_km(FmcExtract *extract, double there, double back)
{
    g_autoptr(FmcPoints) stops = fmc_points_new(2, FMC_METRIC_GREAT_CIRCLE);
    stops->xy[0] = (FmcXY){10, 50};
    stops->xy[1] = (FmcXY){10.014, 50};
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPoints) points =
        fmc_roads_measure(extract, stops, fmc_road_choice_default(), NULL, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat_with_epsilon(points->matrix[1], there, 2e-4);
    g_assert_cmpfloat_with_epsilon(points->matrix[2], back, 2e-4);
}

static guint count_lines(const FmcExtract *extract, FmcLineKind kind)
{
    g_autoptr(GPtrArray) lines =
        fmc_street_map_find(extract->map, kind, (FmcBox){{9, 49}, {11, 51}});
    return lines->len;
}

static void test_files(void)
{
    static const struct {
        const char *name;
        double there, back;
        guint lakes;
    } cases[] = {
        {"geometry-in-ways.osm", DIRECT, DIRECT, 0},
        {"geometry-in-relation.osm", DIRECT, DIRECT, 0},
        {"history.osh", DIRECT, ROUND, 0},
        {"changes.osh", DIRECT, ROUND, 0},
        {"changes.osh.pbf", DIRECT, ROUND, 0},
        {"harbour.osm", ROUND, ROUND, 1},
        {"harbour.osm.pbf", ROUND, ROUND, 1},
        {"harbour-plain-nodes.osm.pbf", ROUND, ROUND, 1},
        {"harbour-locations.osm.pbf", ROUND, ROUND, 1},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].name);
        g_autoptr(GError) error = NULL;
        g_autoptr(FmcExtract) extract = read_input(cases[i].name, &error);
        g_assert_no_error(error);
        assert_km(extract, cases[i].there, cases[i].back);
        g_assert_cmpuint(extract->streets->len, ==, 2);
        g_assert_cmpuint(count_lines(extract, FMC_LINE_LAKE), ==, cases[i].lakes);
    }
}

static void test_copies_and_geometry(void)
{
    static const struct {
        const char *elements;
        double there, back;
    } cases[] = {
        /* A barrier comes before or after the way that has its position. */
        {"<node id='2' " MIDDLE "><tag k='barrier' v='wall'/></node>"
         "<way id='1'>" DIRECT_CORNERS STREET ROUND_BY_C,
         ROUND, ROUND},
        {"<way id='1'>" DIRECT_CORNERS STREET ROUND_BY_C "<node id='2' " MIDDLE
         "><tag k='barrier' v='wall'/></node>",
         ROUND, ROUND},
        /* "out; >; out skel;" repeats elements without their tags. */
        {"<node id='2' " MIDDLE "><tag k='barrier' v='wall'/></node><node id='2' " MIDDLE "/>"
         "<way id='1'>" DIRECT_CORNERS STREET ROUND_BY_C
         "<way id='2'><nd ref='1'/><nd ref='3'/></way>",
         ROUND, ROUND},
        /* "out tags geom;" gives no ids. */
        {"<way id='1'><nd " A "/><nd " B "/><tag k='oneway' v='yes'/>" STREET "<way id='2'><nd " A
         "/><nd " C "/><nd " B "/>" STREET,
         DIRECT, ROUND},
        {"<node id='2' " MIDDLE "><tag k='barrier' v='wall'/></node>"
         "<way id='1'><nd " A "/><nd " MIDDLE "/><nd " B "/>" STREET "<way id='2'><nd " A "/><nd " C
         "/><nd " B "/>" STREET,
         ROUND, ROUND},
        /* "out geom(…);" gives no positions beyond its box. */
        {"<way id='1'><nd ref='1' " A "/><nd ref='2'/><nd ref='3' " B "/>" STREET ROUND_BY_C, ROUND,
         ROUND},
        {"<way id='1'><nd ref='1' " A "/><nd/><nd ref='3' " B "/>" STREET ROUND_BY_C, ROUND, ROUND},
        /* The newest version counts, wherever it stands. */
        {"<way id='1' version='10'>" DIRECT_CORNERS "<tag k='oneway' v='-1'/>" STREET ROUND_BY_C
         "<way id='1' version='9'>" DIRECT_CORNERS STREET,
         ROUND, DIRECT},
        {"<node id='2' version='2' " MIDDLE "/><way id='1'>" DIRECT_CORNERS STREET ROUND_BY_C
         "<node id='2' version='1' lat='49' lon='10'><tag k='barrier' v='wall'/></node>",
         DIRECT, DIRECT},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].elements);
        g_autoptr(GError) error = NULL;
        g_autoptr(FmcExtract) extract = read_elements(cases[i].elements, &error);
        g_assert_no_error(error);
        assert_km(extract, cases[i].there, cases[i].back);
    }
}

static void test_lake_from_a_relation_alone(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcExtract) extract = read_elements(
        ROUND_BY_C "<relation id='1'><bounds minlat='1' minlon='1' maxlat='60' maxlon='60'/>"
                   "<member type='node' ref='7' role='label' " MIDDLE "/>"
                   "<member type='way' ref='2' role='outer'><nd " A "/><nd " C "/><nd " B
                   "/></member>"
                   "<member type='way' ref='8' role='outer'><nd " B "/><nd " A "/></member>"
                   "<tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation>",
        &error);
    g_assert_no_error(error);
    assert_km(extract, ROUND, ROUND);
    g_assert_cmpuint(count_lines(extract, FMC_LINE_LAKE), ==, 1);
    g_assert_false(extract->states_bounds);
}

static void test_other_packing(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(read_input("harbour-lz4.osm.pbf", &error));
    g_assert_true(g_pattern_match_simple("*variant of PBF*osmium cat*", error->message));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/variants/files", test_files);
    g_test_add_func("/variants/copies-and-geometry", test_copies_and_geometry);
    g_test_add_func("/variants/lake-from-a-relation-alone", test_lake_from_a_relation_alone);
    g_test_add_func("/variants/other-packing", test_other_packing);
    return g_test_run();
}
