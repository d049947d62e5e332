#include "app/document.h"

enum {
    /* Every revision holds all its points, so large sets get a shorter memory. */
    REMEMBERED_POINTS = 5000000,
    FEWEST_REVISIONS = 10,
};

static void revision_free(gpointer data)
{
    FmcRevision *revision = data;
    fmc_points_unref(revision->points);
    g_free(revision->depot);
    g_free(revision);
}

static void push(FmcDocument *document, FmcPoints *points, const char *depot)
{
    FmcRevision *revision = g_new(FmcRevision, 1);
    *revision = (FmcRevision){fmc_points_ref(points), g_strdup(depot)};
    g_ptr_array_add(document->revisions, revision);

    guint most = MAX(FEWEST_REVISIONS, REMEMBERED_POINTS / MAX(1, points->n));
    if (document->revisions->len > most)
        g_ptr_array_remove_range(document->revisions, 0, document->revisions->len - most);
    document->current = document->revisions->len - 1;
}

FmcDocument *fmc_document_new(FmcPoints *points)
{
    FmcDocument *document = g_new0(FmcDocument, 1);
    document->revisions = g_ptr_array_new_with_free_func(revision_free);
    document->stored = fmc_points_ref(points);
    push(document, points, NULL);
    return document;
}

void fmc_document_free(FmcDocument *document)
{
    g_ptr_array_unref(document->revisions);
    fmc_points_unref(document->stored);
    g_free(document->path);
    g_strfreev(document->flags);
    g_free(document);
}

FmcRevision *fmc_document_current(const FmcDocument *document)
{
    return document->revisions->pdata[document->current];
}

gboolean fmc_document_is_modified(const FmcDocument *document)
{
    return fmc_document_current(document)->points != document->stored;
}

void fmc_document_mark_saved(FmcDocument *document, FmcPoints *points, const char *path)
{
    fmc_points_ref(points);
    fmc_points_unref(document->stored);
    document->stored = points;
    g_free(document->path);
    document->path = g_strdup(path);
    document->is_experiment = TRUE;
    g_clear_pointer(&document->flags, g_strfreev);
}

void fmc_document_edit(FmcDocument *document, FmcPoints *points, const char *depot, gboolean amend)
{
    guint kept = amend && document->current > 0 ? document->current : document->current + 1;
    g_ptr_array_set_size(document->revisions, (int)kept);
    push(document, points, depot);
}

gboolean fmc_document_can_travel(const FmcDocument *document, int direction)
{
    int target = (int)document->current + direction;
    return target >= 0 && target < (int)document->revisions->len;
}

void fmc_document_travel(FmcDocument *document, int direction)
{
    g_return_if_fail(fmc_document_can_travel(document, direction));
    document->current += direction;
}
