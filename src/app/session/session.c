#include "app/session/session.h"

#include "app/session/session-private.h"
#include "content/samples.h"

enum {
    PROP_UNSAVED = 1,
    PROP_DOCUMENT,
    PROP_PLAYBACK,
    PROP_VIEW_STATE,
    PROP_WORKSPACE,
    PROP_STUDY,
};

G_DEFINE_FINAL_TYPE(FmcSession, fmc_session, G_TYPE_OBJECT)

FmcDocument *fmc_session_get_document(FmcSession *self)
{
    return self->document;
}

FmcPlayback *fmc_session_get_playback(FmcSession *self)
{
    return self->playback;
}

FmcViewState *fmc_session_get_view_state(FmcSession *self)
{
    return self->view_state;
}

FmcWorkspace *fmc_session_get_workspace(FmcSession *self)
{
    return self->workspace;
}

FmcRunList *fmc_session_get_runs(FmcSession *self)
{
    return fmc_study_get_runs(self->study);
}

FmcRoadDistances *fmc_session_get_road_distances(FmcSession *self)
{
    return self->road_distances;
}

FmcStudy *fmc_session_get_study(FmcSession *self)
{
    return self->study;
}

FmcChanges *fmc_session_get_changes(FmcSession *self)
{
    return self->changes;
}

FmcColonySettings *fmc_session_get_colony_settings(FmcSession *self)
{
    return self->colony_settings;
}

FmcPoints *fmc_session_get_points(FmcSession *self)
{
    return fmc_document_get_points(self->document);
}

FmcLane *fmc_session_get_lane(FmcSession *self)
{
    return fmc_playback_get_lane(self->playback);
}

const FmcTheme *fmc_session_get_theme(FmcSession *self)
{
    return fmc_view_state_get_theme(self->view_state);
}

gboolean fmc_session_is_unsaved(FmcSession *self)
{
    return self->unsaved;
}

static void update_unsaved(FmcSession *self)
{
    fmc_object_set_flag(self, "unsaved", &self->unsaved, fmc_changes_get(self->changes) != 0);
}

gboolean fmc_session_get_colony_chosen(FmcSession *self)
{
    return self->colony_chosen;
}

void fmc_session_set_colony_chosen(FmcSession *self, gboolean chosen)
{
    self->colony_chosen = chosen;
}

void fmc_session_notify(FmcSession *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!self->closed)
        g_signal_emit_by_name(self, "notice", message);
}

gboolean fmc_session_report(FmcSession *self, const GError *error)
{
    if (error)
        fmc_session_notify(self, "%s", error->message);
    return error != NULL;
}

void fmc_session_close(FmcSession *self)
{
    if (self->closed)
        return;
    self->closed = TRUE;
    fmc_road_distances_cancel(self->road_distances);
    fmc_study_stop(self->study);
    fmc_playback_close(self->playback);
}

gboolean fmc_session_is_closed(FmcSession *self)
{
    return self->closed;
}

static void fmc_session_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcSession *self = FMC_SESSION(object);
    const gpointer parts[] = {
        [PROP_DOCUMENT] = self->document,     [PROP_PLAYBACK] = self->playback,
        [PROP_VIEW_STATE] = self->view_state, [PROP_WORKSPACE] = self->workspace,
        [PROP_STUDY] = self->study,
    };
    if (id == PROP_UNSAVED)
        g_value_set_boolean(value, self->unsaved);
    else
        g_value_set_object(value, parts[id]);
}

static void fmc_session_finalize(GObject *object)
{
    FmcSession *self = FMC_SESSION(object);
    g_clear_handle_id(&self->figures_timer, g_source_remove);
    g_object_unref(self->document);
    g_object_unref(self->playback);
    g_object_unref(self->view_state);
    g_object_unref(self->workspace);
    g_object_unref(self->road_distances);
    g_object_unref(self->study);
    g_object_unref(self->changes);
    fmc_colony_settings_free(self->colony_settings);
    G_OBJECT_CLASS(fmc_session_parent_class)->finalize(object);
}

static void fmc_session_class_init(FmcSessionClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = fmc_session_get_property;
    G_OBJECT_CLASS(klass)->finalize = fmc_session_finalize;
    fmc_class_add_flag(klass, PROP_UNSAVED, "unsaved", G_PARAM_READABLE);
    fmc_class_add_part(klass, PROP_DOCUMENT, "document", FMC_TYPE_DOCUMENT);
    fmc_class_add_part(klass, PROP_PLAYBACK, "playback", FMC_TYPE_PLAYBACK);
    fmc_class_add_part(klass, PROP_VIEW_STATE, "view-state", FMC_TYPE_VIEW_STATE);
    fmc_class_add_part(klass, PROP_WORKSPACE, "workspace", FMC_TYPE_WORKSPACE);
    fmc_class_add_part(klass, PROP_STUDY, "study", FMC_TYPE_STUDY);
    fmc_class_add_signal(klass, "opened");
    fmc_class_add_signal(klass, "scene-changed");
    fmc_class_add_signal(klass, "figures-changed");
    g_signal_new("notice", FMC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

/* It starts with a blank map. */
static void fmc_session_init(FmcSession *self)
{
    self->document = fmc_document_new();
    self->playback = fmc_playback_new();
    self->view_state = fmc_view_state_new();
    self->workspace = fmc_workspace_new();
    self->road_distances = fmc_road_distances_new(self->document);
    self->study = fmc_study_new();
    fmc_object_watch(self->document, "notify::modified", G_CALLBACK(update_unsaved), self);
    self->changes =
        fmc_changes_new(self->document, fmc_session_get_lane(self), self->study, self->workspace);
    fmc_object_watch(self->changes, "notify::any", G_CALLBACK(update_unsaved), self);
    fmc_session_connect_points(self);
    fmc_session_connect_figures(self);
    fmc_session_connect_view(self);

    g_autoptr(FmcSettings) settings = fmc_sample_settings();
    fmc_session_open(self, fmc_session_get_points(self), &(FmcPointsOrigin){0}, settings, NULL,
                     NULL);
}
