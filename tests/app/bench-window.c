/* Measures a real window at 1280×800, with territories, heat and ants on and the colony
 * unthrottled. */
#include "harness.h"
#include "roads/town.h"

#include <math.h>
#include <stdio.h>
#include <sys/resource.h>

enum {
    SECONDS = 3, /* a case stays under the 10 s after which a run counts as unsaved work */
};

typedef struct {
    Desk *desk;
    int frames;
    int fresh; /* pictures of a newer iteration than the last */
    gint64 last_iteration;
    gint64 last_beat;
    gint64 worst_stall;
} Meter;

static void on_frame(Meter *meter)
{
    meter->frames++;
}

static void on_painted(Meter *meter)
{
    const FmcSnapshot *painted =
        fmc_painter_get_scene(fmc_map_view_get_painter(meter->desk->map))->snapshot;
    gint64 iteration = painted ? painted->iteration : 0;
    meter->fresh += iteration != meter->last_iteration;
    meter->last_iteration = iteration;
}

static gboolean on_beat(gpointer data)
{
    Meter *meter = data;
    gint64 now = g_get_monotonic_time();
    meter->worst_stall = MAX(meter->worst_stall, now - meter->last_beat);
    meter->last_beat = now;
    return G_SOURCE_CONTINUE;
}

static gboolean pan_and_zoom(GtkWidget *map, GdkFrameClock *clock, gpointer data)
{
    double phase = (double)gdk_frame_clock_get_frame_time(clock) / G_USEC_PER_SEC * G_PI;
    fmc_map_view_pan(FMC_MAP_VIEW(map), (FmcXY){5 * cos(phase), 3 * sin(phase)});
    fmc_map_view_zoom(FMC_MAP_VIEW(map), exp(0.01 * sin(phase)));
    return G_SOURCE_CONTINUE;
}

static gboolean quit(gpointer loop)
{
    g_main_loop_quit(loop);
    return G_SOURCE_REMOVE;
}

static void run_for(int seconds)
{
    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    g_timeout_add(1000 * seconds, quit, loop);
    g_main_loop_run(loop);
}

static Meter measure(Desk *desk)
{
    Meter meter = {.desk = desk, .last_beat = g_get_monotonic_time()};
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(desk->window));
    FmcPainter *painter = fmc_map_view_get_painter(desk->map);
    g_signal_connect_swapped(clock, "paint", G_CALLBACK(on_frame), &meter);
    g_signal_connect_swapped(painter, "painted", G_CALLBACK(on_painted), &meter);
    guint beat = g_timeout_add_full(G_PRIORITY_HIGH, 2, on_beat, &meter, NULL);
    run_for(SECONDS);
    g_source_remove(beat);
    g_signal_handlers_disconnect_by_data(clock, &meter);
    g_signal_handlers_disconnect_by_data(painter, &meter);
    return meter;
}

typedef struct {
    const char *colony;
    int n;
} Case;

static void bench_case(Desk *desk, const Case *what)
{
    desk_act(desk, "set(('algorithm','%s'))", what->colony);
    desk_act(desk, "set(('salesmen','%d'))", what->n > 1000 ? 20 : 5);
    desk_act(desk, "pace(0.0)");
    desk_wait_for_tours(desk);
    g_object_set(desk->state, "layer-heat", TRUE, NULL);
    run_for(1);

    Meter still = measure(desk);
    GtkWidget *map = GTK_WIDGET(desk->map);
    guint tick = gtk_widget_add_tick_callback(map, pan_and_zoom, NULL, NULL);
    Meter moving = measure(desk);
    gtk_widget_remove_tick_callback(map, tick);

    double frames = (double)moving.frames / SECONDS;
    double fresh = (double)still.fresh / SECONDS;
    double stall = (double)MAX(still.worst_stall, moving.worst_stall) / 1000;
    printf("| %d | %s | %.1f | %.1f | %.0f |\n", what->n, what->colony, frames, fresh, stall);
    fflush(stdout);
}

static double cpu_seconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / G_USEC_PER_SEC;
}

static void print_heading(void)
{
    puts("| Points | Colony | Frames/s, panning and zooming | Fresh pictures/s, still | Worst "
         "stall, ms |");
    puts("|---|---|---|---|---|");
}

static void bench_roads(Desk *desk)
{
    static const Case cases[] = {{"hybrid", 500}, {"territory", 500}};
    const int side = 1000;
    g_autoptr(Town) town = town_new_grid(side, 1);
    g_autoptr(GString) pbf = town_pbf(town, (TownPbf){0});
    g_autofree char *path = desk_file("grid.osm.pbf", NULL);
    g_assert_true(g_file_set_contents(path, pbf->str, (gssize)pbf->len, NULL));
    g_autoptr(FmcPoints) stops = town_random_stops(side, cases[0].n);
    fmc_opener_open(fmc_window_get_opener(desk->window), fmc_pending_points_new(stops, NULL));
    desk_act(desk, "pause");
    desk_act(desk, "open-file('%s')", path);
    while (!fmc_session_get_points(desk->session)->roads)
        run_for(1);
    desk_act(desk, "run");
    puts("\nOn a street grid of a million nodes:\n");
    print_heading();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        bench_case(desk, &cases[i]);
}

static void bench_drawing(Desk *desk)
{
    static const Case cases[] = {
        {"territory", 30}, {"territory", 200}, {"territory", 1000}, {"jump", 200},
        {"hybrid", 1000},  {"hybrid", 10000},  {"hybrid", 100000},
    };
    print_heading();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        desk_act(desk, "generate-points(('uniform',%d,1))", cases[i].n);
        bench_case(desk, &cases[i]);
        g_assert_cmpint(fmc_session_get_points(desk->session)->n, ==, cases[i].n);
    }

    desk_act(desk, "pause");
    run_for(2);
    double before = cpu_seconds();
    run_for(SECONDS);
    printf("\nPaused for %d s, the window used %.1f ms of CPU.\n", SECONDS,
           1000 * (cpu_seconds() - before));
}

static double painted_beta(const Desk *desk)
{
    const FmcScene *scene = fmc_painter_get_scene(fmc_map_view_get_painter(desk->map));
    return scene && scene->snapshot
               ? fmc_settings_get_number(scene->snapshot->settings, FMC_SETTING_BETA)
               : NAN;
}

/* At the opening pace, until the map shows an iteration that was built with the new value. */
static void bench_slider(Desk *desk, int n)
{
    FmcPainter *painter = fmc_map_view_get_painter(desk->map);
    desk_act(desk, "generate-points(('uniform',%d,1))", n);
    desk_wait_for_tours(desk);
    gint64 worst = 0;
    for (int beta = 4; beta < 9; beta++) {
        gint64 moved = g_get_monotonic_time();
        desk_act(desk, "set(('beta','%d'))", beta);
        WAIT_UNTIL(painted_beta(desk) == beta);
        gint64 steered = fmc_painter_get_scene(painter)->snapshot->iteration;
        WAIT_UNTIL(fmc_painter_get_scene(painter)->snapshot->iteration > steered);
        worst = MAX(worst, g_get_monotonic_time() - moved);
    }
    printf("With %d points, a slider showed on the map within %.2f s.\n\n", n,
           (double)worst / G_USEC_PER_SEC);
}

static double resident_megabytes(void)
{
    g_autofree char *status = NULL;
    g_assert_true(g_file_get_contents("/proc/self/status", &status, NULL, NULL));
    return g_ascii_strtod(strstr(status, "VmRSS:") + strlen("VmRSS:"), NULL) / 1024;
}

static void bench_memory(Desk *desk)
{
    desk_act(desk, "generate-points(('uniform',1000,1))");
    printf("Resident MB with 1,000 points, after each minute:");
    for (int minute = 1; minute <= 10; minute++) {
        run_for(60);
        printf(" %.0f", resident_megabytes());
        fflush(stdout);
    }
    printf(" (%lld iterations)\n", (long long)desk_iteration(desk));
}

static void bench_launch(Desk *desk, gint64 launched)
{
    Meter meter = {.desk = desk};
    FmcPainter *painter = fmc_map_view_get_painter(desk->map);
    g_signal_connect_swapped(painter, "painted", G_CALLBACK(on_painted), &meter);
    WAIT_UNTIL(meter.last_iteration > 0);
    g_signal_handlers_disconnect_by_data(painter, &meter);
    printf("The first picture with tours came %.2f s after the start.\n\n",
           (double)(g_get_monotonic_time() - launched) / G_USEC_PER_SEC);
}

int main(int argc, char **argv)
{
    gint64 launched = g_get_monotonic_time();
    Desk desk;
    desk_start_application();
    desk_open(&desk, NULL);
    if (g_strv_contains((const char *const *)argv, "--soak")) {
        bench_memory(&desk);
    } else if (g_strv_contains((const char *const *)argv, "--roads")) {
        bench_roads(&desk);
    } else {
        bench_launch(&desk, launched);
        bench_slider(&desk, 30);
        bench_slider(&desk, 1000);
        bench_drawing(&desk);
    }
    desk_close(&desk, NULL);
    return 0;
}
