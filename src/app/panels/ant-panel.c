#include "app/panels/ant-panel.h"

#include "app/panels/ant-step.h"
#include "app/session/curves.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FmcAntPanel {
    FmcSessionBin parent_instance;

    GtkStack *pages;
    GtkLabel *position;
    FmcAntStep *step;
    GtkRange *steps;
    GtkToggleButton *animate;

    FmcPlayback *playback;
    guint timer;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcAntPanel, fmc_ant_panel, FMC_TYPE_SESSION_BIN)

static gboolean at_last_step(FmcPlayback *playback)
{
    const FmcTrace *trace = fmc_playback_get_trace(playback);
    return trace && fmc_playback_get_trace_step(playback) >= fmc_trace_step_count(trace) - 1;
}

static gboolean advance(gpointer data)
{
    FmcAntPanel *self = data;
    fmc_playback_move_ant(self->playback, 1);
    if (at_last_step(self->playback))
        gtk_toggle_button_set_active(self->animate, FALSE);
    return G_SOURCE_CONTINUE;
}

static void on_animate_toggled(FmcAntPanel *self)
{
    const int whole_walk_ms = 25000;
    const FmcTrace *trace = fmc_playback_get_trace(self->playback);
    gboolean animating = trace && gtk_toggle_button_get_active(self->animate);
    gtk_button_set_icon_name(GTK_BUTTON(self->animate), animating
                                                            ? "media-playback-pause-symbolic"
                                                            : "media-playback-start-symbolic");
    g_clear_handle_id(&self->timer, g_source_remove);
    if (!animating)
        return;
    int interval = CLAMP(whole_walk_ms / fmc_trace_step_count(trace), 40, 900);
    if (at_last_step(self->playback))
        fmc_playback_set_trace_step(self->playback, 0);
    self->timer = g_timeout_add(interval, advance, self);
}

static void on_step_dragged(FmcAntPanel *self)
{
    if (!self->updating)
        fmc_playback_set_trace_step(self->playback, (int)lround(gtk_range_get_value(self->steps)));
}

static void show_step(FmcAntPanel *self, const FmcTrace *trace)
{
    FmcSession *session = fmc_session_bin_get_session(self);
    FmcScene scene = fmc_session_get_scene(session, fmc_session_get_lane(session));
    int count = fmc_trace_step_count(trace);
    int step = scene.trace_step;
    fmc_ant_step_show(self->step, &scene);

    /* In a race the panel shows the user's lane only, so it names that lane. */
    g_autofree char *side = fmc_playback_get_rival(self->playback)
                                ? fmc_describe_racer(session, fmc_session_get_lane(session))
                                : NULL;
    g_autofree char *position = g_strdup_printf(
        _("Ant %d · step %d of %d"), fmc_playback_get_ant(self->playback) + 1, step + 1, count);
    g_autofree char *text = g_strjoin(" · ", position, side, NULL);
    gtk_label_set_text(self->position, text);

    self->updating = TRUE;
    gtk_range_set_range(self->steps, 0, MAX(1, count - 1));
    gtk_range_set_value(self->steps, step);
    self->updating = FALSE;
}

static void refresh(FmcAntPanel *self)
{
    gboolean following = fmc_playback_get_ant(self->playback) != FMC_NO_ANT;
    const FmcTrace *trace = fmc_playback_get_trace(self->playback);
    gtk_stack_set_visible_child_name(self->pages, following ? "following" : "idle");
    if (trace)
        show_step(self, trace);
    if (!following)
        gtk_toggle_button_set_active(self->animate, FALSE);
}

static void fmc_ant_panel_dispose(GObject *object)
{
    g_clear_handle_id(&FMC_ANT_PANEL(object)->timer, g_source_remove);
    G_OBJECT_CLASS(fmc_ant_panel_parent_class)->dispose(object);
}

static void fmc_ant_panel_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcAntPanel *self = FMC_ANT_PANEL(bin);
    self->playback = fmc_session_get_playback(session);
    fmc_object_follow(session, "figures-changed", G_CALLBACK(refresh), self);
}

static void fmc_ant_panel_class_init(FmcAntPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_ant_panel_attach;
    G_OBJECT_CLASS(klass)->dispose = fmc_ant_panel_dispose;
    g_type_ensure(FMC_TYPE_ANT_STEP);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("ant-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcAntPanel, pages);
    gtk_widget_class_bind_template_child(widget_class, FmcAntPanel, position);
    gtk_widget_class_bind_template_child(widget_class, FmcAntPanel, step);
    gtk_widget_class_bind_template_child(widget_class, FmcAntPanel, steps);
    gtk_widget_class_bind_template_child(widget_class, FmcAntPanel, animate);
    gtk_widget_class_bind_template_callback(widget_class, on_animate_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_step_dragged);
}

static void fmc_ant_panel_init(FmcAntPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
