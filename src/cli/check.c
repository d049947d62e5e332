#include "cli/commands.h"

#include "cli/input.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "formats/write/write.h"

#include <glib/gi18n-lib.h>

gboolean fmc_command_check(FmcCall *call, GError **error)
{
    g_auto(FmcInput) input = {0};
    fmc_call_add_json_flag(call);
    fmc_input_add_setting_flags(&input, call);
    fmc_input_add_reading_flags(&input, call);
    if (!fmc_call_parse(call, 2, 2, error))
        return FALSE;
    if (g_str_equal(call->operands[0], "-") && g_str_equal(call->operands[1], "-"))
        return fmc_usage_error(error, _("Only one of the two files can be standard input"));
    if (!fmc_input_load(&input, call, error))
        return FALSE;

    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcSolution) solution =
        fmc_input_load_tours(&input, call->operands[1], input.chosen, &problem, error);
    if (!solution)
        return FALSE;
    fmc_warn_of_rounding(problem);
    if (call->json) {
        fmc_terminal_emit(fmc_write_check_json(problem, solution));
        return TRUE;
    }
    fmc_report_points(input.points);
    fmc_report_measures(solution, problem);
    fmc_terminal_print("%s", _("The tours are valid: they visit every point once."));
    fmc_report_tours(solution, problem);
    return TRUE;
}
