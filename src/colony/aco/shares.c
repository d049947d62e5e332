#include "colony/aco/shares.h"

#include "colony/aco/roulette.h"

#include <string.h>

/* Keeps the logarithm of a share finite. */
#define LEAST_SHARE 1e-30

static float *row_of(const FmcShares *shares, int turn)
{
    return shares->rows + (gsize)turn * shares->clusters->distances->stride;
}

FmcShares *fmc_shares_new(const FmcClusterPheromone *clusters)
{
    gsize count = (gsize)clusters->m * clusters->distances->stride;
    FmcShares *shares = g_new(FmcShares, 1);
    *shares = (FmcShares){clusters, g_new(float, count), .sums = g_new(double, clusters->n)};
    for (gsize i = 0; i < count; i++)
        shares->rows[i] = 1;
    return shares;
}

void fmc_shares_free(FmcShares *shares)
{
    g_free(shares->rows);
    g_free(shares->sums);
    g_free(shares);
}

/* From the last turn back, so that each sum only grows: taking a large power out of a sum again
 * would leave rounding errors in place of the small ones. */
void fmc_shares_work_out(FmcShares *shares, const int *turns)
{
    const FmcClusterPheromone *clusters = shares->clusters;
    int n = clusters->n;
    double *sums = memset(shares->sums, 0, n * sizeof *sums);
    for (int turn = clusters->m - 1; turn >= 0; turn--) {
        const double *powers = clusters->powers + (gsize)turns[turn] * n;
        float *row = row_of(shares, turn);
        for (int point = 0; point < n; point++) {
            sums[point] += powers[point];
            row[point] = (float)(powers[point] / sums[point] + LEAST_SHARE);
        }
    }
}

void fmc_shares_begin_turn(FmcShares *shares, int turn)
{
    shares->now = row_of(shares, turn);
    shares->largest = FMC_NO_POINT;
}

float fmc_shares_largest(FmcShares *shares, const gint32 *open)
{
    if (shares->largest == FMC_NO_POINT || !open[shares->largest])
        shares->largest =
            fmc_kernels_fastest()->heaviest(shares->now, open, shares->clusters->distances->stride);
    return shares->now[shares->largest];
}
