#include "base/rank-test.h"

#include "base/random.h"

#include <math.h>

enum {
    /* Up to this many results together, every way of dealing out the ranks is counted. */
    EXACT_RESULTS = 40,
    /* Enough to know a chance of 5% to within a few tenths of a point. */
    SAMPLED_DEALS = 20000,
};

/* The same tours summed in another order differ in their last digits. */
static gboolean tied(double a, double b)
{
    return fabs(a - b) <= 1e-9 * MAX(fabs(a), fabs(b));
}

static int append_known(GArray *pool, const double *values, int count)
{
    for (int i = 0; i < count; i++)
        if (!isnan(values[i]))
            g_array_append_val(pool, values[i]);
    return (int)pool->len;
}

/* Ties share their mean rank, so ranks are doubled to keep them whole. */
static int *double_ranks(const double *values, int count)
{
    int *ranks = g_new0(int, count);
    for (int i = 0; i < count; i++) {
        ranks[i] = 1;
        for (int j = 0; j < count; j++)
            ranks[i] += tied(values[i], values[j]) ? 1 : 2 * (values[j] < values[i]);
    }
    return ranks;
}

/* The share of all ways to pick `picks` of the ranks whose sum is at most `sum`. */
static double exact_tail(const int *ranks, int count, int picks, int sum)
{
    int width = sum + 1;
    g_autofree double *ways = g_new0(double, (gsize)(picks + 1) * width);
    ways[0] = 1;
    for (int i = 0; i < count; i++)
        for (int picked = picks; picked > 0; picked--)
            for (int total = ranks[i]; total <= sum; total++)
                ways[picked * width + total] += ways[(picked - 1) * width + total - ranks[i]];

    double within = 0;
    for (int total = 0; total <= sum; total++)
        within += ways[picks * width + total];
    double all = 1;
    for (int i = 1; i <= picks; i++)
        all = all * (count - picks + i) / i;
    return within / all;
}

/* The same share, among deals drawn from a fixed seed. */
static double sampled_tail(const int *ranks, int count, int picks, int sum)
{
    g_autofree int *deck = g_memdup2(ranks, count * sizeof *ranks);
    FmcRandom random = fmc_random_new(0, 0);
    int within = 1; /* the observed deal */
    for (int deal = 1; deal < SAMPLED_DEALS; deal++) {
        int total = 0;
        for (int i = 0; i < picks; i++) {
            int drawn = i + fmc_random_below(&random, count - i);
            int rank = deck[drawn];
            deck[drawn] = deck[i];
            deck[i] = rank;
            total += rank;
        }
        within += total <= sum;
    }
    return (double)within / SAMPLED_DEALS;
}

static gboolean has_ties(const int *ranks, int count)
{
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            if (ranks[i] == ranks[j])
                return TRUE;
    return FALSE;
}

/* Only for ranks without ties. Where most seeds reach the same tours, the sum takes a few values
 * far apart, and this would call a few lucky seeds significant. */
static double normal_tail(int count, int picks, int sum)
{
    double mean = picks * (count + 1.0);
    double variance = mean * (count - picks) / 3;
    /* The 1 is half a step of doubled ranks: the correction for continuity. */
    return erfc((mean - sum - 1) / sqrt(2 * variance)) / 2;
}

double fmc_rank_test(const double *a, int a_count, const double *b, int b_count)
{
    g_autoptr(GArray) pool = g_array_new(FALSE, FALSE, sizeof(double));
    int picks = append_known(pool, a, a_count);
    int count = append_known(pool, b, b_count);
    if (picks <= 0 || picks >= count)
        return 1;

    g_autofree int *ranks = double_ranks(&g_array_index(pool, double, 0), count);
    int sum = 0;
    for (int i = 0; i < picks; i++)
        sum += ranks[i];
    if (count <= EXACT_RESULTS)
        return exact_tail(ranks, count, picks, sum);
    return has_ties(ranks, count) ? sampled_tail(ranks, count, picks, sum)
                                  : normal_tail(count, picks, sum);
}
