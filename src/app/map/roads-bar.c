#include "app/map/roads-bar.h"

#include "app/widgets/widgets.h"

struct _FmcRoadsBar {
    FmcSessionBin parent_instance;

    GtkLabel *status, *message;
    GtkProgressBar *progress;
    GtkWidget *message_area, *cancel, *blank, *options, *leave;
};

G_DEFINE_FINAL_TYPE(FmcRoadsBar, fmc_roads_bar, FMC_TYPE_SESSION_BIN)

static void show_report(FmcRoadsBar *self)
{
    g_auto(FmcRoadDistancesReport) report = fmc_road_distances_report(
        fmc_session_get_road_distances(fmc_session_bin_get_session(self)));
    gtk_widget_set_visible(GTK_WIDGET(self), report.status != NULL);
    gtk_label_set_text(self->status, report.status ? report.status : "");
    gtk_label_set_text(self->message, report.message ? report.message : "");
    gtk_widget_set_visible(self->message_area, report.message != NULL);
    gtk_progress_bar_set_fraction(self->progress, report.share);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), report.busy);
    gtk_widget_set_visible(self->cancel, report.busy);
    gtk_widget_set_visible(self->blank, report.misses_points);
    gtk_widget_set_visible(self->options, report.has_extract && !report.misses_points);
    gtk_widget_set_visible(self->leave, !report.busy);
}

static void fmc_roads_bar_attach(FmcSessionBin *bin, FmcSession *session)
{
    fmc_object_follow(fmc_session_get_road_distances(session), "changed", G_CALLBACK(show_report),
                      bin);
}

static void fmc_roads_bar_class_init(FmcRoadsBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_roads_bar_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("roads-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, status);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, message);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, progress);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, message_area);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, cancel);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, blank);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, options);
    gtk_widget_class_bind_template_child(widget_class, FmcRoadsBar, leave);
}

static void fmc_roads_bar_init(FmcRoadsBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
