#include "formats/reading.h"
#include "formats/table/preview.h"

#include <string.h>

#define PLAIN "plane :1.5,2 :3,-4"
#define NAMED "plane A:1.5,2 B:3,-4"
#define CITIES "geo Kyiv:30.5,50.45 Lima:-77.05,-12.05"

static const ReadCase separators[] = {
    {"comma", "1.5,2\n3,-4", PLAIN},
    {"comma-and-space", "1.5, 2\n3, -4\n", PLAIN},
    {"semicolon", "1,5;2\n3;-4\n", PLAIN},
    {"spaces-with-decimal-comma", " 1,5   2\n 3  -4 # last\n", PLAIN},
    {"old-mac-line-ends", "x,y\r1.5,2\r3,-4\r", PLAIN},
    {"markdown", "```\n| name | x | y |\n|---|---|---|\n| A | 1.5 | 2 |\n| B | 3 | -4 |\n```",
     NAMED},
    {"chosen", "A:1.5:2\nB:3:-4\n", NAMED, NULL, "--separator :"},
    {"quotes", "name,x,y\n\"a \"\"b\"\",\nc\",1,2\n", "plane a \"b\", c:1,2"},
    {"stray-quote", "name,x,y\n\"A,1,2\n\"B\",3,4\n", "plane \"A:1,2 B:3,4"},
    {"spaces-in-names", "New York 1 2\nRome 3 4\n", "plane New York:1,2 Rome:3,4"},
    {"spaces-in-headings", "City name x (km) y (km)\nA 1.5 2\nB 3 -4\n", NAMED},
    {"python-list", "points = [(1.5, 2), (3, -4)]", PLAIN},
    {"python-dict", "{'A': (1.5, 2), 'B': (3, -4)}", NAMED},
    {"python-named-dict", "xy = {'A': (1.5, 2), 'B': (3, -4)}", NAMED},
    {"numpy-print", "[[ 1.5  2. ]\n [ 3.  -4. ]]\n", PLAIN},
    {"numpy-repr", "array([[1.5, 2.],\n       [3., -4.]], dtype=float32)", PLAIN},
    {"matlab", "C = [1.5 2; 3 -4];", PLAIN},
    {"matlab-script", "% sites [km]\nclear;\nC = [1.5, ... x\n 2 % first\n 3, -4\n];\nm = 2;\n",
     PLAIN},
    {"matlab-bare", "[1.5,2;3,-4]", PLAIN},
    {"matlab-two-matrices", "A = [1 2; 3 4];\nB = [5 6; 7 8];", "!line 2"},
    {"matlab-in-names", "name,x,y\nA = [b,1,2\nC],3,4\n", "plane A = [b:1,2 C]:3,4"},
    {"matlab-in-a-cell", "name,x,y\nA [1 2; 3 4],1,2\n", "plane A [1 2; 3 4]:1,2"},
    {"brackets-under-header", "lat, lon\n(1, 2)\n(3, 4)\n", "geo :2,1 :4,3"},
    {"brackets-missing", "A (1, 2)\nB\nC (3, 4)\n", "!line 2"},
    {"brackets-in-names", "name,x,y\nA (1 2),3,4\n", "plane A (1 2):3,4"},
};

static const ReadCase rows[] = {
    {"numpy-header", "# y x\n2e0 1.5e+00\n-4.0e0 3\n", PLAIN},
    {"comments", "# cities_xy.txt\n#\n1.5 2\n#5 6\n// end\n3 -4\n", PLAIN},
    {"hash-in-name", "name,x,y\n#1 Store,1,2\n# B,3,4\n", "plane #1 Store:1,2", "line 2"},
    {"spreadsheet-error", "x,y\n1,2\n#N/A,4\n", "!line 3: “#N/A”"},
    {"title-and-units", "Sites by x and y\nDate: 2024-01-05\n\nx,y\nkm,km\n1.5,2\n3,-4\n", PLAIN},
    {"two-row-header", "Site,Position,Position\nname,x,y\nA,1.5,2\nB,3,-4\n", NAMED},
    {"repeated-header", "x,y\n1.5,2\nx,y\n3,-4\n", PLAIN},
    {"count-first", "2\n1.5 2\n3 -4\n", PLAIN},
    {"title-with-numbers", "Top 30 of 2024\n1.5 2\n3 -4\n", PLAIN, "line 1"},
    {"totals", "name,x,y\nA,1.5,2\nB,3,-4\nTotal,4.5,-2\n", NAMED, "line 4"},
    {"place-called-total", "name,x,y\nA,1,2\nTotal,7,9\n", "plane A:1,2 Total:7,9"},
    {"footnote", "x,y\n1.5,2\n3,-4\n\nSource: a survey\n", PLAIN, "line 5"},
    {"note-in-another-column", "name,x,y,note\nA,1.5,2,\nB,3,-4,\n,,,\n,,,ask Ann\n", NAMED,
     "“ask Ann”"},
    {"note-without-a-gap", "name,x,y,note\nA,1.5,2,\nB,3,-4,\n,,,ask Ann\n", "!line 4"},
    {"last-row-empty", "name,x,y\nA,1,2\nB,,\n", "!line 3"},
    {"first-row-flawed", "A,1,\nB,3,4\nC,5,6\n", "!line 1"},
    {"first-row-unknown", "Z,n/a,n/a\nA,1.5,2\nB,3,-4\n", "!line 1"},
    {"first-row-bare", "Z,,\nA,1.5,2\nB,3,-4\n", NAMED, "“Z”"},
    {"skipped", "name,x,y\nA,1.5,2\nZ,nan,1\nB,3,-4\n", NAMED, "line 3", "--skip-bad-rows"},
    {"cell-too-many", "name,x,y\nPorto, 5,1,2\nB,3,4\n", "!line 2: The number of cells is 4"},
    {"cell-too-few", "id x y load\n1 5 6 9\n2 7 9\n3 1 1 9\n", "!line 3"},
    {"header-only", "x,y\n", "!no points"},
    {"empty", " \n\n", "!empty"},
    {"workbook", "PK\3\4 and so on", "!damaged or cut short"},
};

static const ReadCase columns[] = {
    {"pandas-index", ",x,y\n0,1.5,2\n1,3,-4\n", PLAIN},
    {"pandas-numbered", ",0,1\n0,1.5,2\n1,3,-4\n", PLAIN, "--header no"},
    {"pandas-print", "  name    x  y\n0    A  1.5  2\n1    B  3.0 -4\n", NAMED},
    {"r-table", "\"x\" \"y\"\n\"A\" 1.5 2\n\"B\" 3 -4\n", NAMED},
    {"german", "Längengrad;Ort;Breitengrad\n30,5;Kyiv;50,45\n-77,05;Lima;-12,05\n", CITIES},
    {"polish", "Szerokość geograficzna;Długość geograficzna\n51,5;19\n", "geo :19,51.5"},
    {"greek", "Όνομα,Γεωγραφικό πλάτος,Γεωγραφικό μήκος\nΑθήνα,38,23\n", "geo Αθήνα:23,38"},
    {"prefixed", "stop_id,stop_name,stop_lat,stop_lon\n7,A,50,30\n", "geo A:30,50"},
    {"camel-case", "decimalLongitude,decimalLatitude,2019,2020\n30,50,1,2\n", "geo :30,50"},
    {"survey", "name,N,E\nA,2,1.5\nB,-4,3\n", NAMED},
    {"remarks-are-not-names", "x,y,state\n1.5,2,ok\n3,-4,ok\n", PLAIN},
    {"names-like-angles", "S1,1,2\nE2,3,4\n", "plane S1:1,2 E2:3,4"},
    {"names-like-keywords", "name,x,y\nTOUR_SECTION,1,2\n", "plane TOUR_SECTION:1,2"},
    {"own-names", "name,name_uk,x,y\nKyiv,Київ,1,2\n", "plane Kyiv:1,2"},
    {"translated-names", "name,name_uk,x,y\nKyiv,Київ,1,2\n", "plane Київ:1,2", NULL,
     "--name-language uk"},
    {"no-names", "name,x,y\nA,1.5,2\nB,3,-4\n", PLAIN, NULL, "--name-column none"},
    {"unknown-headings", "a,b\n1.5,2\n3,-4\n", PLAIN, "“a” and “b”"},
    {"both-systems", "x,y,lat,lon\n1,2,3,4\n", "geo :4,3", "--kind plane"},
    {"both-systems-plane", "x,y,lat,lon\n1,2,3,4\n", "plane :1,2", NULL, "--kind plane"},
    {"rivals", "from_lat,from_lon,to_lat,to_lon\n1,2,3,4\n", "!--x-column"},
    {"rivals-settled", "from_lat,from_lon,to_lat,to_lon\n1,2,3,4\n", "geo :4,3", NULL,
     "--x-column TO_LON --y-column 3"},
    {"three-numbers", "5 1.5 2\n1 3 -4\n", "!--x-column"},
    {"three-numbers-settled", "5 1.5 2\n1 3 -4\n", PLAIN, NULL, "--x-column 2 --y-column 3"},
    {"longitude-missing", "name,lat,people\nA,50,7\n", "!--x-column"},
    {"no-such-column", "x,y\n1,2\n", "!no column “z”", NULL, "--x-column z"},
    {"numbers-as-header", "7,8\n1.5,2\n3,-4\n", PLAIN, "“7” and “8”", "--header yes"},
};

static const ReadCase numbers[] = {
    {"grouped", "x;y\n1.234,5;2\u00a0000\n1.500;1'000\n", "plane :1234.5,2000 :1500,1000", "1.500"},
    {"three-decimals", "x,y\n1.234,5.678\n", "plane :1.234,5.678"},
    {"doubtful-comma", "x\ty\n1,234\t5\n", "!--decimal"},
    {"doubtful-point", "x;y\n1.200;7\n", "!--decimal"},
    {"grouping-comma", "x\ty\n1,234\t5\n", "plane :1234,5", NULL, "--decimal point"},
    {"decimal-comma", "x\ty\n1,234\t5\n", "plane :1.234,5", NULL, "--decimal comma"},
    {"degrees-never-group", "lat\tlon\n1,234\t5\n", "geo :5,1.234"},
    {"full-width", "x,y\n１．５,+2\n3,–4\n", PLAIN},
    {"too-large", "x,y\n1e101,2\n", "!line 2"},
    {"hexadecimal", "x,y\n0x10,2\n", "!line 2"},
    {"time-is-not-x", "x,y\n12:30,2\n", "!line 2"},
    {"spaced-angles", "Kyiv 50° 27′ 00″ N 30° 30′ E\nLima 12° 03′ S 77° 03′ W\n", CITIES},
    {"letters-first", "Kyiv E 30.5 N 50.45\nLima W 77.05 S 12.05\n", CITIES},
    {"colons", "name,lat,lon\nKyiv,50:27,30:30:00\nLima,-12 03,W77 03.0\n", CITIES},
    {"letters-in-columns", "lat,ns,lon,ew\n12,S,77,W\n12,S,7,E\n", "geo :-77,-12 :7,-12"},
    {"under-one-degree-south", "lat,lon\n-0°30′,1\n", "geo :1,-0.5"},
    {"two-latitudes", "lat,lon\n1°N,2°S\n", "!hemisphere"},
    {"minutes-past-60", "lat,lon\n1°75′,2\n", "!line 2"},
    {"pacific", "lat,lon\n1,190\n", "geo :-170,1"},
    {"off-the-globe", "lat,lon\n500,600\n", "!--kind plane"},
    {"pair", "name;lat, lon\nKyiv;50.45, 30.5\nLima;-12.05,-77.05\n", CITIES},
    {"pair-of-angles", "name,at\nKyiv,50°27′N 30°30′E\nLima,12°03′S 77°03′W\n", CITIES},
    {"pair-unordered", "name,coordinates\nKyiv,\"50.45, 30.5\"\nLima,\"(-12.05, -77.05)\"\n",
     CITIES, "first number is taken as the latitude"},
    {"wkt", "name,geometry\nKyiv,POINT (30.5 50.45)\nLima,POINT (-77.05 -12.05)\n", CITIES,
     "--kind plane"},
    {"perhaps-degrees", "50.45, 30.5", "plane :50.45,30.5", "--kind geo"},
    {"degrees-asked", "50.45, 30.5", "geo :30.5,50.45", "latitude", "--kind geo"},
    {"degrees-longitude-first", "139.5 35.5", "geo :139.5,35.5", NULL, "--kind geo"},
};

#define ABC "matrix A B C = 1 2 3"

static const ReadCase matrices[] = {
    {"bare", "0 1 2\n1 0 3\n2 3 0\n", "matrix 1 2 3 = 1 2 3"},
    {"counted", "3\n0 1 2\n1 0 3\n2 3 0\n", "matrix 1 2 3 = 1 2 3"},
    {"numbered", ",1,2,3\n1,0,1,2\n2,1,0,3\n3,2,3,0\n", "matrix 1 2 3 = 1 2 3"},
    {"names-on-top", "A,B,C\n0,1,2\n1,0,3\n2,3,0\n", ABC},
    {"names-at-the-side", "A,0,1,2\nB,1,0,3\nC,2,3,0\n", ABC},
    {"spaces", "  A B C\nA 0 1 2\nB 1 0 3\nC 2 3 0\n", ABC},
    {"lower-triangle", ",A,B,C\nA,-\nB,1,-\nC,2,3,-\n", ABC},
    {"upper-triangle", "Roads\nkm;A;B;C\nA;;1,0;2\nB;;;3\nC;;;\n", ABC " km"},
    {"margin", ",,A,B,C\n,A,0,1,2\n,B,1,0,3\n,C,2,3,0\n", ABC},
    {"columns-reversed", "C,B,A,\n2,1,0,A\n3,0,1,B\n0,3,2,C\n", ABC},
    {"totals-and-remarks", ",A,B,C,note\nA,0,1,2,ok\nB,1,0,3,ok\nC,2,3,0,ok\nTotal,3,4,5\n", ABC,
     "left out"},
    {"cell-too-many", ",A,C,B\nA,0,2,1,9\nB,1,3,0\nC,2,0,3\n", "!line 2"},
    {"points-that-agree", "x,y\n3,1\n3,0\n1,4\n", "plane :3,1 :3,0 :1,4"},
    {"bare-points-that-agree", "3,1\n3,0\n1,4\n", "plane :3,1 :3,0 :1,4"},
    {"two-numbered", ",1,2\n1,0,5\n2,5,0\n", "matrix 1 2 = 5"},
    {"named-like-axes", ",X,Y,Z\nX,0,1,2\nY,1,0,3\nZ,2,3,0\n", "matrix X Y Z = 1 2 3"},
    {"points-by-chance", "0 0 0\n1 0 5\n2 5 0\n", "plane :0,0 :0,5 :5,0"},
    {"nearly-symmetric", "0 100 2\n100.5 0 3\n2 3 0\n", "matrix 1 2 3 = 100.25 2 3", "averaged"},
    {"asymmetric", ",A,B,C\nA,0,100,2\nB,102,0,3\nC,2,3,0\n", "matrix A B C = 100/102 2 3"},
    {"negative", "0 -1 2\n-1 0 3\n2 3 0\n", "!negative"},
    {"gap", ",A,B,C\nA,0,,2\nB,,0,3\nC,2,3,0\n", "matrix A B C = 5 2 3",
     "1 road is missing, from A to B"},
    {"word", ",A,B,C\nA,0,1,2\nB,1,0,far\nC,2,3,0\n", "!line 3"},
    {"row-missing", ",A,B,C,D\nA,0,1,2,3\nB,1,0,3,4\nC,2,3,0,5\n", "!“D” heads a column", NULL,
     "--kind matrix"},
};

static void test_encodings(void)
{
    static const char *const cases[][2] = {
        {"UTF-16LE", "Київ"},
        {"UTF-16BE", "Dépôt"},
        {"UTF-32", "Αθήνα"},
        {"WINDOWS-1251", "Київ"},
        {"WINDOWS-1252", "Tromsø"},
        {"WINDOWS-1253", "Αθήνα"},
        {"WINDOWS-1250", "Łódź Gdańsk Kraków"},
        {"KOI8-R", "Москва Тверь Самара"},
        {"IBM850", "Köln München"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf("name,x,y\r\n%s,1,2\r\n", cases[i][1]);
        gsize size = 0;
        char *saved = g_convert(text, -1, cases[i][0], "UTF-8", NULL, &size, NULL);
        g_autoptr(GBytes) bytes = g_bytes_new_take(saved, size);
        g_autoptr(FmcReading) reading = read_bytes(bytes);
        g_assert_cmpstr(reading->points->names[0], ==, cases[i][1]);
        g_assert_cmpuint(reading->warnings->len, ==, !g_str_has_prefix(cases[i][0], "UTF"));
    }
}

static const ReadCase texts[] = {
    {"chosen", "name,x,y\n\xE8,1,2\n", "plane č:1,2", NULL, "--encoding WINDOWS-1250"},
    {"unknown", "x,y\n1,2\n", "!“nonsense”", NULL, "--encoding nonsense"},
    {"stray-byte", "name,x,y\nКиїв,1,2\nK\xF6ln,3,4\n", "!line 3"},
    {"decomposed", "name,x,y\nKo\u0308ln\u00a0,1,2\n", "plane Köln:1,2"},
    {"colour-codes", "name,x,y\n\033[31mA\033[0m,1,2\n", "plane A:1,2"},
};

static void test_preview_of_ambiguous_table(void)
{
    const char *text = "Survey\nsite;a;b;c\nA;5;1,5;2\nB;1;3;4\n";
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_read_bytes(bytes, "input", NULL, NULL, &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_AMBIGUOUS);

    g_autoptr(FmcPreview) preview = fmc_preview_new(bytes, NULL);
    g_assert_cmpint((guchar)preview->layout.separator, ==, ';');
    g_assert_cmpint(preview->layout.name_column, ==, 0);
    g_assert_cmpstrv(preview->headings, ((const char *[]){"site", "a", "b", "c", NULL}));
    g_assert_cmpuint(preview->rows->len, ==, 2);
    g_assert_cmpstrv(preview->rows->pdata[0], ((const char *[]){"A", "5", "1,5", "2", NULL}));

    g_autoptr(GBytes) json = g_bytes_new_static("{\"a\":1}", 7);
    g_assert_null(fmc_preview_new(json, NULL));
}

static void test_options_as_flags(void)
{
    g_auto(FmcReadOptions) options = {.separator = '\t',
                                      .x_column = g_strdup("lon"),
                                      .kind = FMC_READ_GEO,
                                      .skip_bad_rows = TRUE};
    g_auto(GStrv) flags = fmc_read_options_to_flags(&options);
    g_assert_cmpstrv(flags, ((const char *[]){"--separator=tab", "--x-column=lon", "--kind=geo",
                                              "--skip-bad-rows", NULL}));
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_read_cases("/table/separators", separators, G_N_ELEMENTS(separators));
    add_read_cases("/table/rows", rows, G_N_ELEMENTS(rows));
    add_read_cases("/table/columns", columns, G_N_ELEMENTS(columns));
    add_read_cases("/table/numbers", numbers, G_N_ELEMENTS(numbers));
    add_read_cases("/table/matrix", matrices, G_N_ELEMENTS(matrices));
    add_read_cases("/table/text", texts, G_N_ELEMENTS(texts));
    g_test_add_func("/table/encodings", test_encodings);
    g_test_add_func("/table/preview", test_preview_of_ambiguous_table);
    g_test_add_func("/table/options-as-flags", test_options_as_flags);
    return g_test_run();
}
