/* The open points: where they came from, and their edits.
 *
 * Properties: points, modified, can-undo, can-redo. Signals: origin-changed. */
#pragma once

#include "model/points.h"

#include <glib-object.h>

/* Where points can be had again. It owns its fields. */
typedef struct {
    char *path;  /* or NULL */
    GStrv flags; /* what formicary-cli needs besides the path; may be NULL */
    gboolean is_experiment;
    char *digest;          /* of an experiment's file, as it was read or written; may be NULL */
    gboolean is_recovered; /* after a crash: the file, if there is one, holds older work */
} FmcPointsOrigin;

FmcPointsOrigin fmc_points_origin_copy(const FmcPointsOrigin *origin);
void fmc_points_origin_clear(FmcPointsOrigin *origin);

#define FMC_TYPE_DOCUMENT (fmc_document_get_type())
G_DECLARE_FINAL_TYPE(FmcDocument, fmc_document, FMC, DOCUMENT, GObject)

/* It starts with no points. */
FmcDocument *fmc_document_new(void);

/* Forgets the earlier points and their edits. */
void fmc_document_open(FmcDocument *self, FmcPoints *points, const FmcPointsOrigin *origin);

FmcPoints *fmc_document_get_points(FmcDocument *self);

/* Of the points as they were opened or last saved. */
const FmcPointsOrigin *fmc_document_get_origin(FmcDocument *self);
gboolean fmc_document_is_modified(FmcDocument *self);
void fmc_document_mark_saved(FmcDocument *self, FmcPoints *points, const FmcPointsOrigin *origin);

/* Removing a point renumbers the rest, so undo restores the depot setting's text with them. It may
 * be NULL. */
const char *fmc_document_get_depot(FmcDocument *self);
void fmc_document_set_depot(FmcDocument *self, const char *depot);

/* With `amend` the edit joins the one before, so that a whole drag is undone at once. */
void fmc_document_edit(FmcDocument *self, FmcPoints *points, const char *depot, gboolean amend);

/* The same points, measured another way. It is no edit, and is not undone. */
void fmc_document_replace(FmcDocument *self, FmcPoints *points);

/* −1 undoes and +1 redoes. */
void fmc_document_travel(FmcDocument *self, int direction);
