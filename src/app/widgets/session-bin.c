#include "app/widgets/session-bin.h"

typedef struct {
    FmcSession *session;
} FmcSessionBinPrivate;

enum {
    PROP_SESSION = 1,
};

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(FmcSessionBin, fmc_session_bin, ADW_TYPE_BIN)

static FmcSession **session_field(GObject *object)
{
    FmcSessionBinPrivate *own = fmc_session_bin_get_instance_private(FMC_SESSION_BIN(object));
    return &own->session;
}

FmcSession *fmc_session_bin_get_session(gpointer self)
{
    return *session_field(self);
}

static void fmc_session_bin_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_object(value, *session_field(object));
}

static void fmc_session_bin_set_property(GObject *object, guint id, const GValue *value,
                                         GParamSpec *spec)
{
    FmcSession *session = g_value_get_object(value);
    if (!session || *session_field(object))
        return;
    *session_field(object) = g_object_ref(session);
    if (FMC_SESSION_BIN_GET_CLASS(object)->attach)
        FMC_SESSION_BIN_GET_CLASS(object)->attach(FMC_SESSION_BIN(object), session);
}

static void fmc_session_bin_finalize(GObject *object)
{
    g_clear_object(session_field(object));
    G_OBJECT_CLASS(fmc_session_bin_parent_class)->finalize(object);
}

static void fmc_session_bin_class_init(FmcSessionBinClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_session_bin_get_property;
    object_class->set_property = fmc_session_bin_set_property;
    object_class->finalize = fmc_session_bin_finalize;
    g_object_class_install_property(
        object_class, PROP_SESSION,
        g_param_spec_object("session", NULL, NULL, FMC_TYPE_SESSION, G_PARAM_READWRITE));
}

static void fmc_session_bin_init(FmcSessionBin *self)
{
}
