/* A file that may have been misread is shown in “How to Read This File” before it opens. */
#include "dialogs.h"

#include "app/open/import-dialog.h"

static const FmcPoints *get_points(const Desk *desk)
{
    return fmc_session_get_points(desk->session);
}

static GtkWidget *open_with_dialog(Desk *desk, const char *content)
{
    g_autofree char *path = desk_file("suspect.txt", content);
    desk_act(desk, "open-file('%s')", path);
    return desk_wait_for_dialog(FMC_TYPE_IMPORT_DIALOG);
}

static void wait_for_label(GtkWidget *dialog, const char *name, const char *text)
{
    WAIT_UNTIL(strstr(gtk_label_get_text(desk_find(dialog, name)), text));
}

static void choose(GtkWidget *dialog, const char *menu, const char *label)
{
    GtkDropDown *drop_down = desk_find(dialog, menu);
    GtkStringList *items = GTK_STRING_LIST(gtk_drop_down_get_model(drop_down));
    guint item = 0;
    while (!g_str_has_prefix(gtk_string_list_get_string(items, item), label))
        item++;
    gtk_drop_down_set_selected(drop_down, item);
}

static void accept_points(Desk *desk, GtkWidget *dialog, int count)
{
    WAIT_UNTIL(gtk_widget_get_sensitive(desk_find(dialog, "accept")));
    desk_wait_for_layout(dialog);
    desk_click(desk_find(dialog, "accept"));
    WAIT_UNTIL(get_points(desk)->n == count);
}

static void assert_distance(const Desk *desk, int a, int b, double distance)
{
    g_assert_cmpfloat(fmc_distance(get_points(desk), FALSE, a, b), ==, distance);
}

static void test_repeated_points_become_pairs(Desk *desk, gconstpointer unused)
{
    int before = get_points(desk)->n;
    GtkWidget *dialog = open_with_dialog(
        desk, "a,x,y,b,w\n7,1,1,7,0\n7,1,1,8,4\n7,1,1,9,6\n8,5,1,7,4\n8,5,1,8,0\n8,5,1,9,3\n");
    wait_for_label(dialog, "doubts", "Many points repeat");
    g_assert_cmpint(get_points(desk)->n, ==, before);

    choose(dialog, "kind", "Table of distances");
    choose(dialog, "from-column", "1");
    choose(dialog, "to-column", "4");
    choose(dialog, "distance-column", "5");
    wait_for_label(dialog, "outcome", "between 3 places");
    accept_points(desk, dialog, 3);
    assert_distance(desk, 1, 2, 3);
    const FmcPointsOrigin *origin =
        fmc_document_get_origin(fmc_session_get_document(desk->session));
    g_assert_true(g_strv_contains((const char *const *)origin->flags, "--to-column=4"));
}

static void test_bare_triangle(Desk *desk, gconstpointer unused)
{
    GtkWidget *dialog = open_with_dialog(desk, "4\n12 30 21 19 25 14\n");
    g_assert_false(gtk_widget_get_sensitive(desk_find(dialog, "accept")));
    choose(dialog, "triangle", "Upper");
    choose(dialog, "diagonal", "Is left out");
    accept_points(desk, dialog, 4);
    assert_distance(desk, 0, 3, 21);
}

static void test_huge_distance(Desk *desk, gconstpointer unused)
{
    GtkWidget *dialog = open_with_dialog(desk, "0 1 1e9\n1 0 3\n1e9 3 0\n");
    GtkWidget *doubts = desk_find(dialog, "doubts");
    wait_for_label(dialog, "doubts", "give “Huge distances: Mean no road” if");
    choose(dialog, "huge", "Mean no road");
    WAIT_UNTIL(!gtk_widget_get_visible(doubts));
    accept_points(desk, dialog, 3);
    assert_distance(desk, 0, 2, 4);
}

static void test_hidden_rows(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "open-file('%s')",
             g_test_get_filename(G_TEST_DIST, "formats", "faults", "filtered.xlsx", NULL));
    GtkWidget *dialog = desk_wait_for_dialog(FMC_TYPE_IMPORT_DIALOG);
    wait_for_label(dialog, "doubts", "3 rows are hidden");
    choose(dialog, "hidden-rows", "Leave");
    accept_points(desk, dialog, 3);
}

static void test_columns_of_another_file(Desk *desk, gconstpointer unused)
{
    g_autofree char *points = desk_file("places.csv", "name,x,y\nA,0,0\nB,1,0\nC,0,1\n");
    g_autofree char *pairs = desk_file("pairs.csv", "A,B,1,4\nA,C,2,5\nB,C,3,6\n");
    desk_act(desk, "open-file('%s')", points);
    WAIT_UNTIL(get_points(desk)->n == 3);
    desk_act(desk, "distances-file('%s')", pairs);
    GtkWidget *dialog = desk_wait_for_dialog(FMC_TYPE_IMPORT_DIALOG);
    choose(dialog, "distance-column", "4");
    accept_points(desk, dialog, 3);
    WAIT_UNTIL(get_points(desk)->matrix);
    assert_distance(desk, 1, 2, 6);
}

static void test_cancelling_keeps_the_points(Desk *desk, gconstpointer unused)
{
    const FmcPoints *before = get_points(desk);
    open_with_dialog(desk, "Z,,\nA,1,2\nB,3,4\n");
    desk_xdotool("key Escape");
    WAIT_UNTIL(!desk_dialog(FMC_TYPE_IMPORT_DIALOG));
    g_assert_true(get_points(desk) == before);
}

static void test_fits_a_small_screen(Desk *desk, gconstpointer unused)
{
    GtkWidget *dialog =
        open_with_dialog(desk, "7,0,0,9,1e9\n4,0,0,3,2\n9,2,3,0,8\n1,1e9,2,8,0\n\n5,5\n");
    desk_find(dialog, "huge");
    desk_wait_for_layout(dialog);
    g_assert_cmpint(gtk_widget_get_width(dialog), <=, 1024);
    g_assert_cmpint(gtk_widget_get_height(dialog), <=, 700);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/importing/repeated-points-become-pairs",
                  test_repeated_points_become_pairs);
    desk_add_test("/window/importing/bare-triangle", test_bare_triangle);
    desk_add_test("/window/importing/huge-distance", test_huge_distance);
    desk_add_test("/window/importing/hidden-rows", test_hidden_rows);
    desk_add_test("/window/importing/columns-of-another-file", test_columns_of_another_file);
    desk_add_test("/window/importing/cancelling-keeps-the-points",
                  test_cancelling_keeps_the_points);
    desk_add_test("/window/importing/fits-a-small-screen", test_fits_a_small_screen);
    return g_test_run();
}
