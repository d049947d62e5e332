#include "app/tuning-panel.h"

#include "app/menus.h"
#include "app/sweep-form.h"
#include "app/sweep-view.h"
#include "app/widgets.h"

struct _FmcTuningPanel {
    GtkBox parent_instance;

    GtkMenuButton *race;
    GtkMenuButton *sweep;
    GtkProgressBar *progress;
    GtkWidget *running;
    GtkStack *pages;

    FmcSession *session;
};

G_DEFINE_FINAL_TYPE(FmcTuningPanel, fmc_tuning_panel, GTK_TYPE_BOX)

static void on_change(gpointer watcher, FmcChange change)
{
    FmcTuningPanel *self = watcher;
    if (!(change & FMC_CHANGE_STUDY))
        return;
    const FmcStudy *study = self->session->study;
    const FmcSweepTable *table = study ? study->table : NULL;
    gtk_stack_set_visible_child_name(self->pages, study ? "results" : "hint");
    gtk_widget_set_visible(self->running, study && !study->finished);
    gtk_progress_bar_set_fraction(self->progress, table ? (double)fmc_sweep_runs_done(table) /
                                                              (table->cell_count * table->seeds)
                                                        : 0);
}

static void fmc_tuning_panel_class_init(FmcTuningPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("tuning-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, race);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, sweep);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, progress);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, running);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, pages);
}

static void fmc_tuning_panel_init(FmcTuningPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GMenuModel) rivals = fmc_race_menu_new();
    gtk_menu_button_set_menu_model(self->race, rivals);
}

GtkWidget *fmc_tuning_panel_new(FmcSession *session)
{
    FmcTuningPanel *self = g_object_new(FMC_TYPE_TUNING_PANEL, NULL);
    self->session = session;
    gtk_menu_button_set_popover(self->sweep, fmc_sweep_form_new(session));
    gtk_stack_add_named(self->pages, fmc_sweep_view_new(session), "results");
    fmc_session_watch(session, self, on_change);
    return GTK_WIDGET(self);
}
