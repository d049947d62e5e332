#include "model/studies.h"

FmcStudies *fmc_studies_new(void)
{
    FmcStudies *studies = g_atomic_rc_box_new(FmcStudies);
    studies->runs = fmc_run_table_new();
    studies->sweeps = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_sweep_table_unref);
    studies->tunings = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_tuning_unref);
    return studies;
}

FmcStudies *fmc_studies_copy(const FmcStudies *studies)
{
    FmcStudies *copy = fmc_studies_new();
    fmc_run_table_free(copy->runs);
    copy->runs = fmc_run_table_copy(studies->runs);
    for (guint i = 0; i < studies->sweeps->len; i++)
        g_ptr_array_add(copy->sweeps, fmc_sweep_table_ref(studies->sweeps->pdata[i]));
    for (guint i = 0; i < studies->tunings->len; i++)
        g_ptr_array_add(copy->tunings, fmc_tuning_ref(studies->tunings->pdata[i]));
    return copy;
}

FmcStudies *fmc_studies_ref(FmcStudies *studies)
{
    return g_atomic_rc_box_acquire(studies);
}

static void studies_clear(gpointer data)
{
    FmcStudies *studies = data;
    fmc_run_table_free(studies->runs);
    g_ptr_array_unref(studies->sweeps);
    g_ptr_array_unref(studies->tunings);
}

void fmc_studies_unref(FmcStudies *studies)
{
    g_atomic_rc_box_release_full(studies, studies_clear);
}

static void add_rows(FmcStudies *studies, const GPtrArray *records)
{
    for (guint i = 0; i < records->len; i++)
        fmc_run_table_add(studies->runs, records->pdata[i]);
}

void fmc_studies_add_sweep(FmcStudies *studies, FmcSweepTable *sweep)
{
    g_autoptr(GPtrArray) records = fmc_sweep_table_list_records(sweep);
    g_ptr_array_add(studies->sweeps, fmc_sweep_table_ref(sweep));
    add_rows(studies, records);
}

void fmc_studies_add_tuning(FmcStudies *studies, FmcTuning *tuning)
{
    g_ptr_array_add(studies->tunings, fmc_tuning_ref(tuning));
    add_rows(studies, tuning->records);
}

gboolean fmc_studies_are_empty(const FmcStudies *studies)
{
    return !studies || studies->runs->rows->len + studies->sweeps->len + studies->tunings->len == 0;
}
