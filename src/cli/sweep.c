#include "cli/commands.h"

#include "cli/report.h"
#include "cli/study-call.h"
#include "formats/write/write.h"
#include "run/study/sweep.h"

#include <glib/gi18n-lib.h>

enum {
    DEFAULT_SEEDS = 5,
    CELL_WIDTH = 12,
};

static void show_progress(FmcSweepTable *table, gboolean finished, gpointer study)
{
    fmc_study_call_show_progress(study, fmc_sweep_runs_done(table),
                                 table->cell_count * table->seeds, finished);
}

static const char *verdict(const FmcSweepTable *table, int cell)
{
    if (cell == fmc_sweep_table_best_cell(table))
        return _("best");
    gboolean close = fmc_sweep_within_noise(table, table->cells[cell].results, table->seeds);
    return close ? _("within the noise of the best") : "";
}

static void print_cell(const FmcSweepTable *table, int index)
{
    const FmcSweepCell *cell = &table->cells[index];
    g_autoptr(GString) line = g_string_new(NULL);
    for (int axis = 0; axis < table->axis_count; axis++)
        fmc_append_padded(line, fmc_settings_get_text(cell->settings, table->axes[axis].setting),
                          CELL_WIDTH);
    const double measures[] = {cell->median, cell->low, cell->high};
    for (gsize i = 0; cell->done > 0 && i < G_N_ELEMENTS(measures); i++) {
        g_autofree char *length = fmc_report_length(cell->problem, measures[i]);
        fmc_append_padded(line, length, CELL_WIDTH);
    }
    fmc_terminal_print("%s%s", line->str, cell->done > 0 ? verdict(table, index) : "—");
}

static void report(const FmcSweepTable *table)
{
    const FmcSweepCell *first = &table->cells[0];
    fmc_report_points(first->problem->points);
    fmc_terminal_print(ngettext("Colony %s, objective %s, %d seed",
                                "Colony %s, objective %s, %d seeds", table->seeds),
                       fmc_settings_get_text(first->settings, FMC_SETTING_ALGORITHM),
                       fmc_settings_get_text(first->settings, FMC_SETTING_OBJECTIVE), table->seeds);
    const char *iterations = fmc_settings_get_text(first->settings, FMC_SETTING_ITERATIONS);
    if (iterations)
        fmc_terminal_print(_("Iterations in each run: %s"), iterations);
    g_print("\n");

    g_autoptr(GString) heading = g_string_new(NULL);
    for (int axis = 0; axis < table->axis_count; axis++)
        fmc_append_padded(heading, fmc_setting_spec(table->axes[axis].setting)->name, CELL_WIDTH);
    fmc_append_padded(heading, _("median"), CELL_WIDTH);
    fmc_append_padded(heading, _("lowest"), CELL_WIDTH);
    fmc_terminal_print("%s%s", heading->str, _("highest"));
    for (int cell = 0; cell < table->cell_count; cell++)
        print_cell(table, cell);
}

static FmcSweep *make_sweep(const FmcInput *input, GStrv varied, const char *seeds_text,
                            GError **error)
{
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    int count = varied ? (int)g_strv_length(varied) : 0;
    int seeds = DEFAULT_SEEDS;
    if (count < 1 || count > FMC_SWEEP_AXES) {
        fmc_usage_error(error, _("Give --vary NAME=LOW:HIGH:STEPS once or twice"));
        return NULL;
    }
    for (int axis = 0; axis < count; axis++)
        if (!fmc_sweep_axis_parse(&axes[axis], varied[axis], error))
            return NULL;
    if (!fmc_parse_count("seeds", seeds_text, 1, FMC_SWEEP_MAX_SEEDS, &seeds, error))
        return NULL;
    if (fmc_settings_has(input->chosen, FMC_SETTING_SEED))
        fmc_terminal_warn(_("A sweep uses the seeds from 1 to --seeds, so --seed has no effect."));
    return fmc_sweep_new(input->points, input->settings, axes, count, seeds, error);
}

gboolean fmc_command_sweep(FmcCall *call, GError **error)
{
    g_auto(GStrv) varied = NULL;
    g_autofree char *seeds = NULL;
    const GOptionEntry entries[] = {
        {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &varied,
         N_("A setting and its values, such as beta=1:6:6. May be given twice."),
         "NAME=LOW:HIGH:STEPS"},
        {"seeds", 0, 0, G_OPTION_ARG_STRING, &seeds,
         N_("Run each cell with the seeds from 1 to N; 5 by default."), "N"},
        {NULL},
    };
    g_auto(FmcStudyCall) study = {0};
    if (!fmc_study_call_parse(&study, call, entries, 1, error) ||
        !fmc_input_load(&study.input, call, error))
        return FALSE;
    g_autoptr(FmcSweep) sweep = make_sweep(&study.input, varied, seeds, error);
    if (!sweep || !fmc_files_prepare_study(&study.files, &study.input, FMC_FIGURE_SWEEP, error))
        return FALSE;

    GCancellable *cancellable = fmc_interrupt_begin(call->interrupt, FMC_PHASE_SEARCH);
    g_autoptr(FmcSweepTable) table = fmc_sweep_run(sweep, cancellable, show_progress, &study);
    fmc_warn_of_rounding(table->cells[0].problem);
    if (fmc_sweep_runs_done(table) < table->cell_count * table->seeds)
        fmc_terminal_warn(_("The sweep was stopped, so some results are missing."));

    gboolean written = fmc_files_write_sweep(&study.files, table, error);
    if (call->json)
        fmc_terminal_emit(fmc_write_sweep_json(table));
    else
        report(table);
    return written;
}
