/* The open points: where they came from, and their edits. */
#pragma once

#include "model/points.h"

/* What undo restores. Removing a point renumbers the rest, so the depot goes with them. */
typedef struct {
    FmcPoints *points;
    char *depot; /* the setting's text, or NULL */
} FmcRevision;

typedef struct {
    GPtrArray *revisions; /* FmcRevision, oldest first */
    guint current;
    FmcPoints *stored; /* the points as they were opened or last saved */
    char *path;        /* of the file that holds `stored`, or NULL */
    gboolean is_experiment;
    GStrv flags; /* what formicary-cli needs besides the path to get `stored`; may be NULL */
} FmcDocument;

FmcDocument *fmc_document_new(FmcPoints *points);
void fmc_document_free(FmcDocument *document);

FmcRevision *fmc_document_current(const FmcDocument *document);
gboolean fmc_document_is_modified(const FmcDocument *document);
void fmc_document_mark_saved(FmcDocument *document, FmcPoints *points, const char *path);

/* With `amend` the edit joins the one before, so that a whole drag is undone at once. */
void fmc_document_edit(FmcDocument *document, FmcPoints *points, const char *depot, gboolean amend);

/* −1 undoes and +1 redoes. */
gboolean fmc_document_can_travel(const FmcDocument *document, int direction);
void fmc_document_travel(FmcDocument *document, int direction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcDocument, fmc_document_free)
