#include "app/runs/runs-window.h"

#include "app/dialogs/alert.h"
#include "app/panels/chart.h"
#include "app/runs/run-table-view.h"
#include "app/session/comparing.h"
#include "app/widgets/toasts.h"
#include "app/widgets/widgets.h"
#include "render/charts/studies.h"

#include <glib/gi18n.h>

struct _FmcRunsWindow {
    AdwWindow parent_instance;

    AdwWindowTitle *title;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    FmcRunTableView *table;
    GtkWidget *tools, *working, *progress, *export;
    GtkDropDown *measure, *effort;
    GtkDrawingArea *comparison;

    FmcSession *session;
};

G_DEFINE_FINAL_TYPE(FmcRunsWindow, fmc_runs_window, ADW_TYPE_WINDOW)

static FmcRunList *get_runs(const FmcRunsWindow *self)
{
    return fmc_session_get_runs(self->session);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const FmcRunsWindow *self = data;
    g_autoptr(FmcComparison) comparison = fmc_session_compare(self->session);
    cairo_t *on_image = fmc_chart_image_begin(GTK_WIDGET(area));
    fmc_comparison_draw(on_image, width, height, fmc_session_get_theme(self->session), comparison);
    fmc_chart_image_end(on_image, cr);
}

static void refresh(FmcRunsWindow *self)
{
    guint rows = fmc_run_list_get_table(get_runs(self))->rows->len;
    g_autofree char *count = g_strdup_printf(ngettext("%'u run", "%'u runs", rows), rows);
    adw_window_title_set_subtitle(self->title, count);
    gtk_stack_set_visible_child_name(self->pages, rows > 0 ? "runs" : "empty");
    gtk_drop_down_set_selected(
        self->effort,
        fmc_view_state_get_view(fmc_session_get_view_state(self->session))->chart_effort);
    gtk_widget_queue_draw(GTK_WIDGET(self->comparison));
}

static void on_effort(FmcRunsWindow *self)
{
    g_object_set(fmc_session_get_view_state(self->session), "chart-x",
                 fmc_effort_name(gtk_drop_down_get_selected(self->effort)), NULL);
}

/* The main window may lie behind this one. */
static void on_notice(FmcRunsWindow *self, const char *message)
{
    if (gtk_window_is_active(GTK_WINDOW(self)))
        fmc_toast_show(self->toasts, message);
}

static void on_export(FmcRunsWindow *self)
{
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))),
                               "win.export-runs", NULL);
}

static void on_repeat(FmcRunsWindow *self)
{
    fmc_session_repeat_ticked(self->session);
}

static void on_stop(FmcRunsWindow *self)
{
    fmc_study_cancel(fmc_session_get_study(self->session));
}

static void on_untick(FmcRunsWindow *self)
{
    fmc_run_list_untick_all(get_runs(self));
}

static void on_response(gpointer self, const char *id)
{
    if (g_str_equal(id, "remove"))
        fmc_run_list_remove_ticked(get_runs(self));
}

static void on_remove(FmcRunsWindow *self)
{
    const FmcResponse responses[] = {
        {"cancel", _("_Cancel")},
        {"remove", _("_Remove"), FMC_RESPONSE_DESTRUCTIVE},
        {NULL},
    };
    fmc_alert_ask(GTK_WINDOW(self), _("Remove the ticked runs?"), _("This cannot be undone."),
                  responses, on_response, self);
}

static void fmc_runs_window_finalize(GObject *object)
{
    g_object_unref(FMC_RUNS_WINDOW(object)->session);
    G_OBJECT_CLASS(fmc_runs_window_parent_class)->finalize(object);
}

static void fmc_runs_window_class_init(FmcRunsWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_runs_window_finalize;
    g_type_ensure(FMC_TYPE_RUN_TABLE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("runs-window.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, title);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, table);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, tools);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, working);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, export);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, measure);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, effort);
    gtk_widget_class_bind_template_child(widget_class, FmcRunsWindow, comparison);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
    gtk_widget_class_bind_template_callback(widget_class, on_repeat);
    gtk_widget_class_bind_template_callback(widget_class, on_stop);
    gtk_widget_class_bind_template_callback(widget_class, on_untick);
    gtk_widget_class_bind_template_callback(widget_class, on_remove);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void fmc_runs_window_init(FmcRunsWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int measure = 0; measure < FMC_MEASURES; measure++)
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->measure)),
                               _(fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices[measure].label));
    for (FmcEffort effort = 0; effort < FMC_EFFORT_COUNT; effort++)
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->effort)),
                               _(fmc_effort_label(effort)));
    gtk_drawing_area_set_draw_func(self->comparison, draw, self, NULL);
    fmc_widget_name_controls(self);
}

static void attach(FmcRunsWindow *self, FmcSession *session)
{
    self->session = g_object_ref(session);
    FmcRunList *runs = get_runs(self);
    FmcStudy *study = fmc_session_get_study(session);
    g_object_set(self->table, "session", session, NULL);
    g_object_bind_property(runs, "measure", self->measure, "selected",
                           G_BINDING_SYNC_CREATE | G_BINDING_BIDIRECTIONAL);
    g_object_bind_property(runs, "has-ticks", self->tools, "sensitive", G_BINDING_SYNC_CREATE);
    g_object_bind_property(runs, "has-rows", self->export, "sensitive", G_BINDING_SYNC_CREATE);
    g_object_bind_property(study, "running", self->working, "visible", G_BINDING_SYNC_CREATE);
    g_object_bind_property(study, "fraction", self->progress, "fraction", G_BINDING_SYNC_CREATE);
    fmc_object_follow(runs, "changed", G_CALLBACK(refresh), self);
    fmc_object_watch(fmc_session_get_view_state(session), "changed", G_CALLBACK(refresh), self);
    fmc_object_watch(self->effort, "notify::selected", G_CALLBACK(on_effort), self);
    fmc_object_watch(session, "notice", G_CALLBACK(on_notice), self);
}

void fmc_runs_window_show(GtkWindow *parent, FmcSession *session)
{
    if (fmc_dialog_raise(parent, FMC_TYPE_RUNS_WINDOW))
        return;
    FmcRunsWindow *self = g_object_new(FMC_TYPE_RUNS_WINDOW, "transient-for", parent, NULL);
    attach(self, session);
    gtk_window_present(GTK_WINDOW(self));
}
