/* The export dialog. */
#include "dialogs.h"

#include "app/dialogs/export-dialog.h"

#include <string.h>

static GtkWidget *open_dialog(Desk *desk)
{
    desk_act(desk, "export");
    GtkWidget *dialog = desk_wait_for_dialog(FMC_TYPE_EXPORT_DIALOG);
    WAIT_UNTIL(gtk_picture_get_paintable(desk_find(dialog, "picture")));
    return dialog;
}

static void run_for(Desk *desk, int iterations)
{
    desk_act(desk, "set(('iterations','%d'))", iterations);
    fmc_playback_set_pace(desk->playback, 50);
    fmc_playback_play(desk->playback);
    WAIT_UNTIL(desk_iteration(desk) == iterations);
}

static void choose(GtkWidget *dialog, const char *menu, const char *label)
{
    GtkDropDown *drop_down = desk_find(dialog, menu);
    GtkStringList *labels = GTK_STRING_LIST(gtk_drop_down_get_model(drop_down));
    guint place = 0;
    while (!g_str_equal(gtk_string_list_get_string(labels, place), label))
        g_assert_cmpuint(++place, <, g_list_model_get_n_items(G_LIST_MODEL(labels)));
    gtk_drop_down_set_selected(drop_down, place);
}

static double number_in(GtkWidget *dialog, const char *name)
{
    return gtk_spin_button_get_value(desk_find(dialog, name));
}

static gboolean says(GtkWidget *dialog, const char *name, const char *words)
{
    return strstr(gtk_label_get_text(desk_find(dialog, name)), words) != NULL;
}

static char *start_saving(GtkWidget *dialog, const char *name)
{
    char *path = desk_file(name, NULL);
    WAIT_UNTIL(gtk_widget_get_sensitive(desk_find(dialog, "save")));
    g_signal_emit_by_name(desk_find(dialog, "save"), "clicked");
    desk_choose_path(path);
    return path;
}

/* Returns what the file holds. */
static char *save(GtkWidget *dialog, const char *name, const char *written_name)
{
    g_free(start_saving(dialog, name));
    WAIT_UNTIL(!desk_dialog(FMC_TYPE_EXPORT_DIALOG));
    g_autofree char *path = desk_file(written_name ? written_name : name, NULL);
    char *content = NULL;
    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    return content;
}

static void close_dialog(GtkWidget *dialog)
{
    gtk_window_close(GTK_WINDOW(dialog));
    WAIT_UNTIL(!desk_dialog(FMC_TYPE_EXPORT_DIALOG));
}

static void test_sizes(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    GtkWidget *dialog = open_dialog(desk);
    g_assert_true(says(dialog, "measures", "1600 × 1100 pixels"));
    choose(dialog, "preset", "Column of a paper");
    g_assert_true(says(dialog, "measures", "85 × 70 mm, with labels of 7 pt · 2008 × 1654 pixels"));
    g_assert_cmpstr(gtk_editable_get_text(desk_find(dialog, "title")), ==, "");

    choose(dialog, "unit", "Centimetres");
    g_assert_cmpfloat_with_epsilon(number_in(dialog, "width"), 8.5, 1e-9);
    gtk_spin_button_set_value(desk_find(dialog, "font_size"), 100);
    g_assert_true(says(dialog, "problem", "100 pt"));
    g_assert_false(gtk_widget_get_sensitive(desk_find(dialog, "save")));

    choose(dialog, "preset", "Slide");
    g_assert_cmpstr(gtk_editable_get_text(desk_find(dialog, "title")), ==, "Ukraine");
    WAIT_UNTIL(gtk_widget_get_sensitive(desk_find(dialog, "save")));
    close_dialog(dialog);
}

static void test_previews(Desk *desk, gconstpointer unused)
{
    run_for(desk, 6);
    GtkWidget *dialog = open_dialog(desk);
    choose(dialog, "what", "Moments side by side");
    gtk_editable_set_text(desk_find(dialog, "moments"), "1,x");
    g_assert_true(says(dialog, "problem", "“1,x”"));
    gtk_editable_set_text(desk_find(dialog, "moments"), "1,99");
    WAIT_UNTIL(says(dialog, "warnings", "iteration 99"));

    choose(dialog, "what", "Sheets for the salesmen");
    GtkPicture *picture = desk_find(dialog, "picture");
    WAIT_UNTIL(gdk_paintable_get_intrinsic_aspect_ratio(gtk_picture_get_paintable(picture)) < 1);
    g_assert_true(says(dialog, "measures", "210 × 297 mm"));
    choose(dialog, "what", "Animation of the run");
    WAIT_UNTIL(gdk_paintable_get_intrinsic_height(gtk_picture_get_paintable(picture)) == 506);
    g_assert_false(gtk_widget_get_sensitive(desk_find(dialog, "copy")));
    close_dialog(dialog);
}

static void test_race(Desk *desk, gconstpointer unused)
{
    g_autoptr(FmcSettings) rival = fmc_settings_copy(fmc_lane_get_chosen(desk->lane));
    fmc_settings_set_number(rival, FMC_SETTING_BETA, 0.5);
    fmc_playback_race(desk->playback, rival);
    FmcLane *lane = fmc_playback_get_rival(desk->playback);
    WAIT_UNTIL(fmc_lane_get_latest(lane) && fmc_lane_get_latest(lane)->best);
    desk_wait_for_tours(desk);
    fmc_playback_pause(desk->playback);

    GtkWidget *dialog = open_dialog(desk);
    choose(dialog, "what", "Both maps of the race");
    choose(dialog, "format", "SVG");
    g_autofree char *svg = save(dialog, "race.svg", NULL);
    g_assert_nonnull(strstr(svg, "id=\"map-2\""));
    g_assert_nonnull(strstr(svg, " 0.5</text>"));
    g_assert_nonnull(strstr(svg, " salesmen 3 "));
    g_assert_null(strstr(svg, " beta "));
}

static void test_ant(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    fmc_playback_follow(desk->playback, 0);
    WAIT_UNTIL(fmc_playback_get_trace(desk->playback));
    GtkWidget *dialog = open_dialog(desk);
    choose(dialog, "what", "Animation of the ant’s walk");
    g_assert_cmpfloat(number_in(dialog, "seconds"), >, 30);
    choose(dialog, "format", "Numbered SVG");
    g_autofree char *svg = save(dialog, "ant-%02d.svg", "ant-07.svg");
    g_assert_nonnull(strstr(svg, ">Step 7 of "));
}

static void test_stop_and_finish(Desk *desk, gconstpointer unused)
{
    run_for(desk, 12);
    GtkWidget *dialog = open_dialog(desk);
    choose(dialog, "what", "Animation of the run");
    gtk_spin_button_set_value(desk_find(dialog, "seconds"), 600);
    gtk_spin_button_set_value(desk_find(dialog, "rate"), 50);
    gtk_spin_button_set_value(desk_find(dialog, "width"), 8000);
    g_autofree char *stopped = start_saving(dialog, "stopped.gif");
    WAIT_UNTIL(gtk_progress_bar_get_fraction(desk_find(dialog, "progress")) > 0);
    g_signal_emit_by_name(desk_find(dialog, "stop"), "clicked");
    WAIT_UNTIL(gtk_widget_get_sensitive(desk_find(dialog, "save")));
    g_assert_false(g_file_test(stopped, G_FILE_TEST_EXISTS));

    gtk_spin_button_set_value(desk_find(dialog, "seconds"), 1);
    gtk_spin_button_set_value(desk_find(dialog, "width"), 0x201);
    g_autofree char *gif = save(dialog, "run.gif", NULL);
    g_assert_cmpmem(gif, 8, "GIF89a\x01\x02", 8);
}

static void assert_sensitive(GtkWidget *body)
{
    g_assert_true(gtk_widget_get_sensitive(body));
}

static void test_entry_loses_focus_first(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    desk_act(desk, "export");
    gpointer dialog = desk_wait_for_dialog(FMC_TYPE_EXPORT_DIALOG);
    GtkWidget *save = desk_find(dialog, "save");
    WAIT_UNTIL(gtk_widget_get_sensitive(save));
    g_assert_true(gtk_widget_grab_focus(desk_find(dialog, "width")));
    fmc_object_watch(dialog, "notify::focus-widget", G_CALLBACK(assert_sensitive),
                     desk_find(dialog, "body"));
    g_signal_emit_by_name(save, "clicked");
    g_autofree char *path = desk_file("focused.png", NULL);
    desk_save_as(path);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/exporting/sizes", test_sizes);
    desk_add_test("/window/exporting/previews", test_previews);
    desk_add_test("/window/chooser/race", test_race);
    desk_add_test("/window/chooser/ant", test_ant);
    desk_add_test("/window/chooser/stop-and-finish", test_stop_and_finish);
    desk_add_test("/window/chooser/entry-loses-focus-first", test_entry_loses_focus_first);
    return g_test_run();
}
