/* Puts the window together, and keeps its header in step with the session. */
#include "app/window-private.h"

#include "app/ant-panel.h"
#include "app/chart-panels.h"
#include "app/menus.h"
#include "app/status-bar.h"
#include "app/sweep-form.h"
#include "app/sweep-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

G_DEFINE_FINAL_TYPE(FmcWindow, fmc_window, ADW_TYPE_APPLICATION_WINDOW)

/* The slider holds log₁₀ of the pace, and its upper end stands for no throttle at all. */
static double top_speed(const FmcWindow *self)
{
    return gtk_adjustment_get_upper(gtk_range_get_adjustment(self->speed));
}

static void on_speed_slid(FmcWindow *self)
{
    const double last_stretch = 0.15;
    double speed = gtk_range_get_value(self->speed);
    gboolean at_top = speed > top_speed(self) - last_stretch;
    if (!self->updating)
        fmc_session_set_pace(self->session, at_top ? 0 : round(pow(10, speed)));
}

static void show_transport(FmcWindow *self)
{
    gboolean running = fmc_session_is_running(self->session);
    gtk_button_set_icon_name(self->play, running ? "media-playback-pause-symbolic"
                                                 : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), running ? _("Pause") : _("Run"));
    fmc_widget_name_controls(self->play);

    int pace = (int)ceil(self->session->pace);
    g_autofree char *tooltip =
        pace == 0 ? g_strdup(_("Speed: unthrottled"))
                  : g_strdup_printf(ngettext("Speed: %d iteration a second",
                                             "Speed: %d iterations a second", pace),
                                    pace);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->speed), tooltip);
    fmc_widget_name_controls(self->speed);
    self->updating = TRUE;
    if (!(gtk_widget_get_state_flags(GTK_WIDGET(self->speed)) & GTK_STATE_FLAG_ACTIVE) &&
        (pace == 0 || round(pow(10, gtk_range_get_value(self->speed))) != pace))
        gtk_range_set_value(self->speed, pace == 0 ? top_speed(self) : log10(pace));
    self->updating = FALSE;
}

static void show_title(FmcWindow *self)
{
    const FmcPoints *points = fmc_session_points(self->session);
    g_autofree char *name =
        g_strconcat(fmc_document_is_modified(self->session->document) ? "• " : "",
                    points->title ? points->title : _("Untitled"), NULL);
    g_autofree char *count =
        g_strdup_printf(ngettext("%d point", "%d points", points->n), points->n);
    g_autofree char *title = g_strdup_printf("%s – Formicary", name);
    adw_window_title_set_title(self->title, name);
    adw_window_title_set_subtitle(self->title, count);
    gtk_window_set_title(GTK_WINDOW(self), title);
}

static void on_change(gpointer watcher, FmcChange change)
{
    if (!(change & FMC_CHANGE_MODE))
        return;
    show_transport(watcher);
    show_title(watcher);
}

/* A new notice replaces the last, so a slider that is refused fifty times says so once. */
static void on_notice(FmcWindow *self, const char *message)
{
    const int letters_a_second = 12;
    if (self->closed)
        return;
    if (self->toast)
        adw_toast_dismiss(self->toast);
    AdwToast *toast = adw_toast_new("");
    GtkLabel *label = GTK_LABEL(gtk_label_new(message));
    gtk_label_set_wrap(label, TRUE);
    gtk_label_set_wrap_mode(label, PANGO_WRAP_WORD_CHAR);
    gtk_label_set_natural_wrap_mode(label, GTK_NATURAL_WRAP_NONE);
    gtk_label_set_max_width_chars(label, 80);
    adw_toast_set_custom_title(toast, GTK_WIDGET(label));
    adw_toast_set_timeout(toast, 2 + g_utf8_strlen(message, -1) / letters_a_second);
    g_set_weak_pointer(&self->toast, toast);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void follow_style(FmcWindow *self)
{
    const double presentation_scale = 1.6;
    AdwStyleManager *style = adw_style_manager_get_default();
    FmcTheme theme = {
        .dark = adw_style_manager_get_dark(style),
        .high_contrast = adw_style_manager_get_high_contrast(style),
        .text_scale = self->session->presenting ? presentation_scale : 1,
    };
    if (!self->closed)
        fmc_session_set_theme(self->session, &theme);
}

void fmc_window_set_presenting(FmcWindow *self, gboolean presenting)
{
    self->session->presenting = presenting;
    gtk_widget_set_visible(self->header, !presenting);
    gtk_widget_set_visible(GTK_WIDGET(self->sidebar_slot), !presenting);
    gtk_widget_set_visible(self->lower_pane, !presenting);
    if (presenting) {
        gtk_widget_add_css_class(GTK_WIDGET(self), "presenting");
        gtk_window_fullscreen(GTK_WINDOW(self));
    } else {
        gtk_widget_remove_css_class(GTK_WIDGET(self), "presenting");
        gtk_window_unfullscreen(GTK_WINDOW(self));
    }
    gtk_widget_grab_focus(GTK_WIDGET(self->map));
    follow_style(self);
}

void fmc_window_show_panel(FmcWindow *self, const char *name)
{
    if (gtk_stack_get_child_by_name(self->panels, name))
        gtk_stack_set_visible_child_name(self->panels, name);
}

static void on_panel_shown(FmcWindow *self)
{
    const char *name = gtk_stack_get_visible_child_name(self->panels);
    gboolean has_tools = name && gtk_stack_get_child_by_name(self->panel_tools, name);
    gtk_stack_set_visible_child_name(self->panel_tools, has_tools ? name : "none");
}

static gboolean on_drop(FmcWindow *self, const GValue *value)
{
    fmc_window_load(self, fmc_load_new_for_file(g_value_get_object(value)));
    return TRUE;
}

static gboolean fmc_window_close_request(GtkWindow *window)
{
    fmc_window_open(FMC_WINDOW(window), g_new0(FmcOpening, 1));
    return TRUE;
}

/* Work under way may keep the window alive past this, and must then leave its widgets alone. */
static void fmc_window_unrealize(GtkWidget *widget)
{
    FmcWindow *self = FMC_WINDOW(widget);
    self->closed = TRUE;
    g_cancellable_cancel(self->loading);
    fmc_session_close(self->session);
    GTK_WIDGET_CLASS(fmc_window_parent_class)->unrealize(widget);
}

static void fmc_window_dispose(GObject *object)
{
    FmcWindow *self = FMC_WINDOW(object);
    g_signal_handlers_disconnect_by_data(self->session, self);
    if (self->panels)
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->panels), self);
    G_OBJECT_CLASS(fmc_window_parent_class)->dispose(object);
}

static void fmc_window_finalize(GObject *object)
{
    FmcWindow *self = FMC_WINDOW(object);
    g_clear_weak_pointer(&self->toast);
    g_clear_pointer(&self->waiting, fmc_opening_free);
    g_clear_object(&self->loading);
    g_clear_object(&self->preferences);
    g_ptr_array_unref(self->lessons);
    g_object_unref(self->session);
    G_OBJECT_CLASS(fmc_window_parent_class)->finalize(object);
}

static void fmc_window_class_init(FmcWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = fmc_window_dispose;
    G_OBJECT_CLASS(klass)->finalize = fmc_window_finalize;
    widget_class->unrealize = fmc_window_unrealize;
    GTK_WINDOW_CLASS(klass)->close_request = fmc_window_close_request;

    g_type_ensure(FMC_TYPE_LESSON_CARD);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, title);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, header);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, play);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, speed);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, spinner);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, sidebar_slot);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, stage_slot);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, status_slot);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lower_pane);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, panels);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, panel_tools);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lesson_card);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, samples_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, lessons_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, rivals_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcWindow, sweep);
    gtk_widget_class_bind_template_callback(widget_class, on_speed_slid);
    gtk_widget_class_bind_template_callback(widget_class, on_panel_shown);
}

static void add_parts(FmcWindow *self)
{
    FmcSession *session = self->session;
    FmcMapStage *stage = fmc_map_stage_new(session);
    self->map = fmc_map_stage_get_map(stage);
    self->sidebar = fmc_sidebar_new(session);
    adw_bin_set_child(self->stage_slot, GTK_WIDGET(stage));
    adw_bin_set_child(self->sidebar_slot, GTK_WIDGET(self->sidebar));
    adw_bin_set_child(self->status_slot, fmc_status_bar_new(session));

    gtk_stack_add_titled(self->panels, fmc_progress_panel_new(session), "progress", _("Progress"));
    gtk_stack_add_titled(self->panels, fmc_tours_panel_new(session), "tours", _("Tours"));
    gtk_stack_add_titled(self->panels, fmc_pheromone_panel_new(session), "pheromone",
                         _("Pheromone"));
    gtk_stack_add_titled(self->panels, fmc_ant_panel_new(session), "ant", _("Ant"));
    gtk_stack_add_titled(self->panels, fmc_sweep_view_new(session), "tuning", _("Tuning"));
    gtk_menu_button_set_popover(self->sweep, fmc_sweep_form_new(session));
}

static void fmc_window_init(FmcWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->session = fmc_session_new();
    self->lessons = fmc_lessons_load();
    fmc_menu_fill_samples(self->samples_menu);
    fmc_menu_fill_rivals(self->rivals_menu);
    fmc_menu_fill_lessons(self->lessons_menu, self->lessons);
    add_parts(self);
    fmc_window_add_run_actions(self);
    fmc_window_add_view_actions(self);
    fmc_window_add_file_actions(self);

    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));

    fmc_session_watch(self->session, self, on_change);
    g_signal_connect_swapped(self->session, "notice", G_CALLBACK(on_notice), self);
    g_signal_connect_object(adw_style_manager_get_default(), "notify", G_CALLBACK(follow_style),
                            self, G_CONNECT_SWAPPED);
    follow_style(self);
    fmc_widget_name_controls(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->map));
}

FmcWindow *fmc_window_new(GtkApplication *application, GSettings *preferences)
{
    FmcWindow *self = g_object_new(FMC_TYPE_WINDOW, "application", application, NULL);
    g_set_object(&self->preferences, preferences);
    fmc_window_bind_preferences(self);
    return self;
}
