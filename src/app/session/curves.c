#include "app/session/curves.h"

#include "app/session/comparing.h"
#include "app/session/describe.h"
#include "model/equality.h"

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

static void add_curve(FmcCurves *self, FmcRunRecord *const *records, guint count, char *label)
{
    FmcCurve curve = {records, (int)count, label};
    g_array_append_val(self->curves, curve);
    g_ptr_array_add(self->labels, label);
}

static void add_rival(FmcCurves *self, FmcSession *session, FmcLane *rival)
{
    const FmcSnapshot *latest = fmc_lane_get_latest(rival);
    const FmcPlan *plan = fmc_lane_get_plan(fmc_session_get_lane(session));
    if (!latest || !latest->best || !plan || !fmc_problems_compare(plan->problem, latest->problem))
        return;
    self->rival = fmc_run_record_new(FMC_ORIGIN_RACE, latest, latest->problem,
                                     fmc_allowance_for(1, latest->problem->n));
    add_curve(self, &self->rival, 1, fmc_describe_racer(session, rival));
}

/* Each curve is labelled with the settings in which it differs from the others and from the
 * window's run. */
static void add_ticked(FmcCurves *self, const FmcPlan *plan)
{
    const FmcComparison *ticked = self->ticked;
    g_autoptr(FmcRunRecord) own =
        fmc_run_record_new_empty(FMC_ORIGIN_PIN, plan->problem, plan->settings);
    g_autoptr(GPtrArray) records = g_ptr_array_new();
    for (guint i = 0; i < ticked->groups->len; i++)
        g_ptr_array_add(records, fmc_comparison_group(ticked, i)->records->pdata[0]);
    g_ptr_array_add(records, own);
    FmcSettingSet differing = fmc_run_records_differences(records);
    for (guint i = 0; i < ticked->groups->len; i++) {
        const FmcRunGroup *group = fmc_comparison_group(ticked, i);
        FmcRunRecord **seeds = (FmcRunRecord **)group->records->pdata;
        if (fmc_problems_compare(plan->problem, seeds[0]->problem))
            add_curve(self, seeds, group->records->len, fmc_run_group_describe(group, differing));
    }
}

FmcCurves *fmc_curves_new(FmcSession *session)
{
    FmcCurves *self = g_atomic_rc_box_new0(FmcCurves);
    self->curves = g_array_new(FALSE, FALSE, sizeof(FmcCurve));
    self->labels = g_ptr_array_new_with_free_func(g_free);
    self->ticked = fmc_session_compare(session);

    FmcPlayback *playback = fmc_session_get_playback(session);
    FmcLane *lane = fmc_playback_get_lane(playback);
    FmcLane *rival = fmc_playback_get_rival(playback);
    FmcSnapshot *latest = fmc_lane_get_latest(lane);
    self->latest = latest ? fmc_snapshot_ref(latest) : NULL;
    char *label = rival ? fmc_describe_racer(session, lane) : NULL;
    g_ptr_array_add(self->labels, label);
    if (rival)
        add_rival(self, session, rival);
    if (fmc_lane_get_plan(lane))
        add_ticked(self, fmc_lane_get_plan(lane));

    const FmcView *view = fmc_view_state_get_view(fmc_session_get_view_state(session));
    self->chart = (FmcProgressChart){
        .snapshot = latest,
        .label = label,
        .entropy = view->chart_entropy,
        .log = view->chart_log,
        .cursor = MAX(0, fmc_playback_get_scrubbed(playback)),
        .curves = (const FmcCurve *)self->curves->data,
        .curve_count = (int)self->curves->len,
        .effort = view->chart_effort,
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
    g_clear_pointer(&self->latest, fmc_snapshot_unref);
    g_clear_pointer(&self->rival, fmc_run_record_unref);
    fmc_comparison_free(self->ticked);
    g_ptr_array_unref(self->labels);
}

void fmc_curves_unref(FmcCurves *self)
{
    g_atomic_rc_box_release_full(self, curves_clear);
}
