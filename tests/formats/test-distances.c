/* The layouts of distances that have no names along both edges: triangles, sequences and pairs. */
#include "base/random.h"
#include "formats/reading.h"

#define VALUES " = 12 30 21 19 25 14"
#define FOUR "matrix 1 2 3 4" VALUES
#define NAMED "matrix A B C D" VALUES
#define PLACED "matrix A:10,50 B:11,51 C:12,50 = 1 2 3"
#define SQUARE "0 12 30 21\n12 0 19 25\n30 19 0 14\n21 25 14 0\n"

static const ReadCase triangles[] = {
    {"names-on-top", "A B C D\n12\n30 19\n21 25 14", NAMED},
    {"upper-with-names", "A 0 12 30 21\nB 0 19 25\nC 0 14\nD 0", NAMED},
    {"upper-with-both-edges", "km,A,B,C,D\nA,12,30,21\nB,19,25\nC,14\nD", NAMED " km"},
    {"upper-last-name-on-top", ",A,B,C,D\nA,,12,30,21\nB,,,19,25\nC,,,,14", NAMED},
    {"upper-pushed-right", ",12,30,21\n,,19,25\n,,,14", FOUR},
    {"upper-numbered", "1 0 12 30 21\n2 0 19 25\n3 0 14\n4 0", FOUR},
    {"r-dist", "   A  B  C\nB 12\nC 30 19\nD 21 25 14", NAMED},
    {"r-dist-numbered", "   1  2  3\n2 12\n3 30 19\n4 21 25 14", FOUR},
    {"upper-staggered", ",B,C,D\nA,12,30,21\nB,19,25\nC,14", NAMED},
    {"phylip", "4\nA\nB 12\nC 30 19\nD 21 25 14", NAMED},
    {"spaces-in-names", "Old Town\nB 12\nC 30 19\nD 21 25 14", "matrix Old Town B C D" VALUES},
    {"stand-in-diagonal", "999\n12 999\n30 19 999\n21 25 14 999", FOUR},
    {"short-stand-in-diagonal", "9999\n3 9999\n1 2 9999", "matrix 1 2 3 = 3 1 2"},
    {"counted-and-numbered", "3\n0,0\n1,3,0\n2,4,8,0", "matrix 0 1 2 = 3 4 8"},
    {"footer", "12\n30 19\n21 25 14\nEOF", FOUR, "line 4"},
    {"distances-that-count", "1\n2 4\n3 5 6", "matrix 1 2 3 4 = 1 2 3 4 5 6"},
    {"two-rows-asked", "1\n2 3", "matrix 1 2 3 = 1 2 3", NULL, "--kind matrix"},
    {"half-of-a-square", "0 7 7 7\n12 0 7 7\n30 19 0 7\n21 25 14 0", FOUR, NULL,
     "--triangle lower"},
    {"padded", "12 0 0\n30 19 0\n21 25 14", FOUR, NULL, "--triangle lower --diagonal no"},
    {"diagonal-asked", "7\n1 8\n2 3 9", "matrix 1 2 3 = 1 2 3", NULL, "--diagonal yes"},
    {"no-such-triangle", "1 2\n3 4\n5 6\n7 8", "!check --triangle", NULL, "--triangle lower"},
    {"idle", "{\"x\": [1], \"y\": [2]}", "plane :1,2", "--triangle and --diagonal are ignored",
     "--triangle lower --kind plane"},
};

static const ReadCase sequences[] = {
    {"lower", "0 12 0 30 19 0\n21 25 14 0", FOUR},
    {"counted-in-line", "4 0 12 30 21 12 0 19 25 30 19 0 14 21 25 14 0", FOUR},
    {"half-unknown", "4\n12 30 21 19 25 14", "!--triangle lower or --triangle upper"},
    {"one-column", "12\n30\n21\n19\n25\n14", "!--triangle lower or --triangle upper"},
    {"upper-asked", "12 30\n21 19\n25 14", FOUR, NULL, "--triangle upper"},
    {"lower-asked", "4\n12 30 19 21 25 14", FOUR, NULL, "--triangle lower"},
    {"points-by-chance", "0 12\n0 30\n19 0\n21 25\n14 0", "plane :0,12 :0,30 :19,0 :21,25 :14,0"},
};

static const ReadCase squares[] = {
    {"empty-diagonal", ",30,12,21\n30,,19,14\n12,19,,25\n21,14,25,",
     "matrix 1 2 3 4 = 30 12 21 19 14 25"},
    {"empty-diagonal-names-on-top", "A,B,C,D\n,12,21,30\n12,,25,19\n21,25,,14\n30,19,14,",
     "matrix A B C D = 12 21 30 25 19 14"},
    {"empty-diagonal-numbered", ",1,2,3\n1,,5,6\n2,5,,7\n3,6,7,", "matrix 1 2 3 = 5 6 7"},
    {"empty-diagonal-in-a-margin", ",A,B,C,D\n,,12,30,21\n,12,,19,25\n,30,19,,14\n,21,25,14,",
     NAMED},
    {"two-spellings", ",A,Be,C,D\nA,,12,30,21\nB,12,,19,25\nC,30,19,,14\nD,21,25,14,", NAMED,
     "The row “B” is taken to be the same place as the column “Be”"},
    {"sorted-and-misspelt", ",D,Be,A,C\nA,21,12,0,30\nB,25,0,12,19\nC,14,19,30,0\nD,0,25,21,14",
     NAMED, "the column “Be”"},
    {"first-row-renamed", ",B,C,D,Ay\nA,12,30,21,0\nB,0,19,25,12\nC,19,0,14,30\nD,25,14,0,21",
     NAMED, "the column “Ay”"},
    {"row-missing", ",A,B,C,D\nA,0,12,30,21\nB,12,0,19,25\nD,21,25,14,0", "!“C” heads a column"},
    {"column-missing", ",A,B,D\nA,0,12,21\nB,12,0,25\nC,30,19,14\nD,21,25,0",
     "!line 4: “C” has a row"},
    {"another-order", "B A C\nA 1 0 2\nB 0 1 3\nC 3 2 0", "!the same order", NULL, "--kind matrix"},
    {"cut-short", "6\n0 3 4 2 7 1\n3 0 4 6 3 2\n4 4 0 5 8 3\n2 6 5 0 6 4", "!4 × 6", NULL,
     "--kind matrix"},
    {"place-called-total",
     ",A,B,C,Total Oil\nA,0,12,30,21\nB,12,0,19,25\nC,30,19,0,14\nTotal Oil,21,25,14,0",
     "matrix A B C Total Oil" VALUES},
    {"totals", ",A,B,C,Total\nA,0,1,2,3\nB,1,0,3,4\nC,2,3,0,5\nTotal,3,4,5,",
     "matrix A B C = 1 2 3", "such as “Total”"},
    {"namesakes-called-total",
     ",A,Total,Total,C,D\nA,0,1,1,1,1\nTotal,1,0,2,2,2\nTotal,1,2,0,3,3\nC,1,2,3,0,4\nD,1,2,3,4,0",
     "matrix A Total Total C D = 1 1 1 1 2 2 2 3 3 4"},
    {"postcodes", ",907,115,330\n907,0,1,2\n115,1,0,3\n330,2,3,0", "matrix 907 115 330 = 1 2 3"},
    {"zero-in-the-corner", "0 1 2 3 4\n1 0 12 30 21\n2 12 0 19 25\n3 30 19 0 14\n4 21 25 14 0",
     FOUR, "?--name-column 1"},
    {"second-table", "4\n" SQUARE SQUARE, FOUR, "?line 6"},
    {"lists-above", "2\n3\n15 10\n3 2 6\n" SQUARE, FOUR, "?line 1"},
    {"matlab", "D = [0 12 30 21; 12 0 19 25; 30 19 0 14; 21 25 14 0];", FOUR},
    {"python",
     "usa4 = [\n [float('inf'), 12, 30, 21],\n [12, np.inf, 19, 25],\n [30, 19, 0, 14],\n [21, 25, "
     "14, 0],\n]",
     FOUR},
    {"word-on-the-diagonal", "M 12 30 21\n12 M 19 25\n30 19 M 14\n21 25 14 M", FOUR},
    {"huge-missing", "0 1 9999 1e9\n1 0 3 9999\n9999 3 0 5\n1e9 9999 5 0",
     "matrix 1 2 3 4 = 1 4 9 3 8 5", "go round", "--huge missing"},
    {"nothing-huge", SQUARE, FOUR, "--huge is ignored", "--huge missing"},
};

#define NUMBERED "1 2 12\n1 3 30\n1 4 21\n2 3 19\n2 4 25\n3 4 14\n"

static const ReadCase pairs[] = {
    {"counts-first", "4 6\n" NUMBERED, FOUR},
    {"matrix-market", "%%MatrixMarket matrix coordinate real symmetric\n4 4 6\n" NUMBERED, FOUR},
    {"dimacs", "c roads\np sp 3 3\na 1 2 1\na 1 3 2\na 2 3 3", "matrix 1 2 3 = 1 2 3"},
    {"short-headings", "i j d\n" NUMBERED, FOUR},
    {"footer", NUMBERED "EOF", FOUR, "footer"},
    {"units-and-total", "from,to,length\n,,(km)\nA,B,1\nA,C,2\nB,C,3\nTotal,,6",
     "matrix A B C = 1 2 3 km", "line 6"},
    {"numpy", "1.0e+00 2.0e+00 1\n1.0e+00 3.0 2\n2.0 3.0e+00 3", "matrix 1 2 3 = 1 2 3"},
    {"running-number", ",a,b,w\n0,A,B,1\n1,A,C,2\n2,B,C,3", "matrix A B C = 1 2 3"},
    {"tree", "A B 1\nB C 3", "matrix A B C = 1 4 3", "go round"},
    {"lattice", "0 0 5\n0 1 6\n1 0 7\n1 1 8", "!--x-column"},
    {"tuples", "[(0, 1, 1), (0, 2, 2), (1, 2, 3)]", "matrix 0 1 2 = 1 2 3"},
    {"networkx",
     "A B {'name': 'x, y', 'weight': np.float64(1.0)}\nA C {'weight': 2}\nB C {'weight': 3, "
     "'name': 'z'}",
     "matrix A B C = 1 2 3"},
    {"networkx-commas", "Old Town,B,{'km': 1}\nB,C,{'km': 3}", "matrix Old Town B C = 1 4 3 km",
     "go round"},
    {"python-dicts", "# roads\nmap2 = {\n 'A': {'B': 1, \"C\": 2},\n 'B': {'C': 3},\n}\n",
     "matrix A B C = 1 2 3"},
    {"python-neighbours", "g = {'A': [('B', 1), ('C', 2)], 'B': [('C', 3)], 'C': []}",
     "matrix A B C = 1 2 3"},
    {"javascript", "const map = {dist: {A: {B: 1, C: 2}, B: {C: 3}}};", "matrix A B C = 1 2 3"},
    {"python-positions", "{0: (1, 2), 1: (0, 5)}", "plane :1,2 :0,5"},
    {"in-brackets", "(A B 1)\n(A C 2)\n(B C 3)", "matrix A B C = 1 2 3"},
    {"prolog", "road(a, b, 1).\nroad(a, c, 2).\nroad(b, c, 3).", "matrix a b c = 1 2 3"},
    {"sentences", "A to B = 1\nA to C = 2\nB to C = 3", "matrix A B C = 1 2 3"},
    {"end-of-input", "A B 1\nA C 2\nB C 3\nEND OF INPUT", "matrix A B C = 1 2 3", "footer"},
    {"cell-too-many", "A,B,1,9\nA,C,2\nB,C,3", "matrix A B C = 1 2 3", "?after column 3"},
    {"unit-in-the-cells", "A;811;B;812;1Km\nA;811;C;813;2Km\nB;812;C;813;3Km",
     "matrix A B C = 1 2 3 km", "?column 5"},
    {"first-row-flawed", "D,A,1O\nA,B,1\nA,C,2\nB,C,3", "!line 1: The distance “1O”"},
    {"first-row-is-data", "D,E,?\nA,B,1\nA,C,2\nB,C,3", "!line 1", NULL,
     "--header no --from-column 1"},
    {"last-row-bare", "from,to,km\nA,B,1\nA,C,2\nB,C,3\nA,D", "!no way back: D"},
    {"rows-skipped", "from,to,cost\nA,D,1O\nA,B,1\n,C,7\nA,C,2\nB,C,3", "matrix A B C = 1 2 3",
     "2 bad rows", "--skip-bad-rows"},
    {"by-day", "from,to,day,fare\nA,B,0,7\nA,B,1,1\nB,C,0,3\nB,C,1,9\nA,C,0,2\nA,C,1,2",
     "!--distance-column"},
    {"by-day-chosen", "A B 0 7\nA B 1 1\nB C 0 3\nB C 1 9\nA C 0 2\nA C 1 2",
     "matrix A B C = 1 2 3", "shorter", "--distance-column 4"},
    {"all-chosen", "w;b;a\n1;B;A\n2;C;A\n9;A;B\n3;C;B\n2;A;C\n3;B;C", "matrix A B C = 1/9 2 3",
     NULL, "--from-column a --to-column b --distance-column w"},
    {"star-chosen", "A X 1\nB X 2", "matrix A X B = 1 3 2", "go round", "--from-column 1"},
    {"one-column-twice", NUMBERED, "!three different columns", NULL,
     "--from-column 1 --to-column 1"},
    {"no-such-column", NUMBERED, "!--to-column a heading or a number from 1 to 3", NULL,
     "--to-column 4"},
    {"idle", "x,y\n1,2", "plane :1,2", "are ignored", "--from-column 1 --kind plane"},
    {"positions-in-cells",
     "from;from_latlon;to;to_latlon;km\nA;50, 10;B;51, 11;1\nA;50, 10;C;50, 12;2\nB;51, 11;C;50, "
     "12;3",
     PLACED " km"},
    {"positions-by-order",
     "city1,lat1,lon1,city2,lat2,lon2,dist\nA,50,10,B,51,11,1\nA,50,10,C,50,12,2\nB,51,11,C,50,12,"
     "3",
     PLACED},
    {"positions-alone", "from_x,from_y,to_x,to_y,cost\n0,0,3,0,1\n0,0,0,4,2\n3,0,0,4,3",
     "matrix 0, 0:0,0 3, 0:3,0 0, 4:0,4 = 1 2 3"},
    {"positions-as-names", "origin;destination;cost\n(0 0);(3 0);1\n(0 0);(0 4);2\n(3 0);(0 4);3",
     "matrix (0 0):0,0 (3 0):3,0 (0 4):0,4 = 1 2 3"},
    {"one-position", "from,to,lat,lon,km\nA,B,50,10,1\nA,C,50,10,2\nB,C,51,11,3",
     "matrix A B C = 1 2 3 km"},
    {"names-of-two-words", "Old Ash 1 2\nAsh Hill 3 4\nHill Top 5 6\nTop Ash 7 8",
     "plane Old Ash:1,2 Ash Hill:3,4 Hill Top:5,6 Top Ash:7,8"},
    {"points-from-zero", "0 0 0\n1 1 0\n2 3 4\n3 2 5\n4 0 1", "plane :0,0 :1,0 :3,4 :2,5 :0,1"},
    {"categories", "1,2,a,b\n3,4,b,c\n5,6,a,b\n7,8,b,c\n9,9,a,b\n2,7,c,a",
     "plane :1,2 :3,4 :5,6 :7,8 :9,9 :2,7"},
};

enum {
    MOST_PLACES = 30,
};

typedef struct {
    int n;
    int distances[MOST_PLACES][MOST_PLACES];
} Table;

typedef struct {
    int side; /* 1 above the diagonal, −1 below, 0 both */
    gboolean has_diagonal;
    enum {
        ROWS,
        WRAPPED,
        PAIRS
    } lines;
} Layout;

static char *write_table(const Table *table, const Layout *layout, char separator, gboolean counted)
{
    const int wrap = 7;
    GString *text = g_string_new(NULL);
    if (counted)
        g_string_append_printf(text, "%d\n", table->n);
    for (int cell = 0, written = 0; cell < table->n * table->n; cell++) {
        int a = cell / table->n;
        int b = cell % table->n;
        gboolean is_given = a == b ? layout->has_diagonal : (b - a) * layout->side >= 0;
        gboolean ends_line = layout->lines == ROWS
                                 ? b == table->n - 1
                                 : is_given && (layout->lines == PAIRS || ++written % wrap == 0);
        if (is_given && text->len > 0 && text->str[text->len - 1] != '\n')
            g_string_append_c(text, separator);
        if (is_given && layout->lines == PAIRS)
            g_string_append_printf(text, "%d%c%d%c", a + 1, separator, b + 1, separator);
        if (is_given)
            g_string_append_printf(text, "%d", table->distances[a][b]);
        if (ends_line)
            g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

static void check_layout(const Table *table, const Layout *layout, int seed)
{
    g_autofree char *text = write_table(table, layout, " \t,;"[seed % 4], seed % 3 == 0);
    gboolean needs_flag = layout->lines == WRAPPED && !layout->has_diagonal;
    const char *flag = layout->side > 0 ? "--triangle upper" : "--triangle lower";
    g_test_message("%s", text);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) reading = try_read_text("input", text, needs_flag ? flag : NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(reading->warnings->len, ==, 0);
    g_assert_cmpint(reading->points->n, ==, table->n);
    for (int a = 0; a < table->n; a++)
        for (int b = 0; b < table->n; b++)
            g_assert_cmpfloat(fmc_distance(reading->points, FALSE, a, b), ==,
                              table->distances[a][b]);
}

/* Whatever is written in any bare layout is read back as it was. */
static void test_every_layout(void)
{
    for (int seed = 0; seed < 108; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        Table table = {4 + seed % (MOST_PLACES - 3)};
        for (int a = 0; a < table.n; a++)
            for (int b = 0; b < a; b++)
                table.distances[a][b] = table.distances[b][a] = 5 + fmc_random_below(&random, 900);
        for (int i = 0; i < 18; i++) {
            Layout layout = {i % 3 - 1, i / 3 % 2, i / 6};
            /* Whole rows without their diagonal are no layout. */
            if (layout.side != 0 || layout.has_diagonal || layout.lines == PAIRS)
                check_layout(&table, &layout, seed);
        }
    }
}

static void test_flags_go_to_the_matrix_file(void)
{
    const char *path =
        g_test_get_filename(G_TEST_DIST, "formats", "distances", "pairs-by-day.txt", NULL);
    g_autofree char *flags = g_strconcat("--distance-column 4 --matrix=", path, NULL);
    g_autoptr(FmcReading) reading = try_read_text("input", "QAA,1,2\nQBB,3,4", flags, NULL);
    g_autofree char *found = describe_points(reading->points);
    g_assert_cmpstr(found, ==, "matrix QAA:1,2 QBB:3,4 = 172/115");
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_read_cases("/triangles", triangles, G_N_ELEMENTS(triangles));
    add_read_cases("/sequences", sequences, G_N_ELEMENTS(sequences));
    add_read_cases("/squares", squares, G_N_ELEMENTS(squares));
    add_read_cases("/pairs", pairs, G_N_ELEMENTS(pairs));
    g_test_add_func("/distances/every-layout", test_every_layout);
    g_test_add_func("/distances/flags-go-to-the-matrix-file", test_flags_go_to_the_matrix_file);
    return g_test_run();
}
