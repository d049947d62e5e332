#include "formats/json/study-json.h"

#include "formats/json/members.h"
#include "formats/json/study-parts.h"
#include "formats/json/writer.h"

void fmc_json_add_studies(GString *json, const char *key, const FmcStudies *studies,
                          const FmcPoints *current)
{
    if (fmc_studies_are_empty(studies))
        return;
    g_autoptr(FmcProblemList) problems = fmc_problem_list_new();
    fmc_json_open(json, key, '{');
    fmc_json_add_run_table(json, studies->runs, problems);
    fmc_json_open(json, "sweeps", '[');
    for (guint i = 0; i < studies->sweeps->len; i++)
        fmc_json_add_sweep(json, studies->sweeps->pdata[i], problems);
    fmc_json_close(json, ']');
    fmc_json_open(json, "tunings", '[');
    for (guint i = 0; i < studies->tunings->len; i++)
        fmc_json_add_tuning(json, studies->tunings->pdata[i], problems);
    fmc_json_close(json, ']');
    fmc_json_add_problem_list(json, problems, current);
    fmc_json_close(json, '}');
}

static gboolean read_sweeps(const FmcJson *list, FmcProblemList *problems, FmcStudies *studies)
{
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item)) {
        FmcSweepTable *sweep = fmc_json_read_sweep(item, problems);
        if (!sweep)
            return FALSE;
        g_ptr_array_add(studies->sweeps, sweep);
    }
    return fmc_json_is(list, FMC_JSON_ARRAY);
}

static gboolean read_tunings(const FmcJson *list, FmcProblemList *problems, FmcStudies *studies)
{
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item)) {
        FmcTuning *tuning = fmc_json_read_tuning(item, problems);
        if (!tuning)
            return FALSE;
        g_ptr_array_add(studies->tunings, tuning);
    }
    return fmc_json_is(list, FMC_JSON_ARRAY);
}

FmcStudies *fmc_json_read_studies(FmcSource *source, const FmcJson *object, FmcPoints *current,
                                  GError **error)
{
    g_autoptr(FmcStudies) studies = fmc_studies_new();
    if (!object)
        return g_steal_pointer(&studies);
    g_autoptr(FmcProblemList) problems = fmc_json_read_problem_list(source, object, current, error);
    if (!problems)
        return NULL;
    const char *damaged = NULL;
    if (!fmc_json_read_run_table(object, problems, studies->runs))
        damaged = "runs";
    else if (!read_sweeps(fmc_json_member(object, "sweeps"), problems, studies))
        damaged = "sweeps";
    else if (!read_tunings(fmc_json_member(object, "tunings"), problems, studies))
        damaged = "tunings";
    else
        return g_steal_pointer(&studies);
    fmc_json_refuse_member(source, object, damaged, error);
    return NULL;
}
