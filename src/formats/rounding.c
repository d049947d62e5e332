/* TSPLIB's rounding suits coordinates in the hundreds. In a unit square it leaves nothing. */
#include "formats/read.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    SAMPLED_POINTS = 64,
};

/* The share of the distances that rounding must change before it is worth a warning. */
#define TOLERANCE 0.1

char *fmc_rounding_warning(const FmcProblem *problem)
{
    if (!problem->rounded)
        return NULL;
    int stride = problem->n / SAMPLED_POINTS + 1;
    double total = 0;
    double change = 0;
    for (int a = 0; a < problem->n; a += stride) {
        for (int b = a + stride; b < problem->n; b += stride) {
            double real = fmc_distance(problem->points, FALSE, a, b);
            total += real;
            change += fabs(fmc_problem_distance(problem, a, b) - real);
        }
    }
    if (total == 0 || change <= TOLERANCE * total)
        return NULL;
    return g_strdup_printf(_("The points are so close that rounding to whole numbers, as TSPLIB "
                             "prescribes, changes their distances by %.0f%%; use --distance real"),
                           100 * change / total);
}
