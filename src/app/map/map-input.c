#include "app/map/map-input.h"

#include "app/session/editing.h"
#include "app/session/steering.h"

#include <math.h>

enum {
    CLICK_SLACK = 4, /* pixels that the pointer may move during a click */
    PAN_STEP = 60,
    NUDGE_STEP = 6,
};

typedef struct {
    FmcMapView *view;
    FmcSession *session;
    FmcXY pointer;
    FmcXY pressed;
    FmcXY dragged; /* so far, from where it was pressed */
    gboolean is_drag;
    double pinch;
} Input;

static int get_selected(const Input *input)
{
    return fmc_view_state_get_selected(fmc_session_get_view_state(input->session));
}

static void select_point(const Input *input, int point)
{
    fmc_view_state_select(fmc_session_get_view_state(input->session), point);
}

static gboolean is_editing(const Input *input)
{
    return fmc_workspace_is_editing(fmc_session_get_workspace(input->session));
}

static FmcXY coordinates_at(const Input *input, FmcXY pixel)
{
    FmcCamera camera = fmc_map_view_get_camera(input->view);
    return fmc_camera_pixel_to_coordinates(&camera, pixel);
}

static void on_press(Input *input, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(input->view));
    input->pressed = (FmcXY){x, y};
    input->dragged = (FmcXY){0, 0};
    input->is_drag = FALSE;
    select_point(input, fmc_map_view_point_at(input->view, input->pressed));
}

static void on_drag(Input *input, double dx, double dy)
{
    FmcSession *session = input->session;
    if (!input->is_drag && hypot(dx, dy) < CLICK_SLACK)
        return;
    if (is_editing(input) && get_selected(input) != FMC_NO_POINT) {
        FmcXY to = coordinates_at(input, (FmcXY){input->pressed.x + dx, input->pressed.y + dy});
        fmc_session_move_point(session, get_selected(input), to, input->is_drag);
    } else {
        fmc_map_view_pan(input->view, (FmcXY){dx - input->dragged.x, dy - input->dragged.y});
    }
    input->dragged = (FmcXY){dx, dy};
    input->is_drag = TRUE;
}

static void pick_depot(const Input *input)
{
    if (get_selected(input) == FMC_NO_POINT)
        return;
    if (fmc_workspace_is_picking_depots(fmc_session_get_workspace(input->session)))
        fmc_session_toggle_depot(input->session, get_selected(input));
    else
        fmc_session_set_depot(input->session, get_selected(input));
}

static void on_release(Input *input)
{
    FmcSession *session = input->session;
    if (input->is_drag)
        return;
    if (is_editing(input)) {
        if (get_selected(input) == FMC_NO_POINT)
            fmc_session_add_point(session, coordinates_at(input, input->pressed));
        return;
    }
    /* A new depot restarts the run. So where a depot is optional, as in the colonies that run
     * longest, a click picks one only with the tool. */
    gboolean picks =
        fmc_workspace_has_tool(fmc_session_get_workspace(session)) ||
        fmc_lane_get_colony(fmc_session_get_lane(session))->depot == FMC_DEPOT_REQUIRED;
    if (picks)
        pick_depot(input);
}

static void on_secondary_click(Input *input, int presses, double x, double y)
{
    int point = fmc_map_view_point_at(input->view, (FmcXY){x, y});
    if (is_editing(input) && point != FMC_NO_POINT)
        fmc_session_remove_point(input->session, point);
}

static void on_motion(Input *input, double x, double y)
{
    input->pointer = (FmcXY){x, y};
}

static gboolean on_scroll(Input *input, double dx, double dy, GtkEventControllerScroll *scroll)
{
    const double pixels_a_notch = 30;
    if (gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE)
        dy /= pixels_a_notch;
    fmc_map_view_zoom_at(input->view, input->pointer, pow(FMC_ZOOM_STEP, -dy));
    return TRUE;
}

static void on_pinch_begin(Input *input)
{
    input->pinch = 1;
    input->is_drag = TRUE;
}

static void on_pinch(Input *input, double scale, GtkGesture *gesture)
{
    FmcXY middle = input->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &middle.x, &middle.y);
    fmc_map_view_zoom_at(input->view, middle, scale / input->pinch);
    input->pinch = scale;
}

static gboolean on_arrow(Input *input, int right, int down, GdkModifierType modifiers)
{
    FmcSession *session = input->session;
    if ((modifiers & GDK_SHIFT_MASK) && is_editing(input) && get_selected(input) != FMC_NO_POINT) {
        FmcCamera camera = fmc_map_view_get_camera(input->view);
        FmcXY pixel = fmc_camera_point_to_pixel(&camera, get_selected(input));
        pixel = (FmcXY){pixel.x + NUDGE_STEP * right, pixel.y + NUDGE_STEP * down};
        fmc_session_move_point(session, get_selected(input), coordinates_at(input, pixel), FALSE);
    } else {
        fmc_map_view_pan(input->view, (FmcXY){-PAN_STEP * right, -PAN_STEP * down});
    }
    return TRUE;
}

/* While presenting, in a lesson or following an ant, PageUp and PageDown are left to the window's
 * back and forward actions, unless a tool is on. */
static gboolean select_next(const Input *input, int direction)
{
    FmcWorkspace *workspace = fmc_session_get_workspace(input->session);
    if (!fmc_workspace_has_tool(workspace) &&
        (fmc_workspace_is_presenting(workspace) || fmc_workspace_is_teaching(workspace) ||
         fmc_playback_get_ant(fmc_session_get_playback(input->session)) != FMC_NO_ANT))
        return FALSE;
    int n = fmc_session_get_points(input->session)->n;
    if (n > 0)
        select_point(input, get_selected(input) == FMC_NO_POINT
                                ? 0
                                : (get_selected(input) + direction + n) % n);
    return TRUE;
}

static gboolean on_enter(Input *input)
{
    FmcSession *session = input->session;
    FmcCamera camera = fmc_map_view_get_camera(input->view);
    FmcXY middle = {camera.width / 2, camera.height / 2};
    if (is_editing(input))
        fmc_session_add_point(session, coordinates_at(input, middle));
    else
        pick_depot(input);
    return TRUE;
}

static gboolean on_key(Input *input, guint key, guint code, GdkModifierType modifiers)
{
    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    switch (key) {
    case GDK_KEY_Left:
        return on_arrow(input, -1, 0, modifiers);
    case GDK_KEY_Right:
        return on_arrow(input, 1, 0, modifiers);
    case GDK_KEY_Up:
        return on_arrow(input, 0, -1, modifiers);
    case GDK_KEY_Down:
        return on_arrow(input, 0, 1, modifiers);
    case GDK_KEY_Page_Down:
        return select_next(input, 1);
    case GDK_KEY_Page_Up:
        return select_next(input, -1);
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
        return on_enter(input);
    default:
        return FALSE;
    }
}

static gpointer add_controller(Input *input, gpointer controller, const char *signal,
                               GCallback handler)
{
    g_signal_connect_swapped(controller, signal, handler, input);
    gtk_widget_add_controller(GTK_WIDGET(input->view), controller);
    return controller;
}

void fmc_map_input_attach(FmcMapView *view, FmcSession *session)
{
    Input *input = g_new(Input, 1);
    *input = (Input){.view = view, .session = session};
    g_object_set_data_full(G_OBJECT(view), "fmc-input", input, g_free);

    gpointer drag =
        add_controller(input, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_press));
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), input);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_release), input);

    gpointer click =
        add_controller(input, gtk_gesture_click_new(), "pressed", G_CALLBACK(on_secondary_click));
    gtk_gesture_single_set_button(click, GDK_BUTTON_SECONDARY);

    gpointer pinch =
        add_controller(input, gtk_gesture_zoom_new(), "scale-changed", G_CALLBACK(on_pinch));
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), input);

    add_controller(input, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    add_controller(input, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL),
                   "scroll", G_CALLBACK(on_scroll));
    add_controller(input, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
}
