#include "content/samples.h"

#include "colony/registry.h"
#include "formats/read.h"
#include "model/generate.h"
#include "samples-resource.h"

#include <glib/gi18n-lib.h>

typedef struct {
    FmcSampleSet set;
    const char *resource; /* or NULL for generated points */
    FmcShape shape;
    int count;
    int seed;
    const char *work_column; /* of the resource */
} Recipe;

static const Recipe recipes[] = {
    {{"ukraine", N_("Ukraine")}, .resource = "/app/formicary/samples/ukraine30.csv"},
    {{"normal15", N_("15 normal points")}, NULL, FMC_SHAPE_NORMAL, .count = 15, .seed = 1},
    {{"normal30", N_("30 normal points")}, NULL, FMC_SHAPE_NORMAL, .count = 30, .seed = 1},
    {{"blobs", N_("Blobs")}, NULL, FMC_SHAPE_BLOBS, .count = 60, .seed = 1},
    {{"tasks", N_("Tasks for a play")},
     .resource = "/app/formicary/samples/tasks.csv",
     .work_column = "work"},
};

int fmc_sample_count(void)
{
    return G_N_ELEMENTS(recipes);
}

const FmcSampleSet *fmc_sample_at(int index)
{
    return &recipes[index].set;
}

static FmcPoints *read_resource(const Recipe *recipe, GError **error)
{
    const char *path = recipe->resource;
    /* Asking for the resource by name keeps the linker from dropping it. */
    g_autoptr(GBytes) bytes = g_resource_lookup_data(fmc_samples_get_resource(), path, 0, error);
    g_auto(FmcReadOptions) options = {
        /* Translators: your language's code, such as "uk". It picks the names of the points. */
        .language = g_strdup(C_("language code", "en")),
        .work_column = g_strdup(recipe->work_column),
    };
    g_autoptr(FmcReading) reading =
        bytes ? fmc_read_bytes(bytes, path, &options, NULL, error) : NULL;
    return reading ? fmc_points_ref(reading->points) : NULL;
}

static FmcPoints *make(const Recipe *recipe, GError **error)
{
    FmcPoints *points = recipe->resource
                            ? read_resource(recipe, error)
                            : fmc_points_generate(recipe->shape, recipe->count, recipe->seed);
    if (points) {
        g_free(points->title);
        points->title = g_strdup(_(recipe->set.label));
    }
    return points;
}

FmcPoints *fmc_sample_load(const char *id, GError **error)
{
    g_autoptr(GString) ids = g_string_new(NULL);
    for (int i = 0; i < fmc_sample_count(); i++) {
        if (!id || g_str_equal(recipes[i].set.id, id))
            return make(&recipes[i], error);
        g_string_append_printf(ids, "%s%s", i > 0 ? ", " : "", recipes[i].set.id);
    }
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("%s must be one of %s, not “%s”"), "sample",
                ids->str, id);
    return NULL;
}

FmcSettings *fmc_sample_settings(void)
{
    FmcSettings *settings = fmc_settings_new();
    fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, fmc_colony_for_teaching()->name, NULL);
    fmc_settings_set_number(settings, FMC_SETTING_SALESMEN, 3);
    return settings;
}
