#include "app/widgets/actions.h"

static gboolean to_variant(GBinding *binding, const GValue *from, GValue *to, gpointer unused)
{
    g_value_set_variant(to, g_variant_new_boolean(g_value_get_boolean(from)));
    return TRUE;
}

static GBinding *bind_state(GAction *action, gpointer object, const char *property)
{
    return g_object_bind_property_full(object, property, action, "state", G_BINDING_SYNC_CREATE,
                                       to_variant, NULL, NULL, NULL);
}

static void set_source(GSimpleAction *action, GVariant *value, GBinding *binding)
{
    g_autoptr(GObject) object = g_binding_dup_source(binding);
    g_object_set(object, g_binding_get_source_property(binding), g_variant_get_boolean(value),
                 NULL);
}

void fmc_action_add_switch(GActionMap *map, const char *name, gpointer object, const char *property)
{
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name, NULL, g_variant_new_boolean(FALSE));
    g_signal_connect_object(action, "change-state", G_CALLBACK(set_source),
                            bind_state(G_ACTION(action), object, property), G_CONNECT_DEFAULT);
    g_action_map_add_action(map, G_ACTION(action));
}

void fmc_action_add_choice(GActionMap *map, const char *name, gpointer object, const char *property)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
    g_action_map_add_action(map, G_ACTION(action));
}

void fmc_action_bind_state(GActionMap *map, const char *name, gpointer object, const char *property)
{
    bind_state(g_action_map_lookup_action(map, name), object, property);
}

void fmc_action_bind_enabled(GActionMap *map, const char *name, gpointer object,
                             const char *property)
{
    g_object_bind_property(object, property, g_action_map_lookup_action(map, name), "enabled",
                           G_BINDING_SYNC_CREATE);
}
