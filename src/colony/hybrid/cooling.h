/* One round of annealing. It counts ants, and never looks at a clock or a limit. */
#pragma once

#include "base/random.h"
#include "model/problem.h"

typedef struct {
    const FmcProblem *problem;
    gint64 ants;   /* so far */
    gint64 length; /* in ants */
    double first_temperature;
    double first_slack;
    double rate; /* below the cap */
} FmcCooling;

/* `effort` is a round's ants for each point. This one mends tours and evens them out, and is too
 * cold to undo what is good in them. */
FmcCooling fmc_cooling_new_gentle(const FmcProblem *problem, double effort);

/* For a map so large that no round can be wasted: as warm as the effort can mend. */
FmcCooling fmc_cooling_new_joint(const FmcProblem *problem, double effort);

/* No one setting suits all maps, so this one draws its own. A hot round reshapes the tours. */
FmcCooling fmc_cooling_draw(const FmcProblem *problem, double effort, gboolean hot,
                            FmcRandom *random);

/* The same, with a drawn effort that is just enough to judge a split. */
FmcCooling fmc_cooling_draw_short(const FmcProblem *problem, FmcRandom *random);

/* Whether the tours are by now held as even as they will be. */
gboolean fmc_cooling_is_ending(const FmcCooling *cooling);
gboolean fmc_cooling_is_over(const FmcCooling *cooling);

/* How much worse a solution may be and still have a fair chance, in mean edges. */
double fmc_cooling_temperature(const FmcCooling *cooling);

/* How uneven the tours may be for now, in mean edges. */
double fmc_cooling_slack(const FmcCooling *cooling);
