/* Tables of distances in JSON where each origin holds its destinations. */
#include "formats/reading.h"

static const ReadCase cases[] = {
    {"records",
     "[{'city':'A', 'roads':[{'city':'B', 'km':1}, {'city':'C', 'km':2}]}, {'city':'B', "
     "'roads':[{'city':'C', 'km':3}]}, {'city':'C', 'roads':[]}]",
     "matrix A B C = 1 2 3 km"},
    {"distance",
     "[{'from':'A', 'to':[{'name':'B', 'distance':{'value':1}, 'minutes':10}, {'name':'C', "
     "'distance':{'value':2}, 'minutes':20}]}, {'from':'B', 'to':[{'name':'C', "
     "'distance':{'value':3}, 'minutes':30}]}, {'from':'C', 'to':[]}]",
     "matrix A B C = 1 2 3"},
    {"time",
     "[{'from':'A', 'to':[{'name':'B', 'distance':{'value':1}, 'minutes':10}, {'name':'C', "
     "'distance':{'value':2}, 'minutes':20}]}, {'from':'B', 'to':[{'name':'C', "
     "'distance':{'value':3}, 'minutes':30}]}, {'from':'C', 'to':[]}]",
     "matrix A B C = 10 20 30 minutes", NULL, "--measure time"},
    {"by-id",
     "{'nodes':[{'id':7, 'name':'A', 'neighbors':[{'id':8, 'cost':1}, {'id':9, 'cost':2}]}, "
     "{'id':8, 'name':'B', 'neighbors':[{'id':9, 'cost':3}]}, {'id':9, 'name':'C', "
     "'neighbors':[]}]}",
     "matrix A B C = 1 2 3"},
    {"keyed-destinations",
     "[{'name':'A', 'distances':{'B':1, 'C':2}}, {'name':'B', 'distances':{'C':3}}, {'name':'C', "
     "'distances':{}}]",
     "matrix A B C = 1 2 3"},
    {"keyed-times",
     "[{'name':'A', 'km':{'B':1, 'C':2}, 'minutes':{'B':10, 'C':20}}, {'name':'B', 'km':{'C':3}, "
     "'minutes':{'C':30}}, {'name':'C', 'km':{}, 'minutes':{}}]",
     "matrix A B C = 10 20 30 minutes", NULL, "--measure time"},
    {"keyed-origins",
     "{'A':[{'to':'B', 'distance':1}, {'to':'C', 'distance':2}], 'B':[{'to':'C', 'distance':3}], "
     "'C':[]}",
     "matrix A B C = 1 2 3"},
    {"tuples", "{'graph':{'A':[['B', 1], ['C', 2]], 'B':[['C', 3]], 'C':[]}}",
     "matrix A B C = 1 2 3"},
    {"networkx", "{'A':{'B':{'weight':1}, 'C':{'weight':2}}, 'B':{'C':{'weight':3}}, 'C':{}}",
     "matrix A B C = 1 2 3"},
    {"places-as-records",
     "[{'origin':{'name':'A'}, 'rows':[{'destination':{'name':'B'}, 'distance':1}, "
     "{'destination':{'name':'C'}, 'distance':2}]}, {'origin':{'name':'B'}, "
     "'rows':[{'destination':{'name':'C'}, 'distance':3}]}, {'origin':{'name':'C'}, 'rows':[]}]",
     "matrix A B C = 1 2 3"},
    {"rows",
     "[{'name':'A', 'distances':[0, 1, 2]}, {'name':'B', 'distances':[9, 0, 3]}, {'name':'C', "
     "'distances':[2, 3, 0]}]",
     "matrix A B C = 1/9 2 3"},
    {"short-row",
     "[{'name':'A', 'distances':[0, 1, 2]}, {'name':'B', 'distances':[9, 0]}, {'name':'C', "
     "'distances':[2, 3, 0]}]",
     "!square"},
    {"own-starts",
     "[{'origin':'A', 'legs':[{'from':'A', 'to':'B', 'cost':1}, {'from':'B', 'to':'C', 'cost':3}, "
     "{'from':'A', 'to':'C', 'cost':2}]}]",
     "matrix A B C = 1 2 3"},
    {"star", "[{'origin':'A', 'destinations':[{'to':'B', 'cost':1}, {'to':'C', 'cost':2}]}]",
     "matrix A B C = 1 2 3", "go round"},
    {"lone-place", "[{'name':'A', 'distances':{'B':1}}, {'name':'B'}, {'name':'Lone'}]", "!Lone"},
    {"nameless", "[{'name':'A', 'roads':[{'to':'B', 'km':1}, {'km':2}]}, {'name':'B'}]",
     "!names of two places"},
    {"beside-positions",
     "[{'name':'A', 'x':1, 'y':2, 'distances':{'B':1, 'C':2}}, {'name':'B', 'x':3, 'y':4, "
     "'distances':{'C':3}}, {'name':'C', 'x':5, 'y':0, 'distances':{}}]",
     "matrix A:1,2 B:3,4 C:5,0 = 1 2 3"},
    {"positions-alone",
     "{'stops':[{'name':'A', 'x':1, 'y':2, 'distances':{'B':1, 'C':2}}, {'name':'B', 'x':3, 'y':4, "
     "'distances':{'C':3}}, {'name':'C', 'x':5, 'y':0, 'distances':{}}]}",
     "plane A:1,2 B:3,4 C:5,0", NULL, "--kind plane"},
    {"not-edges",
     "[{'name':'A', 'source':'map', 'x':1, 'y':2, 'time':{'open':8}}, {'name':'B', 'source':'map', "
     "'x':3, 'y':4, 'time':{'open':8}}, {'name':'C', 'source':'map', 'x':5, 'y':0, "
     "'time':{'open':8}}]",
     "plane A:1,2 B:3,4 C:5,0"},
};

static void test_nested_origins(void)
{
    g_autoptr(FmcReading) reading = read_fault("../distances/origins-nested.json", NULL);
    g_autofree char *found = describe_points(reading->points);
    g_assert_cmpstr(found, ==, "matrix Alder Brook Croft Dene = 47 35 35 33 30 6");
    g_assert_cmpuint(reading->warnings->len, ==, 0);
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    add_json_cases("/adjacency", cases, G_N_ELEMENTS(cases));
    g_test_add_func("/adjacency/nested-origins", test_nested_origins);
    return g_test_run();
}
