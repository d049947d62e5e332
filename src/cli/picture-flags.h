/* The flags that give pictures their size and their look. */
#pragma once

#include "cli/call.h"
#include "export/output.h"

/* As they were typed. All zeros is the start. */
typedef struct {
    char *size, *dpi, *font_size;
    char *title, *caption, *theme;
    gboolean transparent;
    char *layers, *tours, *pheromone_kind;
    char *duration, *fps;
    char *figure, *compare, *side_by_side, *x_axis;
    gboolean entropy, log;
    gboolean named_layers[FMC_LAYER_COUNT]; /* those that --layers switches on, once it is parsed */
} FmcPictureFlags;

void fmc_picture_flags_clear(FmcPictureFlags *flags);

/* Those for any page, for a map, for an animation, and for the pictures of a whole run. */
void fmc_picture_flags_add_page(FmcPictureFlags *flags, FmcCall *call);
void fmc_picture_flags_add_view(FmcPictureFlags *flags, FmcCall *call);
void fmc_picture_flags_add_timing(FmcPictureFlags *flags, FmcCall *call);
void fmc_picture_flags_add_run(FmcPictureFlags *flags, FmcCall *call);

/* Also gives `scene` its theme. */
gboolean fmc_picture_flags_parse_page(const FmcPictureFlags *flags, FmcPage *page, FmcScene *scene,
                                      GError **error);
gboolean fmc_picture_flags_parse_view(FmcPictureFlags *flags, FmcView *view, GError **error);
gboolean fmc_picture_flags_parse_timing(const FmcPictureFlags *flags, FmcTiming *timing,
                                        GError **error);

/* Gives the output's `scene` the title and caption of the flags, or else the output's own. */
void fmc_picture_flags_add_words(const FmcPictureFlags *flags, const FmcOutput *output,
                                 FmcScene *scene);
