/* MP4, with the real ffmpeg and with a stand-in for other builds of it. */
#include "cli/program.h"

#define SOLVE "cli solve --algorithm territory --iterations 9 --duration 1 >/dev/null "

static gboolean skip_without_ffmpeg(void)
{
    g_autofree char *ffprobe = g_find_program_in_path("ffprobe");
    if (!ffprobe)
        g_test_skip("ffmpeg is not installed");
    return !ffprobe;
}

static void test_players_can_show_it(void)
{
    if (skip_without_ffmpeg())
        return;
    g_autofree char *facts =
        shell_text(SOLVE "--size 321x181 -o a.mp4 && ffprobe -v error -of csv "
                         "-show_entries stream=width,height,pix_fmt,nb_frames a.mp4");
    assert_contains(facts, "320,180,yuv420p,20");
}

static Result film_with(const char *listed, const char *broken)
{
    return shell("export PATH='%s':$PATH LISTED='%s' BROKEN='%s';" SOLVE
                 "--size 320x180 -o a.mp4; cat a.mp4",
                 g_test_get_filename(G_TEST_DIST, "support", "stand-ins", NULL), listed, broken);
}

static void test_best_encoder_is_chosen(void)
{
    const struct {
        const char *listed, *broken, *chosen;
    } cases[] = {
        {"mpeg4 libopenh264 libx264", "", "libx264\n"},
        {"mpeg4 libopenh264 libx264rgb", "", "libopenh264\n"},
        {"mpeg4 libopenh264 libx264", "libx264", "libopenh264\n"},
        {"mpeg4 libopenh264", "libopenh264", "mpeg4\n"},
        {"mpeg4 h264_vaapi", "", "mpeg4\n"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Result) result = film_with(cases[i].listed, cases[i].broken);
        g_assert_cmpstr(result.out, ==, cases[i].chosen);
        if (g_str_equal(cases[i].chosen, "mpeg4\n"))
            assert_contains(result.err, "neither libx264 nor libopenh264");
        else
            g_assert_cmpstr(result.err, ==, "");
    }
}

/* The real ffmpeg with its H.264 encoders hidden. The worst frame is measured, in decibels. */
static void test_last_resort_is_sharp(void)
{
    if (skip_without_ffmpeg())
        return;
    g_autofree char *worst = shell_text(
        "real=$(command -v ffmpeg); printf '#!/bin/sh\\n%%s \"$@\" | sed /264/d' \"$real\" >ffmpeg;"
        "chmod +x ffmpeg; PATH=$PWD:$PATH;" SOLVE "--size 960x540 --fps 12 -o a.mp4 -o %%d.png;"
        "ffprobe a.mp4 2>&1 | grep -q 'Video: mpeg4';"
        "\"$real\" -i a.mp4 -framerate 12 -i %%d.png -lavfi "
        "'[1]scale=out_color_matrix=bt709,format=yuv420p[sharp];[0][sharp]psnr' -f null - 2>&1 |"
        "sed -n 's/.*PSNR.* min:\\([0-9.]*\\).*/\\1/p'");
    g_test_message("%s", worst);
    g_assert_cmpfloat(g_ascii_strtod(worst, NULL), >, 40);
}

static void test_failures_are_explained(void)
{
    assert_refused("PATH=/absent; cli solve --time 500 -o a.mp4", 1,
                   "ffmpeg, which is not installed");
    g_auto(Result) result = film_with("mpeg4", "mpeg4");
    g_assert_cmpint(result.status, ==, 1);
    assert_contains(result.err, "could not make the video: mpeg4 is broken");
    g_assert_false(g_file_test("a.mp4", G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/video/players-can-show-it", test_players_can_show_it);
    program_add_test("/video/best-encoder-is-chosen", test_best_encoder_is_chosen);
    program_add_test("/video/last-resort-is-sharp", test_last_resort_is_sharp);
    program_add_test("/video/failures-are-explained", test_failures_are_explained);
    return g_test_run();
}
