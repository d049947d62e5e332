#include "roads/osm/stamp.h"

#include <string.h>

int fmc_osm_stamp_compare(const FmcOsmStamp *a, const FmcOsmStamp *b)
{
    if (a->id != b->id)
        return a->id < b->id ? -1 : 1;
    if (a->version != b->version)
        return a->version < b->version ? -1 : 1;
    return (int)a->detail - (int)b->detail;
}

static FmcOsmStamp *stamp_at(const GArray *items, gsize size, guint index)
{
    return (FmcOsmStamp *)(items->data + index * size);
}

/* GLib's sort cannot be left, but it soon ends if all items are equal. */
static int compare_until_cancelled(gconstpointer a, gconstpointer b, gpointer cancellable)
{
    return g_cancellable_is_cancelled(cancellable) ? 0 : fmc_osm_stamp_compare(a, b);
}

void fmc_osm_keep_newest(GArray *items, GCancellable *cancellable)
{
    /* Most files are sorted already, and sorting would need as much memory again. */
    gsize size = g_array_get_element_size(items);
    for (guint i = 1; i < items->len; i++) {
        if (fmc_osm_stamp_compare(stamp_at(items, size, i - 1), stamp_at(items, size, i)) > 0) {
            g_array_sort_with_data(items, compare_until_cancelled, cancellable);
            break;
        }
    }
    guint kept = 0;
    for (guint i = 0; i < items->len; i++)
        if (i + 1 == items->len || stamp_at(items, size, i)->id != stamp_at(items, size, i + 1)->id)
            memmove(stamp_at(items, size, kept++), stamp_at(items, size, i), size);
    g_array_set_size(items, kept);
}

gpointer fmc_osm_find(GArray *items, gint64 id)
{
    gsize size = g_array_get_element_size(items);
    for (guint low = 0, high = items->len; low < high;) {
        guint middle = (low + high) / 2;
        FmcOsmStamp *stamp = stamp_at(items, size, middle);
        if (stamp->id == id)
            return stamp;
        if (stamp->id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}
