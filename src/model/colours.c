#include "model/colours.h"

#include "base/geometry.h"

enum {
    NO_SLOT = -1,
};

struct FmcColours {
    FmcPoints *points;
    int *owners; /* each point's tour, or −1 for the depot */
    int m;
    int slots[];
};

typedef struct {
    int tour, previous_tour;
    int shared; /* points */
} Overlap;

/* Deals out the palette. While there are colours enough, each tour has its own; past that, a
 * coarse grid remembers which colours lie where, so that neighbours differ. */
typedef struct {
    const FmcSolution *solution;
    FmcColours *colours;
    int slot_count;
    int uses[FMC_PALETTE_SIZE];
    FmcBox bounds;
    int stride; /* of a large set, every few stops show well enough where a tour lies */
    int side;
    guint *nearby; /* for each cell, a bit for each slot in or beside it */
} Dealer;

/* Adding or deleting points renumbers those after them: this is the first that may have moved. */
static int first_edited(const FmcPoints *before, const FmcPoints *after)
{
    int common = MIN(before->n, after->n);
    if (before->n == after->n)
        return common;
    int point = 0;
    while (point < common && before->xy[point].x == after->xy[point].x &&
           before->xy[point].y == after->xy[point].y)
        point++;
    return point;
}

static int compare_overlaps(gconstpointer a, gconstpointer b)
{
    return ((const Overlap *)b)->shared - ((const Overlap *)a)->shared;
}

/* Largest first. */
static GArray *find_overlaps(const FmcSolution *solution, const FmcColours *colours,
                             const FmcColours *previous)
{
    GArray *overlaps = g_array_new(FALSE, FALSE, sizeof(Overlap));
    int edited = first_edited(previous->points, colours->points);
    int shift = previous->points->n - colours->points->n;
    g_autofree guint *rows = g_new0(guint, previous->m); /* from 1, in `overlaps` */

    for (int tour = 0; tour < solution->m; tour++) {
        guint earlier_rows = overlaps->len;
        for (int i = solution->starts[tour]; i < solution->starts[tour + 1]; i++) {
            int point = solution->stops[i];
            int was = point < edited ? point : point + shift;
            gboolean added = point >= edited && was < edited;
            int owner = added || colours->owners[point] < 0 ? -1 : previous->owners[was];
            if (owner < 0)
                continue;
            if (rows[owner] <= earlier_rows) {
                g_array_append_vals(overlaps, &(Overlap){tour, owner, 0}, 1);
                rows[owner] = overlaps->len;
            }
            g_array_index(overlaps, Overlap, rows[owner] - 1).shared++;
        }
    }
    g_array_sort(overlaps, compare_overlaps);
    return overlaps;
}

/* The grid's cell for a stop, or −1 for the depot, which all tours share. */
static int cell_of(const Dealer *dealer, int stop)
{
    int point = dealer->solution->stops[stop];
    if (dealer->colours->owners[point] < 0)
        return -1;
    return fmc_box_cell(dealer->bounds, dealer->side, dealer->colours->points->xy[point]);
}

static guint slots_near(const Dealer *dealer, int tour)
{
    guint slots = 0;
    for (int i = dealer->solution->starts[tour]; i < dealer->solution->starts[tour + 1];
         i += dealer->stride) {
        int cell = cell_of(dealer, i);
        slots |= cell < 0 ? 0 : dealer->nearby[cell];
    }
    return slots;
}

static void deal(Dealer *dealer, int tour, int slot)
{
    int side = dealer->side;
    dealer->colours->slots[tour] = slot;
    dealer->uses[slot]++;
    for (int i = dealer->solution->starts[tour]; i < dealer->solution->starts[tour + 1];
         i += dealer->stride) {
        int cell = cell_of(dealer, i);
        if (cell < 0)
            continue;
        for (int row = MAX(cell / side - 1, 0); row <= MIN(cell / side + 1, side - 1); row++)
            for (int x = MAX(cell % side - 1, 0); x <= MIN(cell % side + 1, side - 1); x++)
                dealer->nearby[row * side + x] |= 1U << slot;
    }
}

static void inherit(Dealer *dealer, const FmcColours *previous)
{
    const guint all_slots = (1U << FMC_PALETTE_SIZE) - 1;
    g_autoptr(GArray) overlaps = find_overlaps(dealer->solution, dealer->colours, previous);
    g_autofree gboolean *passed_on = g_new0(gboolean, previous->m);
    g_autofree guint *clashes = g_new0(guint, dealer->solution->m);
    for (guint i = 0; i < overlaps->len; i++) {
        Overlap overlap = g_array_index(overlaps, Overlap, i);
        int slot = previous->slots[overlap.previous_tour];
        if (dealer->colours->slots[overlap.tour] != NO_SLOT || passed_on[overlap.previous_tour] ||
            slot >= dealer->slot_count || clashes[overlap.tour] & (1U << slot))
            continue;
        clashes[overlap.tour] = slots_near(dealer, overlap.tour);
        /* Where every colour clashes, a change would gain nothing. */
        if (clashes[overlap.tour] & (1U << slot) && clashes[overlap.tour] != all_slots)
            continue;
        passed_on[overlap.previous_tour] = TRUE;
        deal(dealer, overlap.tour, slot);
    }
}

/* The least used of those that no neighbour has. */
static int fresh_slot(const Dealer *dealer, int tour)
{
    guint clashes = slots_near(dealer, tour);
    int best = 0;
    int best_cost = G_MAXINT;
    for (int slot = 0; slot < dealer->slot_count; slot++) {
        int cost = dealer->uses[slot] + (clashes & (1U << slot) ? dealer->solution->m : 0);
        if (cost < best_cost) {
            best = slot;
            best_cost = cost;
        }
    }
    return best;
}

FmcColours *fmc_colours_new_given(const FmcSolution *solution, const FmcProblem *problem,
                                  const int *slots)
{
    int m = solution->m;
    FmcColours *colours = g_atomic_rc_box_alloc(sizeof(FmcColours) + m * sizeof(int));
    colours->points = fmc_points_ref(problem->points);
    colours->owners = fmc_solution_dup_owners(solution, problem);
    colours->m = m;
    for (int tour = 0; tour < m; tour++)
        colours->slots[tour] = (slots ? slots[tour] : tour) % FMC_PALETTE_SIZE;
    return colours;
}

FmcColours *fmc_colours_new(const FmcSolution *solution, const FmcProblem *problem,
                            const FmcColours *previous)
{
    int m = solution->m;
    FmcColours *colours = fmc_colours_new_given(solution, problem, NULL);
    for (int tour = 0; tour < m; tour++)
        colours->slots[tour] = NO_SLOT;

    /* In a grid of one cell, all tours are neighbours. */
    Dealer dealer = {solution,
                     colours,
                     MIN(m, FMC_PALETTE_SIZE),
                     .bounds = fmc_box_empty(),
                     .stride = 1 + MIN(problem->n / 4000, problem->n / m / 100),
                     .side = 1};
    if (m > FMC_PALETTE_SIZE) {
        dealer.side = (int)ceil(fmin(4 * sqrt(m), sqrt(problem->n)));
        for (int i = 0; i < problem->n; i += dealer.stride)
            fmc_box_include(&dealer.bounds, problem->points->xy[i]);
    }
    g_autofree guint *nearby = g_new0(guint, dealer.side * dealer.side);
    dealer.nearby = nearby;

    if (previous)
        inherit(&dealer, previous);
    for (int tour = 0; tour < m; tour++)
        if (colours->slots[tour] == NO_SLOT)
            deal(&dealer, tour, fresh_slot(&dealer, tour));
    return colours;
}

FmcColours *fmc_colours_ref(FmcColours *colours)
{
    return g_atomic_rc_box_acquire(colours);
}

static void colours_clear(gpointer data)
{
    FmcColours *colours = data;
    fmc_points_unref(colours->points);
    g_free(colours->owners);
}

void fmc_colours_unref(FmcColours *colours)
{
    g_atomic_rc_box_release_full(colours, colours_clear);
}

int fmc_colours_slot(const FmcColours *colours, int tour)
{
    return colours && tour < colours->m ? colours->slots[tour] : tour % FMC_PALETTE_SIZE;
}
