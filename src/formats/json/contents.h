/* A JSON object that describes a problem: what its members are, and how each sort is read. */
#pragma once

#include "formats/json/matrix-forms.h"
#include "formats/json/records.h"

/* Arrays of FmcJson pointers, in the order of the file. */
typedef struct {
    const FmcJson *root;
    GPtrArray *lists;    /* of points */
    GPtrArray *depots;   /* positions, lists of them, or references to points */
    GPtrArray *matrices; /* in any form */
    GPtrArray *labels;   /* arrays of strings, which may be names */
    GPtrArray *strays;   /* single positions that are not depots */
    const FmcJson *vehicles;
    gboolean is_routers; /* the answer of OSRM, openrouteservice, Valhalla or Google */
} FmcContents;

FmcContents fmc_contents_survey(const FmcJson *root);
void fmc_contents_clear(FmcContents *contents);

/* The array of labels that names `count` places, or NULL. */
const FmcJson *fmc_contents_find_names(const FmcContents *contents, int count);

/* The one that the options ask for; NULL if there is none. Says which others are left out. */
const FmcJson *fmc_contents_choose_matrix(FmcSource *source, const FmcContents *contents);

/* Gives the source's points these distances, or makes points for them if it has none. Point i has
 * the row `rows[i]`, or with NULL the row i. */
gboolean fmc_contents_read_matrix(FmcSource *source, const FmcContents *contents,
                                  const FmcJson *matrix, const int *rows, GError **error);

/* Puts the depots that have positions of their own before the source's points, and marks all.
 * `records` has the record of each point, as far as they are known. */
gboolean fmc_contents_read_depots(FmcSource *source, const FmcContents *contents,
                                  const GPtrArray *records, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcContents, fmc_contents_clear)
