#include "actions.h"

#include "parameters.h"

static GPtrArray *list_groups(void)
{
    GPtrArray *groups = g_ptr_array_new();
    g_ptr_array_add(groups, g_application_get_default());
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next)
        if (G_IS_ACTION_GROUP(item->data))
            g_ptr_array_add(groups, item->data);
    return groups;
}

/* NULL unless the action is enabled. */
static GActionGroup *find_group(const char *name)
{
    g_autoptr(GPtrArray) groups = list_groups();
    for (guint i = 0; i < groups->len; i++)
        if (g_action_group_has_action(groups->pdata[i], name) &&
            g_action_group_get_action_enabled(groups->pdata[i], name))
            return groups->pdata[i];
    return NULL;
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *monkey_list_actions(void)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) groups = list_groups();
    for (guint i = 0; i < groups->len; i++) {
        g_autofree char **listed = g_action_group_list_actions(groups->pdata[i]);
        for (char **name = listed; *name; name++)
            g_ptr_array_add(names, *name);
    }
    g_ptr_array_sort(names, compare_names);
    return names;
}

void monkey_activate(Monkey *monkey, const char *name)
{
    GActionGroup *group = find_group(name);
    if (!group)
        return;
    GVariant *parameter = g_action_group_get_action_parameter_type(group, name)
                              ? monkey_make_parameter(monkey, name)
                              : NULL;
    g_autofree char *detailed = g_action_print_detailed_name(name, parameter);
    monkey_log_step(monkey, "%s", detailed);
    monkey_reach(monkey, "action", name);
    g_action_group_activate_action(group, name, parameter);
}

void monkey_act(Monkey *monkey)
{
    g_autoptr(GPtrArray) names = monkey_list_actions();
    g_autoptr(GPtrArray) enabled = g_ptr_array_new();
    g_autoptr(GPtrArray) unreached = g_ptr_array_new();
    for (guint i = 0; i < names->len; i++) {
        if (!find_group(names->pdata[i]))
            continue;
        g_ptr_array_add(enabled, names->pdata[i]);
        if (!monkey_has_reached(monkey, "action", names->pdata[i]))
            g_ptr_array_add(unreached, names->pdata[i]);
    }
    const GPtrArray *pool = unreached->len > 0 ? unreached : enabled;
    const char *name = MONKEY_PICK_FROM(monkey, pool);
    /* A repeat comes while any work that the first began is still pending. */
    do {
        monkey_activate(monkey, name);
        monkey_let_focus_move(monkey);
    } while (monkey_one_in(monkey, 5) && monkey_has_window(monkey));
}
