/* Named groups and real text in SVG, neither of which Cairo writes. Each is drawn as a placeholder
 * path, and put in that path's place once Cairo has finished. */
#pragma once

#include "base/geometry.h"
#include "render/theme.h"

/* What is drawn between these is one group in SVG; on any other surface they do nothing. Groups
 * nest, the outermost are Inkscape's layers, and empty ones are left out. Lift the pen first. */
G_GNUC_PRINTF(2, 3) void fmc_group_begin(cairo_t *cr, const char *name_format, ...);
void fmc_group_end(cairo_t *cr);

typedef struct FmcSvg FmcSvg;

/* `cr` must draw on an SVG surface, and be destroyed first. */
FmcSvg *fmc_svg_new(cairo_t *cr);
void fmc_svg_free(FmcSvg *svg);

/* NULL if `cr` draws on something else. */
FmcSvg *fmc_svg_of(cairo_t *cr);

/* One line, in user space. */
typedef struct {
    const char *words;
    FmcXY at;     /* on the baseline */
    double align; /* 0, 0.5 or 1: the start, the middle or the end of the line is there */
    const char *family;
    double size;
    gboolean bold;
    FmcColour colour;
} FmcSvgText;

void fmc_svg_add_text(FmcSvg *svg, const FmcSvgText *text);

/* Gives the next text a rim, so that one element holds both and is edited once. */
void fmc_svg_set_halo(FmcSvg *svg, FmcColour colour, double width);

/* The document, from what Cairo wrote. `width` and `height` are with their unit, as in "85mm". */
GBytes *fmc_svg_finish(const FmcSvg *svg, const char *drawing, const char *width,
                       const char *height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSvg, fmc_svg_free)
