#include "monkey.h"

int monkey_roll(Monkey *monkey, guint count)
{
    return g_rand_int_range(monkey->random, 0, (int)count);
}

gboolean monkey_one_in(Monkey *monkey, guint count)
{
    return monkey_roll(monkey, count) == 0;
}

void monkey_log_step(Monkey *monkey, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *step = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_test_message("%d: %s", ++monkey->steps, step);
}

void monkey_reach(Monkey *monkey, const char *kind, const char *name)
{
    g_hash_table_add(monkey->reached, g_strjoin(" ", kind, name, NULL));
}

gboolean monkey_has_reached(const Monkey *monkey, const char *kind, const char *name)
{
    g_autofree char *goal = g_strjoin(" ", kind, name, NULL);
    return g_hash_table_contains(monkey->reached, goal);
}

gboolean monkey_has_window(const Monkey *monkey)
{
    const Desk *desk = monkey->desk;
    return desk->window && desk->session && !fmc_session_is_closed(desk->session);
}

static gboolean is_focus_hidden(const Monkey *monkey)
{
    GtkWidget *focus =
        monkey_has_window(monkey) ? gtk_window_get_focus(GTK_WINDOW(monkey->desk->window)) : NULL;
    return focus && !gtk_widget_is_visible(focus);
}

void monkey_let_focus_move(const Monkey *monkey)
{
    for (int turns = 0; turns < 200 && is_focus_hidden(monkey); turns++)
        desk_turn();
}
