/* JSON as programs and routers write it. */
#include "formats/reading.h"

static const ReadCase lists[] = {
    {"keyed", "{\"A\":{\"x\":1,\"y\":2},\"B\":{\"x\":3,\"y\":4}}", "plane A:1,2 B:3,4"},
    {"keyed-pairs", "{\"cities\":{\"A\":[1,2],\"B\":[3,4]}}", "plane A:1,2 B:3,4"},
    {"wrapped",
     "{\"status\":\"ok\",\"data\":{\"result\":[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\","
     "\"x\":3,\"y\":4}]}}",
     "plane A:1,2 B:3,4"},
    {"columns", "{\"name\":[\"A\",\"B\"],\"x\":[1,3],\"y\":[2,4]}", "plane A:1,2 B:3,4"},
    {"columns-end-empty", "{\"x\":[1,null],\"y\":[2,null]}", "!no value"},
    {"data-frame",
     "{\"name\":{\"0\":\"A\",\"1\":\"B\"},\"x\":{\"0\":1,\"1\":3},\"y\":{\"0\":2,\"1\":4}}",
     "plane A:1,2 B:3,4"},
    {"split", "{\"columns\":[\"name\",\"y\",\"x\"],\"data\":[[\"A\",2,1],[\"B\",4,3]]}",
     "plane A:1,2 B:3,4"},
    {"names-apart",
     "{\"names\":[\"A\",\"B\"],\"time_windows\":[[0,5],[2,9]],\"coords\":[[1,2],[3,"
     "4]]}",
     "plane A:1,2 B:3,4"},
    {"two-deep", "[{\"name\":\"A\",\"geometry\":{\"location\":{\"lat\":2,\"lng\":1}}}]",
     "geo A:1,2"},
    {"nested-point", "[{\"name\":\"A\",\"site\":{\"type\":\"Point\",\"coordinates\":[1,2]}}]",
     "geo A:1,2"},
    {"location-pair", "[{\"id\":\"A\",\"demand\":3,\"location\":[24.94,60.17]}]",
     "geo A:24.94,60.17", "as the longitude"},
    {"latlng-pair", "[{\"id\":\"A\",\"latlng\":[60.17,24.94]}]", "geo A:24.94,60.17"},
    {"key-not-in-first", "[{\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}]",
     "plane :1,2 B:3,4"},
    {"two-of-stops",
     "{\"pickups\":[{\"name\":\"A\",\"x\":1,\"y\":2}],\"deliveries\":[{\"name\":\"B\",\"x\":3,"
     "\"y\":4}]}",
     "plane A:1,2 B:3,4"},
    {"left-out",
     "{\"outline\":[{\"name\":\"C\",\"x\":5,\"y\":0}],\"stops\":[{\"name\":\"A\",\"x\":1,"
     "\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane A:1,2 B:3,4", "“outline” looks like points"},
    {"stray",
     "{\"centre\":{\"name\":\"C\",\"x\":5,\"y\":0},\"stops\":[{\"name\":\"A\",\"x\":1,\"y\":2},"
     "{\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane A:1,2 B:3,4", "“centre” looks like a point"},
    {"mixed-kinds",
     "{\"pickups\":[{\"name\":\"A\",\"x\":1,\"y\":2}],\"deliveries\":[{\"lat\":1,"
     "\"lon\":2}]}",
     "!degrees"},
    {"nothing", "{\"vehicles\":[{\"id\":1,\"capacity\":12,\"cost\":3}]}", "!no list of points"},
    {"null-geometry",
     "{\"features\":[{\"geometry\":null},{\"properties\":{\"name\":\"A\",\"depot\":true,"
     "\"t\":4},\"geometry\":{\"type\":\"Point\",\"coordinates\":[1,2]}}]}",
     "geo *A:1,2+4", "1 feature has no geometry", "--work-column t"},
};

static const ReadCase depots[] = {
    {"after-stops",
     "{\"stops\":[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}],"
     "\"depot\":{\"name\":\"C\",\"x\":5,\"y\":0}}",
     "plane *C:5,0 A:1,2 B:3,4"},
    {"several",
     "{\"depots\":[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}],"
     "\"customers\":[{\"name\":\"C\",\"x\":5,\"y\":0}]}",
     "plane *A:1,2 *B:3,4 C:5,0"},
    {"among-stops",
     "{\"depot\":{\"name\":\"B\",\"x\":3,\"y\":4},\"stops\":[{\"name\":\"A\",\"x\":1,\"y\":2},"
     "{\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane A:1,2 *B:3,4"},
    {"bare-pair", "{\"depot\":[47,15],\"stops\":[{\"lat\":47.5,\"lon\":15.5}]}",
     "geo *depot:15,47 :15.5,47.5"},
    {"by-name",
     "{\"depot\":\"B\",\"num_depots\":1,\"stops\":[{\"name\":\"A\",\"x\":1,\"y\":2},"
     "{\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane A:1,2 *B:3,4"},
    {"by-id",
     "{\"depot\":7,\"nodes\":[{\"id\":6,\"name\":\"A\",\"x\":1,\"y\":2},{\"id\":7,"
     "\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane A:1,2 *B:3,4"},
    {"unknown",
     "{\"depot\":\"Z\",\"stops\":[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,"
     "\"y\":4}]}",
     "!“Z” is not among"},
    {"marked",
     "[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\",\"type\":\"Depot\",\"x\":3,\"y\":4}]",
     "plane A:1,2 *B:3,4"},
    {"vehicles",
     "{\"vehicles\":[{\"start\":[9,9]},{\"start\":[1,2]}],\"stops\":[{\"name\":\"A\","
     "\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane *start:9,9 *A:1,2 B:3,4"},
    {"our-info",
     "{\"file_format\":\"table\",\"depot\":2,\"depots\":[2],\"points\":[{\"name\":\"A\","
     "\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}]}",
     "plane A:1,2 *B:3,4"},
    {"or-tools",
     "{\"distance_matrix\":[[0,1,2],[1,0,3],[2,3,0]],\"pickups_deliveries\":[[1,"
     "2]],\"num_vehicles\":2,\"depot\":0}",
     "matrix *1 2 3 = 1 2 3", "left out"},
    {"or-tools-starts", "{\"time_matrix\":[[0,1,2],[1,0,3],[2,3,0]],\"starts\":[2,1]}",
     "matrix 1 *2 *3 = 1 2 3"},
    {"with-distances",
     "{\"depot\":{\"name\":\"A\",\"x\":1,\"y\":2},\"stops\":[{\"name\":\"B\",\"x\":3,\"y\":4},"
     "{\"name\":\"C\",\"x\":5,\"y\":0}],\"matrix\":[[0,1,2],[1,0,3],[2,3,0]]}",
     "matrix *A:1,2 B:3,4 C:5,0 = 1 2 3"},
};

static const ReadCase matrices[] = {
    {"named",
     "{\"cities\":[\"A\",\"B\",\"C\"],\"unit\":\"km\",\"distances\":[[0,1,2],[1,0,3],[2,3,"
     "0]]}",
     "matrix A B C = 1 2 3 km"},
    {"null", "{\"distances\":[[0,1,null],[1,0,3],[2,3,0]]}", "matrix 1 2 3 = 1 4/2 3", "go round"},
    {"tasks", "{\"tasks\":[{\"name\":\"A\",\"t\":5},{\"name\":\"B\"}],\"costs\":[[0,1],[2,0]]}",
     "matrix A+5 B+0 = 1/2", NULL, "--work-column t"},
    {"work-apart", "{\"t\":[5,6],\"points\":[[1,2],[3,4]]}", "plane :1,2+5 :3,4+6", NULL,
     "--work-column t"},
    {"triangle", "{\"dist\":[[0],[1,0],[2,3,0]]}", "matrix 1 2 3 = 1 2 3"},
    {"flat", "{\"minutes\":[0,1,2,1,0,3,2,3,0]}", "matrix 1 2 3 = 1 2 3 minutes"},
    {"keyed", "{\"A\":{\"B\":1,\"C\":2},\"B\":{\"A\":9,\"C\":3},\"C\":{\"A\":2,\"B\":3}}",
     "matrix A B C = 1/9 2 3"},
    {"edges",
     "{\"nodes\":[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4},"
     "{\"name\":\"C\",\"x\":5,\"y\":0}],\"edges\":[{\"from\":\"C\",\"to\":\"B\",\"km\":3},"
     "{\"from\":\"A\",\"to\":\"B\",\"km\":1},{\"from\":\"A\",\"to\":\"C\",\"km\":2}]}",
     "matrix A:1,2 B:3,4 C:5,0 = 1 2 3 km"},
    {"too-few",
     "{\"stops\":[{\"name\":\"A\",\"x\":1,\"y\":2},{\"name\":\"B\",\"x\":3,\"y\":4}],"
     "\"distances\":[[0,1,2],[1,0,3],[2,3,0]]}",
     "!is for 3"},
    {"not-square", "{\"code\":\"Ok\",\"durations\":[[0,1,2]]}", "!square"},
    {"osrm",
     "{\"sources\":[{\"location\":[10,50],\"name\":\"\",\"hint\":\"a\"},{\"location\":[11,"
     "51],\"name\":\"\",\"hint\":\"b\"},{\"location\":[12,50],\"name\":\"\",\"hint\":\"c\"}],"
     "\"destinations\":[{\"location\":[10,50],\"name\":\"\",\"hint\":\"a\"},"
     "{\"location\":[11,51],\"name\":\"\",\"hint\":\"b\"},{\"location\":[12,50],"
     "\"name\":\"\",\"hint\":\"c\"}],\"durations\":[[0,4,5],[4,0,6],[5,6,0]],"
     "\"distances\":[[0,1,2],[1,0,3],[2,3,0]]}",
     "matrix 1:10,50 2:11,51 3:12,50 = 1 2 3 metres"},
    {"osrm-time",
     "{\"code\":\"Ok\",\"durations\":[[0,4,5],[4,0,6],[5,6,0]],\"distances\":[[0,1,"
     "2],[1,0,3],[2,3,0]]}",
     "matrix 1 2 3 = 4 5 6 seconds", NULL, "--measure time"},
    {"osrm-no-distances", "{\"code\":\"Ok\",\"durations\":[[0,4,5],[4,0,6],[5,6,0]]}",
     "!no distances", NULL, "--measure distance"},
    {"other-destinations",
     "{\"sources\":[{\"location\":[1,2]}],\"destinations\":[{\"location\":[3,4]}],"
     "\"durations\":[[5]]}",
     "!not the same places"},
    {"openrouteservice",
     "{\"distances\":[[0,1,2],[1,0,3],[2,3,0]],\"sources\":[{\"location\":[10,50],"
     "\"name\":\"\",\"hint\":\"a\"},{\"location\":[11,51],\"name\":\"\",\"hint\":\"b\"},"
     "{\"location\":[12,50],\"name\":\"\",\"hint\":\"c\"}],"
     "\"metadata\":{\"query\":{\"units\":\"km\",\"locations\":[[1,2],[3,4],[5,6]]}}}",
     "matrix 1:10,50 2:11,51 3:12,50 = 1 2 3 km"},
    {"google",
     "{\"origin_addresses\":[\"A\",\"B\"],\"destination_addresses\":[\"A\",\"B\"],"
     "\"rows\":[{\"elements\":[{\"distance\":{\"value\":0},\"duration\":{\"value\":0}},"
     "{\"distance\":{\"value\":5},\"duration\":{\"value\":50}}]},"
     "{\"elements\":[{\"distance\":{\"value\":7},\"duration\":{\"value\":70}},"
     "{\"distance\":{\"value\":0},\"duration\":{\"value\":0}}]}]}",
     "matrix A B = 5/7 metres"},
    {"google-time",
     "{\"origin_addresses\":[\"A\",\"B\"],\"destination_addresses\":[\"A\",\"B\"],"
     "\"rows\":[{\"elements\":[{\"distance\":{\"value\":0},\"duration\":{\"value\":0}},"
     "{\"distance\":{\"value\":5},\"duration\":{\"value\":50}}]},"
     "{\"elements\":[{\"distance\":{\"value\":7},\"duration\":{\"value\":70}},"
     "{\"distance\":{\"value\":0},\"duration\":{\"value\":0}}]}]}",
     "matrix A B = 50/70 seconds", NULL, "--measure time"},
    {"google-routes",
     "[{\"originIndex\":1,\"destinationIndex\":0,\"distanceMeters\":7,"
     "\"duration\":\"70s\"},{\"originIndex\":0,\"destinationIndex\":0,"
     "\"duration\":\"0s\"},{\"originIndex\":0,\"destinationIndex\":1,"
     "\"distanceMeters\":5,\"duration\":\"50s\"}]",
     "matrix 0 1 = 50/70 seconds", NULL, "--measure time"},
};

static const ReadCase vroom[] = {
    {"jobs",
     "{\"vehicles\":[{\"start\":[1,2],\"end\":[1,2]},{\"start\":[1,2],\"end\":[1,2]}],"
     "\"jobs\":[{\"id\":7,\"location\":[3,4],\"service\":300}]}",
     "geo *start 1:1,2+0 7:3,4+5", NULL, "--work-column service"},
    {"no-end", "{\"vehicles\":[{\"start\":[1,2]}],\"jobs\":[{\"id\":7,\"location\":[3,4]}]}",
     "geo *start 1:1,2 7:3,4", "--ends open"},
    {"indexes",
     "{\"vehicles\":[{\"start_index\":2,\"end_index\":2}],\"jobs\":[{\"id\":7,"
     "\"location_index\":0},{\"id\":8,\"location_index\":1}],"
     "\"matrices\":{\"car\":{\"durations\":[[0,1,2],[1,0,3],[2,3,0]]}}}",
     "matrix *start 1 7 8 = 2 3 1 seconds"},
    {"bad-index",
     "{\"jobs\":[{\"id\":7,\"location_index\":3}],\"matrix\":[[0,1,2],[1,0,3],[2,3,"
     "0]]}",
     "!location_index"},
};

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_read_cases("/json/lists", lists, G_N_ELEMENTS(lists));
    add_read_cases("/json/depots", depots, G_N_ELEMENTS(depots));
    add_read_cases("/json/matrices", matrices, G_N_ELEMENTS(matrices));
    add_read_cases("/json/vroom", vroom, G_N_ELEMENTS(vroom));
    return g_test_run();
}
