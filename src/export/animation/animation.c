#include "export/animation/animation.h"

#include "export/animation/writers.h"
#include "render/page/slide.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot, ending) == 0;
}

gboolean fmc_is_animation_path(const char *path)
{
    FmcImageFormat format = 0;
    g_autofree char *first = fmc_numbered_path(path, 1);
    return has_ending(path, ".gif") || has_ending(path, ".mp4") ||
           (first && fmc_image_format_from_path(path, &format));
}

gboolean fmc_animation_check(const FmcPage *page, const char *path, GError **error)
{
    FmcPage chosen = fmc_slide_page(page);
    FmcImageFormat format = FMC_IMAGE_PNG;
    fmc_image_format_from_path(path, &format);
    FmcXY pixels = fmc_page_pixels(&chosen);
    if (format == FMC_IMAGE_PNG && fmax(pixels.x, pixels.y) > FMC_ANIMATION_MAX_SIDE) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("An animation’s sides must be at most %d pixels, not %.0f × %.0f"),
                    FMC_ANIMATION_MAX_SIDE, pixels.x, pixels.y);
        return FALSE;
    }
    return fmc_image_check_page(format, &chosen, error) &&
           (!has_ending(path, ".mp4") || fmc_mp4_check(error));
}

char *fmc_animation_dup_warning(const char *path, GCancellable *cancellable)
{
    return has_ending(path, ".mp4") ? fmc_mp4_dup_warning(cancellable) : NULL;
}

static gboolean check_subject(const FmcAnimation *animation, GError **error)
{
    const FmcSnapshot *snapshot = animation->figure.scene->snapshot;
    if (animation->moments ? animation->moments->len > 0 : snapshot && snapshot->trace)
        return TRUE;
    g_set_error_literal(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                        _("There is nothing to animate until the colony has run"));
    return FALSE;
}

gboolean fmc_animation_write(const FmcAnimation *animation, const char *path,
                             GCancellable *cancellable, GError **error)
{
    if (!fmc_animation_check(&animation->page, path, error) || !check_subject(animation, error))
        return FALSE;
    FmcImageFormat format = 0;
    gboolean numbered = fmc_image_format_from_path(path, &format);
    g_autoptr(FmcFrames) frames = fmc_frames_new(animation, !numbered, cancellable);
    if (numbered)
        return fmc_numbered_write(frames, format, animation->timing.rate > 0, path, error);
    return has_ending(path, ".gif") ? fmc_gif_write(frames, path, error)
                                    : fmc_mp4_write(frames, path, error);
}

cairo_surface_t *fmc_animation_preview(const FmcAnimation *animation, double share, int longer_side,
                                       GCancellable *cancellable, GError **error)
{
    if (!check_subject(animation, error))
        return NULL;
    g_autoptr(FmcFrames) frames = fmc_frames_new(animation, FALSE, cancellable);
    return fmc_frames_preview(frames, share, longer_side, error);
}
