/* TSPLIB, CVRPLIB, Solomon, GeoJSON, GPX and JSON. */
#include "formats/reading.h"

#define NODES(type) "DIMENSION: 2\nEDGE_WEIGHT_TYPE: " type "\nNODE_COORD_SECTION\n"
#define WEIGHTS(layout)                                                     \
    "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " layout \
    "\nEDGE_WEIGHT_SECTION\n"
#define SIX "matrix 1 2 3 4 = 1 2 3 4 5 6"

static const ReadCase tsplib[] = {
    {"full-matrix", WEIGHTS("FULL_MATRIX") "9 1 2 3 1 9 4 5\n2 4 9 6 3 5 6 9", SIX},
    {"upper-row", WEIGHTS("UPPER_ROW") "1 2 3 4 5 6", SIX},
    {"lower-row", WEIGHTS("LOWER_ROW") "1 2 4 3 5 6", SIX},
    {"upper-diag-row", WEIGHTS("UPPER_DIAG_ROW") "0 1 2 3 0 4 5 0 6 0", SIX},
    {"lower-diag-row", WEIGHTS("LOWER_DIAG_ROW") "0 1 0 2 4 0 3 5 6 0", SIX},
    {"upper-col", WEIGHTS("UPPER_COL") "1 2 4 3 5 6", SIX},
    {"lower-col", WEIGHTS("LOWER_COL") "1 2 3 4 5 6", SIX},
    {"upper-diag-col", WEIGHTS("UPPER_DIAG_COL") "0 1 0 2 4 0 3 5 6 0", SIX},
    {"lower-diag-col", WEIGHTS("LOWER_DIAG_COL") "0 1 2 3 0 4 5 0 6 0", SIX},
    {"too-few", WEIGHTS("UPPER_ROW") "1 2 3 4 5\nEOF\n", "!fewer distances than DIMENSION"},
    {"too-many", WEIGHTS("UPPER_ROW") "1 2 3 4 5 6 7", "!line 5: There are more distances"},
    {"asymmetric", "TYPE: ATSP\n" WEIGHTS("FULL_MATRIX") "0 1 2 3 9 0 4 5 2 4 0 6 3 5 6 0",
     "matrix 1 2 3 4 = 1/9 2 3 4 5 6"},
    {"geo", NODES("GEO") "1 50.27 30.30\n2 -12.03 -77.03\n", "geo :30.5,50.45 :-77.05,-12.05"},
    {"three-dimensions", NODES("EUC_3D") "1 1 2 3\n2 3 4 5\n", "!EUC_3D"},
    {"bad-point", NODES("EUC_2D") "1 1 2\n2 3\n", "!line 5"},
    {"point-twice", NODES("EUC_2D") "1 1 2\n1 3 4\n", "!listed twice"},
    {"point-too-many", NODES("EUC_2D") "1 1 2\n2 3 4\n3 5 6\n", "!DIMENSION is 2"},
    {"out-of-order", NODES("EUC_2D") "2 3 4\n1 1 2\n", "plane :1,2 :3,4", "order"},
    {"no-metric", "NODE_COORD_SECTION\n1 1 2\n", "plane :1,2", "EDGE_WEIGHT_TYPE"},
    {"depot",
     NODES("EUC_2D") "1 1 2\n2 3 4\nDEMAND_SECTION\n1 5\n2 0\nDEPOT_SECTION\n 2\n -1\nEOF\n",
     "plane :1,2 *:3,4", "Demands"},
    {"stray-depot", NODES("EUC_2D") "1 1 2\n2 3 4\nDEPOT_SECTION\n3\n-1\n", "!depot"},
    {"solomon",
     "R1\nVEHICLE\nNUMBER CAPACITY\n25 200\nCUSTOMER\nCUST\u00a0NO. XCOORD. YCOORD. DEMAND\n\n0 4 "
     "5 "
     "0\n1 6 7 9\n",
     "plane *:4,5 :6,7", "Demands"},
};

#define GRAPH(vertices)                                   \
    "<travellingSalesmanProblemInstance><graph>" vertices \
    "</graph></travellingSalesmanProblemInstance>"
#define VERTEX(edges) "<vertex>" edges "</vertex>"
#define EDGE(cost, to) "<edge cost='" #cost "'>" #to "</edge>"

static const ReadCase tsplib_xml[] = {
    {"asymmetric", GRAPH(VERTEX(EDGE(9999, 0) EDGE(1000, 1)) VERTEX(EDGE(1.001e3, 0))),
     "matrix 1 2 = 1000/1001"},
    {"triangle", GRAPH(VERTEX(EDGE(2, 2) EDGE(0, 1)) VERTEX(EDGE(9, 2)) VERTEX("")),
     "matrix 1 2 3 = 0 2 9"},
    {"from-one", GRAPH(VERTEX(EDGE(5, 2)) VERTEX(EDGE(5, 1))), "!numbered from 0 to 1"},
    {"twice", GRAPH(VERTEX(EDGE(5, 1) EDGE(6, 1)) VERTEX("")), "!listed again"},
    {"not-finite", GRAPH(VERTEX(EDGE(nan, 1)) VERTEX("")), "!not a number"},
    {"empty", GRAPH(""), "!no points"},
};

#define CUSTOMERS "1 1 2 0 5\n2 3 4 0 5\n"

static const ReadCase cordeau[] = {
    {"short-depots", "2 2 2\n0 9\n0 9\n" CUSTOMERS "3 5 6\n4 7 8\n", "plane :1,2 :3,4 *:5,6 *:7,8",
     "Demands"},
    {"one-depot", "2 2 1\n0 9\n" CUSTOMERS "3 5 6 0 0\n", "plane :1,2 :3,4 *:5,6", "Demands"},
    {"depot-first", "2 2 2\n0 9\n0 9\n0 5 6 0 0\n" CUSTOMERS, "plane *:5,6 :1,2 :3,4", "Demands"},
    {"periodic", "1 2 2 2\n0 9\n0 9\n0 5 6 0 0\n" CUSTOMERS, "plane *:5,6 :1,2 :3,4", "Demands"},
    {"periodic-with-depots", "8 2 1 1 2\n0 9\n0 9\n0 5 6 0 0\n" CUSTOMERS, "plane *:5,6 *:1,2 :3,4",
     "Demands"},
    {"cut-short", "2 2 2\n0 9\n0 9\n" CUSTOMERS "3 5 6\n", "!announces 4"},
};

static void test_files(void)
{
    g_autoptr(FmcReading) xml = read_fault("../distances/tsplib.xml", NULL);
    g_autofree char *distances = describe_points(xml->points);
    g_assert_cmpstr(distances, ==, "matrix 1 2 3 4 5 = 9 20 20 38 22 25 42 17 51 40");
    g_assert_cmpstr(xml->points->title, ==, "five");

    g_autoptr(FmcReading) untyped = read_fault("../distances/cordeau-three.txt", NULL);
    g_autofree char *places = describe_points(untyped->points);
    g_assert_cmpstr(places, ==, "plane :13,71 :44,18 :68,57 :29,36 *:22,50 *:57,33");
}

static void test_metrics(void)
{
    static const struct {
        const char *text;
        double distance;
    } cases[] = {
        {NODES("EUC_2D") "1 0 0\n2 30 10.4", 32}, {NODES("CEIL_2D") "1 0 0\n2 30 1", 31},
        {NODES("ATT") "1 0 0\n2 30 40", 16},      {NODES("MAN_2D") "1 0 0\n2 30 10.4", 40},
        {NODES("MAX_2D") "1 0 0\n2 30 10.4", 30}, {NODES("GEO") "1 0 0\n2 0 1.30", 167},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcReading) reading = read_text(cases[i].text);
        g_assert_cmpfloat(fmc_distance(reading->points, TRUE, 0, 1), ==, cases[i].distance);
    }
}

static void test_display_data(void)
{
    g_autoptr(FmcReading) bare = read_text(WEIGHTS("UPPER_ROW") "1 2 3 4 5 6");
    g_assert_true(bare->points->laid_out);
    g_autoptr(FmcReading) drawn = read_text(
        WEIGHTS("UPPER_ROW") "1 2 3 4 5 6\nDISPLAY_DATA_SECTION\n1 0 0\n2 1 0\n3 1 1\n4 7 8\n");
    g_assert_false(drawn->points->laid_out);
    g_assert_cmpfloat(drawn->points->xy[3].y, ==, 8);
}

static void test_rounding_warning(void)
{
    g_autoptr(FmcReading) small = read_text(NODES("EUC_2D") "1 0.1 0.1\n2 0.3 0.4");
    g_autoptr(FmcProblem) rounded = fixture_problem(small->points, "");
    g_autofree char *warning = fmc_rounding_warning(rounded);
    assert_contains(warning, "--distance real");

    g_autoptr(FmcProblem) real = fixture_problem(small->points, "distance=real");
    g_assert_null(fmc_rounding_warning(real));
    g_autoptr(FmcReading) large = read_text(NODES("EUC_2D") "1 10 10\n2 30 41");
    g_autoptr(FmcProblem) usual = fixture_problem(large->points, "");
    g_assert_null(fmc_rounding_warning(usual));
}

#define FEATURE(properties, geometry) \
    "{\"type\":\"Feature\",\"properties\":" properties ",\"geometry\":" geometry "}"
#define POINT(position) "{\"type\":\"Point\",\"coordinates\":[" position "]}"
#define COLLECTION(features) "{\"type\":\"FeatureCollection\",\"features\":[" features "]}"
#define LINE "{\"type\":\"LineString\",\"coordinates\":[[1,2],[3,4]]}"

static const ReadCase json[] = {
    {"escapes", FEATURE("{\"id\":3,\"NAME\":\"\\u00f6\\ud83d\\udc1c\\\"\"}", POINT("1e1,2,300")),
     "geo ö🐜\":10,2"},
    {"chosen-name", FEATURE("{\"name\":\"A\",\"ref\":7}", POINT("1,2")), "geo 7:1,2", NULL,
     "--name-column ref"},
    {"lines-of-features", FEATURE("null", POINT("1,2")) "\n" FEATURE("{}", POINT("3,4")),
     "geo :1,2 :3,4"},
    {"multi-point",
     "{\"type\":\"GeometryCollection\",\"geometries\":[{\"type\":\"MultiPoint\",\"coordinates\":[["
     "1,2],[3,4]]}]}",
     "geo :1,2 :3,4"},
    {"other-shapes", COLLECTION(FEATURE("{}", LINE) "," FEATURE("{}", POINT("1,2"))), "geo :1,2",
     "1 line"},
    {"only-lines", LINE, "!no Point"},
    {"no-geometry", COLLECTION("\n" FEATURE("{}", "null")), "!no points"},
    {"not-a-number", POINT("NaN,2"), "!not two numbers"},
    {"swapped", POINT("35,139"), "!swapped"},
    {"projected",
     "{\"crs\":{\"properties\":{\"name\":\"EPSG:3857\"}},\"features\":[" POINT(
         "100000000000000000000,2") "]}",
     "plane :1e+20,2", "EPSG:3857"},
    {"cut-short", "{\"features\":[\n{\"type\"", "!line 2: The JSON ends too early"},
    {"comma-missing", "{\"a\":1\n\"b\":2}", "!line 2"},
    {"records", "[{\"name\":\"A\",\"lat\":1,\"lng\":2},{\"lng\":4,\"lat\":3}]", "geo A:2,1 :4,3"},
    {"record-empty", "[{\"x\":1,\"y\":2},\n{}]", "!line 2"},
    {"info", "{\"kind\":\"geo\",\"points\":[{\"name\":\"A\",\"x\":1,\"y\":2}]}", "geo A:1,2"},
    {"odd-kind", "{\"kind\":\"globe\",\"points\":[[1,2]]}", "plane :1,2", "globe"},
    {"wrapped-lists", "{\"cities\":[[1,2],[3,4]]}", "plane :1,2 :3,4"},
    {"other", "{\"a\":1}", "!not GeoJSON"},
};

#define TRACK "<trk><name>T</name><trkseg><trkpt lat='5' lon='6'/></trkseg></trk>"

static const ReadCase gpx[] = {
    {"waypoints",
     "<gpx><wpt lat='1' lon='2'><name><![CDATA[A<]]> "
     "&amp;</name><link><name>B</name></link></wpt>" TRACK "</gpx>",
     "geo A< &:2,1", "1 point"},
    {"route", "<gpx><rte><name>R</name><rtept lat='3' lon='4'/></rte>" TRACK "</gpx>", "geo :4,3",
     "route points"},
    {"track", "<gpx>" TRACK "</gpx>", "geo :6,5", "track points"},
    {"declared-encoding",
     "<?xml version='1.0' encoding='windows-1250'?><gpx><wpt lat='1' "
     "lon='2'><name>\xE8</name></wpt></gpx>",
     "geo č:2,1"},
    {"no-longitude", "<gpx>\n<wpt lat='1'/></gpx>", "!line 2"},
    {"cut-short", "<gpx><wpt lat='1' lon='2'/>", "!not valid XML"},
    {"no-points", "<gpx></gpx>", "!no points"},
    {"other-xml", "<?xml version=\"1.0\"?><osm/>", "!“osm”"},
};

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_read_cases("/tsplib", tsplib, G_N_ELEMENTS(tsplib));
    g_test_add_func("/tsplib/metrics", test_metrics);
    g_test_add_func("/tsplib/display-data", test_display_data);
    g_test_add_func("/tsplib/rounding-warning", test_rounding_warning);
    add_read_cases("/tsplib/xml", tsplib_xml, G_N_ELEMENTS(tsplib_xml));
    add_read_cases("/cordeau", cordeau, G_N_ELEMENTS(cordeau));
    g_test_add_func("/instances/files", test_files);
    add_read_cases("/json", json, G_N_ELEMENTS(json));
    add_read_cases("/gpx", gpx, G_N_ELEMENTS(gpx));
    return g_test_run();
}
