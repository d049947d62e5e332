/* Dialogs that are asked for twice, and one whose menus are empty. */
#include "dialogs.h"
#include "saving.h"

#include "app/open/import-dialog.h"

static void test_each_opens_once(Desk *desk, gconstpointer unused)
{
    static const char *const actions[] = {"win.export", "win.generate", "win.runs",
                                          "win.show-help-overlay", "app.about"};
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        guint before = desk_count_dialogs(desk);
        for (int times = 0; times < 3; times++)
            g_assert_true(gtk_widget_activate_action(GTK_WIDGET(desk->window), actions[i], NULL));
        /* Newer versions of libadwaita put the last two inside the window. */
        g_assert_cmpuint(desk_count_dialogs(desk) - before, <=, 1);
    }
    g_assert_cmpuint(desk_count_dialogs(desk), >=, 3);
}

static gpointer read_again(Desk *desk)
{
    desk_act(desk, "reread");
    WAIT_UNTIL(!desk_flag(fmc_window_get_opener(desk->window), "busy"));
    return desk_wait_for_dialog(FMC_TYPE_IMPORT_DIALOG);
}

static void test_one_import_dialog(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("three.csv", "x,y\n0,0\n3,0\n0,4\n");
    desk_open_file(desk, path);
    read_again(desk);
    read_again(desk);
    g_assert_cmpuint(desk_count_dialogs(desk), ==, 1);
}

/* Its menus of columns are empty, and must not count as a choice. */
static void test_options_of_a_file_without_columns(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("three.json", "[[0,0],[3,0],[0,4]]");
    desk_open_file(desk, path);
    gpointer dialog = read_again(desk);
    gtk_widget_activate(desk_find(dialog, "skip-bad-rows"));
    WAIT_UNTIL(gtk_widget_get_sensitive(desk_find(dialog, "accept")));
    g_assert_cmpstr(gtk_label_get_text(desk_find(dialog, "outcome")), ==, "This reads 3 points.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/dialogs/each-opens-once", test_each_opens_once);
    desk_add_test("/window/dialogs/one-import-dialog", test_one_import_dialog);
    desk_add_test("/window/dialogs/options-without-columns",
                  test_options_of_a_file_without_columns);
    return g_test_run();
}
