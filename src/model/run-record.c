#include "model/run-record.h"

#include "model/equality.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    MOST_MILESTONES = 512,
    MILESTONES_IN_ALL = 40000,
    STOPS_IN_ALL = 2000000,
};

FmcAllowance fmc_allowance_for(int runs, int points)
{
    return (FmcAllowance){CLAMP(MILESTONES_IN_ALL / runs, 4, MOST_MILESTONES),
                          runs == 1 || (gint64)runs * points <= STOPS_IN_ALL};
}

FmcRunRecord *fmc_run_record_new_empty(FmcOrigin origin, FmcProblem *problem,
                                       const FmcSettings *settings)
{
    FmcRunRecord *record = g_atomic_rc_box_new0(FmcRunRecord);
    record->origin = origin;
    record->problem = fmc_problem_ref(problem);
    record->settings = fmc_settings_copy(settings);
    record->changes = g_array_new(FALSE, FALSE, sizeof(FmcMark));
    record->curve = g_array_new(FALSE, FALSE, sizeof(FmcMilestone));
    return record;
}

static FmcMilestone milestone_of(const FmcSample *sample, FmcObjective objective)
{
    gboolean recorded = sample->solutions > 0;
    FmcMilestone milestone = {
        .efforts = {(double)sample->iteration, recorded ? (double)sample->solutions : NAN,
                    sample->seconds},
    };
    for (int measure = 0; measure < FMC_MEASURES; measure++)
        milestone.measures[measure] = recorded ? sample->measures[measure] : NAN;
    milestone.measures[objective] = sample->best;
    return milestone;
}

static gboolean has_other_tours(const FmcSample *sample, const FmcSample *before)
{
    return sample->best != before->best ||
           sample->measures[FMC_OBJECTIVE_NORM] != before->measures[FMC_OBJECTIVE_NORM];
}

static GArray *list_milestones(const FmcSnapshot *snapshot)
{
    GArray *milestones = g_array_new(FALSE, FALSE, sizeof(FmcMilestone));
    const GArray *samples = snapshot->history->samples;
    for (guint i = 0; i < samples->len; i++) {
        const FmcSample *sample = &g_array_index(samples, FmcSample, i);
        FmcMilestone milestone = milestone_of(sample, snapshot->problem->objective);
        if (sample->iteration < snapshot->iteration &&
            (i == 0 || has_other_tours(sample, sample - 1)))
            g_array_append_val(milestones, milestone);
    }
    const FmcSolution *best = snapshot->best;
    FmcMilestone end = {
        {(double)snapshot->iteration, (double)snapshot->solutions, snapshot->seconds},
        {best->longest, best->total, best->norm},
    };
    return g_array_append_val(milestones, end);
}

FmcRunRecord *fmc_run_record_new(FmcOrigin origin, const FmcSnapshot *snapshot, FmcProblem *problem,
                                 FmcAllowance allowance)
{
    FmcRunRecord *record = fmc_run_record_new_empty(origin, problem, snapshot->settings);
    const GArray *marks = snapshot->history->marks;
    g_array_append_vals(record->changes, marks->data, marks->len);

    g_autoptr(GArray) all = list_milestones(snapshot);
    guint kept = MIN(all->len, (guint)allowance.milestones);
    for (guint i = 0; i < kept; i++) {
        guint index = i * (all->len - 1) / MAX(1, kept - 1);
        g_array_append_val(record->curve, g_array_index(all, FmcMilestone, index));
    }
    if (allowance.tours) {
        record->best = fmc_solution_ref(snapshot->best);
        record->colours = snapshot->best_colours ? fmc_colours_ref(snapshot->best_colours) : NULL;
    }
    return record;
}

FmcRunRecord *fmc_run_record_ref(FmcRunRecord *record)
{
    return g_atomic_rc_box_acquire(record);
}

static void record_clear(gpointer data)
{
    FmcRunRecord *record = data;
    fmc_problem_unref(record->problem);
    fmc_settings_free(record->settings);
    g_array_unref(record->changes);
    g_array_unref(record->curve);
    g_clear_pointer(&record->best, fmc_solution_unref);
    g_clear_pointer(&record->colours, fmc_colours_unref);
}

void fmc_run_record_unref(FmcRunRecord *record)
{
    g_atomic_rc_box_release_full(record, record_clear);
}

const FmcMilestone *fmc_run_record_end(const FmcRunRecord *record)
{
    return &g_array_index(record->curve, FmcMilestone, record->curve->len - 1);
}

double fmc_run_record_result(const FmcRunRecord *record)
{
    return fmc_run_record_end(record)->measures[record->problem->objective];
}

gboolean fmc_run_record_ran_out_of_time(const FmcRunRecord *record)
{
    /* A colony may stop a little early, to be sure of its deadline. */
    double limit = fmc_settings_get_number(record->settings, FMC_SETTING_TIME);
    return limit > 0 && fmc_run_record_end(record)->efforts[FMC_EFFORT_SECONDS] >= 0.9 * limit;
}

gboolean fmc_run_records_repeat(const FmcRunRecord *a, const FmcRunRecord *b)
{
    return a->changes->len == 0 && b->changes->len == 0 &&
           fmc_settings_equal_but_for_run(a->settings, b->settings) &&
           fmc_problems_equal(a->problem, b->problem);
}

static const FmcChoice origins[FMC_ORIGIN_COUNT] = {
    {"pin", N_("Pinned")},        {"race", N_("Raced")},    {"sweep", N_("Swept")},
    {"tuning", N_("Tuned")},      {"check", N_("Checked")}, {"repeat", N_("Repeated")},
    {"replaced", N_("Replaced")},
};

const char *fmc_origin_name(FmcOrigin origin)
{
    return origins[origin].name;
}

const char *fmc_origin_label(FmcOrigin origin)
{
    return origins[origin].label;
}
