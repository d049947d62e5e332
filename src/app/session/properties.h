/* What the state objects share in declaring and changing their properties and signals. */
#pragma once

#include <glib-object.h>

/* A boolean that starts FALSE. `access` is G_PARAM_READABLE or G_PARAM_READWRITE. */
void fmc_class_add_flag(gpointer klass, guint id, const char *name, GParamFlags access);

/* A read-only string. */
void fmc_class_add_text(gpointer klass, guint id, const char *name);

/* A read-only property that holds an object of this type. */
void fmc_class_add_part(gpointer klass, guint id, const char *name, GType type);

/* A signal with no arguments. */
void fmc_class_add_signal(gpointer klass, const char *name);

/* Sets the field behind a boolean property, and notifies if that changed it. */
void fmc_object_set_flag(gpointer object, const char *name, gboolean *field, gboolean value);

/* Calls `handler(watcher)` on each `signal` of `source`, for as long as `watcher` lives. */
void fmc_object_watch(gpointer source, const char *signal, GCallback handler, gpointer watcher);

/* The same, and once now. */
void fmc_object_follow(gpointer source, const char *signal, GCallback handler, gpointer watcher);
