/* Usage: test-monkey [SEED [SECONDS]]
 *
 * Random steps for at least that long, and until every goal of checks.c is reached. Warnings are
 * fatal. A seed fixes the dice but not the threads' timing, so two runs of it may differ. */
#include "../dialogs.h"
#include "actions.h"
#include "checks.h"
#include "chooser.h"
#include "controls.h"
#include "files.h"
#include "input.h"
#include "scenarios.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

enum {
    DEFAULT_SEED = 2026,
    STEPS_A_SCENARIO = 25,
    MOST_EXTRA_SCENARIOS = 120, /* once the time is up, to reach the last goals */
};

typedef struct {
    guint32 seed;
    gint64 seconds;
} Options;

/* The About window's links would start a browser. */
static gboolean may_work(GtkWidget *front)
{
    return front == desk_alert() || g_str_has_prefix(G_OBJECT_TYPE_NAME(front), "Fmc");
}

static void work_a_control(Monkey *monkey, GtkWidget *root)
{
    g_autoptr(GPtrArray) controls = monkey_list_controls(root);
    if (controls->len > 0)
        monkey_work_control(monkey, MONKEY_PICK_FROM(monkey, controls));
}

static void close_front(Monkey *monkey, GtkWidget *front)
{
    monkey_log_step(monkey, "close %s", G_OBJECT_TYPE_NAME(front));
    if (GTK_IS_POPOVER(front))
        gtk_popover_popdown(GTK_POPOVER(front));
    else if (front == desk_alert())
        desk_dismiss_alerts();
    else
        gtk_window_close(GTK_WINDOW(front));
}

static void use_front(Monkey *monkey, GtkWidget *front)
{
    int die = monkey_roll(monkey, 10);
    if (die < 5)
        work_a_control(monkey, front);
    else if (die < 8)
        monkey_use_pointer(monkey, front);
    else
        monkey_hold_key(monkey, front);
}

/* Actions also come while a dialog is open, as a script's do. */
static void take_step(Monkey *monkey)
{
    static const char *const frequent[] = {"set", "set", "set", "run", "step", "open-file"};
    GtkWidget *window = monkey_find_front(monkey);
    GtkWidget *front = monkey_find_popover(window);
    gboolean is_covered = !FMC_IS_WINDOW(front);
    if (monkey_is_choosing() && monkey_one_in(monkey, 2))
        monkey_choose_at_random(monkey);
    else if (is_covered && monkey_one_in(monkey, may_work(window) ? 6 : 2))
        close_front(monkey, front);
    else if (may_work(window) && monkey_roll(monkey, 10) < (is_covered ? 6 : 3))
        use_front(monkey, front);
    else if (monkey_one_in(monkey, 4))
        monkey_activate(monkey, MONKEY_PICK(monkey, frequent));
    else
        monkey_act(monkey);
}

static void end_step(Monkey *monkey)
{
    if (monkey_has_window(monkey))
        monkey_observe(monkey);
    /* Most steps come in the middle of the last one's animations and work. */
    desk_pass_time(monkey_one_in(monkey, 20) ? 300 : monkey_roll(monkey, 20));
    monkey_let_focus_move(monkey);
    if (!monkey_has_window(monkey)) {
        desk_close(monkey->desk, NULL);
        monkey_choose(monkey, NULL);
        desk_open(monkey->desk, NULL);
    }
    monkey_check(monkey);
}

static void play_turn(Monkey *monkey, int turn)
{
    monkey_play_scenario(monkey, turn);
    end_step(monkey);
    for (int i = 0; i < STEPS_A_SCENARIO; i++) {
        take_step(monkey);
        end_step(monkey);
    }
}

static gboolean has_reached_all(const Monkey *monkey)
{
    g_autofree char *unreached = monkey_list_unreached(monkey);
    return *unreached == '\0';
}

/* GTK miscounts which widgets look pressed when a grab or a dialog takes over a press. And it finds
 * no monitor for a menu whose button is off the screen, where only the monkey can press it. */
static gboolean is_gtks_own(const char *message)
{
    return g_str_has_prefix(message, "Broken accounting of active state") ||
           g_str_has_prefix(message, "gdk_monitor_get_geometry: ");
}

/* A failed precondition is logged in the older way, which decides first whether it is fatal. */
static gboolean is_fatal(const char *domain, GLogLevelFlags level, const char *message,
                         gpointer unused)
{
    return !is_gtks_own(message);
}

static void test_monkey(Desk *desk, gconstpointer data)
{
    const Options *options = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(options->seed);
    g_autoptr(GPtrArray) files = monkey_make_files();
    g_autoptr(GHashTable) reached = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Monkey monkey = {desk, random, files, reached};

    g_test_log_set_fatal_handler(is_fatal, NULL);
    g_test_timer_start();
    int turn = monkey_roll(&monkey, 1000);
    while (g_test_timer_elapsed() < (double)options->seconds)
        play_turn(&monkey, turn++);
    for (int extra = 0; extra < MOST_EXTRA_SCENARIOS && !has_reached_all(&monkey); extra++)
        play_turn(&monkey, turn++);
    monkey_choose(&monkey, NULL);

    g_test_message("Seed %u: %d steps in %.0f seconds reached %u goals", options->seed,
                   monkey.steps, g_test_timer_elapsed(), g_hash_table_size(reached));
    g_autofree char *unreached = monkey_list_unreached(&monkey);
    g_assert_cmpstr(unreached, ==, "");
}

static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count,
                                  gpointer unused)
{
    for (gsize i = 0; i < count; i++)
        if (g_str_equal(fields[i].key, "MESSAGE") && is_gtks_own(fields[i].value))
            return G_LOG_WRITER_HANDLED;
    return g_log_writer_default(level, fields, count, NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_log_set_writer_func(write_log, NULL, NULL);
    Options options = {
        .seed = argc > 1 ? g_ascii_strtoull(argv[1], NULL, 10) : DEFAULT_SEED,
        .seconds = argc > 2 ? g_ascii_strtoll(argv[2], NULL, 10) : 0,
    };
    desk_start_application();
#ifdef __SANITIZE_ADDRESS__
    /* GTK 4.8 now and then leaks a motion event, with a stack that no suppression can name. So only
     * runs with a seed, whose failures a person reads, look for leaks in the main thread. */
    if (argc == 1)
        __lsan_disable();
#endif
    g_test_add("/window/monkey", Desk, &options, desk_open, test_monkey, desk_close);
    return g_test_run();
}
