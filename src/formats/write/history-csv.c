/* A run's progress, with the settings that moved in mid-run beside the first sample after. */
#include "formats/write/csv.h"
#include "formats/write/write.h"

static void describe_mark(GString *text, const FmcMark *mark)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    fmc_settings_set_number(settings, mark->setting, mark->value);
    g_string_append_printf(text, "%s%s=%s", text->len > 0 ? " " : "",
                           fmc_setting_spec(mark->setting)->name,
                           fmc_settings_get_text(settings, mark->setting));
}

GBytes *fmc_write_history_csv(const FmcHistory *history)
{
    GString *csv = g_string_new("iteration,seconds,best,iteration_best,mean,entropy,changes\n");
    const FmcMark *marks = (const FmcMark *)history->marks->data;
    guint mark = 0;
    for (guint i = 0; i < history->samples->len; i++) {
        const FmcSample *sample = &g_array_index(history->samples, FmcSample, i);
        fmc_csv_add_number(csv, (double)sample->iteration);
        fmc_csv_add_number(csv, sample->seconds);
        fmc_csv_add_number(csv, sample->best);
        fmc_csv_add_number(csv, sample->iteration_best);
        fmc_csv_add_number(csv, sample->mean);
        fmc_csv_add_number(csv, sample->entropy);

        g_autoptr(GString) changes = g_string_new(NULL);
        for (; mark < history->marks->len && marks[mark].iteration < sample->iteration; mark++)
            describe_mark(changes, &marks[mark]);
        fmc_csv_add_text(csv, changes->str);
        fmc_csv_end_row(csv);
    }
    return fmc_csv_finish(csv);
}
