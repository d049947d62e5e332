/* Summaries of results. Each leaves NANs out, and is NAN if nothing is left. */
#pragma once

/* The value below which this share of them lies, interpolated: 0.5 gives the median. */
double fmc_quantile(const double *values, int count, double share);

double fmc_geometric_mean(const double *values, int count);

/* The logarithm of a length, which is finite even for 0. */
double fmc_log_length(double length);
