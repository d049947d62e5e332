/* Edits. Each returns new points and leaves the old ones, so that undo is a list of references.
 * Names, work, title and the points' own depots carry over. Roads do not: measure the result again.
 */
#pragma once

#include "model/points.h"

/* A matrix from a file is not: its distances do not follow from positions. The error says so. */
gboolean fmc_points_check_editable(const FmcPoints *points, GError **error);

/* The new point comes last. On a geographic map, a longitude is wrapped into
 * ±180° and a latitude held to ±90°. */
FmcPoints *fmc_points_add(const FmcPoints *points, FmcXY at, GError **error);
FmcPoints *fmc_points_move(const FmcPoints *points, int point, FmcXY to, GError **error);
FmcPoints *fmc_points_remove(const FmcPoints *points, int point, GError **error);

/* A blank map takes on the kind of `more`. Otherwise `more` must be of the map's kind: read pasted
 * text with that kind in its options. */
FmcPoints *fmc_points_append(const FmcPoints *points, const FmcPoints *more, GError **error);

/* The number that `point` has once `removed` is gone, for a depot kept in the settings.
 * FMC_NO_POINT if they are the same, or if `point` is FMC_NO_POINT. */
int fmc_point_after_removal(int point, int removed);
