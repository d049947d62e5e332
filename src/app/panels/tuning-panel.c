#include "app/panels/tuning-panel.h"

#include "app/panels/sweep-form.h"
#include "app/panels/sweep-view.h"
#include "app/panels/tuning-form.h"
#include "app/panels/tuning-view.h"
#include "app/widgets/menus.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcTuningPanel {
    FmcSessionBin parent_instance;

    GtkDropDown *chooser;
    GtkStringList *titles;
    GtkMenuButton *tune, *sweep;
    GMenu *rivals_menu;
    GtkStack *results;
    gboolean listing; /* the chooser is being brought up to date, not used */
};

G_DEFINE_FINAL_TYPE(FmcTuningPanel, fmc_tuning_panel, FMC_TYPE_SESSION_BIN)

static FmcStudy *get_study(FmcTuningPanel *self)
{
    return fmc_session_get_study(fmc_session_bin_get_session(self));
}

static void list_entries(FmcTuningPanel *self)
{
    FmcStudy *study = get_study(self);
    guint count = fmc_study_count(study);
    guint listed = g_list_model_get_n_items(G_LIST_MODEL(self->titles));
    g_autoptr(GPtrArray) titles = g_ptr_array_new_null_terminated(count + 1, g_free, TRUE);
    gboolean same = count == listed;
    int sweeps = 0;
    int tunings = 0;
    for (guint i = 0; i < count; i++) {
        char *title = fmc_study_at(study, i).sweep ? g_strdup_printf(_("Sweep %d"), ++sweeps)
                                                   : g_strdup_printf(_("Tuning %d"), ++tunings);
        same = same && g_str_equal(title, gtk_string_list_get_string(self->titles, i));
        g_ptr_array_add(titles, title);
    }
    self->listing = TRUE;
    if (!same)
        gtk_string_list_splice(self->titles, 0, listed, (const char **)titles->pdata);
    gtk_drop_down_set_selected(self->chooser, fmc_study_get_shown(study));
    self->listing = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self->chooser), count > 1);
}

static void refresh(FmcTuningPanel *self)
{
    FmcStudy *study = get_study(self);
    const char *page = fmc_study_get_table(study) ? "sweep" : "hint";
    gtk_stack_set_visible_child_name(self->results, fmc_study_get_tuning(study) ? "tuning" : page);
    list_entries(self);
}

static void on_chosen(FmcTuningPanel *self)
{
    if (!self->listing)
        fmc_study_show(get_study(self), gtk_drop_down_get_selected(self->chooser));
}

static void fmc_tuning_panel_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcTuningPanel *self = FMC_TUNING_PANEL(bin);
    gtk_menu_button_set_popover(self->tune, fmc_tuning_form_new(session));
    gtk_menu_button_set_popover(self->sweep, fmc_sweep_form_new(session));
    fmc_object_watch(self->chooser, "notify::selected", G_CALLBACK(on_chosen), self);
    fmc_object_follow(fmc_session_get_study(session), "changed", G_CALLBACK(refresh), self);
}

static void fmc_tuning_panel_class_init(FmcTuningPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_tuning_panel_attach;
    g_type_ensure(FMC_TYPE_SWEEP_VIEW);
    g_type_ensure(FMC_TYPE_TUNING_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("tuning-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, chooser);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, titles);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, tune);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, sweep);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, rivals_menu);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningPanel, results);
}

static void fmc_tuning_panel_init(FmcTuningPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_menu_fill_rivals(self->rivals_menu);
}
