#include "harness.h"

#include "app/application.h"

#include <gdk/x11/gdkx.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib makes its table of quarks before main(), and leaks it on purpose when it outgrows it, as it
 * does once many dialogs have opened. No suppression can name it, so leaks count only from
 * desk_start_application() on. */
__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = __lsan_disable;
#endif

void desk_start_application(void)
{
#ifdef __SANITIZE_ADDRESS__
    __lsan_enable();
#endif
    FmcApplication *application = fmc_application_new();
    g_autoptr(GError) error = NULL;
    g_application_register(G_APPLICATION(application), NULL, &error);
    g_assert_no_error(error);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
}

static gboolean wake(gpointer data)
{
    return G_SOURCE_CONTINUE;
}

void desk_turn(void)
{
    guint timer = g_timeout_add(5, wake, NULL);
    g_main_context_iteration(NULL, TRUE);
    g_source_remove(timer);
}

void desk_pass_time(int milliseconds)
{
    for (gint64 end = g_get_monotonic_time() + milliseconds * G_TIME_SPAN_MILLISECOND;
         g_get_monotonic_time() < end;)
        desk_turn();
}

static void on_notice(Desk *desk, const char *message)
{
    g_free(desk->notice);
    desk->notice = g_strdup(message);
}

void desk_open(Desk *desk, gconstpointer unused)
{
    GApplication *application = g_application_get_default();
    *desk = (Desk){0};
    g_application_activate(application);
    g_set_weak_pointer(&desk->window,
                       gtk_application_get_windows(GTK_APPLICATION(application))->data);
    g_set_weak_pointer(&desk->session, fmc_window_get_session(desk->window));
    desk->playback = fmc_session_get_playback(desk->session);
    desk->lane = fmc_session_get_lane(desk->session);
    desk->state = fmc_session_get_view_state(desk->session);
    desk->workspace = fmc_session_get_workspace(desk->session);
    desk->lesson_player = fmc_window_get_lesson_player(desk->window);
    g_signal_connect_swapped(desk->session, "notice", G_CALLBACK(on_notice), desk);
    desk_focus(desk->window);
    desk->map = fmc_map_stage_get_map(desk_find(desk->window, "stage"));
}

/* The sanitizers miss leaked widgets. Each holds the session, so its end shows that none is left.
 */
void desk_close(Desk *desk, gconstpointer unused)
{
    if (desk->window)
        gtk_window_destroy(GTK_WINDOW(desk->window));
    WAIT_UNTIL(!desk->window && !desk->session);
    g_clear_pointer(&desk->notice, g_free);
}

void desk_add_test(const char *path, DeskTest test)
{
    g_test_add(path, Desk, NULL, desk_open, test, desk_close);
}

void desk_act(Desk *desk, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *detailed = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_autoptr(GError) error = NULL;
    g_action_parse_detailed_name(detailed, &name, &target, &error);
    g_assert_no_error(error);
    g_assert_true(g_action_group_has_action(G_ACTION_GROUP(desk->window), name));
    g_action_group_activate_action(G_ACTION_GROUP(desk->window), name, target);
}

void desk_xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *command = g_strconcat("xdotool ", words, NULL);
    int status = -1;
    g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
    gdk_display_sync(gdk_display_get_default());
    /* Motion waits for the next frame. */
    desk_pass_time(40);
}

static Window window_id(gpointer widget)
{
    /* GTK has deprecated X11 as a whole, but xdotool works nothing else. */
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
    G_GNUC_END_IGNORE_DEPRECATIONS
}

void desk_wait_for_layout(gpointer widget)
{
    WAIT_UNTIL(gtk_widget_get_mapped(widget) && gtk_widget_get_width(widget) > 0);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
    WAIT_UNTIL(gdk_frame_clock_get_frame_counter(clock) > frame);
}

void desk_focus(gpointer window)
{
    desk_wait_for_layout(window);
    desk_xdotool("windowfocus %lu", window_id(window));
    WAIT_UNTIL(gtk_window_is_active(window));
}

void desk_offer_focus(gpointer window)
{
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    GdkDisplay *display = gdk_display_get_default();
    gdk_x11_display_error_trap_push(display);
    XSetInputFocus(gdk_x11_display_get_xdisplay(display), window_id(window), RevertToParent,
                   CurrentTime);
    gdk_x11_display_error_trap_pop_ignored(display);
    G_GNUC_END_IGNORE_DEPRECATIONS
    gdk_display_sync(display);
}

void desk_point_at_once(gpointer widget, FmcXY pixel)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t at;
    FmcXY border;
    g_assert_true(gtk_widget_compute_point(widget, GTK_WIDGET(native),
                                           &GRAPHENE_POINT_INIT(pixel.x, pixel.y), &at));
    gtk_native_get_surface_transform(native, &border.x, &border.y);
    desk_xdotool("mousemove --window %lu %d %d", window_id(widget), (int)(at.x + border.x),
                 (int)(at.y + border.y));
}

void desk_point_at(gpointer widget, FmcXY pixel)
{
    desk_wait_for_layout(widget);
    desk_point_at_once(widget, pixel);
}

void desk_point_along(gpointer widget, double share)
{
    desk_wait_for_layout(widget);
    desk_point_at(
        widget, (FmcXY){share * gtk_widget_get_width(widget), gtk_widget_get_height(widget) / 2.0});
}

void desk_click(gpointer widget)
{
    desk_point_along(widget, 0.5);
    desk_xdotool("click 1");
}

static gboolean is_called(GtkWidget *widget, const char *name)
{
    return g_str_equal(gtk_widget_get_name(widget), name) ||
           g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), name) == 0 ||
           (GTK_IS_ACTIONABLE(widget) &&
            g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)), name) == 0);
}

static void collect(GtkWidget *widget, GType type, GPtrArray *found)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    if (G_TYPE_CHECK_INSTANCE_TYPE(widget, type))
        g_ptr_array_add(found, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect(child, type, found);
}

GPtrArray *desk_collect(gpointer root, GType type)
{
    GPtrArray *found = g_ptr_array_new();
    collect(root, type, found);
    return found;
}

static GtkWidget *search(GtkWidget *widget, const char *name)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = is_called(widget, name) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, name);
    return found;
}

gpointer desk_find(gpointer root, const char *name)
{
    WAIT_UNTIL(search(root, name));
    return search(root, name);
}

void desk_wait_for_text(Desk *desk, const char *name, const char *text)
{
    GtkInscription *inscription = desk_find(desk->window, name);
    gint64 give_up = g_get_monotonic_time() + DESK_PATIENCE;
    for (;; desk_turn()) {
        const char *shown = gtk_inscription_get_text(inscription);
        if (shown && strstr(shown, text))
            return;
        if (g_get_monotonic_time() > give_up)
            g_error("“%s” is not in “%s”", text, shown);
    }
}

gpointer desk_dialog(GType type)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next)
        if (g_type_is_a(G_OBJECT_TYPE(item->data), type) && gtk_widget_get_visible(item->data))
            return item->data;
    return NULL;
}

gboolean desk_flag(gpointer object, const char *property)
{
    gboolean value = FALSE;
    g_object_get(object, property, &value, NULL);
    return value;
}

FmcSnapshot *desk_latest(const Desk *desk)
{
    return fmc_lane_get_latest(desk->lane);
}

gint64 desk_iteration(const Desk *desk)
{
    const FmcSnapshot *latest = desk_latest(desk);
    return latest ? latest->iteration : -1;
}

void desk_wait_for_tours(Desk *desk)
{
    WAIT_UNTIL(desk_iteration(desk) > 0);
}

void desk_wait_for_end(Desk *desk)
{
    WAIT_UNTIL(desk_iteration(desk) > 0 && desk_latest(desk)->finished);
}

double desk_setting(const Desk *desk, FmcSettingId id)
{
    return fmc_settings_get_number(fmc_lane_get_settings(desk->lane), id);
}

char *desk_file(const char *name, const char *content)
{
    char *path = g_build_filename(g_get_home_dir(), name, NULL);
    if (content)
        g_assert_true(g_file_set_contents(path, content, -1, NULL));
    return path;
}
