#include "formats/experiment.h"

void fmc_experiment_free(FmcExperiment *experiment)
{
    fmc_points_unref(experiment->points);
    fmc_settings_free(experiment->settings);
    g_clear_pointer(&experiment->snapshot, fmc_snapshot_unref);
    g_ptr_array_unref(experiment->colonies);
    g_clear_pointer(&experiment->studies, fmc_studies_unref);
    g_free(experiment);
}
