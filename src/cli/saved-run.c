#include "cli/saved-run.h"

#include "cli/terminal.h"
#include "run/replay.h"

#include <glib/gi18n-lib.h>

gboolean fmc_saved_run_needs_repeating(const FmcSnapshot *saved, const FmcFiles *files,
                                       gboolean resumes)
{
    if (saved->iteration == 0)
        return FALSE;
    gint64 first_named = files->output.side_by_side.iterations[0];
    if (resumes)
        return files->recorder && first_named > 0 && first_named <= saved->iteration;
    return files->recorder || (fmc_files_get_details(files) & ~FMC_DETAIL_PHEROMONE) != 0 ||
           !(saved->checkpoint || saved->pheromone[FMC_PHEROMONE_ROUTE]);
}

/* A proof is worth finishing even if it takes another way than the saved one. */
static void play(FmcReplay *replay, const FmcSnapshot *saved, gboolean proves,
                 FmcRecorder *recorder)
{
    FmcProgressLine line = {0};
    for (const FmcSample *latest; (latest = fmc_replay_iterate(replay));) {
        if (fmc_replay_has_diverged(replay) && !proves)
            break;
        if (recorder)
            fmc_recorder_note(recorder, fmc_replay_get_run(replay), latest->iteration);
        if (fmc_progress_line_is_due(&line))
            fmc_progress_line_show(&line, _("Repeating iteration %lld of %lld (Ctrl+C stops)"),
                                   (long long)latest->iteration, (long long)saved->iteration);
    }
    fmc_progress_line_erase(&line);
}

static void warn_of_difference(const FmcSnapshot *saved, gint64 confirmed)
{
    /* A limit or a signal stopped the saved run within an iteration that had found better tours. */
    if (confirmed == saved->iteration) {
        fmc_terminal_warn(_("The saved tours are better than this run’s, so they are reported."));
        return;
    }
    g_autofree char *warning = g_strdup_printf(
        _("Only %lld of the saved run’s %lld iterations could be repeated. Its own tours are "
          "reported, and nothing is drawn of the iterations between."),
        (long long)confirmed, (long long)saved->iteration);
    fmc_terminal_warn(warning);
}

FmcRepetition fmc_saved_run_repeat(FmcSnapshot *saved, const FmcPlan *plan, FmcFiles *files,
                                   GCancellable *cancellable)
{
    g_autoptr(FmcReplay) replay = fmc_replay_new(saved, fmc_files_get_details(files), cancellable);
    if (!replay) {
        warn_of_difference(saved, 0);
        return (FmcRepetition){0};
    }
    play(replay, saved, plan->colony->proves, files->recorder);
    FmcSnapshot *result = fmc_replay_dup_result(replay);
    if (result)
        return (FmcRepetition){result, result->lower_bound};

    warn_of_difference(saved, fmc_replay_get_confirmed(replay));
    if (files->recorder)
        fmc_recorder_forget_after(files->recorder, fmc_replay_get_confirmed(replay));
    g_autoptr(FmcSnapshot) other = fmc_run_snapshot(fmc_replay_get_run(replay));
    return (FmcRepetition){NULL, other->lower_bound};
}
