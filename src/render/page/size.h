/* The size of a picture: in pixels for a screen, or in a unit of length for print. */
#pragma once

#include "model/points.h"

enum {
    FMC_PAGE_MIN_DPI = 10,
    FMC_PAGE_MAX_DPI = 4800,
    FMC_PAGE_MIN_FONT_SIZE = 3,
    FMC_PAGE_MAX_FONT_SIZE = 200,
};

typedef enum {
    FMC_PAGE_PX,
    FMC_PAGE_MM,
    FMC_PAGE_CM,
    FMC_PAGE_IN,
    FMC_PAGE_PT,
    FMC_PAGE_UNITS,
} FmcPageUnit;

typedef struct {
    double width, height;
    FmcPageUnit unit;
    double dpi;       /* 0 is 96 for a size in pixels, and 300 for the others */
    double font_size; /* of labels, in points; 0 suits it to the page */
} FmcPage;

typedef struct {
    const char *name;
    const char *label; /* untranslated */
    FmcPage page;
} FmcPagePreset;

/* Ends with a NULL name. */
const FmcPagePreset *fmc_page_presets(void);

const char *fmc_page_unit_name(FmcPageUnit unit);

/* "1600x1100", "85x60mm" or a preset's name. FALSE if it is none of these. */
gboolean fmc_page_parse(const char *text, FmcPage *page);

/* Whether it has a size on paper, by its unit or by a DPI. */
gboolean fmc_page_is_printed(const FmcPage *page);

/* Whether it is so small on paper that a title and a caption would crowd out the figure. */
gboolean fmc_page_is_small(const FmcPage *page);

double fmc_page_dpi(const FmcPage *page);
FmcXY fmc_page_pixels(const FmcPage *page); /* whole numbers */
FmcXY fmc_page_points(const FmcPage *page);

/* The same page, measured in another unit. */
FmcPage fmc_page_convert(const FmcPage *page, FmcPageUnit unit);

/* Gives a page with no font size the one that makes its layout cover `area`, so that pages of one
 * shape look alike. In print the type stops shrinking while it can still be read. */
FmcPage fmc_page_choose_font(const FmcPage *page, double area);

/* The sides in the theme's units, in which FMC_TEXT_SMALL has the page's font size. */
FmcXY fmc_page_layout_size(const FmcPage *page);
