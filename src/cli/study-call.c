#include "cli/study-call.h"

#include <glib/gi18n-lib.h>

void fmc_study_call_clear(FmcStudyCall *study)
{
    fmc_files_clear(&study->files);
    fmc_input_clear(&study->input);
}

gboolean fmc_study_call_parse(FmcStudyCall *study, FmcCall *call, const GOptionEntry *own_flags,
                              int most_operands, GError **error)
{
    fmc_call_add_flags(call, own_flags);
    fmc_call_add_json_flag(call);
    fmc_files_add_page_flags(&study->files, call);
    fmc_input_add_all_flags(&study->input, call);
    return fmc_call_parse(call, 0, most_operands, error);
}

void fmc_study_call_show_progress(FmcStudyCall *study, int done, int runs, gboolean finished)
{
    if (finished)
        fmc_progress_line_erase(&study->line);
    else if (fmc_progress_line_is_due(&study->line))
        fmc_progress_line_show(&study->line, _("Run %d of %d (Ctrl+C stops)"), done, runs);
}
