#include "formats/text/reading.h"

void fmc_layout_clear(FmcLayout *layout)
{
    g_free(layout->encoding);
    g_free(layout->work_heading);
    g_strfreev(layout->sheets);
    *layout = (FmcLayout){.x_column = -1,
                          .y_column = -1,
                          .name_column = -1,
                          .from_column = -1,
                          .to_column = -1,
                          .distance_column = -1};
}

FmcReading *fmc_reading_new(void)
{
    FmcReading *reading = g_new0(FmcReading, 1);
    fmc_layout_clear(&reading->layout);
    reading->notes = g_ptr_array_new_with_free_func(g_free);
    reading->warnings = g_ptr_array_new_with_free_func(g_free);
    reading->doubts = g_ptr_array_new_with_free_func(g_free);
    return reading;
}

void fmc_reading_free(FmcReading *reading)
{
    g_clear_pointer(&reading->points, fmc_points_unref);
    g_clear_pointer(&reading->experiment, fmc_experiment_free);
    g_clear_pointer(&reading->tours, fmc_tours_free);
    fmc_layout_clear(&reading->layout);
    g_ptr_array_unref(reading->notes);
    g_ptr_array_unref(reading->warnings);
    g_ptr_array_unref(reading->doubts);
    g_free(reading);
}
