/* How a table that was measured along roads agrees with another router's. */
#pragma once

#include "roads/measure.h"

/* Of our value over the other's, among all pairs of different places. */
typedef struct {
    double low, median, high; /* the 5th, 50th and 95th percentiles */
    double median_error;      /* of |ratio − 1| */
} Agreement;

/* By car, for NAME-places.csv against NAME-seconds.csv or NAME-metres.csv in `folder`. */
Agreement agreement_measure(const char *folder, const char *extract, const char *name,
                            gboolean by_time);
