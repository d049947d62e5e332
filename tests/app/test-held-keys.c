/* A held key repeats a step, but opens, writes or switches only once. */
#include "keys.h"
#include "saving.h"

#include "app/dialogs/export-dialog.h"

/* Long enough for ten repeats. */
enum {
    HOLD_MS = 350,
};

static void count(int *calls)
{
    (*calls)++;
}

static int count_activations(Desk *desk, const char *name, const char *keys)
{
    int calls = 0;
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(desk->window), name);
    gulong handler = g_signal_connect_swapped(action, "activate", G_CALLBACK(count), &calls);
    desk_hold(keys, HOLD_MS);
    g_signal_handler_disconnect(action, handler);
    return calls;
}

static void test_steps_repeat(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "pause");
    desk_act(desk, "reset");
    desk_press("period");
    WAIT_UNTIL(desk_iteration(desk) > 5);
    desk_release("period");
    desk_press("equal");
    WAIT_UNTIL(fmc_view_state_get_view(desk->state)->zoom > 3);
    desk_release("equal");
}

static void test_commands_act_once(Desk *desk, gconstpointer unused)
{
    static const char *const commands[][2] = {
        {"run-or-pause", "space"}, {"pin", "ctrl+p"},  {"copy-map", "ctrl+c"},
        {"save", "ctrl+s"},        {"sidebar", "F9"},  {"copy-command", "ctrl+shift+c"},
        {"save", "ctrl+s"},        {"save", "ctrl+s"}, {"reset", "ctrl+r"},
    };
    desk_wait_for_tours(desk);
    g_free(desk_save_to(desk, "held.formicary"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        g_assert_cmpint(count_activations(desk, commands[i][0], commands[i][1]), ==, 1);
}

/* The dialog gets the key's release, so the window must not wait for one. */
static void test_export_opens_once_each_time(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    desk_xdotool("keydown ctrl");
    for (int i = 0; i < 2; i++) {
        desk_press("e");
        WAIT_UNTIL(desk_dialog(FMC_TYPE_EXPORT_DIALOG));
        desk_pass_time(HOLD_MS);
        desk_release("e");
        g_assert_cmpuint(desk_count_dialogs(desk), ==, 1);
        gtk_window_close(desk_dialog(FMC_TYPE_EXPORT_DIALOG));
        desk_focus(desk->window);
    }
    desk_xdotool("keyup ctrl");
}

static void test_closing_asks_once(Desk *desk, gconstpointer unused)
{
    fmc_session_add_point(desk->session, (FmcXY){30, 50});
    for (const char *const *keys = (const char *[]){"ctrl+w", "ctrl+q", NULL}; *keys; keys++) {
        desk_hold(*keys, HOLD_MS);
        desk_answer("Escape");
        WAIT_UNTIL(!desk_alert());
        desk_focus(desk->window);
        g_assert_true(fmc_session_is_unsaved(desk->session));
    }
}

static GtkWindow *wait_for_chooser(void)
{
    WAIT_UNTIL(g_type_from_name("GtkFileChooserDialog"));
    return desk_wait_for_dialog(g_type_from_name("GtkFileChooserDialog"));
}

static void test_one_chooser(Desk *desk, gconstpointer unused)
{
    static const char *const shortcuts[] = {"ctrl+o", "ctrl+s", "ctrl+shift+s"};
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        desk_hold(shortcuts[i], HOLD_MS);
        GtkWindow *chooser = wait_for_chooser();
        g_assert_cmpuint(desk_count_dialogs(desk), ==, 1);
        gtk_window_close(chooser);
        WAIT_UNTIL(desk_count_dialogs(desk) == 0);
        desk_focus(desk->window);
    }
}

/* A desktop's own chooser takes a while to appear, and until then the window takes commands. */
static void test_first_chooser_stays(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "save-as");
    desk_act(desk, "open");
    g_assert_cmpstr(gtk_window_get_title(wait_for_chooser()), !=, "Open");
    g_assert_cmpuint(desk_count_dialogs(desk), ==, 1);
    g_autofree char *path = desk_file("first.formicary", NULL);
    desk_save_as(path);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/held-keys/steps-repeat", test_steps_repeat);
    desk_add_test("/window/held-keys/commands-act-once", test_commands_act_once);
    desk_add_test("/window/held-keys/export-opens-once", test_export_opens_once_each_time);
    desk_add_test("/window/held-keys/closing-asks-once", test_closing_asks_once);
    desk_add_test("/window/chooser/one-for-a-held-key", test_one_chooser);
    desk_add_test("/window/chooser/first-stays", test_first_chooser_stays);
    return g_test_run();
}
