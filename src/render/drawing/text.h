/* Plain text in the theme's font. Nothing here reads markup, so any name is drawn as it is. */
#pragma once

#include "base/geometry.h"
#include "render/theme.h"

#include <pango/pangocairo.h>

/* In the theme's units. No text is smaller. */
#define FMC_TEXT_SMALL_SIZE 12.0

typedef enum {
    FMC_TEXT_SMALL,
    FMC_TEXT_STRONG, /* small and bold */
    FMC_TEXT_BODY,
    FMC_TEXT_TITLE,
} FmcTextStyle;

/* Holds one text at a time: set it, which measures it, then draw it. */
typedef struct {
    cairo_t *cr;
    const FmcTheme *theme;
    PangoLayout *layout;
    FmcTextStyle style;
    FmcXY size;
} FmcText;

FmcText fmc_text_new(cairo_t *cr, const FmcTheme *theme);
void fmc_text_clear(FmcText *text);

/* One line, which ends in an ellipsis if it is wider than `room`. Returns the size. */
FmcXY fmc_text_set(FmcText *text, FmcTextStyle style, const char *string, double room);

/* Wraps instead, to at most `lines`. */
FmcXY fmc_text_set_wrapped(FmcText *text, FmcTextStyle style, const char *string, double room,
                           int lines);

/* `at` is half way up the text, and `align` of the way along it: 0 for its start, 1 for its end. */
void fmc_text_draw(const FmcText *text, FmcXY at, double align, FmcColour colour);

/* A rim that keeps the text legible over lines. Draw the text after it. */
void fmc_text_draw_halo(const FmcText *text, FmcXY at, double align, FmcColour colour);

/* Sets and draws one line of any width. Returns the width. */
double fmc_text_show(FmcText *text, FmcTextStyle style, const char *string, FmcXY at, double align,
                     FmcInk ink);

/* Whether the installed fonts have every letter of the text that is set. */
gboolean fmc_text_has_all_letters(const FmcText *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcText, fmc_text_clear)
