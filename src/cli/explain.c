#include "cli/commands.h"

#include "cli/files.h"
#include "cli/terminal.h"
#include "cli/trace-json.h"
#include "run/decision-table.h"
#include "run/narration.h"
#include "run/options.h"
#include "run/run.h"

#include <glib/gi18n-lib.h>

enum {
    OPTIONS_FOR_PEOPLE = 5,
    /* All options take room that grows with n², so JSON lists them all only up to here. */
    FULLY_LISTED_POINTS = 500,
    OPTIONS_FOR_MANY_POINTS = 32,
    NAME_WIDTH = 18,
    CELL_WIDTH = 10,
};

static void print_row(const char *mark, GStrv cells)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (int i = 0; cells[i]; i++)
        fmc_append_padded(line, cells[i], i == 0 ? NAME_WIDTH : CELL_WIDTH);
    fmc_terminal_print("   %s %s", mark, line->str);
}

/* `explained` holds the formulas whose terms were given already. */
static void print_decision(const FmcDecision *decision, const FmcProblem *problem,
                           GHashTable *explained)
{
    g_autoptr(FmcDecisionTable) table = fmc_decision_table_new(decision, problem, G_MAXINT, FALSE);
    print_row(" ", table->headings);
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcDecisionRow *row = &g_array_index(table->rows, FmcDecisionRow, i);
        print_row(row->chosen ? "→" : " ", row->cells);
    }
    if (table->formula && g_hash_table_add(explained, g_strdup(table->formula)))
        fmc_terminal_print("     %s. %s", table->formula, table->terms);
    if (table->example)
        fmc_terminal_print("     %s", table->example);
    g_print("\n");
}

static void report(const FmcTrace *trace, const FmcProblem *problem)
{
    g_autoptr(GHashTable) explained = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int step = 0; step < fmc_trace_step_count(trace); step++) {
        g_autofree char *sentence = fmc_narrate(trace, problem, step);
        fmc_terminal_print("%d. %s", step + 1, sentence);
        if (fmc_trace_stage(trace, step) == FMC_STAGE_DECISION)
            print_decision(&g_array_index(trace->decisions, FmcDecision, step), problem, explained);
    }
}

/* With no colony named, the first in the explaining order that can do what was asked. */
static FmcPlan *make_plan(const FmcInput *input, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(input->settings);
    if (!fmc_settings_has(settings, FMC_SETTING_ITERATIONS) &&
        !fmc_settings_has(settings, FMC_SETTING_TIME))
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, 0);
    gboolean named = fmc_settings_has(settings, FMC_SETTING_ALGORITHM);
    for (int order = 1; !named && fmc_colony_for_explaining(order); order++) {
        fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, fmc_colony_for_explaining(order)->name,
                           NULL);
        FmcPlan *plan = fmc_plan_new(input->points, settings, NULL);
        if (plan)
            return plan;
        fmc_settings_unset(settings, FMC_SETTING_ALGORITHM);
    }
    return fmc_plan_new(input->points, settings, error);
}

static void warn_if_not_saved_run(const FmcInput *input)
{
    const FmcSnapshot *saved = input->experiment ? input->experiment->snapshot : NULL;
    if (!saved || saved->history->marks->len == 0 || fmc_settings_ask_for_new_run(input->chosen))
        return;
    fmc_terminal_warn(_("The saved run was steered or resumed on the way. This ant is of a new "
                        "run with its last settings."));
}

static gboolean parse_request(FmcTraceRequest *request, const char *ant, const char *options,
                              const FmcPlan *plan, gboolean json, GError **error)
{
    if (!plan->colony->trace)
        return fmc_usage_error(error, _("The %s colony has no ants to follow"), plan->colony->name);
    int ants = MAX(1, fmc_settings_get_int(plan->settings, FMC_SETTING_ANTS));
    int number = 1;
    request->walks_only = !json;
    request->max_options = json ? 0 : OPTIONS_FOR_PEOPLE;
    if (json && !options && plan->problem->n > FULLY_LISTED_POINTS) {
        fmc_terminal_warn(_("Only the likeliest options are listed; --options 0 lists all."));
        request->max_options = OPTIONS_FOR_MANY_POINTS;
    }
    if (!fmc_parse_count("ant", ant, 1, ants, &number, error))
        return FALSE;
    request->ant = number - 1;
    return fmc_parse_count("options", options, 0, FMC_MAX_POINTS, &request->max_options, error);
}

static gboolean explain(FmcPlan *plan, const FmcTraceRequest *request, FmcFiles *files,
                        gboolean json, GError **error)
{
    /* Ctrl+C only ends the iterations: a cancelled colony could no longer be asked. */
    GCancellable *cancellable = fmc_interrupt_begin(files->call->interrupt, FMC_PHASE_SEARCH);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_want(run, fmc_files_get_details(files));
    while (!fmc_run_is_finished(run) && !g_cancellable_is_cancelled(cancellable))
        fmc_run_iterate(run);

    g_autoptr(FmcSnapshot) snapshot = fmc_run_snapshot(run);
    snapshot->trace = fmc_run_trace(run, request);
    if (!snapshot->trace) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                    _("There is no ant to follow on these points"));
        return FALSE;
    }
    /* A still picture shows what the ant has built. */
    files->scene.trace_step = (int)snapshot->trace->decisions->len;
    gboolean written = fmc_files_write_run(files, snapshot, error);
    if (json) {
        fmc_terminal_emit(fmc_write_trace_json(snapshot, request->ant));
        return written;
    }
    fmc_terminal_print(ngettext("Ant %d of the %s colony, after %lld iteration",
                                "Ant %d of the %s colony, after %lld iterations",
                                snapshot->iteration),
                       request->ant + 1, plan->colony->name, (long long)snapshot->iteration);
    g_print("\n");
    report(snapshot->trace, snapshot->problem);
    return written;
}

gboolean fmc_command_explain(FmcCall *call, GError **error)
{
    g_autofree char *ant = NULL;
    g_autofree char *options = NULL;
    const GOptionEntry entries[] = {
        {"ant", 0, 0, G_OPTION_ARG_STRING, &ant, N_("Which ant to follow; the first by default."),
         "N"},
        {"options", 0, 0, G_OPTION_ARG_STRING, &options,
         N_("How many options to list for each decision; 0 lists all."), "N"},
        {NULL},
    };
    g_auto(FmcInput) input = {0};
    g_auto(FmcFiles) files = {0};
    fmc_call_add_json_flag(call);
    fmc_call_add_flags(call, entries);
    fmc_files_add_ant_flags(&files, call);
    fmc_input_add_all_flags(&input, call);
    if (!fmc_call_parse(call, 0, 1, error) || !fmc_input_load(&input, call, error))
        return FALSE;

    FmcTraceRequest request = {0};
    g_autoptr(FmcPlan) plan = make_plan(&input, error);
    if (!plan || !parse_request(&request, ant, options, plan, call->json, error) ||
        !fmc_files_prepare_ant(&files, &input, plan, error))
        return FALSE;
    fmc_warn_of_rounding(plan->problem);
    warn_if_not_saved_run(&input);
    return explain(plan, &request, &files, call->json, error);
}
