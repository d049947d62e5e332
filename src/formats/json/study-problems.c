/* The problems and settings that runs, sweeps and tunings refer to. */
#include "formats/json/experiment-points.h"
#include "formats/json/study-parts.h"
#include "formats/json/writer.h"
#include "formats/write/result-json.h"
#include "model/equality.h"

#include <math.h>

struct FmcProblemList {
    GPtrArray *problems;
    GPtrArray *settings;
    FmcSource *source; /* while reading */
};

FmcProblemList *fmc_problem_list_new(void)
{
    FmcProblemList *list = g_new0(FmcProblemList, 1);
    list->problems = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_problem_unref);
    list->settings = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_settings_free);
    return list;
}

void fmc_problem_list_free(FmcProblemList *list)
{
    g_ptr_array_unref(list->problems);
    g_ptr_array_unref(list->settings);
    g_free(list);
}

static gboolean are_equal_problems(gconstpointer a, gconstpointer b)
{
    return fmc_problems_equal(a, b);
}

static gboolean are_equal_points(gconstpointer a, gconstpointer b)
{
    return fmc_points_equal(a, b);
}

void fmc_json_add_setup(GString *json, FmcProblem *problem, const FmcSettings *settings,
                        FmcProblemList *list)
{
    guint index = list->problems->len;
    if (!g_ptr_array_find_with_equal_func(list->problems, problem, are_equal_problems, &index)) {
        g_ptr_array_add(list->problems, fmc_problem_ref(problem));
        g_ptr_array_add(list->settings, fmc_settings_copy(settings));
    }
    const FmcSettings *first = list->settings->pdata[index];
    g_autoptr(FmcSettings) differing = fmc_settings_new();
    gboolean lacks_some = FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        lacks_some |= fmc_settings_has(first, id) && !fmc_settings_has(settings, id);
        if (!fmc_settings_agree(first, settings, id))
            fmc_settings_take(differing, settings, id);
    }
    fmc_json_add_number(json, "problem", index);
    fmc_json_add_settings(json, lacks_some ? "settings" : "differs",
                          lacks_some ? settings : differing);
}

FmcSettings *fmc_json_read_setup(const FmcJson *object, FmcProblemList *list, FmcProblem **problem)
{
    gint64 index = 0;
    if (!fmc_json_integer(fmc_json_member(object, "problem"), 0, (gint64)list->problems->len - 1,
                          &index))
        return NULL;
    *problem = list->problems->pdata[index];
    const FmcJson *whole = fmc_json_member(object, "settings");
    const FmcJson *given = whole ? whole : fmc_json_member(object, "differs");
    g_autoptr(FmcSettings) settings =
        whole ? fmc_settings_new() : fmc_settings_copy(list->settings->pdata[index]);
    gboolean valid = given && fmc_json_read_settings(list->source, given, settings, NULL) &&
                     fmc_settings_has(settings, FMC_SETTING_ALGORITHM);
    return valid ? g_steal_pointer(&settings) : NULL;
}

/* A problem's "points" count from 1 in "point_sets"; 0 stands for the experiment's own. */
void fmc_json_add_problem_list(GString *json, const FmcProblemList *list, const FmcPoints *current)
{
    g_autoptr(GPtrArray) sets = g_ptr_array_new();
    g_ptr_array_add(sets, (gpointer)current);
    fmc_json_open(json, "problems", '[');
    for (guint i = 0; i < list->problems->len; i++) {
        FmcPoints *points = ((FmcProblem *)list->problems->pdata[i])->points;
        guint set = sets->len;
        if (!g_ptr_array_find_with_equal_func(sets, points, are_equal_points, &set))
            g_ptr_array_add(sets, points);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "points", set);
        fmc_json_add_settings(json, "settings", list->settings->pdata[i]);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_open(json, "point_sets", '[');
    for (guint set = 1; set < sets->len; set++)
        fmc_json_add_points(json, NULL, sets->pdata[set]);
    fmc_json_close(json, ']');
}

static GPtrArray *read_point_sets(FmcSource *source, const FmcJson *list, FmcPoints *current,
                                  GError **error)
{
    g_autoptr(GPtrArray) sets = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_points_unref);
    g_ptr_array_add(sets, fmc_points_ref(current));
    /* Points are read into the reading, which must end up with its own. */
    FmcPoints *own = g_steal_pointer(&source->reading->points);
    gboolean valid = TRUE;
    for (const FmcJson *set = fmc_json_first(list); set && valid; set = fmc_json_next(set)) {
        valid = fmc_json_read_points(source, set, error);
        if (source->reading->points)
            g_ptr_array_add(sets, g_steal_pointer(&source->reading->points));
    }
    source->reading->points = own;
    return valid ? g_steal_pointer(&sets) : NULL;
}

static gboolean read_problem(const FmcJson *object, const GPtrArray *sets, FmcProblemList *list)
{
    gint64 set = 0;
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    if (!fmc_json_integer(fmc_json_member(object, "points"), 0, sets->len - 1, &set) ||
        !fmc_json_read_settings(list->source, fmc_json_member(object, "settings"), settings, NULL))
        return FALSE;
    FmcProblem *problem = fmc_problem_new(sets->pdata[set], settings, NULL);
    if (!problem)
        return FALSE;
    g_ptr_array_add(list->problems, problem);
    g_ptr_array_add(list->settings, g_steal_pointer(&settings));
    return TRUE;
}

FmcProblemList *fmc_json_read_problem_list(FmcSource *source, const FmcJson *object,
                                           FmcPoints *current, GError **error)
{
    g_autoptr(GPtrArray) sets =
        read_point_sets(source, fmc_json_member(object, "point_sets"), current, error);
    if (!sets)
        return NULL;
    g_autoptr(FmcProblemList) list = fmc_problem_list_new();
    list->source = source;
    const FmcJson *item = fmc_json_first(fmc_json_member(object, "problems"));
    for (; item; item = fmc_json_next(item)) {
        if (!read_problem(item, sets, list)) {
            fmc_json_refuse_member(source, object, "problems", error);
            return NULL;
        }
    }
    return g_steal_pointer(&list);
}

void fmc_json_add_numbers(GString *json, const char *key, const double *numbers, int count)
{
    fmc_json_open(json, key, '[');
    for (int i = 0; i < count; i++)
        fmc_json_add_number(json, NULL, numbers[i]);
    fmc_json_close(json, ']');
}

gboolean fmc_json_read_numbers(const FmcJson *list, double *numbers, int count)
{
    if (!fmc_json_is(list, FMC_JSON_ARRAY) || fmc_json_count(list) != count)
        return FALSE;
    const FmcJson *item = fmc_json_first(list);
    for (int i = 0; i < count; i++, item = fmc_json_next(item)) {
        numbers[i] = fmc_json_number(item);
        if (!fmc_json_is(item, FMC_JSON_NULL) && !(numbers[i] >= 0 && isfinite(numbers[i])))
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_setting_takes(FmcSettingId id, double value)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    for (int i = 0; spec->choices && spec->choices[i].name; i++)
        if (value == i)
            return TRUE;
    return !spec->choices && value >= spec->low && value <= spec->high;
}

gboolean fmc_json_read_setting(const FmcJson *object, FmcSettingId *id)
{
    const char *name = fmc_json_string(fmc_json_member(object, "setting"));
    return name && fmc_setting_find(name, id, NULL) &&
           fmc_setting_spec(*id)->type <= FMC_TYPE_CHOICE;
}
