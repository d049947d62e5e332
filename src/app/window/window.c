#include "app/window/window.h"

#include "app/map/map-stage.h"
#include "app/open/actions.h"
#include "app/panels/lesson-card.h"
#include "app/panels/matrix-view.h"
#include "app/panels/panel-stack.h"
#include "app/panels/sidebar.h"
#include "app/panels/transport.h"
#include "app/widgets/menus.h"
#include "app/widgets/toasts.h"
#include "app/widgets/widgets.h"
#include "app/window/actions.h"
#include "app/window/appearance.h"
#include "app/window/exporter.h"
#include "app/window/preferences.h"
#include "app/window/shortcuts.h"

#include <glib/gi18n.h>

struct _FmcWindow {
    AdwApplicationWindow parent_instance;

    FmcSession *session;
    FmcLessonPlayer *lesson_player;
    AdwWindowTitle *title;
    GtkWidget *spinner;
    AdwToastOverlay *toasts;
    FmcMapStage *stage;
    GtkOrientable *lesson_box;
    FmcLessonCard *lesson_card;
    GMenu *samples_menu, *lessons_menu, *recent_menu;

    FmcSaver *saver;
    FmcRecovery *recovery;
    FmcOpener *opener;
    FmcExporter *exporter;
    FmcAppearance *appearance;
};

G_DEFINE_FINAL_TYPE(FmcWindow, fmc_window, ADW_TYPE_APPLICATION_WINDOW)

FmcSession *fmc_window_get_session(FmcWindow *self)
{
    return self->session;
}

FmcLessonPlayer *fmc_window_get_lesson_player(FmcWindow *self)
{
    return self->lesson_player;
}

FmcOpener *fmc_window_get_opener(FmcWindow *self)
{
    return self->opener;
}

FmcRecovery *fmc_window_get_recovery(FmcWindow *self)
{
    return self->recovery;
}

static void show_title(FmcWindow *self)
{
    const FmcPoints *points = fmc_session_get_points(self->session);
    g_autofree char *name = g_strconcat(fmc_session_is_unsaved(self->session) ? "• " : "",
                                        points->title ? points->title : _("Untitled"), NULL);
    g_autofree char *count =
        g_strdup_printf(ngettext("%d point", "%d points", points->n), points->n);
    g_autofree char *title = g_strdup_printf("%s – Formicary", name);
    adw_window_title_set_title(self->title, name);
    adw_window_title_set_subtitle(self->title, count);
    gtk_window_set_title(GTK_WINDOW(self), title);
}

static void on_notice(FmcWindow *self, const char *message)
{
    fmc_toast_show(self->toasts, message);
}

static void focus_map(FmcWindow *self)
{
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(fmc_map_stage_get_map(self->stage)));
}

/* Two maps, or a map and the matrix, need the whole width, so the lesson moves above them. */
static void place_lesson(FmcWindow *self)
{
    gboolean above = fmc_playback_get_rival(fmc_session_get_playback(self->session)) ||
                     fmc_workspace_shows_matrix(fmc_session_get_workspace(self->session));
    gtk_orientable_set_orientation(self->lesson_box,
                                   above ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
    fmc_lesson_card_set_banner(self->lesson_card, above);
}

static void destroy(gpointer self)
{
    gtk_window_destroy(self);
}

static gboolean fmc_window_close_request(GtkWindow *window)
{
    FmcWindow *self = FMC_WINDOW(window);
    fmc_opener_cancel(self->opener);
    fmc_saver_confirm(self->saver, FMC_UNSAVED_ALL, destroy, self);
    return TRUE;
}

static void fmc_window_unrealize(GtkWidget *widget)
{
    FmcWindow *self = FMC_WINDOW(widget);
    fmc_opener_cancel(self->opener);
    fmc_session_close(self->session);
    GTK_WIDGET_CLASS(fmc_window_parent_class)->unrealize(widget);
}

static void fmc_window_finalize(GObject *object)
{
    FmcWindow *self = FMC_WINDOW(object);
    g_object_unref(self->opener);
    g_object_unref(self->saver);
    g_object_unref(self->recovery);
    g_object_unref(self->exporter);
    g_object_unref(self->appearance);
    G_OBJECT_CLASS(fmc_window_parent_class)->finalize(object);
}

static void fmc_window_class_init(FmcWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_window_finalize;
    widget_class->unrealize = fmc_window_unrealize;
    GTK_WINDOW_CLASS(klass)->close_request = fmc_window_close_request;

    g_type_ensure(FMC_TYPE_LESSON_PLAYER);
    g_type_ensure(FMC_TYPE_LESSON_CARD);
    g_type_ensure(FMC_TYPE_MAP_STAGE);
    g_type_ensure(FMC_TYPE_MATRIX_VIEW);
    g_type_ensure(FMC_TYPE_PANEL_STACK);
    g_type_ensure(FMC_TYPE_SESSION);
    g_type_ensure(FMC_TYPE_SIDEBAR);
    g_type_ensure(FMC_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, session);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lesson_player);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, title);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, spinner);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, stage);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lesson_box);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lesson_card);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, samples_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lessons_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, recent_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_notice);
    gtk_widget_class_bind_template_callback(widget_class, show_title);
    fmc_widget_class_bind_logic(widget_class);
}

static void fmc_window_init(FmcWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_menu_fill_samples(self->samples_menu);
    fmc_menu_fill_lessons(self->lessons_menu, fmc_lesson_player_get_lessons(self->lesson_player));

    FmcWorkspace *workspace = fmc_session_get_workspace(self->session);
    fmc_object_watch(workspace, "notify::presenting", G_CALLBACK(focus_map), self);
    fmc_object_watch(workspace, "notify::teaching", G_CALLBACK(focus_map), self);
    fmc_object_watch(workspace, "notify::editing", G_CALLBACK(focus_map), self);
    fmc_object_watch(workspace, "notify::picking-depot", G_CALLBACK(focus_map), self);
    fmc_object_follow(fmc_session_get_document(self->session), "notify::points",
                      G_CALLBACK(show_title), self);
    fmc_object_watch(workspace, "notify::shows-matrix", G_CALLBACK(place_lesson), self);
    fmc_object_follow(fmc_session_get_playback(self->session), "notify::racing",
                      G_CALLBACK(place_lesson), self);
    fmc_widget_name_controls(self);
    focus_map(self);
}

static void add_actions(FmcWindow *self)
{
    GActionMap *map = G_ACTION_MAP(self);
    fmc_add_shortcuts(GTK_APPLICATION_WINDOW(self));
    fmc_add_open_actions(self->opener);
    fmc_add_road_actions(self->opener);
    fmc_add_edit_actions(map, self->session);
    fmc_add_run_actions(map, self->session);
    fmc_add_study_actions(map, self->session);
    fmc_add_lesson_actions(self->opener);
    fmc_add_view_actions(map, self->session, fmc_map_stage_get_map(self->stage));
}

FmcWindow *fmc_window_new(GtkApplication *application, GSettings *preferences)
{
    FmcWindow *self = g_object_new(FMC_TYPE_WINDOW, "application", application, NULL);
    GtkWindow *window = GTK_WINDOW(self);
    self->saver = fmc_saver_new(window, self->session, preferences);
    self->recovery = fmc_recovery_new(window, self->session);
    self->opener = fmc_opener_new(self->saver, self->lesson_player);
    self->exporter = fmc_exporter_new(window, self->session);
    self->appearance = fmc_appearance_new(window, self->session);
    add_actions(self);
    g_object_bind_property(self->opener, "busy", self->spinner, "visible", G_BINDING_SYNC_CREATE);

    fmc_preferences_bind_size(preferences, window);
    fmc_preferences_bind_recent(preferences, self->recent_menu);
    if (preferences)
        g_settings_bind(preferences, "show-help", fmc_session_get_workspace(self->session),
                        "show-help", G_SETTINGS_BIND_GET);
    return self;
}
