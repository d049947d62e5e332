#include "input.h"

#include "../keys.h"

static gboolean takes_pointer(GtkWidget *widget)
{
    return gtk_widget_get_focusable(widget) || GTK_IS_DRAWING_AREA(widget);
}

static GtkWidget *pick_target(Monkey *monkey, GtkWidget *root)
{
    if (root == GTK_WIDGET(monkey->desk->window) && monkey_one_in(monkey, 3))
        return GTK_WIDGET(monkey->desk->map);
    g_autoptr(GPtrArray) widgets = desk_collect(root, GTK_TYPE_WIDGET);
    g_autoptr(GPtrArray) targets = g_ptr_array_new();
    for (guint i = 0; i < widgets->len; i++)
        if (takes_pointer(widgets->pdata[i]))
            g_ptr_array_add(targets, widgets->pdata[i]);
    return targets->len > 0 ? MONKEY_PICK_FROM(monkey, targets) : NULL;
}

static void drag(Monkey *monkey)
{
    desk_xdotool("mousedown 1");
    for (int moves = 1 + monkey_roll(monkey, 4); moves > 0; moves--) {
        int right = monkey_roll(monkey, 121) - 60;
        desk_xdotool("mousemove_relative -- %d %d", right, monkey_roll(monkey, 41) - 20);
    }
    desk_xdotool("mouseup 1");
}

void monkey_use_pointer(Monkey *monkey, GtkWidget *root)
{
    static const char *const clicks[] = {"1", "1", "1", "--repeat 2 --delay 20 1", "4", "5"};
    GtkWidget *target = pick_target(monkey, root);
    if (!target || !gtk_widget_get_mapped(target))
        return;
    FmcXY pixel = {0};
    pixel.x = g_rand_double(monkey->random) * gtk_widget_get_width(target);
    pixel.y = g_rand_double(monkey->random) * gtk_widget_get_height(target);
    gboolean drags = monkey_one_in(monkey, 3);
    gboolean removes = FMC_IS_MAP_VIEW(target) && monkey_one_in(monkey, 5);
    const char *click = removes ? "3" : MONKEY_PICK(monkey, clicks);
    monkey_log_step(monkey, "%s %s on %s", drags ? "drag" : "click", drags ? "1" : click,
                    G_OBJECT_TYPE_NAME(target));
    monkey_reach(monkey, "input", "pointer");
    desk_offer_focus(gtk_widget_get_root(target));
    desk_point_at_once(target, pixel);
    if (drags)
        drag(monkey);
    else
        desk_xdotool("click --delay 1 %s", click);
}

void monkey_hold_key(Monkey *monkey, GtkWidget *root)
{
    static const char *const widget_keys[] = {"Left", "Right",  "Up",  "Down",       "Home",
                                              "End",  "Return", "Tab", "shift+Left", "Escape"};
    g_auto(GStrv) shortcuts = desk_list_shortcuts(monkey->desk);
    const char *keys = monkey_one_in(monkey, 3)
                           ? MONKEY_PICK(monkey, widget_keys)
                           : shortcuts[monkey_roll(monkey, g_strv_length(shortcuts))];
    monkey_log_step(monkey, "hold %s in %s", keys, G_OBJECT_TYPE_NAME(root));
    monkey_reach(monkey, "input", "held key");
    desk_offer_focus(gtk_widget_get_root(root));
    desk_hold(keys, monkey_roll(monkey, 400));
}
