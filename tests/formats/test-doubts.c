/* A reading that may be wrong says so, and the flag that it names settles it. */
#include "formats/reading.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *text;
    const char *doubt; /* a part of it */
    const char *flags; /* the doubt names the first */
} DoubtCase;

#define SQUARE "0 12 30 21\n12 0 19 25\n30 19 0 14\n21 25 14 0\n"

static const DoubtCase cases[] = {
    {"repeated-points", "1,2\n1,2\n1,2\n3,4\n3,4\n5,6\n", "Many points repeat",
     "--x-column 1 --y-column 2"},
    {"row-numbers-as-x", "1 A-B 7\n2 A-C 4\n3 B-C 9\n4 B-D 2\n5 C-D 6\n", "counts the rows",
     "--x-column 1 --y-column 3"},
    {"second-position", "lat,lon,home_lat,home_lon\n1,2,3,4", "look like points too",
     "--x-column lon --y-column lat"},
    {"second-position-in-a-cell", "\"1, 2\";\"3, 4\";A\n\"5, 6\";\"7, 8\";B\n",
     "column 2 looks like them", "--x-column 2"},
    {"chain-of-roads", "1 2 7\n2 3 4\n3 4 9\n4 1 5\n", "could be a road", "--kind matrix"},
    {"few-numbered-roads", "1 2 7\n1 3 4\n3 4 9\n4 5 5\n", "numbers of two places",
     "--kind matrix"},
    {"two-columns-of-numbers", "A,B,1,4\nA,C,2,5\nB,C,3,6", "column 3", "--distance-column 4"},
    {"pairs-repeat", "from,to,km\nA,B,1\nA,B,2\nB,C,3\nB,C,4", "listed again",
     "--distance-column km"},
    {"names-from-numbers", "7 0 1 2\n4 1 0 3\n9 2 3 0\n", "taken as the names", "--name-column 1"},
    {"ascending-edges", ",11,25,37\n11,,5,6\n25,5,,7\n37,6,7,\n", "taken as the names",
     "--name-column none"},
    {"counting-edges", "0 1 2 3\n1 0 5 6\n2 5 0 7\n3 6 7 0\n", "taken as distances",
     "--name-column 1"},
    {"diagonal", ",A,B,C\nA,4,1,2\nB,1,5,3\nC,2,3,6\n", "diagonal is not 0",
     "--triangle lower --diagonal yes"},
    {"unnamed-place", "B 1\nC 2 3\nD 4 5 6\n", "without a name", "--diagonal no"},
    {"numbers-below", SQUARE "\n5 6 7 8\n", "line 6", "--skip-bad-rows"},
    {"numbers-above", "7 8\n" SQUARE, "line 1", "--skip-bad-rows"},
    {"wrong-count", "5\n" SQUARE, "line 1", "--skip-bad-rows"},
    {"numbers-above-points", "Top 30 of 2024\n1 2\n3 4\n", "line 1", "--skip-bad-rows"},
    {"place-above", "Z,,\nA,1,2\nB,3,4\n", "“Z”", "--skip-bad-rows"},
    {"place-below", "A,1,2\nB,3,4\n\nZ\n", "“Z”", "--skip-bad-rows"},
    {"huge", "0 1 1e9\n1 0 3\n1e9 3 0\n", "from 1 to 3 is far above", "--huge missing"},
    {"nines", "0 70 999\n70 0 90\n999 90 0\n", "999", "--huge real"},
    {"half-of-zeros", "{\"distances\":[[0,0,0],[4,0,0],[5,6,0]]}", "one side of the diagonal",
     "--zeros missing"},
    {"failed-look-up", "lat,lon\n50,30\n51,31\n0,0\n", "0°, 0°", "--skip-bad-rows"},
    {"projection",
     "{\"crs\":{\"properties\":{\"name\":\"local\"}},\"type\":\"Point\",\"coordinates\":[1,2]}",
     "“local”", "--kind plane"},
    {"false-zero", ",A,B,C\nA,0,0,9\nB,0,0,3\nC,9,3,0\n", "distance of 0", "--zeros missing"},
};

static void test_case(gconstpointer data)
{
    const DoubtCase *row = data;
    g_autoptr(FmcReading) unsettled = read_text(row->text);
    g_assert_cmpuint(unsettled->doubts->len, ==, 1);
    const char *doubt = unsettled->doubts->pdata[0];
    assert_contains(doubt, row->doubt);
    g_autofree char *flag = g_strndup(row->flags, strcspn(row->flags, " "));
    assert_contains(doubt, flag);
    g_assert_true(g_ptr_array_find_with_equal_func(unsettled->warnings, doubt, g_str_equal, NULL));

    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) settled = try_read_text("input", row->text, row->flags, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(settled->doubts->len, ==, 0);
}

/* A question that comes with every file is not read. */
static void test_plain_files_raise_none(void)
{
    static const char *const texts[] = {
        "1 2\n3 4\n5 6\n1 2\n3 4\n7 8\n",
        "1 4 2\n2 1 3\n3 2 5\n4 3 3\n",
        "name,x,y\nA,1,2\nB,3,4\nTotal,4,6\n",
        "name,x,y\nA,1,2\nB,3,4\n\nSource: a survey\n",
        "4\n" SQUARE "EOF\n",
        "4 2\n" SQUARE,
        "2\nA 1 2\nB 3 4\n",
        "3 1\nA 1 2\nB 3 4\nC 5 6\n",
        "Distances 2024\n" SQUARE,
        "1 0 1 2\n2 1 0 3\n3 2 3 0\n",
        "0 1 1000\n1 0 999\n1000 999 0\n",
        "from,to,km\nA,B,1\nB,C,3",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(FmcReading) reading = read_text(texts[i]);
        g_assert_cmpstr(reading->doubts->len > 0 ? reading->doubts->pdata[0] : NULL, ==, NULL);
    }
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/doubts/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/doubts/plain-files-raise-none", test_plain_files_raise_none);
    return g_test_run();
}
