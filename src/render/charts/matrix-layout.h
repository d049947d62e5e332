/* Where the pheromone matrix and its cells lie, for drawing it and for pointing at it. */
#pragma once

#include "base/geometry.h"
#include "render/charts/charts.h"

typedef struct {
    const FmcScene *scene;
    const FmcProblem *problem;
    const FmcSolution *solution; /* may be NULL */
    const FmcPheromoneLevels *pheromone;
    int *ranks;       /* each point's row, counted in points */
    int *first_ranks; /* each tour's */
    int *points;      /* each row's */

    FmcBox box;
    int side;         /* in cells; fewer than the points if neighbours share one */
    double name_room; /* left of the box; 0 if the rows are too low for names */
    FmcBox legend;    /* beside or under it */
} FmcMatrixLayout;

/* FALSE if there is no pheromone. The layout must be cleared either way. */
gboolean fmc_matrix_layout_order(FmcMatrixLayout *layout, const FmcScene *scene);

/* After the order. FALSE if there is no room. */
gboolean fmc_matrix_layout_place(FmcMatrixLayout *layout, double width, double height,
                                 const FmcTheme *theme);
void fmc_matrix_layout_clear(FmcMatrixLayout *layout);

static inline int fmc_matrix_layout_cell(const FmcMatrixLayout *layout, int point)
{
    return (int)((gint64)layout->ranks[point] * layout->side / layout->problem->n);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcMatrixLayout, fmc_matrix_layout_clear)
