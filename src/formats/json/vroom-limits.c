#include "formats/json/vroom-limits.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *label;
    const char *keys[5]; /* of a vehicle, a job, a shipment or one of its two steps */
} Limit;

static const Limit limits[] = {
    {N_("capacities"), {"capacity", "amount", "delivery", "pickup"}},
    {N_("time windows"), {"time_window", "time_windows"}},
    {N_("skills"), {"skills"}},
    {N_("priorities"), {"priority"}},
    {N_("breaks"), {"breaks"}},
    {N_("limits on a vehicle’s tour"), {"max_tasks", "max_travel_time", "max_distance"}},
    {N_("speed factors"), {"speed_factor"}},
    {N_("vehicles’ costs"), {"costs"}},
    {N_("times by type of vehicle"), {"setup_per_type", "service_per_type"}},
    {N_("given routes"), {"steps"}},
};

/* Programs write every member, and leave those that they have no use for empty or at a default. */
static gboolean has_effect(const FmcJson *member)
{
    if (member->type >= FMC_JSON_ARRAY)
        return member->count > 0;
    return member->type == FMC_JSON_NUMBER &&
           member->number != (g_str_equal(member->key, "speed_factor") ? 1 : 0);
}

/* A job's “pickup” is an amount, and a shipment's is a step with members of its own. */
static gboolean is_step(const FmcJson *member)
{
    return member->type == FMC_JSON_OBJECT &&
           (g_str_equal(member->key, "pickup") || g_str_equal(member->key, "delivery"));
}

static gboolean states(const FmcJson *record, const Limit *limit)
{
    if (!fmc_json_is(record, FMC_JSON_OBJECT))
        return FALSE;
    for (const FmcJson *member = fmc_json_first(record); member; member = fmc_json_next(member))
        if (is_step(member) ? states(member, limit)
                            : g_strv_contains(limit->keys, member->key) && has_effect(member))
            return TRUE;
    return FALSE;
}

static gboolean is_stated_anywhere(const FmcJson *root, const Limit *limit)
{
    static const char *const lists[] = {"vehicles", "jobs", "shipments"};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        for (const FmcJson *record = fmc_json_first(fmc_json_member(root, lists[i])); record;
             record = fmc_json_next(record))
            if (states(record, limit))
                return TRUE;
    return FALSE;
}

void fmc_vroom_warn_of_limits(FmcSource *source, const FmcJson *root)
{
    g_autoptr(GString) labels = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(limits); i++)
        if (is_stated_anywhere(root, &limits[i]))
            g_string_append_printf(labels, "%s%s", labels->len ? ", " : "", _(limits[i].label));
    if (labels->len > 0)
        fmc_source_warn(source, 0, _("These parts of the problem are ignored: %s"), labels->str);
}
