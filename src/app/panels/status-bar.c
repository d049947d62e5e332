#include "app/panels/status-bar.h"

#include "app/session/describe.h"
#include "app/widgets/widgets.h"
#include "run/narration.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FmcStatusBar {
    FmcSessionBin parent_instance;

    /* Unlike a label, an inscription changes its text without a new layout of the window. */
    GtkInscription *figures;
    GtkRange *timeline;

    FmcSession *session;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcStatusBar, fmc_status_bar, FMC_TYPE_SESSION_BIN)

static gint64 latest_iteration(FmcSession *session)
{
    const FmcSnapshot *latest = fmc_lane_get_latest(fmc_session_get_lane(session));
    return latest ? latest->iteration : 0;
}

/* The slider runs from 0 to 1 over the run so far, so that it keeps still while the run grows. */
static void on_scrubbed(FmcStatusBar *self)
{
    double share = gtk_range_get_value(self->timeline);
    if (!self->updating)
        fmc_playback_scrub(fmc_session_get_playback(self->session),
                           llround(share * (double)latest_iteration(self->session)));
}

static void show_timeline(FmcStatusBar *self)
{
    const double most_steps = 100;
    double latest = (double)latest_iteration(self->session);
    gint64 scrubbed = fmc_playback_get_scrubbed(fmc_session_get_playback(self->session));
    double step = 1 / CLAMP(latest, 1, most_steps);

    self->updating = TRUE;
    gtk_range_set_value(self->timeline, scrubbed == FMC_LIVE ? 1 : (double)scrubbed / latest);
    if (step != gtk_adjustment_get_step_increment(gtk_range_get_adjustment(self->timeline)))
        gtk_range_set_increments(self->timeline, step, 10 * step);
    self->updating = FALSE;
}

static void refresh(FmcStatusBar *self)
{
    FmcLane *lane = fmc_session_get_lane(self->session);
    const FmcSnapshot *snapshot =
        fmc_playback_get_shown(fmc_session_get_playback(self->session), lane);
    g_autofree char *progress = fmc_describe_progress(self->session, lane);
    g_autofree char *gap = fmc_describe_gap(snapshot);
    g_autoptr(GString) text = g_string_new(progress);
    if (*gap)
        g_string_append_printf(text, " · %s", gap);
    if (snapshot && snapshot->finished)
        g_string_append_printf(text, " · %s", _("finished"));

    /* A presentation hides the Ant panel, so the ant's sentence comes here. */
    FmcScene scene = fmc_session_get_scene(self->session, lane);
    g_autofree char *sentence = NULL;
    if (snapshot && scene.trace_step != FMC_NO_STEP &&
        fmc_workspace_is_presenting(fmc_session_get_workspace(self->session)))
        sentence = fmc_narrate(snapshot->trace, snapshot->problem, scene.trace_step);
    gtk_inscription_set_text(self->figures, sentence ? sentence : text->str);
    show_timeline(self);
}

static void fmc_status_bar_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcStatusBar *self = FMC_STATUS_BAR(bin);
    self->session = session;
    fmc_object_follow(session, "figures-changed", G_CALLBACK(refresh), self);
}

static void fmc_status_bar_class_init(FmcStatusBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_status_bar_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("status-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcStatusBar, figures);
    gtk_widget_class_bind_template_child(widget_class, FmcStatusBar, timeline);
    gtk_widget_class_bind_template_callback(widget_class, on_scrubbed);
}

static void fmc_status_bar_init(FmcStatusBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
