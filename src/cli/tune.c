#include "cli/commands.h"

#include "cli/study-call.h"
#include "cli/tune-report.h"
#include "formats/write/studies.h"
#include "run/study/tuner.h"

#include <glib/gi18n-lib.h>

static void show_progress(gpointer report, gboolean finished, gpointer study)
{
    const FmcTuning *tuning = report;
    fmc_study_call_show_progress(study, tuning->runs, tuning->budget, finished);
}

static GArray *parse_ranges(GStrv varied, GError **error)
{
    if (!varied) {
        fmc_usage_error(error, _("Give --vary NAME=LOW:HIGH for each setting to tune"));
        return NULL;
    }
    g_autoptr(GArray) ranges = g_array_new(FALSE, FALSE, sizeof(FmcRange));
    for (int i = 0; varied[i]; i++) {
        FmcRange range;
        if (!fmc_range_parse(&range, varied[i], error))
            return NULL;
        g_array_append_val(ranges, range);
    }
    return g_steal_pointer(&ranges);
}

static void file_clear(gpointer data)
{
    FmcTuningFile *file = data;
    fmc_points_unref(file->points);
    fmc_settings_free((FmcSettings *)file->chosen);
}

/* From the last to the first, which `input` then holds. */
static GArray *load_files(FmcInput *input, const FmcCall *call, GError **error)
{
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(FmcTuningFile));
    g_array_set_clear_func(files, file_clear);
    for (int i = MAX(0, call->operand_count - 1); i >= 0; i--) {
        FmcCall rest = *call;
        rest.operands = call->operands ? call->operands + i : NULL;
        fmc_input_unload(input);
        if (!fmc_input_load(input, &rest, error))
            return NULL;
        FmcTuningFile file = {fmc_points_ref(input->points), fmc_settings_copy(input->settings)};
        g_array_prepend_val(files, file);
    }
    return g_steal_pointer(&files);
}

static FmcTuning *plan_tuning(FmcInput *input, const FmcCall *call, GStrv varied,
                              const char *runs_text, GError **error)
{
    int runs = FMC_TUNING_DEFAULT_RUNS * MAX(1, call->operand_count);
    runs = MIN(runs, FMC_TUNING_MOST_RUNS);
    if (!fmc_parse_count("runs", runs_text, FMC_TUNING_LEAST_RUNS, FMC_TUNING_MOST_RUNS, &runs,
                         error))
        return NULL;
    g_autoptr(GArray) ranges = parse_ranges(varied, error);
    g_autoptr(GArray) files = ranges ? load_files(input, call, error) : NULL;
    return files ? fmc_tuning_plan((const FmcTuningFile *)files->data, (int)files->len,
                                   (const FmcRange *)ranges->data, (int)ranges->len, runs, error)
                 : NULL;
}

gboolean fmc_command_tune(FmcCall *call, GError **error)
{
    g_auto(GStrv) varied = NULL;
    g_autofree char *runs = NULL;
    const GOptionEntry entries[] = {
        {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &varied,
         N_("A setting and its range, such as beta=0:10, or its choices, such as polish=none,2opt. "
            "May be repeated."),
         "NAME=LOW:HIGH"},
        {"runs", 0, 0, G_OPTION_ARG_STRING, &runs,
         N_("The budget of runs, the last check included; 300 for each file by default."), "N"},
        {NULL},
    };
    g_auto(FmcStudyCall) study = {0};
    if (!fmc_study_call_parse(&study, call, entries, G_MAXINT, error))
        return FALSE;
    g_autoptr(FmcTuning) planned = plan_tuning(&study.input, call, varied, runs, error);
    if (!planned || !fmc_files_prepare_study(&study.files, &study.input, FMC_FIGURE_TUNING, error))
        return FALSE;

    GCancellable *cancellable = fmc_interrupt_begin(call->interrupt, FMC_PHASE_SEARCH);
    g_autoptr(FmcTuning) tuning = fmc_tuning_run(planned, cancellable, show_progress, &study);
    for (guint file = 0; file < tuning->problems->len; file++)
        fmc_warn_of_rounding(tuning->problems->pdata[file]);
    if (tuning->phase == FMC_TUNING_STOPPED)
        fmc_terminal_warn(_("The tuning was stopped; this is what it had found."));

    gboolean written = fmc_files_write_tuning(&study.files, tuning, error);
    if (call->json)
        fmc_terminal_emit(fmc_write_tuning_json(tuning));
    else
        fmc_report_tuning(tuning);
    return written;
}
