#include "app/window/controller.h"

typedef struct {
    GtkWindow *window; /* weak */
    FmcSession *session;
    GSettings *preferences;
} FmcControllerPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(FmcController, fmc_controller, G_TYPE_OBJECT)

static FmcControllerPrivate *fields(gpointer self)
{
    return fmc_controller_get_instance_private(FMC_CONTROLLER(self));
}

FmcSession *fmc_controller_get_session(gpointer self)
{
    return fields(self)->session;
}

GtkWindow *fmc_controller_get_window(gpointer self)
{
    return fmc_session_is_closed(fields(self)->session) ? NULL : fields(self)->window;
}

GSettings *fmc_controller_get_preferences(gpointer self)
{
    return fields(self)->preferences;
}

void fmc_controller_add_actions(gpointer self, const GActionEntry *entries, int count)
{
    g_action_map_add_action_entries(G_ACTION_MAP(fields(self)->window), entries, count, self);
}

static void fmc_controller_finalize(GObject *object)
{
    g_clear_weak_pointer(&fields(object)->window);
    g_clear_object(&fields(object)->session);
    g_clear_object(&fields(object)->preferences);
    G_OBJECT_CLASS(fmc_controller_parent_class)->finalize(object);
}

static void fmc_controller_class_init(FmcControllerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_controller_finalize;
}

static void fmc_controller_init(FmcController *self)
{
}

gpointer fmc_controller_new(GType type, GtkWindow *window, FmcSession *session,
                            GSettings *preferences)
{
    gpointer self = g_object_new(type, NULL);
    g_set_weak_pointer(&fields(self)->window, window);
    g_set_object(&fields(self)->session, session);
    g_set_object(&fields(self)->preferences, preferences);
    return self;
}
