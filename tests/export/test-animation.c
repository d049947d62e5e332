#include "render/pictures.h"

#include "export/animation/schedule.h"
#include "export/animation/writers.h"
#include "export/recorder.h"

#include <gif_lib.h>
#include <glib/gstdio.h>

typedef struct {
    FmcScene scene;
    GPtrArray *moments;
    FmcAnimation animation;
    char *folder;
} Fixture;

static GPtrArray *record(FmcPoints *points, int iterations, const FmcMomentChoice *choice)
{
    g_autoptr(FmcSettings) settings =
        fixture_settings("algorithm=territory salesmen=3 ants=2 iterations=%d", iterations);
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    g_autoptr(FmcRecorder) recorder = fmc_recorder_new(choice);
    fmc_run_want(run, FMC_DETAIL_PHEROMONE | FMC_DETAIL_ANTS);
    for (int iteration = 1; iteration <= iterations; iteration++) {
        fmc_run_iterate(run);
        fmc_recorder_note(recorder, run, iteration);
    }
    g_autoptr(FmcSnapshot) last = fmc_run_snapshot(run);
    return fmc_recorder_dup_moments(recorder, last);
}

static void set_up(Fixture *fixture, gconstpointer unused)
{
    g_autoptr(FmcPoints) points = fixture_random_points(12, 1);
    fixture->scene = picture_scene(points, NULL);
    fixture->moments = record(points, 40, &(FmcMomentChoice){0});
    fixture->animation =
        (FmcAnimation){{FMC_FIGURE_MAP, &fixture->scene}, fixture->moments, {320, 180}, {10, 3}};
    fixture->folder = g_dir_make_tmp(NULL, NULL);
}

static void tear_down(Fixture *fixture, gconstpointer unused)
{
    /* It fails if a test has left a file there that it did not expect. */
    g_assert_cmpint(g_rmdir(fixture->folder), ==, 0);
    g_free(fixture->folder);
    g_ptr_array_unref(fixture->moments);
    fmc_scene_clear(&fixture->scene);
}

static void test_schedule(Fixture *fixture, gconstpointer unused)
{
    for (int seconds = 1; seconds <= 30; seconds++) {
        fixture->animation.timing = (FmcTiming){seconds, 7 + seconds};
        FmcSchedule schedule = fmc_schedule_new(&fixture->animation);
        g_assert_cmpint(schedule.frames, ==, seconds * schedule.rate);
        FmcShot shot = fmc_schedule_shot(&schedule, 0);
        g_assert_cmpint(shot.snapshot->iteration, ==, 1);
        int walks = 0;
        for (int frame = 1; frame < schedule.frames; frame++) {
            FmcShot next = fmc_schedule_shot(&schedule, frame);
            g_assert_cmpint(next.snapshot->iteration, >=, shot.snapshot->iteration);
            g_assert_cmpfloat(next.walked, <=, 1);
            walks += next.walked == 1;
            shot = next;
        }
        g_assert_cmpint(shot.snapshot->iteration, ==, 40);
        g_assert_cmpint(walks, ==, schedule.walks);
        g_assert_cmpint(walks, >=, seconds / 5);
    }
}

/* Returns how long the picture lasts, in hundredths of a second. */
static int play_picture(GifFileType *gif, int index, guint32 *screen)
{
    GraphicsControlBlock control;
    DGifSavedExtensionToGCB(gif, index, &control);
    const GifImageDesc *place = &gif->SavedImages[index].ImageDesc;
    for (int i = 0; i < place->Width * place->Height; i++) {
        int entry = gif->SavedImages[index].RasterBits[i];
        GifColorType colour = place->ColorMap->Colors[entry];
        if (entry != control.TransparentColor)
            screen[(place->Top + i / place->Width) * gif->SWidth + place->Left + i % place->Width] =
                colour.Red << 16 | colour.Green << 8 | colour.Blue;
    }
    return control.DelayTime;
}

static double mean_error(const guint32 *a, const guint32 *b, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        for (int shift = 0; shift < 24; shift += 8)
            sum += fabs((double)(a[i] >> shift & 0xff) - (b[i] >> shift & 0xff)) / 3;
    return sum / count;
}

static void test_gif_plays_back(Fixture *fixture, gconstpointer unused)
{
    g_autofree char *path = g_build_filename(fixture->folder, "run.gif", NULL);
    g_assert_true(fmc_animation_write(&fixture->animation, path, NULL, NULL));
    GifFileType *gif = DGifOpenFileName(path, NULL);
    g_assert_cmpint(DGifSlurp(gif), ==, GIF_OK);
    g_assert_cmpmem(gif->SavedImages[0].ExtensionBlocks[0].Bytes, 11, "NETSCAPE2.0", 11);
    g_assert_cmpmem(gif->SavedImages[0].ExtensionBlocks[1].Bytes, 3, "\1\0\0", 3);
    g_assert_cmpint(gif->ImageCount, >, 20);
    /* The ants have moved, and the words and the curve beside the map are not stored again. */
    g_assert_cmpint(gif->SavedImages[1].ImageDesc.Width, >, 10);
    g_assert_cmpint(gif->SavedImages[1].ImageDesc.Width, <, 240);

    g_autoptr(FmcFrames) frames = fmc_frames_new(&fixture->animation, TRUE, NULL);
    g_autofree guint32 *screen = g_new0(guint32, (gsize)gif->SWidth * gif->SHeight);
    int time = 0;
    for (int i = 0; i < gif->ImageCount; i++) {
        time += play_picture(gif, i, screen);
        g_assert_cmpint(fmc_frames_next(frames), >, 0);
        g_assert_cmpfloat(mean_error(screen, fmc_frames_paint(frames, NULL), 320 * 180), <, 1.5);
    }
    g_assert_cmpint(time, ==, 1000);
    DGifCloseFile(gif, NULL);
    g_unlink(path);
}

static void cancel_half_way(double share, gpointer cancellable)
{
    if (share > 0.3)
        g_cancellable_cancel(cancellable);
}

static void test_cancelling_leaves_nothing(Fixture *fixture, gconstpointer unused)
{
    const char *const names[] = {"a.gif", "a-%02d.png", "a-%d.svg", "a.mp4"};
    for (gsize i = 0; i < G_N_ELEMENTS(names) - !fmc_mp4_check(NULL); i++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        g_autoptr(GError) error = NULL;
        g_autofree char *path = g_build_filename(fixture->folder, names[i], NULL);
        g_autofree char *content = NULL;
        g_assert_true(g_file_set_contents(path, "old", -1, NULL));
        fixture->animation.progress = (FmcProgressHook){cancel_half_way, cancellable};
        g_assert_false(fmc_animation_write(&fixture->animation, path, cancellable, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
        g_assert_cmpstr(content, ==, "old");
        g_unlink(path);
    }
}

static void test_numbered_paths(void)
{
    const char *const cases[][2] = {{"a-%03d.png", "a-007.png"},
                                    {"5%/%d%s.svg", "5%/7%s.svg"},
                                    {"%d/a.png"},
                                    {"100%.png"},
                                    {"%s%n.png"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = fmc_numbered_path(cases[i][0], 7);
        g_assert_cmpstr(path, ==, cases[i][1]);
    }
}

static void test_long_run_is_thinned(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(6, 1);
    FmcMomentChoice choice;
    g_assert_true(fmc_moment_choice_parse("2, 1777,1778", &choice, NULL));
    g_autoptr(GPtrArray) moments = record(points, 3000, &choice);
    g_assert_cmpuint(moments->len, <, FMC_TIMELINE_COUNT);
    g_assert_cmpint(fmc_moments_at(moments, 19)->iteration, ==, 20);
    g_assert_null(fmc_moments_dup_warning(moments, &choice));

    const char *const bad[] = {"", "1", "13", "0,4", "5,5", "9,3", "2,x", "99999999999"};
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_false(fmc_moment_choice_parse(bad[i], &choice, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/animation/schedule", Fixture, NULL, set_up, test_schedule, tear_down);
    g_test_add("/animation/gif-plays-back", Fixture, NULL, set_up, test_gif_plays_back, tear_down);
    g_test_add("/animation/cancelling-leaves-nothing", Fixture, NULL, set_up,
               test_cancelling_leaves_nothing, tear_down);
    g_test_add_func("/animation/numbered-paths", test_numbered_paths);
    g_test_add_func("/animation/long-run-is-thinned", test_long_run_is_thinned);
    return picture_run_tests();
}
