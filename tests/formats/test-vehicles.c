/* Problems in JSON that bring their vehicles, as VROOM's do. */
#include "colony/plan.h"
#include "formats/reading.h"

static const ReadCase cases[] = {
    {"car-by-default",
     "{'vehicles':[{'start_index':0, 'end_index':0}], 'jobs':[{'id':7, 'location_index':1}], "
     "'matrices':{'bike':{'durations':[[0, 9], [9, 0]]}, 'car':{'durations':[[0, 2], [2, 0]]}}}",
     "matrix *start 1 7 = 2 seconds"},
    {"mixed-profiles",
     "{'vehicles':[{'start_index':0, 'end_index':0, 'profile':'bike'}, {'start_index':0, "
     "'end_index':0}], 'jobs':[{'id':7, 'location_index':1}], 'matrices':{'bike':{'durations':[[0, "
     "9], [9, 0]]}, 'car':{'durations':[[0, 2], [2, 0]]}}}",
     "matrix *start 1 7 = 9 seconds", "“car”, but all tours are measured by the table of “bike”"},
    {"profile-without-table",
     "{'vehicles':[{'start_index':0, 'end_index':0, 'profile':'foot'}], 'jobs':[{'id':7, "
     "'location_index':1}], 'matrices':{'bike':{'durations':[[0, 9], [9, 0]]}, "
     "'car':{'durations':[[0, 2], [2, 0]]}}}",
     "matrix *start 1 7 = 9 seconds", "“foot”"},
    {"shipment",
     "{'vehicles':[{'start':[1, 2], 'end':[1, 2]}], 'shipments':[{'pickup':{'id':1, 'location':[3, "
     "4], 'setup':60}, 'delivery':{'id':2, 'location':[5, 6], 'time_windows':[[0, 9]]}}]}",
     "geo *start 1:1,2+0 1:3,4+1 2:5,6+0", "ignored: time windows", "--work-column service"},
    {"idle-limits",
     "{'vehicles':[{'start':[1, 2], 'end':[1, 2], 'skills':[], 'speed_factor':1}], "
     "'jobs':[{'id':7, 'location':[3, 4], 'priority':0}]}",
     "geo *start 1:1,2 7:3,4"},
    {"two-faults-of-vehicles",
     "{'vehicles':[{'end':[1, 2]}, {'start':[1, 2]}], 'jobs':[{'id':7, 'location':[3, 4]}]}",
     "geo *start 1:1,2 7:3,4", "no start"},
    {"negative-setup", "{'jobs':[{'id':7, 'location':[3, 4], 'setup':-1, 'service':5}]}",
     "!not negative", NULL, "--work-column service"},
    {"other-end",
     "{'vehicles':[{'start':[1, 2], 'end':[9, 9]}], 'stops':[{'x':1, 'y':2}, {'x':3, 'y':4}]}",
     "plane *:1,2 :3,4", "end is left out"},
    {"depot-by-count", "{'depot':1, 'stops':[{'x':1, 'y':2}, {'x':3, 'y':4}]}", "plane :1,2 *:3,4",
     "counted from 0"},
};

static int count_salesmen(FmcPoints *points, const char *chosen)
{
    g_autoptr(FmcSettings) settings = fixture_settings("%s", chosen);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, &error);
    g_assert_no_error(error);
    return plan->problem->m;
}

static void test_a_tour_for_each(void)
{
    g_autoptr(FmcReading) vans = read_fault("vroom-5vans.json", NULL);
    g_assert_cmpint(count_salesmen(vans->points, ""), ==, 5);
    g_assert_cmpint(count_salesmen(vans->points, "algorithm=jump"), ==, 5);
    g_assert_cmpint(count_salesmen(vans->points, "salesmen=2"), ==, 2);
    g_assert_cmpint(count_salesmen(vans->points, "min-points=5"), ==, 4);

    FmcExperiment experiment = {vans->points, NULL, NULL, fmc_view_default()};
    g_autoptr(GBytes) saved = fmc_write_experiment(&experiment);
    g_autoptr(FmcReading) reopened = read_bytes(saved);
    g_assert_cmpint(count_salesmen(reopened->points, ""), ==, 5);
}

static void test_counts(void)
{
    static const struct {
        const char *members;
        int salesmen;
    } counts[] = {
        {"'vehicles':[{'start':[0,0]}]", 1},
        {"'vehicles':[{'id':1},{'id':2},{'id':3},{'id':4}]", 4},
        {"'num_vehicles':4, 'depot':0", 4},
        {"'num_vehicles':4, 'depots':[0,5]", 4},
        {"'num_vehicles':50, 'depot':0", 5},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(counts); i++) {
        g_autofree char *text = g_strdup_printf(
            "{%s, 'stops':[[0,0],[1,5],[2,3],[7,1],[4,4],[9,6]]}", counts[i].members);
        g_autoptr(FmcReading) reading = read_text(g_strdelimit(text, "'", '"'));
        g_assert_cmpint(count_salesmen(reading->points, ""), ==, counts[i].salesmen);
    }
}

static void test_setup(void)
{
    g_autoptr(FmcReading) reading = read_fault("vroom-setup.json", "--work-column service");
    g_assert_cmpfloat(reading->points->work[1], ==, 660);
    g_assert_cmpuint(reading->warnings->len, ==, 1);
    assert_contains(reading->warnings->pdata[0], "ignored: capacities, time windows, limits");
    g_assert_cmpuint(reading->doubts->len, ==, 0);
}

static void test_profile(void)
{
    g_autoptr(FmcReading) reading = read_fault("vroom-profiles.json", "--work-column none");
    g_assert_cmpfloat(fmc_distance(reading->points, FALSE, 0, 1), ==, 752);
    g_assert_cmpuint(reading->warnings->len, ==, 0);
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_json_cases("/vehicles", cases, G_N_ELEMENTS(cases));
    g_test_add_func("/vehicles/a-tour-for-each", test_a_tour_for_each);
    g_test_add_func("/vehicles/counts", test_counts);
    g_test_add_func("/vehicles/setup", test_setup);
    g_test_add_func("/vehicles/profile", test_profile);
    return g_test_run();
}
