/* Formicary: ant colonies for the multiple travelling salesman problem. */
#pragma once

#include <formicary/distances.h>
#include <formicary/error.h>
#include <formicary/points.h>
#include <formicary/read.h>
#include <formicary/settings.h>
#include <formicary/solution.h>
#include <formicary/solve.h>
