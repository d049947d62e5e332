#include "cli/commands.h"

#include "cli/files.h"
#include "cli/gap.h"
#include "cli/handover.h"
#include "cli/report.h"
#include "cli/resume.h"
#include "cli/saved-run.h"
#include "cli/terminal.h"
#include "formats/write/write.h"
#include "model/unit.h"
#include "run/options.h"
#include "run/reference.h"
#include "run/run.h"

#include <glib/gi18n-lib.h>

enum {
    /* From here on, the steps before and after the iterations take long enough to be named. */
    MANY_POINTS = 100000,
};

typedef struct {
    FmcProgressLine line;
    const FmcPlan *plan;
    FmcRun *run;
    FmcRecorder *recorder; /* or NULL */
} Progress;

static void show_progress(const FmcSample *latest, gpointer data)
{
    Progress *progress = data;
    if (progress->recorder)
        fmc_recorder_note(progress->recorder, progress->run, latest->iteration);
    if (!fmc_progress_line_is_due(&progress->line))
        return;
    FmcUnit unit = progress->plan->problem->unit;
    g_autofree char *best = fmc_unit_format(unit, latest->best);
    if (!progress->plan->colony->proves) {
        fmc_progress_line_show(&progress->line, _("Iteration %lld, %.1f s: best %s (Ctrl+C stops)"),
                               (long long)latest->iteration, latest->seconds, best);
        return;
    }
    g_autoptr(FmcSnapshot) now = fmc_run_snapshot(progress->run);
    g_autofree char *bound = fmc_unit_format(unit, now->lower_bound);
    fmc_progress_line_show(&progress->line, _("%.1f s: best %s, lower bound %s (Ctrl+C stops)"),
                           latest->seconds, best, bound);
}

static FmcSnapshot *search(FmcPlan *plan, const FmcSnapshot *saved, FmcFiles *files,
                           GCancellable *cancellable, GError **error)
{
    Progress progress = {.plan = plan};
    g_autoptr(FmcRun) run = fmc_run_new(plan, cancellable);
    if (saved)
        fmc_run_resume(run, saved);
    FmcDetails details = fmc_files_get_details(files);
    fmc_run_want(run, details);
    progress.run = run;
    progress.recorder = files->recorder;
    if (plan->problem->n >= MANY_POINTS)
        fmc_progress_line_announce(&progress.line, _("Building the first tours (Ctrl+C stops)"));
    fmc_run_finish(run, show_progress, &progress);
    fmc_progress_line_erase(&progress.line);

    g_autoptr(FmcSnapshot) snapshot = fmc_run_snapshot(run);
    if (!snapshot->best) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED,
                    _("Stopped before any tours were built"));
        return NULL;
    }
    if (details & FMC_DETAIL_PHEROMONE)
        snapshot->checkpoint = fmc_run_checkpoint(run);
    return g_steal_pointer(&snapshot);
}

static void add_reference(FmcSnapshot *result, FmcPlan *plan, GCancellable *cancellable)
{
    FmcProgressLine line = {0};
    if (plan->problem->n >= MANY_POINTS)
        fmc_progress_line_announce(&line, _("Looking for a lower bound (Ctrl+C stops)"));
    fmc_reference_add_to(result, plan, cancellable);
    fmc_progress_line_erase(&line);
}

static void report(const FmcSnapshot *snapshot)
{
    const FmcSettings *settings = snapshot->settings;
    fmc_report_points(snapshot->problem->points);
    fmc_terminal_print(ngettext("Colony %s, objective %s, seed %s: %lld iteration in %.2f s",
                                "Colony %s, objective %s, seed %s: %lld iterations in %.2f s",
                                snapshot->iteration),
                       fmc_settings_get_text(settings, FMC_SETTING_ALGORITHM),
                       fmc_settings_get_text(settings, FMC_SETTING_OBJECTIVE),
                       fmc_settings_get_text(settings, FMC_SETTING_SEED),
                       (long long)snapshot->iteration, snapshot->seconds);
    fmc_report_measures(snapshot->best, snapshot->problem);
    fmc_report_gap(snapshot);
    fmc_report_tours(snapshot->best, snapshot->problem);
}

/* The run that an experiment file holds, unless flags ask for another. */
static FmcSnapshot *find_saved_run(const FmcInput *input)
{
    if (fmc_settings_ask_for_new_run(input->chosen))
        return NULL;
    FmcSnapshot *saved = input->experiment ? input->experiment->snapshot : NULL;
    return saved && saved->best ? saved : NULL;
}

static FmcPlan *make_plan(FmcInput *input, const FmcSnapshot *saved, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(saved ? saved->settings : input->settings);
    fmc_run_default_limits(settings);
    if (saved)
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, (double)saved->iteration);
    else if (!fmc_run_check_limits(settings, error))
        return NULL;
    FmcPlan *plan = fmc_plan_new(input->points, settings, error);
    /* An experiment file must name its colony, as the window has another default. */
    if (plan)
        fmc_settings_take(input->settings, plan->settings, FMC_SETTING_ALGORITHM);
    return plan;
}

/* The saved run as it ended, or with `resumes` as it goes on. */
static FmcSnapshot *take_up(FmcPlan *plan, FmcSnapshot *saved, gboolean resumes, FmcFiles *files,
                            GCancellable *cancellable, GError **error)
{
    FmcRepetition repetition = {0};
    if (fmc_saved_run_needs_repeating(saved, files, resumes))
        repetition = fmc_saved_run_repeat(saved, plan, files, cancellable);
    g_autoptr(FmcSnapshot) repeated = repetition.result;
    if (repeated && !resumes)
        return g_steal_pointer(&repeated);
    FmcSnapshot *result = search(plan, saved, files, cancellable, error);
    if (result)
        result->lower_bound = MAX(result->lower_bound, repetition.lower_bound);
    return result;
}

/* A new run on an experiment takes the colours of the saved one, unless its territories or its
 * animation have their own. */
static void keep_colours(FmcSnapshot *result, const FmcInput *input, const FmcFiles *files)
{
    const FmcSnapshot *saved = input->experiment ? input->experiment->snapshot : NULL;
    if (saved && saved->best_colours && !result->has_territories && !files->recorder)
        fmc_snapshot_take_colours(result, saved->best_colours);
}

static gboolean check_from(const FmcCall *call, const char *from, gboolean resumes, GError **error)
{
    if (from && resumes)
        return fmc_usage_error(error, _("--from begins a new run, so it cannot go with --resume"));
    if (g_strcmp0(from, "-") == 0 && call->operand_count > 0 && g_str_equal(call->operands[0], "-"))
        return fmc_usage_error(error, _("Only one of the two files can be standard input"));
    return TRUE;
}

/* The plan of a new run from the tours of a file, which `handover` receives. */
static FmcPlan *plan_from(FmcInput *input, const char *path, FmcSnapshot **handover, GError **error)
{
    g_autoptr(FmcSolution) tours = fmc_handover_load(input, path, error);
    g_autoptr(FmcPlan) plan = tours ? make_plan(input, NULL, error) : NULL;
    *handover = plan ? fmc_handover_new(plan, tours, error) : NULL;
    return *handover ? g_steal_pointer(&plan) : NULL;
}

gboolean fmc_command_solve(FmcCall *call, GError **error)
{
    g_auto(FmcInput) input = {0};
    g_auto(FmcFiles) files = {0};
    gboolean resumes = FALSE;
    g_autofree char *from = NULL;
    const GOptionEntry entries[] = {
        {"resume", 0, 0, G_OPTION_ARG_NONE, &resumes,
         N_("Go on with an experiment’s run; --iterations and --time count from its start.")},
        {"from", 0, 0, G_OPTION_ARG_FILENAME, &from,
         N_("Start from these tours, with their salesmen and depots, and improve them."), "TOURS"},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
    fmc_call_add_json_flag(call);
    fmc_files_add_run_flags(&files, call);
    fmc_input_add_all_flags(&input, call);
    if (!fmc_call_parse(call, 0, 1, error) || !check_from(call, from, resumes, error) ||
        !fmc_input_load(&input, call, error))
        return FALSE;
    g_autoptr(FmcSnapshot) handover = NULL;
    g_autoptr(FmcPlan) plan = resumes ? fmc_resume_plan(&input, error)
                              : from  ? plan_from(&input, from, &handover, error)
                                      : make_plan(&input, find_saved_run(&input), error);
    FmcSnapshot *saved = resumes && plan ? input.experiment->snapshot
                         : from          ? NULL
                                         : find_saved_run(&input);
    files.continues_experiment = input.experiment && !from && saved == input.experiment->snapshot;
    if (!plan || !fmc_files_prepare_run(&files, &input, plan, error))
        return FALSE;
    fmc_warn_of_rounding(plan->problem);

    GCancellable *cancellable = fmc_interrupt_begin(call->interrupt, FMC_PHASE_SEARCH);
    g_autoptr(FmcSnapshot) result = saved
                                        ? take_up(plan, saved, resumes, &files, cancellable, error)
                                        : search(plan, handover, &files, cancellable, error);
    if (!result)
        return FALSE;
    if (!saved)
        keep_colours(result, &input, &files);
    add_reference(result, plan, cancellable);
    if (plan->colony->proves)
        fmc_warn_if_unproven(result);

    /* The files come first: a closed pipe, as after `| head`, ends the program as it prints. */
    gboolean written = fmc_files_write_run(&files, result, error);
    if (call->json)
        fmc_terminal_emit(fmc_write_result_json(result));
    else
        report(result);
    return written;
}
