#include "cli/commands.h"

#include "cli/files.h"
#include "cli/interrupt.h"
#include "cli/report.h"
#include "cli/resume.h"
#include "cli/terminal.h"
#include "formats/write/write.h"
#include "model/number.h"
#include "proof/bounds.h"
#include "run/options.h"
#include "run/run.h"

#include <glib/gi18n-lib.h>

enum {
    /* In microseconds. A bound that is cut short is weaker, but still true. */
    BOUND_TIME = G_USEC_PER_SEC,
};

typedef struct {
    FmcProgressLine line;
    const FmcPoints *points;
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
    g_autofree char *best = fmc_length_format(progress->points, latest->best);
    fmc_progress_line_show(&progress->line, _("Iteration %lld, %.1f s: best %s (Ctrl+C stops)"),
                           (long long)latest->iteration, latest->seconds, best);
}

static void add_bound(FmcSnapshot *snapshot, GCancellable *cancellable)
{
    if (snapshot->bound_is_optimum)
        return;
    const FmcProblem *problem = snapshot->problem;
    FmcStop stop = {cancellable, g_get_monotonic_time() + BOUND_TIME};
    double bound = fmc_lower_bound(problem, &stop);
    double optimum = 0;
    snapshot->bound_is_optimum = fmc_optimum(problem, &optimum, &stop);
    snapshot->lower_bound = snapshot->bound_is_optimum ? optimum : bound;
    /* Summed in another order, the optimum could lie a last digit above the tours that reach it. */
    if (fmc_snapshot_is_optimal(snapshot))
        snapshot->lower_bound = fmc_solution_value(snapshot->best, problem->objective);
}

static FmcSnapshot *search(FmcPlan *plan, const FmcSnapshot *saved, FmcFiles *files,
                           GCancellable *cancellable, GError **error)
{
    Progress progress = {.points = plan->problem->points};
    g_autoptr(FmcRun) run = fmc_run_new(plan, cancellable);
    if (saved)
        fmc_run_resume(run, saved);
    FmcDetails details = fmc_files_get_details(files);
    fmc_run_want(run, details);
    progress.run = run;
    progress.recorder = files->recorder;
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
    if (files->recorder)
        files->moments = fmc_recorder_dup_moments(files->recorder, snapshot);
    return g_steal_pointer(&snapshot);
}

static void report_bound(const FmcSnapshot *snapshot)
{
    if (fmc_snapshot_is_optimal(snapshot)) {
        fmc_terminal_print("%s", _("These tours are proven optimal."));
        return;
    }
    if (snapshot->lower_bound <= 0)
        return;
    const FmcProblem *problem = snapshot->problem;
    g_autofree char *bound = fmc_report_length(problem, snapshot->lower_bound);
    double value = fmc_solution_value(snapshot->best, problem->objective);
    fmc_terminal_print(snapshot->bound_is_optimum
                           ? _("The result is %.2f%% above the optimum, %s.")
                           : _("The result is %.2f%% above a lower bound, %s."),
                       100 * (value / snapshot->lower_bound - 1), bound);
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
    report_bound(snapshot);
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

static FmcPlan *make_plan(FmcInput *input, GError **error)
{
    const FmcSnapshot *saved = find_saved_run(input);
    g_autoptr(FmcSettings) settings = fmc_settings_copy(saved ? saved->settings : input->settings);
    fmc_run_default_limits(settings);
    if (saved && saved->iteration > 0)
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, (double)saved->iteration);
    if (!fmc_run_check_limits(settings, error))
        return NULL;
    FmcPlan *plan = fmc_plan_new(input->points, settings, error);
    /* An experiment file must name its colony, as the window has another default. */
    if (plan)
        fmc_settings_take(input->settings, plan->settings, FMC_SETTING_ALGORITHM);
    return plan;
}

/* A run is done again only for what its file does not hold. */
static gboolean is_kept_whole(const FmcSnapshot *saved, FmcDetails details)
{
    return saved && saved->iteration > 0 && (details & ~FMC_DETAIL_PHEROMONE) == 0 &&
           (saved->checkpoint || saved->pheromone[FMC_PHEROMONE_ROUTE]);
}

/* A run that was steered, or that was long, cannot be repeated within seconds. */
static void prefer_saved_run(FmcSnapshot **result, FmcSnapshot *saved)
{
    if (!saved || !fmc_solution_is_better(saved->best, (*result)->best, saved->problem->objective))
        return;
    fmc_terminal_warn(_("The saved tours are better than this run’s, so they are reported."));
    fmc_snapshot_unref(*result);
    *result = fmc_snapshot_ref(saved);
}

gboolean fmc_command_solve(FmcCall *call, GError **error)
{
    g_auto(FmcInput) input = {0};
    g_auto(FmcFiles) files = {0};
    gboolean resumes = FALSE;
    const GOptionEntry entries[] = {
        {"resume", 0, 0, G_OPTION_ARG_NONE, &resumes,
         N_("Go on with an experiment’s run; --iterations and --time count from its start.")},
        {NULL},
    };
    fmc_call_add_flags(call, entries);
    fmc_call_add_json_flag(call);
    fmc_files_add_run_flags(&files, call);
    fmc_input_add_all_flags(&input, call);
    if (!fmc_call_parse(call, 0, 1, error) || !fmc_input_load(&input, call, error))
        return FALSE;
    g_autoptr(FmcPlan) plan = resumes ? fmc_resume_plan(&input, error) : make_plan(&input, error);
    FmcSnapshot *saved = resumes && plan ? input.experiment->snapshot : find_saved_run(&input);
    files.continues_experiment = input.experiment && saved == input.experiment->snapshot;
    if (!plan || !fmc_files_prepare_run(&files, &input, error))
        return FALSE;
    fmc_warn_of_rounding(plan->problem);

    g_autoptr(FmcInterrupt) interrupt = fmc_interrupt_new();
    gboolean goes_on =
        resumes || (!files.recorder && is_kept_whole(saved, fmc_files_get_details(&files)));
    g_autoptr(FmcSnapshot) result =
        search(plan, goes_on ? saved : NULL, &files, interrupt->cancellable, error);
    if (!result)
        return FALSE;
    if (!goes_on)
        prefer_saved_run(&result, saved);
    add_bound(result, interrupt->cancellable);

    /* The files come first: a closed pipe, as after `| head`, ends the program as it prints. */
    gboolean written = fmc_files_write_run(&files, result, error);
    if (call->json)
        fmc_terminal_emit(fmc_write_result_json(result));
    else
        report(result);
    return written;
}
