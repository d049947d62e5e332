/* A doubt names the flags that settle it, and each of them does. */
#include "formats/reading.h"

typedef struct {
    const char *name, *text;
    const char *flags[3];
} Doubt;

static const Doubt doubts[] = {
    {"failed-look-up", "lat,lon\n50,30\n51,31\n0,0\n", {"--skip-bad-rows"}},
    {"false-zero",
     "{\"distances\":[[0,0,20,9],[0,0,90,40],[20,90,0,30],[9,40,30,0]]}",
     {"--zeros missing", "--zeros real"}},
    {"half-of-zeros",
     "{\"distances\":[[0,0,0],[4,0,0],[5,6,0]]}",
     {"--zeros missing", "--zeros real"}},
    {"one-direction",
     "{\"A\":{\"B\":1},\"B\":{\"C\":2},\"C\":{\"D\":3},\"D\":{\"A\":4}}",
     {"--directions keep", "--directions average"}},
    {"projection",
     "{\"crs\":{\"properties\":{\"name\":\"local\"}},\"type\":\"Point\",\"coordinates\":[1,2]}",
     {"--kind geo", "--kind plane"}},
};

static void test_doubt(gconstpointer data)
{
    const Doubt *row = data;
    g_autoptr(FmcReading) unsettled = read_text(row->text);
    g_assert_cmpuint(unsettled->doubts->len, ==, 1);
    for (const char *const *flag = row->flags; *flag; flag++) {
        assert_contains(unsettled->doubts->pdata[0], *flag);
        g_autoptr(GError) error = NULL;
        g_autoptr(FmcReading) settled = try_read_text("input", row->text, *flag, &error);
        g_assert_no_error(error);
        g_assert_cmpuint(settled->doubts->len, ==, 0);
    }
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(doubts); i++) {
        g_autofree char *path = g_strconcat("/settling/", doubts[i].name, NULL);
        g_test_add_data_func(path, &doubts[i], test_doubt);
    }
    return g_test_run();
}
