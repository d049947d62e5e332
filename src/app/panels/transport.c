#include "app/panels/transport.h"

#include "app/widgets/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FmcTransport {
    FmcSessionBin parent_instance;

    GtkButton *play;
    GtkRange *speed;

    FmcPlayback *playback;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcTransport, fmc_transport, FMC_TYPE_SESSION_BIN)

/* The slider holds log₁₀ of the pace, and its upper end stands for no throttle at all. */
static double top_speed(const FmcTransport *self)
{
    return gtk_adjustment_get_upper(gtk_range_get_adjustment(self->speed));
}

static double slid_pace(const FmcTransport *self)
{
    const double last_stretch = 0.15;
    double speed = gtk_range_get_value(self->speed);
    if (speed < 0)
        return 1 / round(pow(10, -speed));
    return speed > top_speed(self) - last_stretch ? 0 : round(pow(10, speed));
}

static void on_speed_slid(FmcTransport *self)
{
    if (!self->updating)
        fmc_playback_set_pace(self->playback, slid_pace(self));
}

static void show_running(FmcTransport *self)
{
    gboolean running = fmc_playback_is_running(self->playback);
    gtk_button_set_icon_name(self->play, running ? "media-playback-pause-symbolic"
                                                 : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), running ? _("Pause") : _("Run"));
    fmc_widget_name_controls(self->play);
}

static char *describe_pace(double pace)
{
    if (pace == 0)
        return g_strdup(_("Speed: unthrottled"));
    int count = (int)fmin(round(fmax(pace, 1 / pace)), G_MAXINT);
    return g_strdup_printf(
        pace < 1 ? ngettext("Speed: an iteration in %d second", "Speed: an iteration in %d seconds",
                            count)
                 : ngettext("Speed: %d iteration a second", "Speed: %d iterations a second", count),
        count);
}

static void show_pace(FmcTransport *self)
{
    double pace = fmc_playback_get_pace(self->playback);
    g_autofree char *tooltip = describe_pace(pace);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->speed), tooltip);
    fmc_widget_name_controls(self->speed);
    self->updating = TRUE;
    if (slid_pace(self) != pace)
        gtk_range_set_value(self->speed, pace == 0 ? top_speed(self) : log10(pace));
    self->updating = FALSE;
}

static void fmc_transport_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcTransport *self = FMC_TRANSPORT(bin);
    self->playback = fmc_session_get_playback(session);
    fmc_object_follow(self->playback, "notify::running", G_CALLBACK(show_running), self);
    fmc_object_follow(self->playback, "notify::pace", G_CALLBACK(show_pace), self);
}

static void fmc_transport_class_init(FmcTransportClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_transport_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("transport.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcTransport, play);
    gtk_widget_class_bind_template_child(widget_class, FmcTransport, speed);
    gtk_widget_class_bind_template_callback(widget_class, on_speed_slid);
}

static void fmc_transport_init(FmcTransport *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
