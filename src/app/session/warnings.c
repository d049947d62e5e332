#include "app/session/warnings.h"

#include "proof/obstacle.h"

#include <glib/gi18n.h>

enum {
    MOST_WARNINGS = 4, /* more would crowd out the map */
};

static void add_line(GString *text, const char *line)
{
    if (line)
        g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", line);
}

/* The reader has chosen one of them, and that needs no warning of its own. */
static const char *describe_measure(const FmcReading *reading)
{
    if (!(reading->choices & FMC_CHOICE_MEASURE))
        return NULL;
    return reading->measure == FMC_MEASURE_TIME
               ? _("This file has distances and times. The times are in use.")
               : _("This file has distances and times. The distances are in use.");
}

void fmc_session_warn(FmcSession *session, const FmcReading *reading)
{
    FmcLane *lane = fmc_session_get_lane(session);
    const FmcPlan *plan = fmc_lane_get_plan(lane);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; reading && i < MIN(reading->warnings->len, MOST_WARNINGS); i++)
        add_line(text, reading->warnings->pdata[i]);
    if (reading && reading->warnings->len > MOST_WARNINGS)
        add_line(text, _("More warnings are under Options."));
    add_line(text, reading ? describe_measure(reading) : NULL);
    g_autofree char *rounding = plan ? fmc_rounding_warning(plan->problem) : NULL;
    add_line(text, rounding);
    g_object_set(fmc_session_get_workspace(session), "warning", text->str, NULL);

    if (!plan && fmc_session_get_points(session)->n > 0)
        fmc_session_notify(session, "%s", fmc_lane_get_refusal(lane));
}

void fmc_session_explain_end(FmcSession *session)
{
    FmcLane *lane = fmc_session_get_lane(session);
    const FmcSnapshot *latest = fmc_lane_get_latest(lane);
    if (!latest || !latest->finished || !fmc_lane_get_colony(lane)->proves ||
        fmc_snapshot_is_optimal(latest))
        return;
    const char *obstacle = fmc_proof_obstacle(latest->problem);
    if (obstacle)
        fmc_session_notify(session, "%s", obstacle);
}
