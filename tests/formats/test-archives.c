/* Workbooks, KML, zip and gzip, and the limits inside them. */
#include "formats/packing.h"
#include "formats/reading.h"
#include "formats/table/preview.h"

#include <string.h>

#define PIN(name, at) \
    "<Placemark><Point><coordinates>" at "</coordinates></Point><name>" name "</name></Placemark>"
#define KML(content) "<kml><Document>" content "</Document></kml>"

static const ReadCase kml[] = {
    {"folders", KML("<Folder><name>F</name>" PIN("A", "1,2") "</Folder>" PIN("B", "\n 3, 4, 9 ")),
     "geo A:1,2 B:3,4"},
    {"lines",
     KML(PIN("<![CDATA[A & B]]>", "1,2") "<Placemark><LineString><coordinates>1,2 3,4"
                                         "</coordinates></LineString></Placemark>"),
     "geo A & B:1,2", "1 line or polygon"},
    {"data",
     KML("<Placemark><ExtendedData><SimpleData name='NAME'>A</SimpleData><Data name='t'><value>5"
         "</value></Data></ExtendedData><Point><coordinates>1,2</coordinates></Point></Placemark>"),
     "geo A:1,2+5", NULL, "--work-column t"},
    {"addresses", KML("<Placemark><address>1 Road</address></Placemark>"), "!not looked up"},
    {"decimal-commas", KML("\n" PIN("A", "1,5,2,5")), "!line 2"},
    {"entities", "<!DOCTYPE kml [<!ENTITY a 'b'>]>" KML(PIN("&a;", "1,2")), "!entities"},
};

/* "a,1;b,2" as the rows of a sheet. */
static char *rows_of(const char *text, gboolean is_xlsx)
{
    GString *xml = g_string_new(NULL);
    g_auto(GStrv) rows = g_strsplit(text, ";", -1);
    for (char **row = rows; *row; row++) {
        g_string_append(xml, is_xlsx ? "<row>" : "<table-row>");
        g_auto(GStrv) cells = g_strsplit(*row, ",", -1);
        for (char **cell = cells; *cell; cell++) {
            if (g_ascii_isdigit(**cell))
                g_string_append_printf(xml,
                                       is_xlsx ? "<c><v>%s</v></c>"
                                               : "<table-cell value-type='float' value='%s'/>",
                                       *cell);
            else
                g_string_append_printf(xml,
                                       is_xlsx ? "<c t='inlineStr'><is><t>%s</t></is></c>"
                                               : "<table-cell><p>%s</p></table-cell>",
                                       *cell);
        }
        g_string_append(xml, is_xlsx ? "</row>" : "</table-row>");
    }
    return g_string_free(xml, FALSE);
}

static GBytes *pack_sheets(const char *text, gboolean is_xlsx)
{
    g_auto(GStrv) sheets = g_strsplit(text, "|", 2);
    g_autofree char *one = rows_of(sheets[0], is_xlsx);
    g_autofree char *two = rows_of(sheets[1], is_xlsx);
    return is_xlsx ? pack_xlsx(one, two, "") : pack_ods(one, two);
}

#define STOPS "name,x,y;A,1,2;B,3,4;C,5,0"
#define ROADS "km,C,B,A;C,0,3,2;B,3,0,1;A,2,1,0"

static void test_sheets(void)
{
    static const ReadCase cases[] = {
        {"after-notes", "Notes;See the next sheet|x,y;1,2", "plane :1,2"},
        {"headings-first", "7,8;9,6|x,y;1,2", "plane :1,2", "Sheet “One” looks like"},
        {"first-of-two", "x,y;1,2|x,y;3,4", "plane :1,2", "Sheet “Two” looks like"},
        {"by-name", "x,y;1,2|x,y;3,4", "plane :3,4", NULL, "--sheet two"},
        {"by-number", "x,y;1,2|x,y;3,4", "plane :3,4", NULL, "--sheet 2"},
        {"unknown", "x,y;1,2|", "!one of One, Two", NULL, "--sheet 3"},
        {"bad-row", "x,y;1,2;;3,no|x,y;3,4", "!sheet “One”, line 4"},
        {"title-and-margin", "Stops;;,name,x,y,note;,A,1,2;,B,3,4,late|", "plane A:1,2 B:3,4"},
        {"distances", ROADS "|" STOPS, "matrix A:1,2 B:3,4 C:5,0 = 1 2 3 km"},
        {"empty", "|", "!no points"},
    };
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i / 2].name);
        g_autoptr(GBytes) bytes = pack_sheets(cases[i / 2].text, i % 2 == 0);
        check_read_case(&cases[i / 2], bytes);
    }
}

static void test_preview(void)
{
    g_autoptr(GBytes) bytes = pack_sheets("Notes|" STOPS, TRUE);
    g_autoptr(FmcPreview) preview = fmc_preview_new(bytes, NULL);
    g_assert_cmpstr(preview->layout.sheets[preview->layout.sheet], ==, "Two");
    g_assert_cmpstr(preview->headings[preview->layout.y_column], ==, "y");
    g_assert_cmpuint(preview->rows->len, ==, 3);
}

/* Frees `bytes`. */
static void check(GBytes *bytes, const char *expected, const char *warning, const char *flags)
{
    check_read_case(&(ReadCase){NULL, NULL, expected, warning, flags}, bytes);
    g_bytes_unref(bytes);
}

static void test_xlsx_cells(void)
{
    check(pack_xlsx("<row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' s='2'><v>45000</v></c>"
                    "<c r='AA3' s='3'><f>1+1</f><v>2</v></c><c><v>1.5E-1</v></c>"
                    "<c s='1'><v>0.0625</v></c></row>",
                    "", "<si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>"),
          "plane 東京:2,0.15+90", NULL, "--work-column 29");
    check(pack_xlsx("<row><c t='s'><v>1</v></c></row>", "", "<si/>"), "!damaged", NULL, NULL);
}

static void test_ods_cells(void)
{
    check(pack_ods("<table-row number-rows-repeated='2'><table-cell><annotation><p>late</p>"
                   "</annotation><p>New<s/><span>York</span></p></table-cell>"
                   "<table-cell number-columns-repeated='2' value-type='float' value='1.25'>"
                   "<p>1,3</p></table-cell><table-cell value-type='time' time-value='PT1H30M0S'/>"
                   "<table-cell number-columns-repeated='16380'/></table-row>"
                   "<table-row number-rows-repeated='1048574'><table-cell/></table-row>",
                   ""),
          "plane New York:1.25,1.25+90 New York:1.25,1.25+90", NULL, "--work-column 4");
}

static void test_zip(void)
{
    const char *pins = KML(PIN("A", "1,2"));
    check(pack_zip((const char *[]){"files/a.png", "", "doc.kml", pins, NULL}), "geo A:1,2", NULL,
          NULL);
    check(pack_zip((const char *[]){"readme.txt", "", "a.csv", "x,y\n1,2", NULL}), "plane :1,2",
          NULL, NULL);
    check(pack_zip((const char *[]){"a.csv", "", "b.csv", "", NULL}), "!a.csv, b.csv", NULL, NULL);
    check(pack_zip((const char *[]){"a.zip", "PK\3\4", NULL}), "!inside an archive", NULL, NULL);
    g_autoptr(GBytes) whole = pack_sheets(STOPS "|", TRUE);
    check(g_bytes_new_from_bytes(whole, 0, g_bytes_get_size(whole) / 2), "!cut short", NULL, NULL);
}

/* The directory's entry and the one before the data both state the size. */
static GBytes *overstate(GBytes *zip)
{
    GByteArray *bytes = g_bytes_unref_to_array(zip);
    guint8 *entry = memmem(bytes->data, bytes->len, "PK\1\2", 4);
    entry[27] = bytes->data[25] = 0x7F;
    return g_byte_array_free_to_bytes(bytes);
}

static void test_limits(void)
{
    g_autoptr(GString) deep = g_string_new(NULL);
    for (int i = 0; i < FMC_MAX_NESTING; i++)
        g_string_append(deep, "<a>");
    check(pack_xlsx(deep->str, "", ""), "!nesting", NULL, NULL);
    check(pack_xlsx("<row><c r='ZZZZZZZZ1'><v>1</v></c></row>", "", ""), "!more cells", NULL, NULL);
    check(pack_ods("<table-row number-rows-repeated='99999999999'><table-cell><p>1</p></table-cell>"
                   "</table-row>",
                   ""),
          "!more rows", NULL, NULL);
    check(pack_ods("<table-row number-rows-repeated='900000'><table-cell "
                   "number-columns-repeated='9000'><p>1</p></table-cell></table-row>",
                   ""),
          "!more cells", NULL, NULL);
    check(overstate(pack_ods("", "")), "!larger than the limit", NULL, NULL);
}

/* Each text is a member of its own. `cut` bytes are taken off the end, and `tail` is added. */
static GBytes *pack_gzip(const char *const *texts, guint cut, const char *tail)
{
    GByteArray *all = g_byte_array_new();
    for (; *texts; texts++) {
        g_autoptr(GBytes) member = pack_gzip_member(*texts);
        g_byte_array_append(all, g_bytes_get_data(member, NULL), g_bytes_get_size(member));
    }
    g_byte_array_append(g_byte_array_set_size(all, all->len - cut), (const guint8 *)tail,
                        strlen(tail));
    return g_byte_array_free_to_bytes(all);
}

static void test_gzip(void)
{
    const char *members[] = {"x,y\n1,2\n", "", "3,4\n", NULL};
    check(pack_gzip(members, 0, ""), "plane :1,2 :3,4", NULL, NULL);
    check(pack_gzip(members, 0, "5,6\n"), "plane :1,2 :3,4", "not gzip", NULL);
    check(pack_gzip(members, 5, ""), "!cut short", NULL, NULL);
    g_autoptr(GBytes) bytes = pack_gzip(members, 0, "");
    g_autoptr(FmcReading) reading = try_read_bytes("maps/one.csv.gz", bytes, NULL, NULL);
    g_assert_cmpstr(reading->points->title, ==, "one");
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_read_cases("/kml", kml, G_N_ELEMENTS(kml));
    g_test_add_func("/workbook/sheets", test_sheets);
    g_test_add_func("/workbook/preview", test_preview);
    g_test_add_func("/workbook/xlsx-cells", test_xlsx_cells);
    g_test_add_func("/workbook/ods-cells", test_ods_cells);
    g_test_add_func("/archive/zip", test_zip);
    g_test_add_func("/archive/limits", test_limits);
    g_test_add_func("/archive/gzip", test_gzip);
    return g_test_run();
}
