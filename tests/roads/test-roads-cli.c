/* Roads on the command line: the files for a driver, and experiments. */
#include "cli/program.h"
#include "roads/town.h"

#include <string.h>

#define SOLVE "cli solve stops.csv --roads town.osm --depot 1 --algorithm exact "

/* One way round a square kilometre, with a stop in the middle of each side. */
static void write_town(void)
{
    g_autoptr(Town) town = town_new();
    TOWN_LINE(town, "highway=residential oneway=yes name=Ring", {0, 0}, {1000, 0}, {1000, 1000},
              {0, 1000}, {0, 0});
    g_autoptr(GString) xml = town_xml(town);
    g_assert_true(g_file_set_contents("town.osm", xml->str, -1, NULL));

    static const char *const names[] = {"Yard", "West <&>", "North", "East"};
    const FmcXY places[] = {{500, 0}, {0, 500}, {500, 800.5}, {1000, 500}};
    g_autoptr(GString) csv = g_string_new("name,lat,lon\n");
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        g_string_append_printf(csv, "%s,%.7f,%.7f\n", names[i], town_degrees(places[i]).y,
                               town_degrees(places[i]).x);
    g_assert_true(g_file_set_contents("stops.csv", csv->str, -1, NULL));
}

static void assert_prints(const char *line, const char *expected)
{
    g_autofree char *text = shell_text("%s", line);
    g_assert_cmpstr(g_strstrip(text), ==, expected);
}

static double longest(const char *flags)
{
    g_autoptr(JsonObject) result = shell_json(SOLVE "%s --json", flags);
    return json_object_get_double_member(result, "longest");
}

static void test_measures(void)
{
    write_town();
    g_assert_cmpfloat_with_epsilon(longest("-m 1"), 4, 0.01);
    g_assert_cmpfloat_with_epsilon(longest("-m 1 --measure time"), 9.6, 0.02);
    g_assert_cmpfloat_with_epsilon(longest("-m 1 --ends open --travel foot --measure time"), 36,
                                   0.1);
    g_auto(Result) result = shell(SOLVE "-m 1");
    assert_contains(result.out, "Yard → East → North → West <&>");
    assert_contains(result.err, "measured from the nearest: “North” (200 m)");
}

static void test_overpass_geometry(void)
{
    g_autofree char *inputs = g_test_build_filename(G_TEST_DIST, "roads", "inputs", NULL);
    g_autoptr(JsonObject) result =
        shell_json("cli solve '%s/three-stops.csv' --roads '%s/geometry-in-ways.osm' -m 1 "
                   "--algorithm exact --json",
                   inputs, inputs);
    g_assert_cmpfloat_with_epsilon(json_object_get_double_member(result, "longest"), 3.439, 0.001);
}

static void test_refusals(void)
{
    write_town();
    assert_refused(SOLVE "--travel boat", 2, "car, bike, foot");
    assert_refused(SOLVE "--road-reach 0", 2, "--road-reach must be a whole number");
    assert_refused(SOLVE "--matrix stops.csv", 2, "either --roads or --matrix");
    assert_refused(SOLVE "--road-reach 150", 1, "Far from any road: “North” (200 m)");
    assert_refused("cli solve stops.csv --travel bike", 2, "give --roads");
    assert_refused("cli solve stops.csv --roads none.osm", 1, "none.osm: No such file");
    assert_refused("cli solve town.osm", 1, "give it with --roads");
    assert_refused("cli solve stops.csv --output a.sheets.pdf --size 60x60mm", 2, "too small");
}

static void test_lines_and_credit(void)
{
    write_town();
    g_free(
        shell_text(SOLVE "-m 1 --output a.kml --output a.gpx --output a.geojson --output a.svg"));
    assert_prints("xmllint --noout a.kml a.gpx && grep -l 'OpenStreetMap contributors' a.* | wc -l",
                  "4");
    /* Four stops, four corners and the way back. */
    assert_prints("grep -c '^[0-9.]*,[0-9.]*$' a.kml", "9");
    assert_prints("grep -c '<trkpt' a.gpx", "9");
    assert_prints("sed 's/.*LineString//' a.geojson | grep -o '\\[[0-9]' | wc -l", "9");
    assert_prints("grep -c '^30,60$' a.kml", "1");
    assert_prints("grep -o '<name>[^<]*</name><description>Tour 1, stop 3' a.kml",
                  "<name>West &lt;&amp;&gt;</name><description>Tour 1, stop 3");
}

static void test_sheets(void)
{
    write_town();
    g_free(shell_text(SOLVE "-m 1 --output a.sheets.pdf"));
    assert_prints("pdfinfo a.sheets.pdf | grep -c 'Pages: *2$\\|(A4)'", "2");
    g_autofree char *text = shell_text("pdftotext -f 2 -layout a.sheets.pdf - | tr -s ' '");
    assert_contains(text, "3 stops · 4.00 km · about 10 min of travel · the shortest ways by car");
    assert_contains(text, "1 East Ring 60.00450, 30.01799 1.00 km 1.00 km");
    assert_contains(text, "2 North (200 m off the road) Ring");
    assert_contains(text, "Back to Yard Ring 60.00000, 30.00899 1.00 km 4.00 km");
    assert_contains(text, "OpenStreetMap contributors");
    g_free(shell_text(SOLVE "-m 3 --output a.sheets.pdf"));
    assert_prints("pdfinfo a.sheets.pdf | grep -c 'Pages: *4$'", "1");
}

static void test_long_sheets(void)
{
    g_free(shell_text(
        "seq 400 | awk '{ print \"Stop\" $1 \"x,\" $1 %% 20 \",\" int($1 / 20) }' >s.csv"));
    g_free(shell_text("cli solve s.csv -m 1 --iterations 1 --output a.sheets.pdf"));
    assert_prints("pdftotext -f 2 a.sheets.pdf - | grep -o 'Stop[0-9]*x' | sort -u | wc -l", "400");
    assert_prints("pdftotext -f 3 -l 3 a.sheets.pdf - | grep -c 'Tour 1 of 1, continued'", "1");
}

static void test_experiments(void)
{
    write_town();
    g_free(shell_text(SOLVE "-m 1 --travel bike --output a.formicary --output a.kml"));
    g_free(shell_text("mkdir moved && mv a.formicary town.osm moved"));
    assert_prints("cli solve moved/a.formicary --output b.svg >log && grep -c 'id=\"streets' b.svg",
                  "1");
    g_autoptr(JsonObject) timed = shell_json("cli solve moved/a.formicary --measure time --json");
    g_assert_cmpfloat_with_epsilon(json_object_get_double_member(timed, "longest"), 16, 0.05);

    g_free(shell_text("mv moved/town.osm . && echo >>town.osm"));
    g_auto(Result) changed = shell("cli solve moved/a.formicary --output b.kml && cmp a.kml b.kml");
    g_assert_cmpint(changed.status, ==, 0);
    assert_contains(changed.err, "The extract has changed since the experiment was saved");
    assert_refused("cli solve moved/a.formicary --travel car", 2, "give one with --roads");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/roads/measures", test_measures);
    program_add_test("/roads/overpass-geometry", test_overpass_geometry);
    program_add_test("/roads/refusals", test_refusals);
    program_add_test("/roads/lines-and-credit", test_lines_and_credit);
    program_add_test("/roads/sheets", test_sheets);
    program_add_test("/roads/long-sheets", test_long_sheets);
    program_add_test("/roads/experiments", test_experiments);
    return g_test_run();
}
