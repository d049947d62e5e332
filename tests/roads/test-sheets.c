/* What is on a driver's sheets, however long the list and however small the page. */
#include "cli/program.h"
#include "roads/town.h"

#include <string.h>

/* A one-way ring, with the stops evenly along its south side. */
static void write_ring(int stops, const char *street, const char *address)
{
    g_autoptr(Town) town = town_new();
    TOWN_LINE(town, "highway=residential oneway=yes name=STREET", {0, 0}, {2000, 0}, {2000, 500},
              {0, 500}, {0, 0});
    g_autoptr(GString) xml = town_xml(town);
    g_string_replace(xml, "STREET", street, 0);
    g_assert_true(g_file_set_contents("town.osm", xml->str, -1, NULL));
    g_autoptr(GString) csv = g_string_new("name,lat,lon\n");
    for (int i = 0; i < stops; i++)
        g_string_append_printf(csv, "No%d%s,60,%.7f\n", i, address,
                               town_degrees((FmcXY){10 + 10 * i, 0}).x);
    g_assert_true(g_file_set_contents("stops.csv", csv->str, -1, NULL));
}

static int count(const char *text, const char *part)
{
    int found = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
        found++;
    return found;
}

/* Every row has every cell, whole, and every list all its headings. Returns the most lists that
 * stand side by side. */
static int assert_complete(int stops, const char *street, const char *address, const char *flags)
{
    write_ring(stops, street, address);
    g_free(shell_text("cli solve stops.csv --roads town.osm --depot 1 -m 1 --algorithm hybrid "
                      "--iterations 1 --seed 1 --layers tours -o a.sheets.pdf %s",
                      flags));
    g_autofree char *text = shell_text("pdftotext -f 2 -raw a.sheets.pdf - | tr '\\n' ' '");
    int rows = stops + 1;
    g_assert_cmpint(count(text, "60.00000,"), ==, rows);
    g_assert_cmpint(count(text, " km") - count(text, " km ·"), ==, 2 * (rows - 1));
    g_autofree char *by = g_strconcat(" ", street, " ", NULL);
    g_assert_cmpint(count(text, by), >=, rows - 1);
    if (*address)
        g_assert_cmpint(count(text, address), ==, rows);
    int lists = count(text, "Position");
    g_assert_cmpint(count(text, "Stop Reached by Position Leg So far"), ==, lists);

    g_autofree char *layout = shell_text("pdftotext -f 2 -layout a.sheets.pdf -");
    g_auto(GStrv) lines = g_strsplit(layout, "\n", -1);
    int most = 0;
    for (char **line = lines; *line; line++)
        most = MAX(most, count(*line, "So far"));
    return most;
}

static void test_further_pages(void)
{
    g_assert_cmpint(assert_complete(60, "Quay", "", ""), ==, 1);
    g_autofree char *last = shell_text("pdftotext -f 3 -layout a.sheets.pdf - | tr -s ' '");
    assert_contains(last, "Tour 1 of 1, continued");
    assert_contains(last, "Back to No0 Quay 60.00000, 30.00018 4.41 km 5.00 km");
    assert_complete(190, "Quay", "", "");
}

static void test_two_columns_on_a_wide_page(void)
{
    g_assert_cmpint(assert_complete(90, "Quay", "", "--size 297x210mm"), ==, 2);
}

static void test_long_text_wraps(void)
{
    const char *street = "Boulevard of the Heroes of the Long and Winding Harbour Wall Embankment";
    const char *address = " Bakery and Tea Room at the back door of the Old Town Hall on floor two";
    assert_complete(45, street, address, "");
    assert_complete(12, street, address, "--size 148x210mm --font-size 10");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/sheets/further-pages", test_further_pages);
    program_add_test("/sheets/two-columns-on-a-wide-page", test_two_columns_on_a_wide_page);
    program_add_test("/sheets/long-text-wraps", test_long_text_wraps);
    return g_test_run();
}
