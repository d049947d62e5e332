#include "controls.h"

#include "../dialogs.h"

/* More points, seeds or pixels than this would only make a step slow. */
enum {
    WIDEST_SPAN = 200,
};

GtkWidget *monkey_find_front(const Monkey *monkey)
{
    if (desk_alert())
        return desk_alert();
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (gtk_widget_get_visible(window))
            return window;
    }
    return GTK_WIDGET(monkey->desk->window);
}

GtkWidget *monkey_find_popover(GtkWidget *root)
{
    g_autoptr(GPtrArray) popovers = desk_collect(root, GTK_TYPE_POPOVER);
    return popovers->len > 0 ? popovers->pdata[popovers->len - 1] : root;
}

static gboolean is_control(GtkWidget *widget)
{
    return GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_SWITCH(widget) ||
           GTK_IS_DROP_DOWN(widget) || GTK_IS_SCALE(widget) || GTK_IS_SPIN_BUTTON(widget) ||
           GTK_IS_ENTRY(widget) || GTK_IS_EXPANDER(widget);
}

/* A control that was just shown has no size until the next frame, and nobody could press it. */
static gboolean has_size(GtkWidget *widget)
{
    return gtk_widget_get_width(widget) > 0 && gtk_widget_get_height(widget) > 0;
}

GPtrArray *monkey_list_controls(GtkWidget *root)
{
    GPtrArray *controls = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GPtrArray) widgets = desk_collect(root, GTK_TYPE_WIDGET);
    for (guint i = 0; i < widgets->len; i++) {
        GtkWidget *widget = widgets->pdata[i];
        if (is_control(widget) && has_size(widget) && gtk_widget_is_sensitive(widget) &&
            !gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS) &&
            !gtk_widget_get_ancestor(widget, g_type_from_name("AdwToastWidget")))
            g_ptr_array_add(controls, g_object_ref(widget));
    }
    return controls;
}

static double pick_number(Monkey *monkey, GtkAdjustment *adjustment)
{
    double low = gtk_adjustment_get_lower(adjustment);
    double span = MIN(gtk_adjustment_get_upper(adjustment) - low, WIDEST_SPAN);
    return low + span * g_rand_double(monkey->random);
}

static void select_item(Monkey *monkey, GtkDropDown *menu)
{
    GListModel *items = gtk_drop_down_get_model(menu);
    if (items && g_list_model_get_n_items(items) > 0)
        gtk_drop_down_set_selected(menu, monkey_roll(monkey, g_list_model_get_n_items(items)));
}

static void type_text(Monkey *monkey, GtkWidget *entry)
{
    static const char *const texts[] = {"", "0", "1", "3", "0.5", "-2", "1,2,5", "Київ", "<b>&"};
    gtk_editable_set_text(GTK_EDITABLE(entry), MONKEY_PICK(monkey, texts));
    g_signal_emit_by_name(entry, "activate");
}

void monkey_work_control(Monkey *monkey, GtkWidget *control)
{
    const char *id = gtk_buildable_get_buildable_id(GTK_BUILDABLE(control));
    monkey_log_step(monkey, "work %s %s in %s", G_OBJECT_TYPE_NAME(control), id ? id : "",
                    G_OBJECT_TYPE_NAME(gtk_widget_get_root(control)));
    if (GTK_IS_BUTTON(control)) {
        g_signal_emit_by_name(control, "clicked");
    } else if (GTK_IS_DROP_DOWN(control)) {
        select_item(monkey, GTK_DROP_DOWN(control));
    } else if (GTK_IS_SCALE(control)) {
        GtkAdjustment *adjustment = gtk_range_get_adjustment(GTK_RANGE(control));
        gboolean handled = FALSE;
        g_signal_emit_by_name(control, "change-value", GTK_SCROLL_JUMP,
                              pick_number(monkey, adjustment), &handled);
    } else if (GTK_IS_SPIN_BUTTON(control)) {
        GtkAdjustment *adjustment = gtk_spin_button_get_adjustment(GTK_SPIN_BUTTON(control));
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(control), pick_number(monkey, adjustment));
    } else if (GTK_IS_ENTRY(control)) {
        type_text(monkey, control);
    } else {
        gtk_widget_activate(control);
    }
}
