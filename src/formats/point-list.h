/* Points as a reader gathers them, with the checks that every format shares. */
#pragma once

#include "formats/text/source.h"

typedef struct {
    FmcSource *source;
    FmcMetric metric;
    GArray *xy;
    GPtrArray *names;
    GArray *work;             /* double; empty if there is none */
    GArray *depots;           /* int, for each salesman */
    int origins, origin_line; /* how many points are at 0, 0; the first one's line */
    gsize unchecked_bytes;    /* taken since memory was last asked for */
} FmcPointList;

FmcPointList fmc_point_list_init(FmcSource *source, FmcMetric metric);
void fmc_point_list_clear(FmcPointList *list);

/* A position that is not on the globe is a bad row. `name` may be NULL. */
gboolean fmc_point_list_add(FmcPointList *list, FmcXY at, const char *name, int line,
                            GError **error);

/* These concern the point that was added last. */
gboolean fmc_point_list_add_work(FmcPointList *list, double work, int line, GError **error);
void fmc_point_list_add_depot(FmcPointList *list, int salesmen);

/* An instance's service time is work only if the options ask for a work column. */
gboolean fmc_point_list_add_service(FmcPointList *list, double time, int line, GError **error);

/* Tells of the lines and polygons that were left out. Fails if there was nothing else. */
gboolean fmc_point_list_report_shapes(const FmcPointList *list, int count, GError **error);

/* Hands the points to the source's reading. Fails if there are none. */
gboolean fmc_point_list_finish(FmcPointList *list, GError **error);

/* The points of two lists as one. Fails if they are not of one kind, or are too many. */
FmcPoints *fmc_points_join(const FmcSource *source, const FmcPoints *first, const FmcPoints *second,
                           GError **error);

/* A name on one line, without control codes and in composed form; NULL if nothing is left. */
char *fmc_name_tidy(const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcPointList, fmc_point_list_clear)
