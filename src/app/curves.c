#include "app/curves.h"

#include "app/describe.h"

#include <glib/gi18n.h>

static char *label_with_difference(const char *name, const FmcSettings *settings,
                                   const FmcSettings *other)
{
    g_autofree char *difference = fmc_describe_difference(settings, other);
    return *difference ? g_strdup_printf("%s: %s", name, difference) : g_strdup(name);
}

char *fmc_describe_racer(const FmcSession *session, const FmcLane *lane)
{
    gboolean is_rival = lane == session->rival;
    return label_with_difference(is_rival ? _("Rival") : _("Yours"), fmc_lane_settings(lane),
                                 fmc_lane_settings(is_rival ? session->lane : session->rival));
}

static void add_curve(FmcCurves *self, FmcSnapshot *snapshot, char *label)
{
    FmcCurve curve = {snapshot->history, label};
    g_array_append_val(self->curves, curve);
    g_ptr_array_add(self->snapshots, fmc_snapshot_ref(snapshot));
    g_ptr_array_add(self->labels, label);
}

FmcCurves *fmc_curves_new(const FmcSession *session)
{
    FmcCurves *self = g_atomic_rc_box_new0(FmcCurves);
    self->curves = g_array_new(FALSE, FALSE, sizeof(FmcCurve));
    self->snapshots = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
    self->labels = g_ptr_array_new_with_free_func(g_free);

    FmcLane *lane = session->lane;
    if (lane->latest)
        g_ptr_array_add(self->snapshots, fmc_snapshot_ref(lane->latest));
    char *label = session->rival ? fmc_describe_racer(session, lane) : NULL;
    g_ptr_array_add(self->labels, label);
    if (session->rival && session->rival->latest)
        add_curve(self, session->rival->latest, fmc_describe_racer(session, session->rival));

    for (guint i = 0; i < session->pins->len; i++) {
        FmcSnapshot *pin = session->pins->pdata[i];
        g_autofree char *name = g_strdup_printf(_("Pin %u"), i + 1);
        add_curve(self, pin, label_with_difference(name, pin->settings, fmc_lane_settings(lane)));
    }

    self->chart = (FmcProgressChart){
        .snapshot = lane->latest,
        .label = label,
        .entropy = session->view.chart_entropy,
        .log = session->view.chart_log,
        .cursor = MAX(0, session->scrubbed),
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
