#include "app/session/properties.h"

void fmc_class_add_flag(gpointer klass, guint id, const char *name, GParamFlags access)
{
    g_object_class_install_property(
        klass, id, g_param_spec_boolean(name, NULL, NULL, FALSE, access | G_PARAM_EXPLICIT_NOTIFY));
}

void fmc_class_add_text(gpointer klass, guint id, const char *name)
{
    g_object_class_install_property(klass, id,
                                    g_param_spec_string(name, NULL, NULL, NULL, G_PARAM_READABLE));
}

void fmc_class_add_part(gpointer klass, guint id, const char *name, GType type)
{
    g_object_class_install_property(klass, id,
                                    g_param_spec_object(name, NULL, NULL, type, G_PARAM_READABLE));
}

void fmc_class_add_signal(gpointer klass, const char *name)
{
    g_signal_new(name, G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

void fmc_object_set_flag(gpointer object, const char *name, gboolean *field, gboolean value)
{
    if (!*field == !value)
        return;
    *field = !!value;
    g_object_notify(object, name);
}

void fmc_object_watch(gpointer source, const char *signal, GCallback handler, gpointer watcher)
{
    g_signal_connect_object(source, signal, handler, watcher, G_CONNECT_SWAPPED);
}

void fmc_object_follow(gpointer source, const char *signal, GCallback handler, gpointer watcher)
{
    fmc_object_watch(source, signal, handler, watcher);
    ((void (*)(gpointer))handler)(watcher);
}
