/* The layers of the map, from the bottom up. Each draws nothing if the canvas has nothing for it.
 */
#pragma once

#include "render/layers/canvas.h"

void fmc_draw_ground(const FmcCanvas *canvas);
void fmc_draw_borders(const FmcCanvas *canvas); /* a part of the ground */
void fmc_draw_streets(const FmcCanvas *canvas); /* likewise */
void fmc_draw_approaches(const FmcCanvas *canvas);
void fmc_draw_territories(const FmcCanvas *canvas);
void fmc_draw_tint(const FmcCanvas *canvas);
void fmc_draw_reference(const FmcCanvas *canvas);
void fmc_draw_heatmap(const FmcCanvas *canvas);
void fmc_draw_tours(const FmcCanvas *canvas);
void fmc_draw_direction(const FmcCanvas *canvas);
void fmc_draw_density(const FmcCanvas *canvas);
void fmc_draw_trace(const FmcCanvas *canvas);
void fmc_draw_lit_edge(const FmcCanvas *canvas);
void fmc_draw_disputed(const FmcCanvas *canvas);
void fmc_draw_points(const FmcCanvas *canvas);
void fmc_draw_names(const FmcCanvas *canvas); /* and tour and stop numbers */
void fmc_draw_ant(const FmcCanvas *canvas);

/* A point as a pie of the salesmen's claims. */
void fmc_draw_shares(const FmcCanvas *canvas, FmcPen *pen, int point);

/* How many of them are played back. */
int fmc_count_walking_ants(const FmcAnts *ants);

/* The parts that the followed ant's layer shares with the usual ones. */
void fmc_draw_solution(const FmcCanvas *canvas, const FmcSolution *solution,
                       const FmcColours *colours, double opacity);
void fmc_draw_jumps(const FmcCanvas *canvas, const FmcSolution *solution);
void fmc_draw_jump(const FmcCanvas *canvas, FmcPen *pen, int from, int to, FmcStroke stroke);

void fmc_draw_approach(const FmcCanvas *canvas, FmcPen *pen, int point);

/* A jump is an arc, so that it never lies along an edge. This is `share` of the way along it. */
FmcXY fmc_along_jump(FmcXY from, FmcXY to, double share);

/* `owners` has each point's tour, or −1; it may be NULL. */
void fmc_draw_dots(const FmcCanvas *canvas, const int *owners, const FmcColours *colours);

/* Whether closing edges are told apart and jumps are drawn, which the legend must know. */
gboolean fmc_marks_closing(const FmcCanvas *canvas);
gboolean fmc_marks_jumps(const FmcCanvas *canvas, const FmcSolution *solution);
gboolean fmc_marks_approaches(const FmcCanvas *canvas);
gboolean fmc_marks_borders(const FmcCanvas *canvas);
gboolean fmc_marks_direction(const FmcCanvas *canvas);
gboolean fmc_marks_scale(const FmcCanvas *canvas);
gboolean fmc_marks_tint(const FmcCanvas *canvas);
gboolean fmc_marks_tour_numbers(const FmcCanvas *canvas);

/* The FmcOption that a decision shows, likeliest first. Closing the tour is one of them, wherever
 * the ant would jump then. */
GArray *fmc_list_spokes(const FmcDecision *decision);

/* Adds the FmcBox of each figure round the ant, which names must keep off. */
void fmc_list_ant_boxes(const FmcCanvas *canvas, GArray *boxes);

/* The same for the scale bar and the notes of a map that has no legend on it. */
void fmc_list_overlay_boxes(const FmcCanvas *canvas, GArray *boxes);

typedef struct {
    int point;
    FmcBox box;
    gboolean named;
    int stop, tour; /* its place in that tour, from 1; 0 if it shows none */
} FmcLabel;

/* The names that find room, as FmcLabel. None covers another or a point. */
GArray *fmc_place_names(const FmcCanvas *canvas);
