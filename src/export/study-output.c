#include "export/study-output.h"

#include "formats/write/studies.h"
#include "formats/write/write.h"
#include "model/tuning-check.h"
#include "render/caption.h"

static gboolean ends_with(const char *path, const char *ending)
{
    gsize length = strlen(path);
    return length >= strlen(ending) &&
           g_ascii_strcasecmp(path + length - strlen(ending), ending) == 0;
}

gboolean fmc_study_data_has_format(FmcFigureKind kind, const char *path)
{
    return ends_with(path, ".csv") || (kind != FMC_FIGURE_RUNS && ends_with(path, ".json"));
}

GBytes *fmc_study_data_encode(const FmcFigure *figure, const char *path)
{
    gboolean as_json = ends_with(path, ".json");
    if (figure->kind == FMC_FIGURE_RUNS)
        return fmc_write_runs_csv(figure->runs);
    if (figure->kind == FMC_FIGURE_TUNING)
        return (as_json ? fmc_write_tuning_json : fmc_write_trials_csv)(figure->tuning);
    return (as_json ? fmc_write_sweep_json : fmc_write_sweep_csv)(figure->sweep->table);
}

const FmcProblem *fmc_study_get_problem(const FmcFigure *figure)
{
    if (figure->kind == FMC_FIGURE_SWEEP)
        return figure->sweep->table->cells[0].problem;
    if (figure->kind == FMC_FIGURE_TUNING)
        return figure->tuning->problems->len == 1 ? figure->tuning->problems->pdata[0] : NULL;
    const FmcComparison *ticked = figure->comparison;
    return ticked->groups->len > 0
               ? ((FmcRunRecord *)fmc_comparison_group(ticked, 0)->records->pdata[0])->problem
               : NULL;
}

/* A stand-in for all the runs, from which the settings that differ are then taken out. */
static FmcSnapshot *typical_new(FmcProblem *problem, const FmcSettings *settings)
{
    FmcSnapshot *typical = fmc_snapshot_new(problem, settings);
    typical->iteration = fmc_settings_get_int(settings, FMC_SETTING_ITERATIONS);
    fmc_settings_unset(typical->settings, FMC_SETTING_SEED);
    return typical;
}

static void keep_shared(FmcSnapshot *typical, const FmcSettings *settings)
{
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (!fmc_settings_agree(typical->settings, settings, id))
            fmc_settings_unset(typical->settings, id);
}

char *fmc_sweep_caption_new(const FmcSweepTable *table)
{
    g_autoptr(FmcSnapshot) typical = typical_new(table->cells[0].problem, table->cells[0].settings);
    for (int cell = 1; cell < table->cell_count; cell++)
        keep_shared(typical, table->cells[cell].settings);
    return typical->iteration > 0 ? fmc_caption_new(typical) : NULL;
}

char *fmc_tuning_caption_new(const FmcTuning *tuning)
{
    g_autoptr(FmcSnapshot) typical =
        typical_new(tuning->problems->pdata[0], tuning->starts->pdata[0]);
    for (guint file = 1; file < tuning->starts->len; file++)
        keep_shared(typical, tuning->starts->pdata[file]);
    for (guint i = 0; i < tuning->ranges->len; i++)
        fmc_settings_unset(typical->settings, fmc_tuning_range(tuning, i)->setting);

    g_autoptr(GStrvBuilder) parts = g_strv_builder_new();
    g_autofree char *shared = fmc_caption_new(typical);
    g_autofree char *outcome = fmc_tuning_describe_outcome(tuning);
    if (typical->iteration > 0)
        g_strv_builder_add(parts, shared);
    if (tuning->best != FMC_NO_TRIAL) {
        g_autofree char *values = fmc_tuning_describe_trial(tuning, tuning->best);
        g_autofree char *starred = g_strconcat("★ ", values, NULL);
        g_strv_builder_add(parts, starred);
    }
    if (fmc_tuning_has_ended(tuning))
        g_strv_builder_add(parts, outcome);
    g_auto(GStrv) lines = g_strv_builder_end(parts);
    return g_strjoinv(". ", lines);
}
