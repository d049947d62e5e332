#include "formats/json/experiment-tours.h"

#include "formats/json/writer.h"

static void add_from_one(GString *json, const char *key, const int *numbers, int count)
{
    fmc_json_open(json, key, '[');
    for (int i = 0; i < count; i++)
        fmc_json_add_number(json, NULL, numbers[i] + 1);
    fmc_json_close(json, ']');
}

void fmc_json_add_solution(GString *json, const char *key, const FmcSolution *solution)
{
    if (!solution)
        return;
    fmc_json_open(json, key, '{');
    fmc_json_open(json, "tours", '[');
    for (int k = 0; k < solution->m; k++)
        add_from_one(json, NULL, solution->stops + solution->starts[k],
                     solution->starts[k + 1] - solution->starts[k]);
    fmc_json_close(json, ']');
    fmc_json_add_boolean(json, "jumped", solution->has_jumps);
    if (solution->turns)
        add_from_one(json, "turns", solution->turns, solution->m);
    fmc_json_close(json, '}');
}

/* Appends a list of numbers from 1 to `high`, each less one. It may not be empty. */
static gboolean read_from_one(const FmcJson *list, int high, GArray *numbers)
{
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item)) {
        gint64 number = 0;
        if (!fmc_json_integer(item, 1, high, &number))
            return FALSE;
        g_array_append_vals(numbers, &(int){(int)number - 1}, 1);
    }
    return fmc_json_count(list) > 0;
}

/* Only if they name each tour once. */
static gboolean set_turns(FmcSolution *solution, GArray *turns)
{
    g_autofree gboolean *walked = g_new0(gboolean, solution->m);
    if ((int)turns->len != solution->m)
        return FALSE;
    for (int turn = 0; turn < solution->m; turn++) {
        int tour = g_array_index(turns, int, turn);
        if (tour < 0 || walked[tour])
            return FALSE;
        walked[tour] = TRUE;
    }
    solution->turns = g_array_steal(turns, NULL);
    return TRUE;
}

FmcSolution *fmc_json_read_solution(const FmcJson *object, const FmcProblem *problem)
{
    const FmcJson *tours = fmc_json_member(object, "tours");
    if (fmc_json_count(tours) != problem->m)
        return NULL;
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree int *starts = g_new0(int, problem->m + 1);
    int k = 0;
    for (const FmcJson *tour = fmc_json_first(tours); tour; tour = fmc_json_next(tour)) {
        if (!read_from_one(tour, problem->n, stops))
            return NULL;
        starts[++k] = (int)stops->len;
    }
    g_autoptr(FmcSolution) solution = fmc_solution_new(
        problem, (int *)stops->data, starts, fmc_json_is_true(fmc_json_member(object, "jumped")));
    const FmcJson *listed = fmc_json_member(object, "turns");
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(int));
    if (listed && !(read_from_one(listed, problem->m, turns) && set_turns(solution, turns)))
        return NULL;
    return fmc_solution_check(solution, problem, NULL) ? g_steal_pointer(&solution) : NULL;
}

void fmc_json_read_jumps(const FmcJson *jumps, FmcSolution *tours, const FmcProblem *problem)
{
    tours->has_jumps = fmc_json_count(jumps) > 0;
    g_autofree int *owners = fmc_solution_dup_owners(tours, problem);
    g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) turns = g_array_new(FALSE, FALSE, sizeof(int));
    for (const FmcJson *jump = fmc_json_first(jumps); jump; jump = fmc_json_next(jump))
        if (fmc_json_count(jump) != 2 || !read_from_one(jump, problem->n, ends))
            return;
    /* Where the first jump began, and then where each one landed. */
    for (guint i = 0; i < ends->len; i += i == 0 ? 1 : 2)
        g_array_append_val(turns, owners[g_array_index(ends, int, i)]);
    set_turns(tours, turns);
}

void fmc_json_add_colours(GString *json, const char *key, const FmcColours *colours,
                          const FmcSolution *tours)
{
    if (!colours || !tours)
        return;
    fmc_json_open(json, key, '[');
    for (int tour = 0; tour < tours->m; tour++)
        fmc_json_add_number(json, NULL, fmc_colours_slot(colours, tour));
    fmc_json_close(json, ']');
}

FmcColours *fmc_json_read_colours(const FmcJson *list, const FmcSolution *tours,
                                  const FmcProblem *problem)
{
    g_autofree int *slots = g_new(int, tours->m);
    const FmcJson *value = fmc_json_first(list);
    for (int tour = 0; tour < tours->m; tour++, value = fmc_json_next(value)) {
        gint64 slot = 0;
        if (!fmc_json_integer(value, 0, FMC_PALETTE_SIZE - 1, &slot))
            return fmc_colours_new(tours, problem, NULL);
        slots[tour] = (int)slot;
    }
    return fmc_colours_new_given(tours, problem, slots);
}
