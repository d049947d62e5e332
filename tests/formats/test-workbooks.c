/* What a workbook shows and hides: rows, sheets, times and formatted numbers. */
#include "formats/packing.h"
#include "formats/reading.h"
#include "formats/workbook/xlsx-format.h"

static void test_filtered_rows(gconstpointer name)
{
    g_autoptr(FmcReading) unsettled = read_fault(name, NULL);
    g_assert_cmpint(unsettled->points->n, ==, 6);
    g_assert_cmpuint(unsettled->doubts->len, ==, 1);
    assert_contains(unsettled->doubts->pdata[0], "3 rows are hidden");
    assert_contains(unsettled->doubts->pdata[0], "--hidden-rows");

    for (int skips = FALSE; skips <= TRUE; skips++) {
        g_autoptr(FmcReading) settled =
            read_fault(name, skips ? "--hidden-rows skip" : "--hidden-rows keep");
        g_assert_cmpint(settled->points->n, ==, skips ? 3 : 6);
        g_assert_cmpstr(settled->points->names[2], ==, "Odesa");
        g_assert_cmpuint(settled->warnings->len, ==, 0);
        g_assert_true(settled->choices & unsettled->choices & FMC_CHOICE_HIDDEN_ROWS);
    }
}

/* Frees `bytes`. */
static void check(GBytes *bytes, const char *expected, const char *warning, const char *flags)
{
    check_read_case(&(ReadCase){NULL, NULL, expected, warning, flags}, bytes);
    g_bytes_unref(bytes);
}

#define TEXT(text) "<table-cell><p>" text "</p></table-cell>"
#define NUMBER(value, shown) \
    "<table-cell value-type='float' value='" value "'><p>" shown "</p></table-cell>"
#define ROW(attributes, cells) "<table-row " attributes ">" cells "</table-row>"
#define XY(attributes, x, y) ROW(attributes, TEXT(x) TEXT(y))
#define HEADED(rows) XY("", "x", "y") rows

static void test_hidden_rows(void)
{
    const char *folded = HEADED("<table-row-group display='false'>" XY(
        "number-rows-repeated='2'", "1", "2") "</table-row-group>" XY("", "3", "4"));
    check(pack_ods(folded, ""), "plane :1,2 :1,2 :3,4", "2 rows are hidden", NULL);
    check(pack_ods(folded, ""), "plane :3,4", NULL, "--hidden-rows skip");

    const char *spoilt = HEADED(XY("visibility='collapse'", "1", "no") XY("", "3", "4"));
    check(pack_ods(spoilt, ""), "!--hidden-rows skip", NULL, NULL);
    check(pack_ods(spoilt, ""), "plane :3,4", NULL, "--hidden-rows skip");

    const char *empty = HEADED(XY("", "3", "4") XY("visibility='collapse'", "", ""));
    check(pack_ods(empty, ""), "plane :3,4", NULL, NULL);
}

#define HIDING "<style name='h'><table-properties display='false'/></style>"
#define SHEET(attributes, rows) "<table " attributes ">" rows "</table>"

static GBytes *pack_styled_ods(const char *styles, const char *sheets)
{
    g_autofree char *content = g_strconcat("<document-content><automatic-styles>", styles,
                                           "</automatic-styles><body><spreadsheet>", sheets,
                                           "</spreadsheet></body></document-content>", NULL);
    return pack_zip((const char *[]){"content.xml", content, NULL});
}

static void test_hidden_sheets(void)
{
    g_autoptr(FmcReading) reading = read_fault("hidden-sheet.ods", NULL);
    g_assert_cmpstr(reading->layout.sheets[reading->layout.sheet], ==, "Today");
    g_assert_cmpuint(reading->doubts->len, ==, 0);

#define OLD SHEET("name='Old' style-name='h'", HEADED(XY("", "1", "2")))
    check(pack_styled_ods(HIDING, OLD SHEET("", XY("", "3", "4"))), "plane :3,4", "“Old”", NULL);
    check(pack_styled_ods(HIDING, OLD SHEET("", "")), "plane :1,2", "“Old” is hidden", NULL);
    check(pack_styled_ods(HIDING, OLD SHEET("", "")), "plane :1,2", NULL, "--sheet Old");

    const char *states[] = {"hidden", "veryHidden"};
    for (gsize i = 0; i < G_N_ELEMENTS(states); i++) {
        g_autofree char *book = g_strdup_printf(
            "<w><sheet name='Old' state='%s' id='a'/><sheet name='New' id='b'/></w>", states[i]);
        check(
            pack_zip((const char *[]){"xl/workbook.xml", book, "xl/_rels/workbook.xml.rels",
                                      "<r><r Id='a' Target='a'/><r Id='b' Target='b'/></r>", "xl/a",
                                      "<s><row><c><v>1</v></c><c><v>2</v></c></row></s>", "xl/b",
                                      "<s><row><c><v>3</v></c><c><v>4</v></c></row></s>", NULL}),
            "plane :3,4", "“Old”", NULL);
    }
}

static void test_rival_sheet(void)
{
    g_autoptr(GBytes) bytes = pack_ods(HEADED(XY("", "1", "2")), HEADED(XY("", "3", "4")));
    g_autoptr(FmcReading) reading = read_bytes(bytes);
    g_assert_cmpuint(reading->doubts->len, ==, 1);
    assert_contains(reading->doubts->pdata[0], "--sheet");
}

static void test_kinds_of_format(void)
{
    static const char *const patterns[][16] = {
        [FMC_SHOWN_AS_NUMBER] = {"General", "@", "[Magenta]0", "0.0 \"hours\"", "0\\m", "0.0 km",
                                 "0.00E+00", "[$-409]0_s"},
        [FMC_SHOWN_AS_DATE] = {"mm", "mmm-yy", "d/m/yyyy h:mm", "m/d h:mm", "dddd"},
        [FMC_SHOWN_AS_TIME] = {"[m]", "[mm]", "[MM]\\ \"min\"", "[h]", "[ss].00", "[mm]:ss",
                               "[h]:mm;@", "mm:ss.0", "h:mm AM/PM", "[$-F400]h:mm:ss", "d\\d hh:mm",
                               "[Red][m];;"},
    };
    for (FmcShownAs kind = 0; kind < G_N_ELEMENTS(patterns); kind++) {
        for (const char *const *pattern = patterns[kind]; *pattern; pattern++) {
            g_test_message("%s", *pattern);
            FmcXlsxFormat format = fmc_xlsx_format_parse(*pattern);
            g_assert_cmpint(format.kind, ==, kind);
            g_free(format.mask);
        }
    }
}

static void test_times(void)
{
    g_autoptr(FmcReading) reading = read_fault("matrix-mm.xlsx", NULL);
    g_autofree char *found = describe_points(reading->points);
    g_assert_true(g_str_has_suffix(found, "= 15 30 45 15 30 15 minutes"));

/* NOLINTNEXTLINE(bugprone-macro-parentheses): string literals are joined */
#define WORK(cell) ROW("", TEXT("x") TEXT("y") TEXT("t")) ROW("", TEXT("1") TEXT("2") cell)
    check(pack_ods(WORK("<table-cell value-type='time' time-value='PT400H1M30S'><p>24001</p>"
                        "</table-cell>"),
                   ""),
          "plane :1,2+24001.5", NULL, "--work-column t");
    check(pack_styled_ods("<time-style name='N'/><style name='c' data-style-name='N'/>",
                          SHEET("", WORK("<table-cell style-name='c' value-type='float' "
                                         "value='0.0625'/>"))),
          "plane :1,2+90", NULL, "--work-column t");
    check(pack_xlsx("<row><c><v>1</v></c><c><v>2</v></c><c s='1'><v>1e999</v></c></row>", "", ""),
          "!####", NULL, "--work-column 3 --x-column 1 --y-column 2 --header no");
}

static void test_shown_numbers(void)
{
    static const struct {
        const char *pattern;
        double value;
        const char *shown;
    } cases[] = {
        {"00000", 1067, "01067"},
        {"00", 1067, "1067"},
        {"0.00", 1.1, "1.10"},
        {"0", 2.5, "3"},
        {"0.0#", 0.5, "0.5"},
        {"#.##", 0.25, ".25"},
        {"000\\-000", 1234, "001-234"},
        {"\"Stop \"0", 7, "Stop 7"},
        {"#,##0", 1234567, "1,234,567"},
        {"0%", 0.5, "50%"},
        {"[$€-407]0_);(0)", 5, "€5"},
        {"General", 5, NULL},
        {"# ?/?", 1.5, NULL},
        {"0.0,", 1500, NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        FmcXlsxFormat format = fmc_xlsx_format_parse(cases[i].pattern);
        g_autofree char *shown = fmc_xlsx_format_show(&format, cases[i].value);
        g_assert_cmpstr(shown, ==, cases[i].shown);
        g_free(format.mask);
    }
}

static void test_numeric_names(void)
{
    g_autoptr(FmcReading) reading = read_fault("numeric-names.xlsx", NULL);
    const char *names[] = {"01067", "04109", "2.1", "2.2", "1.1", "8.2"};
    for (int i = 0; i < 6; i++)
        g_assert_cmpstr(reading->points->names[i], ==, names[i]);

        /* Coordinates keep their values, however they are shown. */
#define NAMED(name) ROW("", name NUMBER("7.26", "7.3") NUMBER("12", "12 m"))
    check(pack_ods(ROW("", TEXT("name") TEXT("x") TEXT("y")) NAMED(NUMBER("12", "No. 12"))
                       NAMED(NUMBER("1.1", "1.10")) NAMED(NUMBER("1.2000000000000002", ""))
                           NAMED(NUMBER("123456789012", "1.23E+11")),
                   ""),
          "plane No. 12:7.26,12 1.10:7.26,12 1.2:7.26,12 123456789012:7.26,12", NULL, NULL);
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    g_test_add_data_func("/workbook/filtered-xlsx", "filtered.xlsx", test_filtered_rows);
    g_test_add_data_func("/workbook/filtered-ods", "filtered.ods", test_filtered_rows);
    g_test_add_func("/workbook/hidden-rows", test_hidden_rows);
    g_test_add_func("/workbook/hidden-sheets", test_hidden_sheets);
    g_test_add_func("/workbook/rival-sheet", test_rival_sheet);
    g_test_add_func("/workbook/kinds-of-format", test_kinds_of_format);
    g_test_add_func("/workbook/times", test_times);
    g_test_add_func("/workbook/shown-numbers", test_shown_numbers);
    g_test_add_func("/workbook/numeric-names", test_numeric_names);
    return g_test_run();
}
