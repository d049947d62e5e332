/* Opening, editing, saving and exporting. */
#include "dialogs.h"

#include "app/dialogs/export-dialog.h"
#include "app/dialogs/generate-dialog.h"
#include "app/open/import-dialog.h"

static const char square[] = "name,x,y\nA,0,0\nB,4,0\nC,4,3\nD,0,3\n";

static int point_count(const Desk *desk)
{
    return fmc_session_get_points(desk->session)->n;
}

static void test_bad_file_leaves_the_work(Desk *desk, gconstpointer unused)
{
    const FmcPlan *plan = fmc_lane_get_plan(desk->lane);
    g_autofree char *path = desk_file("cut.tsp", "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n"
                                                 "NODE_COORD_SECTION\n1 1 1\n2 x 5\n3 0 0\n");
    desk_act(desk, "open-file('%s')", path);
    desk_assert_alert_says("cut.tsp, line 5");
    desk_answer("Return");
    g_assert_true(fmc_lane_get_plan(desk->lane) == plan);
}

static void test_drop(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("square.csv", square);
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_take_object(g_value_init(&value, G_TYPE_FILE), g_file_new_for_path(path));
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(desk->window));
    gboolean accepted = FALSE;
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &value, 0.0, 0.0, &accepted);
    }
    g_assert_true(accepted);
    WAIT_UNTIL(point_count(desk) == 4);

    g_autofree char *label = NULL;
    g_menu_model_get_item_attribute(G_MENU_MODEL(gtk_widget_get_template_child(
                                        GTK_WIDGET(desk->window), FMC_TYPE_WINDOW, "recent_menu")),
                                    0, "label", "s", &label);
    g_assert_cmpstr(label, ==, "square.csv");
}

static void test_colony_suits_the_size(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "generate-points(('uniform',1000,1))");
    g_assert_cmpstr(fmc_lane_get_plan(desk->lane)->colony->name, ==, "territory");
    desk_act(desk, "generate-points(('uniform',1001,1))");
    g_assert_cmpstr(fmc_lane_get_plan(desk->lane)->colony->name, ==, "hybrid");

    desk_act(desk, "set(('algorithm','as'))");
    desk_act(desk, "generate");
    desk_click(desk_find(desk_wait_for_dialog(FMC_TYPE_GENERATE_DIALOG), "generate"));
    WAIT_UNTIL(point_count(desk) == 50);
    desk_act(desk, "generate-points(('uniform',200,1))");
    g_assert_cmpstr(fmc_lane_get_plan(desk->lane)->colony->name, ==, "as");
}

static void test_column_pickers(Desk *desk, gconstpointer unused)
{
    g_autofree char *path =
        desk_file("swapped.csv", "name,lat,lon\nA,139.69,35.68\nB,135.5,34.69\n");
    desk_act(desk, "open-file('%s')", path);
    GtkWidget *dialog = desk_wait_for_dialog(FMC_TYPE_IMPORT_DIALOG);
    GtkWidget *accept = desk_find(dialog, "accept");
    g_assert_false(gtk_widget_get_sensitive(accept));

    gtk_drop_down_set_selected(desk_find(dialog, "x-column"), 2);
    gtk_drop_down_set_selected(desk_find(dialog, "y-column"), 3);
    gtk_drop_down_set_selected(desk_find(dialog, "kind"), FMC_READ_GEO);
    WAIT_UNTIL(gtk_widget_get_sensitive(accept));
    desk_click(accept);
    WAIT_UNTIL(point_count(desk) == 2);
    g_assert_cmpfloat(fmc_session_get_points(desk->session)->xy[0].x, ==, 139.69);
}

static void test_tour_file_is_drawn_over(Desk *desk, gconstpointer unused)
{
    g_autofree char *points = desk_file("square.csv", square);
    g_autofree char *tour = desk_file("square.tour", "TYPE: TOUR\nTOUR_SECTION\n1 2 3 4 -1\n");
    desk_act(desk, "open-file('%s')", points);
    WAIT_UNTIL(point_count(desk) == 4);
    desk_act(desk, "open-file('%s')", tour);
    WAIT_UNTIL(fmc_view_state_get_scene(desk->state)->comparison);
    g_assert_cmpfloat(fmc_view_state_get_scene(desk->state)->comparison->total, ==, 14);
}

static void test_edit_and_undo(Desk *desk, gconstpointer unused)
{
    FmcMapView *map = desk->map;
    desk_xdotool("key F2");
    WAIT_UNTIL(fmc_workspace_is_editing(desk->workspace));
    desk_point_at(map, (FmcXY){40, 40});
    desk_xdotool("click 1");
    WAIT_UNTIL(point_count(desk) == 31);
    desk_wait_for_tours(desk);
    g_assert_cmpint(desk_latest(desk)->problem->n, ==, 31);

    FmcXY added = fmc_session_get_points(desk->session)->xy[30];
    desk_xdotool("mousedown 1");
    desk_point_at(map, (FmcXY){60, 70});
    desk_point_at(map, (FmcXY){80, 100});
    desk_xdotool("mouseup 1");
    WAIT_UNTIL(fmc_map_view_point_at(map, (FmcXY){80, 100}) == 30);

    desk_xdotool("key Delete");
    WAIT_UNTIL(point_count(desk) == 30);
    desk_xdotool("key ctrl+z ctrl+z");
    WAIT_UNTIL(point_count(desk) == 31 &&
               fmc_session_get_points(desk->session)->xy[30].x == added.x);
    desk_xdotool("key ctrl+z");
    WAIT_UNTIL(!fmc_document_is_modified(fmc_session_get_document(desk->session)));
    desk_xdotool("key ctrl+shift+z");
    WAIT_UNTIL(point_count(desk) == 31);
}

static void test_depot_follows_edits(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "set(('algorithm','as'))");
    desk_act(desk, "set(('depot','6'))");
    desk_act(desk, "race-self");
    fmc_session_remove_point(desk->session, 0);
    g_assert_cmpint(fmc_problem_shared_depot(fmc_lane_get_plan(desk->lane)->problem), ==, 4);
    g_assert_cmpint(fmc_problem_shared_depot(
                        fmc_lane_get_plan(fmc_playback_get_rival(desk->playback))->problem),
                    ==, 4);
    desk_act(desk, "undo");
    g_assert_cmpint(fmc_problem_shared_depot(fmc_lane_get_plan(desk->lane)->problem), ==, 5);
}

static void test_paste_on_a_blank_map(Desk *desk, gconstpointer unused)
{
    desk_xdotool("key ctrl+n");
    WAIT_UNTIL(point_count(desk) == 0);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(desk->window)), square);
    desk_xdotool("key ctrl+v");
    WAIT_UNTIL(point_count(desk) == 4);
    desk_wait_for_tours(desk);
    g_assert_cmpfloat(desk_latest(desk)->best->m, ==, 3);
}

static void test_paste_distances(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "blank");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(desk->window)),
                           ",A,B,C\nA,0,3,4\nB,3,0,5\nC,4,5,0\n");
    desk_act(desk, "paste");
    WAIT_UNTIL(point_count(desk) == 3);
    g_assert_cmpfloat(fmc_session_get_points(desk->session)->matrix[5], ==, 5);
}

static void test_unsaved_edits_are_asked_about(Desk *desk, gconstpointer unused)
{
    fmc_session_remove_point(desk->session, 0);
    desk_act(desk, "blank");
    desk_answer("Escape");
    g_assert_cmpint(point_count(desk), ==, 29);
    desk_act(desk, "blank");
    desk_answer("alt+d");
    g_assert_cmpint(point_count(desk), ==, 0);

    fmc_session_add_point(desk->session, (FmcXY){1, 2});
    g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()), "quit", NULL);
    desk_answer("alt+s");
    g_autofree char *path = desk_file("rescued.formicary", NULL);
    desk_save_as(path);
    WAIT_UNTIL(!desk->window);
    g_autoptr(FmcPoints) saved = fmc_points_load(path, NULL);
    g_assert_cmpfloat(saved->xy[0].y, ==, 2);
}

static void test_experiment_opens_as_saved(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "set(('seed','7'))");
    desk_act(desk, "set(('iterations','20'))");
    desk_act(desk, "layer-heat");
    desk_act(desk, "zoom-in");
    desk_wait_for_end(desk);
    double longest = desk_latest(desk)->best->longest;
    g_autofree char *path = desk_file("kept.formicary", NULL);
    desk_act(desk, "scrub(int64 0)");
    desk_act(desk, "export-to('%s')", path);
    WAIT_UNTIL(fmc_document_get_origin(fmc_session_get_document(desk->session))->is_experiment);

    desk_act(desk, "layer-heat");
    desk_act(desk, "blank");
    desk_act(desk, "set(('seed','8'))");
    desk_act(desk, "open-file('%s')", path);
    desk_wait_for_tours(desk);
    g_assert_cmpint(desk_iteration(desk), ==, 20);
    g_assert_cmpfloat(desk_latest(desk)->best->longest, ==, longest);
    g_assert_cmpint(desk_setting(desk, FMC_SETTING_SEED), ==, 7);
    g_assert_false(fmc_view_state_get_view(desk->state)->layers[FMC_LAYER_HEATMAP]);
    g_assert_cmpfloat(fmc_view_state_get_view(desk->state)->zoom, >, 1);

    /* Flags ask for another run, which must not show the saved tours as its own. */
    g_autoptr(GFile) file = g_file_new_for_path(path);
    FmcReadJob *load = fmc_read_job_new_for_file(file);
    load->flags = fmc_settings_new();
    fmc_settings_set_number(load->flags, FMC_SETTING_ITERATIONS, 2);
    fmc_opener_read(fmc_window_get_opener(desk->window), load);
    WAIT_UNTIL(desk_iteration(desk) == 2);
}

static void test_export_dialog(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    desk_xdotool("key ctrl+e");
    GtkWidget *dialog = desk_wait_for_dialog(FMC_TYPE_EXPORT_DIALOG);
    WAIT_UNTIL(gtk_picture_get_paintable(desk_find(dialog, "picture")));
    gtk_spin_button_set_value(desk_find(dialog, "width"), 640);
    gtk_spin_button_set_value(desk_find(dialog, "height"), 480);
    desk_click(desk_find(dialog, "save"));

    g_autofree char *path = desk_file("map.png", NULL);
    desk_save_as(path);
    WAIT_UNTIL(!desk_dialog(FMC_TYPE_EXPORT_DIALOG));
    g_autoptr(GdkTexture) image = gdk_texture_new_from_filename(path, NULL);
    g_assert_cmpint(gdk_texture_get_width(image), ==, 640);
    g_assert_cmpint(gdk_texture_get_height(image), ==, 480);
}

static void test_copy_map(Desk *desk, gconstpointer unused)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(desk->window));
    desk_xdotool("key ctrl+c");
    WAIT_UNTIL(
        gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "image/png"));
}

static void test_failed_write_says_why(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    g_autofree char *path = desk_file("absent/map.svg", NULL);
    desk_act(desk, "export-to('%s')", path);
    desk_assert_alert_says("absent");
    desk_answer("Return");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/files/bad-file-leaves-the-work", test_bad_file_leaves_the_work);
    desk_add_test("/window/files/drop", test_drop);
    desk_add_test("/window/files/colony-suits-the-size", test_colony_suits_the_size);
    desk_add_test("/window/files/column-pickers", test_column_pickers);
    desk_add_test("/window/files/tour-file-is-drawn-over", test_tour_file_is_drawn_over);
    desk_add_test("/window/files/edit-and-undo", test_edit_and_undo);
    desk_add_test("/window/files/depot-follows-edits", test_depot_follows_edits);
    desk_add_test("/window/files/paste-on-a-blank-map", test_paste_on_a_blank_map);
    desk_add_test("/window/files/paste-distances", test_paste_distances);
    desk_add_test("/window/chooser/unsaved-edits-are-asked-about",
                  test_unsaved_edits_are_asked_about);
    desk_add_test("/window/files/experiment-opens-as-saved", test_experiment_opens_as_saved);
    desk_add_test("/window/chooser/export-dialog", test_export_dialog);
    desk_add_test("/window/files/copy-map", test_copy_map);
    desk_add_test("/window/files/failed-write-says-why", test_failed_write_says_why);
    return g_test_run();
}
