#include "app/session/curves.h"

#include "app/session/describe.h"

#include <glib/gi18n.h>

static char *label_with_difference(const char *name, const FmcSettings *settings,
                                   const FmcSettings *other)
{
    g_autofree char *difference = fmc_describe_difference(settings, other);
    return *difference ? g_strdup_printf("%s: %s", name, difference) : g_strdup(name);
}

char *fmc_describe_racer(FmcSession *session, FmcLane *lane)
{
    FmcLane *own = fmc_session_get_lane(session);
    FmcLane *rival = fmc_playback_get_rival(fmc_session_get_playback(session));
    const char *name = lane == rival ? _("Rival") : _("Yours");
    if (fmc_workspace_is_teaching(fmc_session_get_workspace(session)))
        name = lane == rival ? _("Before") : _("After");
    return label_with_difference(name, fmc_lane_get_settings(lane),
                                 fmc_lane_get_settings(lane == rival ? own : rival));
}

static void add_curve(FmcCurves *self, FmcSnapshot *snapshot, char *label)
{
    FmcCurve curve = {snapshot->history, label};
    g_array_append_val(self->curves, curve);
    g_ptr_array_add(self->snapshots, fmc_snapshot_ref(snapshot));
    g_ptr_array_add(self->labels, label);
}

FmcCurves *fmc_curves_new(FmcSession *session)
{
    FmcCurves *self = g_atomic_rc_box_new0(FmcCurves);
    self->curves = g_array_new(FALSE, FALSE, sizeof(FmcCurve));
    self->snapshots = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
    self->labels = g_ptr_array_new_with_free_func(g_free);

    FmcPlayback *playback = fmc_session_get_playback(session);
    FmcLane *lane = fmc_playback_get_lane(playback);
    FmcLane *rival = fmc_playback_get_rival(playback);
    FmcSnapshot *latest = fmc_lane_get_latest(lane);
    if (latest)
        g_ptr_array_add(self->snapshots, fmc_snapshot_ref(latest));
    char *label = rival ? fmc_describe_racer(session, lane) : NULL;
    g_ptr_array_add(self->labels, label);
    if (rival && fmc_lane_get_latest(rival))
        add_curve(self, fmc_lane_get_latest(rival), fmc_describe_racer(session, rival));

    FmcPins *pins = fmc_session_get_pins(session);
    for (guint i = 0; i < fmc_pins_count(pins); i++) {
        FmcSnapshot *pin = fmc_pins_at(pins, i);
        g_autofree char *name = g_strdup_printf(_("Pin %u"), i + 1);
        add_curve(self, pin,
                  label_with_difference(name, pin->settings, fmc_lane_get_settings(lane)));
    }

    const FmcView *view = fmc_view_state_get_view(fmc_session_get_view_state(session));
    self->chart = (FmcProgressChart){
        .snapshot = latest,
        .label = label,
        .entropy = view->chart_entropy,
        .log = view->chart_log,
        .cursor = MAX(0, fmc_playback_get_scrubbed(playback)),
        .curves = (const FmcCurve *)self->curves->data,
        .curve_count = (int)self->curves->len,
    };
    return self;
}

FmcCurves *fmc_curves_ref(FmcCurves *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void curves_clear(gpointer data)
{
    FmcCurves *self = data;
    g_array_unref(self->curves);
    g_ptr_array_unref(self->snapshots);
    g_ptr_array_unref(self->labels);
}

void fmc_curves_unref(FmcCurves *self)
{
    g_atomic_rc_box_release_full(self, curves_clear);
}
