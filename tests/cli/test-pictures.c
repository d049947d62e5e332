/* Figures for a paper, and animations for a slide. */
#include "cli/program.h"

#include <string.h>

#define SOLVE "cli solve --sample ukraine --algorithm territory --iterations 9 "
#define SMALL " --size 320x180 --duration 1 "

/* How often the text occurs in the file. */
static int count(const char *path, const char *text)
{
    g_autofree char *content = NULL;
    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    int found = 0;
    for (const char *at = strstr(content, text); at; at = strstr(at + 1, text))
        found++;
    return found;
}

static void test_printed_size(void)
{
    g_autofree char *sizes = shell_text(
        SOLVE "--size 3x2in --dpi 200 --font-size 8 -o a.png -o a.svg -o a.pdf >/dev/null && "
              "xmllint --noout a.svg && identify -units PixelsPerInch -format '%%w %%h %%x' a.png");
    assert_contains(sizes, "600 400 ");
    g_assert_cmpfloat_with_epsilon(g_ascii_strtod(sizes + strlen("600 400 "), NULL), 200, 0.1);
    g_assert_cmpint(count("a.svg", "width=\"3in\" height=\"2in\" viewBox=\"0 0 216 144\""), ==, 1);
    g_assert_cmpint(count("a.svg", "font-size=\"8\""), ==, count("a.svg", "<text"));
    g_assert_cmpint(count("a.svg", ">Ukraine<"), ==, 0);
}

static void test_svg_can_be_edited(void)
{
    g_free(shell_text(SOLVE "--layers +order -o a.svg && " SOLVE
                            "--title '' --caption '' --layers -legend -o bare.svg && "
                            "xmllint --noout a.svg bare.svg"));
    const char *const groups[] = {"background", "land",  "borders",      "territory",    "tours",
                                  "tour-3",     "order", "tour-numbers", "stop-numbers", "names",
                                  "legend",     "scale", "title",        "caption"};
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++) {
        g_autofree char *group = g_strdup_printf("<g id=\"%s\"", groups[i]);
        g_test_message("%s", group);
        g_assert_cmpint(count("a.svg", group), ==, 1);
    }
    g_assert_cmpint(count("a.svg", ">Kyiv</text>"), ==, 1);
    g_assert_cmpint(count("a.svg", "Natural Earth"), ==, 1);
    g_assert_cmpint(count("a.svg", "glyph"), ==, 0);
}

static void test_every_tour_is_numbered(void)
{
    g_free(shell_text("cli generate uniform -n 120 >p.csv && "
                      "cli solve p.csv -m 20 --iterations 1 --size column -o a.svg"));
    for (int tour = 1; tour <= 20; tour++) {
        g_autofree char *found =
            shell_text("xmllint --xpath \"concat(boolean(//*[@id='tour-numbers']//*[.='%d']),"
                       "boolean(//*[@id='legend']//*[.='%d']))\" a.svg",
                       tour, tour);
        assert_contains(found, "truetrue");
    }
    g_auto(Result) crowded = shell("cli solve p.csv -m 90 --iterations 1 --size column -o a.svg");
    assert_contains(crowded.err, "The legend has no room for");
}

static void test_one_way_tours_have_arrows(void)
{
    g_free(shell_text("printf ',A,B,C\\nA,0,1,9\\nB,9,0,1\\nC,1,9,0\\n' >one.csv && "
                      "printf ',A,B,C\\nA,0,5,5\\nB,5,0,5\\nC,5,5,0\\n' >both.csv && for x in one "
                      "both; do cli solve $x.csv -m 1 --iterations 1 -o $x.svg; done"));
    g_assert_cmpint(count("one.svg", "<g id=\"order\""), ==, 1);
    g_assert_cmpint(count("both.svg", "<g id=\"order\""), ==, 0);
}

/* No font has a letter of the last private plane. */
static void test_missing_letters(void)
{
    g_auto(Result) result = shell("printf 'name,x,y\\nA\U0010FF00,0,0\\nB,1,0\\nC,0,1\\n' | "
                                  "cli solve - -m 1 --iterations 1 -o a.svg");
    assert_contains(result.err, "No installed font has all the letters of “A");
    g_assert_cmpint(count("a.svg", ">A\U0010FF00</text>"), ==, 1);
}

static void test_moments(void)
{
    g_autoptr(JsonObject) early = shell_json(SOLVE "--iterations 2 --json");
    g_auto(Result) result = shell(SOLVE "--moments 2,5,70 -o a.svg");
    assert_contains(result.err, "no record of iteration 70, so the nearest is shown: 9");
    g_autofree char *value =
        g_strdup_printf(">Longest %.0f km<", json_object_get_double_member(early, "longest"));
    g_assert_cmpint(count("a.svg", value), >=, 1);
    g_assert_cmpint(count("a.svg", ">Iteration 5<"), ==, 1);
    g_assert_cmpint(count("a.svg", "<g id=\"map-"), ==, 3);
    /* The last map's range of pheromone would be false of the others. */
    g_assert_cmpint(count("a.svg", "within each map"), ==, 1);
}

static void test_numbered(void)
{
    g_autoptr(JsonObject) plain = shell_json(SOLVE "--json");
    g_autoptr(JsonObject) filmed = shell_json(SOLVE SMALL "--fps 4 -o 'a-%%02d.svg' --json");
    assert_same_member(plain, filmed, "tours");
    g_assert_cmpint(count("a-01.svg", ">Iteration 1<"), ==, 1);
    g_assert_cmpint(count("a-04.svg", ">Iteration 9<"), ==, 1);
    g_assert_false(g_file_test("a-05.svg", G_FILE_TEST_EXISTS));

    g_free(shell_text("cli explain --sample normal15 -m 2 -o 'ant-%%d.svg'"));
    g_assert_cmpint(count("ant-3.svg", ">Step 3 of "), ==, 1);
}

static void test_names_are_heeded_or_refused(void)
{
    const char *const words[] = {"matrix", "chart", "bars", "sheets", "pheromone", "curves"};
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        g_autofree char *line = g_strdup_printf("cli solve --time 500 -o x.%s.CSV", words[i]);
        assert_refused(line, 2, "there is no format");
    }
    assert_refused("cli sweep --vary beta=1:2:2 -o x.history.csv", 2, "for many runs");
    assert_refused("cli tune --vary beta=1:2 -o x.points.csv", 2, "for many runs");
    assert_refused("cli sweep --vary beta=1:2:2 -o x-%03d.png", 2, "only a single run");

    g_auto(Result) plain = shell(SOLVE "-o x.sheets.svg -o x.history.json -o x.runs.csv");
    g_assert_cmpint(plain.status, ==, 0);
    assert_contains(plain.err, "no format “.sheets.svg”");
    assert_contains(plain.err, "no format “.history.json”");
    assert_contains(plain.err, "The table of runs is empty");

    g_free(shell_text(SOLVE SMALL
                      "-o a.bars.gif -o map.gif;" SOLVE SMALL "--figure bars -o b.gif;"
                      "cmp a.bars.gif b.gif; if cmp -s b.gif map.gif; then exit 1; fi"));
}

static void test_refusals(void)
{
    assert_refused("cli solve --time 500 -o a.gif --size 9000x100", 2, "8192");
    assert_refused("cli solve --size 85mmx60in", 2, "85x60mm");
    assert_refused("cli solve --dpi nan", 2, "--dpi");
    assert_refused("cli solve --duration 0", 2, "--duration");
    assert_refused("cli solve --moments 9,3", 2, "rising");
    assert_refused("cli explain -o a.csv", 2, ".gif");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/pictures/printed-size", test_printed_size);
    program_add_test("/pictures/svg-can-be-edited", test_svg_can_be_edited);
    program_add_test("/pictures/every-tour-is-numbered", test_every_tour_is_numbered);
    program_add_test("/pictures/one-way-tours-have-arrows", test_one_way_tours_have_arrows);
    program_add_test("/pictures/missing-letters", test_missing_letters);
    program_add_test("/pictures/moments", test_moments);
    program_add_test("/pictures/numbered", test_numbered);
    program_add_test("/pictures/names-are-heeded-or-refused", test_names_are_heeded_or_refused);
    program_add_test("/pictures/refusals", test_refusals);
    return g_test_run();
}
