/* Depots, open routes, work, units, and the choices that a file offers. */
#include "../formats/packing.h"
#include "dialogs.h"

#include "app/open/import-dialog.h"
#include "app/session/carry-over.h"
#include "content/samples.h"

/* Sides of 4 and 3. */
static const char rectangle[] = "name,x,y,service\nA,0,0,1\nB,4,0,2\nC,4,3,3\nD,0,3,4\n";

static const FmcProblem *get_problem(const Desk *desk)
{
    return fmc_lane_get_plan(desk->lane)->problem;
}

static void open_for_one_salesman(Desk *desk, const char *name, const char *content)
{
    g_autofree char *path = desk_file(name, content);
    desk_act(desk, "set(('salesmen','1'))");
    desk_act(desk, "show('best')");
    desk_act(desk, "open-file('%s')", path);
    WAIT_UNTIL(g_strcmp0(fmc_document_get_origin(fmc_session_get_document(desk->session))->path,
                         path) == 0);
}

static void choose_option(Desk *desk, const char *menu, guint item)
{
    GtkWidget *dialog = desk_wait_for_dialog(FMC_TYPE_IMPORT_DIALOG);
    gtk_drop_down_set_selected(desk_find(dialog, menu), item);
    WAIT_UNTIL(gtk_widget_get_sensitive(desk_find(dialog, "accept")));
    desk_click(desk_find(dialog, "accept"));
    WAIT_UNTIL(!desk_dialog(FMC_TYPE_IMPORT_DIALOG));
    desk_focus(desk->window);
}

static void click_point(Desk *desk, int point)
{
    desk_wait_for_layout(desk->map);
    FmcCamera camera = fmc_map_view_get_camera(desk->map);
    desk_point_at(desk->map, fmc_camera_point_to_pixel(&camera, point));
    desk_xdotool("click 1");
}

static void test_depots_by_clicking(Desk *desk, gconstpointer unused)
{
    gtk_expander_set_expanded(desk_find(desk->window, "problem_expander"), TRUE);
    GtkEditable *entry = desk_find(desk_find(desk->window, "depots"), "entry");
    desk_act(desk, "pick-depots");
    click_point(desk, 5);
    click_point(desk, 0);
    click_point(desk, 1);
    WAIT_UNTIL(g_str_equal(gtk_editable_get_text(entry), "Lviv,Kyiv,Kharkiv"));
    click_point(desk, 0);
    WAIT_UNTIL(g_str_equal(gtk_editable_get_text(entry), "Lviv,Kharkiv"));
    g_assert_cmpint(get_problem(desk)->m, ==, 2);

    desk_act(desk, "set(('salesmen','3'))");
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "Lviv,Kharkiv,Lviv");
    fmc_session_remove_point(desk->session, 0);
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "Lviv,Kharkiv,Lviv");
    desk_wait_for_tours(desk);
    g_assert_true(fmc_solution_check(desk_latest(desk)->best, get_problem(desk), NULL));

    desk_act(desk, "set(('algorithm','jump'))");
    g_assert_false(fmc_problem_has(get_problem(desk), FMC_FEATURE_DEPOTS));
}

static void test_open_routes_and_work(Desk *desk, gconstpointer unused)
{
    open_for_one_salesman(desk, "rectangle.csv", rectangle);
    desk_wait_for_text(desk, "figures", "longest 14 ");
    gtk_expander_set_expanded(desk_find(desk->window, "problem_expander"), TRUE);
    gtk_drop_down_set_selected(desk_find(desk_find(desk->window, "ends"), "menu"), FMC_ENDS_OPEN);
    desk_wait_for_text(desk, "figures", "longest 10 ");
    desk_act(desk, "set(('work','5'))");
    desk_wait_for_text(desk, "figures", "longest 30 ");
    desk_wait_for_text(desk, "gap", "Proven optimal");
}

static void test_speed_gives_minutes(Desk *desk, gconstpointer unused)
{
    gtk_expander_set_expanded(desk_find(desk->window, "problem_expander"), TRUE);
    GtkLabel *work = desk_find(desk_find(desk->window, "work"), "label");
    desk_wait_for_text(desk, "figures", " km");
    g_assert_true(g_str_has_suffix(gtk_label_get_text(work), ", km"));
    desk_act(desk, "set(('speed','60'))");
    desk_wait_for_text(desk, "figures", " min");
    g_assert_true(g_str_has_suffix(gtk_label_get_text(work), ", min"));
}

static void test_work_column(Desk *desk, gconstpointer unused)
{
    const guint fourth_column = 5;
    open_for_one_salesman(desk, "rectangle.csv", rectangle);
    desk_act(desk, "reread");
    choose_option(desk, "work-column", fourth_column);
    desk_wait_for_text(desk, "figures", "longest 24 ");
}

static void test_zeros_are_warned_of(Desk *desk, gconstpointer unused)
{
    g_autofree char *path =
        desk_file("zeros.csv", ",A,B,C,D\nA,0,4,0,3\nB,4,0,3,0\nC,0,3,0,4\nD,3,0,4,0\n");
    desk_act(desk, "set(('salesmen','1'))");
    desk_act(desk, "show('best')");
    desk_act(desk, "open-file('%s')", path);
    choose_option(desk, "zeros", FMC_ZEROS_AUTO);
    GtkWidget *bar = desk_find(desk->window, "warning_bar");
    g_assert_nonnull(strstr(gtk_label_get_text(desk_find(bar, "warning")), "distance of 0"));
    desk_click(desk_find(bar, "win.reread"));
    choose_option(desk, "zeros", FMC_ZEROS_MISSING);
    desk_wait_for_text(desk, "figures", "longest 14 ");
    g_assert_cmpfloat(fmc_problem_distance(get_problem(desk), 0, 2), ==, 7);

    desk_act(desk, "sample('ukraine')");
    g_assert_false(gtk_widget_get_visible(bar));
    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(desk->window), "reread"));
}

static void test_measure_and_directions(Desk *desk, gconstpointer unused)
{
    open_for_one_salesman(
        desk, "pairs.csv",
        "from,to,km,minutes\nA,B,1,10\nB,C,1,10\nC,A,1,10\nB,A,3,30\nC,B,3,30\nA,C,3,30\n");
    desk_wait_for_text(desk, "figures", "longest 3 km");
    g_assert_nonnull(
        strstr(gtk_label_get_text(desk_find(desk->window, "warning")), "The distances are in use"));
    desk_act(desk, "reread");
    choose_option(desk, "measure", FMC_MEASURE_TIME);
    desk_wait_for_text(desk, "figures", "longest 30 min");
    desk_act(desk, "reread");
    choose_option(desk, "directions", FMC_DIRECTIONS_AVERAGE);
    desk_wait_for_text(desk, "figures", "longest 60 min");
}

static void test_table_for_the_points(Desk *desk, gconstpointer unused)
{
    g_autofree char *table =
        desk_file("roads.csv", ",D,C,B,A\nD,0,9,12,8\nC,9,0,7,12\nB,12,7,0,6\nA,8,12,6,0\n");
    open_for_one_salesman(desk, "rectangle.csv", rectangle);
    desk_act(desk, "distances-file('%s')", table);
    desk_wait_for_text(desk, "figures", "longest 30 ");
    g_assert_cmpfloat(fmc_session_get_points(desk->session)->xy[2].x, ==, 4);
}

static char *write_rows(int count)
{
    GString *xml = g_string_new(NULL);
    for (int row = 1; row <= count; row++)
        g_string_append_printf(xml,
                               "<table:table-row>"
                               "<table:table-cell office:value-type='float' office:value='%d'/>"
                               "<table:table-cell office:value-type='float' office:value='%d'/>"
                               "</table:table-row>",
                               100 * row, 200 * row * row);
    return g_string_free(xml, FALSE);
}

static void test_sheet(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("week.ods", NULL);
    g_autofree char *first = write_rows(4);
    g_autofree char *second = write_rows(6);
    g_autoptr(GBytes) book = pack_ods(first, second);
    g_assert_true(g_file_set_contents(path, g_bytes_get_data(book, NULL),
                                      (gssize)g_bytes_get_size(book), NULL));
    desk_act(desk, "open-file('%s')", path);
    choose_option(desk, "sheet", 0);
    WAIT_UNTIL(get_problem(desk)->n == 4);
    desk_click(desk_find(desk_find(desk->window, "warning_bar"), "win.reread"));
    choose_option(desk, "sheet", 1);
    WAIT_UNTIL(get_problem(desk)->n == 6);
}

static void test_flags_choose_the_colony(void)
{
    static const struct {
        FmcSettingId flag;
        const char *value, *colony;
    } cases[] = {
        {FMC_SETTING_BETA, "4", "territory"},    {FMC_SETTING_DEPOTS, "1,2", "territory"},
        {FMC_SETTING_ENDS, "open", "territory"}, {FMC_SETTING_TRAILS, "2", "jump"},
        {FMC_SETTING_Q0, "0.5", "acs"},          {FMC_SETTING_TEAMS, "2", "hybrid"},
    };
    g_autoptr(FmcPoints) points = fmc_sample_load(NULL, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSettings) flags = fmc_settings_new();
        fmc_settings_parse(flags, cases[i].flag, cases[i].value, NULL);
        g_autoptr(FmcSettings) settings = fmc_settings_for_launch(flags, points);
        g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
        g_assert_cmpstr(plan->colony->name, ==, cases[i].colony);
        for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
            g_assert_true(id == FMC_SETTING_ALGORITHM || fmc_settings_agree(settings, flags, id));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    g_test_add_func("/window/problems/flags-choose-the-colony", test_flags_choose_the_colony);
    desk_add_test("/window/problems/depots-by-clicking", test_depots_by_clicking);
    desk_add_test("/window/problems/open-routes-and-work", test_open_routes_and_work);
    desk_add_test("/window/problems/speed-gives-minutes", test_speed_gives_minutes);
    desk_add_test("/window/problems/work-column", test_work_column);
    desk_add_test("/window/problems/zeros-are-warned-of", test_zeros_are_warned_of);
    desk_add_test("/window/problems/measure-and-directions", test_measure_and_directions);
    desk_add_test("/window/problems/table-for-the-points", test_table_for_the_points);
    desk_add_test("/window/problems/sheet", test_sheet);
    return g_test_run();
}
