/* MP4, by handing raw frames to ffmpeg. */
#include "export/animation/ffmpeg.h"
#include "export/animation/spool.h"
#include "export/animation/writers.h"

#include <glib/gi18n-lib.h>
#include <sys/socket.h>
#include <unistd.h>

enum {
    OUTPUT_DESCRIPTOR = 3,
    MOST_QUOTED = 300, /* bytes */
};

gboolean fmc_mp4_check(GError **error)
{
    g_autofree char *program = g_find_program_in_path("ffmpeg");
    if (!program)
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                            _("MP4 needs ffmpeg, which is not installed. Install it, or export a "
                              "GIF or numbered pictures."));
    return program != NULL;
}

char *fmc_mp4_dup_warning(GCancellable *cancellable)
{
    if (!fmc_mp4_check(NULL) || fmc_ffmpeg_choose_encoder(cancellable)->is_h264 ||
        g_cancellable_is_cancelled(cancellable))
        return NULL;
    return g_strdup(_("This ffmpeg has neither libx264 nor libopenh264, so the video is MPEG-4 "
                      "rather than H.264: it is larger, and web browsers do not play it."));
}

/* Players want even sides and 4:2:0. */
static FmcFfmpeg *start_ffmpeg(const FmcFrames *frames, int input, const FmcSpool *video,
                               const FmcSpool *log, GError **error)
{
    FmcXY size = fmc_frames_get_pixels(frames);
    GCancellable *cancellable = fmc_frames_get_cancellable(frames);
    const FmcEncoder *encoder = fmc_ffmpeg_choose_encoder(cancellable);
    g_autofree char *arguments = g_strdup_printf(
        "-f rawvideo -pixel_format %s -video_size %dx%d -framerate %d -i - "
        "-vf crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,scale=out_color_matrix=bt709 -pix_fmt yuv420p "
        "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -c:v %s %s "
        "-movflags +faststart -f mp4 -y /dev/fd/%d",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", (int)size.x, (int)size.y,
        fmc_frames_get_rate(frames), encoder->name, encoder->flags, OUTPUT_DESCRIPTOR);
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_subprocess_launcher_take_stdin_fd(launcher, input);
    g_subprocess_launcher_take_stderr_fd(launcher, dup(log->descriptor));
    g_subprocess_launcher_take_fd(launcher, dup(video->descriptor), OUTPUT_DESCRIPTOR);
    return fmc_ffmpeg_start(launcher, arguments, cancellable, error);
}

static gboolean send_all(GSocket *socket, const char *data, gsize size, GCancellable *cancellable)
{
    for (gsize done = 0; done < size;) {
        gssize sent = g_socket_send(socket, data + done, size - done, cancellable, NULL);
        if (sent < 0)
            return FALSE;
        done += sent;
    }
    return TRUE;
}

/* FALSE with no error if ffmpeg stopped reading. */
static gboolean send_frames(FmcFrames *frames, GSocket *socket, GError **error)
{
    FmcXY size = fmc_frames_get_pixels(frames);
    GCancellable *cancellable = fmc_frames_get_cancellable(frames);
    for (int count = fmc_frames_next(frames); count > 0; count = fmc_frames_next(frames)) {
        const guint32 *pixels = fmc_frames_paint(frames, error);
        if (!pixels)
            return FALSE;
        for (int i = 0; i < count; i++) {
            if (!send_all(socket, (const char *)pixels, (gsize)(size.x * size.y) * sizeof *pixels,
                          cancellable))
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean report_failure(const FmcSpool *log, GError **error)
{
    char text[MOST_QUOTED + 1] = "";
    ssize_t size = pread(log->descriptor, text, MOST_QUOTED, 0);
    g_autofree char *quoted = g_strstrip(g_utf8_make_valid(text, MAX(size, 0)));
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("ffmpeg could not make the video: %s"),
                *quoted ? quoted : _("it gave no reason"));
    return FALSE;
}

static gboolean encode(FmcFrames *frames, const FmcSpool *video, const FmcSpool *log,
                       GError **error)
{
    /* Unlike a pipe, a socket does not end this program when its reader is gone. */
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return report_failure(log, error);
    g_autoptr(GSocket) socket = g_socket_new_from_fd(ends[0], NULL);
    g_autoptr(FmcFfmpeg) ffmpeg = start_ffmpeg(frames, ends[1], video, log, error);
    if (!ffmpeg)
        return FALSE;

    g_autoptr(GError) failure = NULL;
    gboolean sent = send_frames(frames, socket, &failure);
    g_socket_close(socket, NULL);
    if (failure) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    gboolean succeeded = fmc_ffmpeg_wait(ffmpeg);
    if (g_cancellable_set_error_if_cancelled(fmc_frames_get_cancellable(frames), error))
        return FALSE;
    return (sent && succeeded && fmc_spool_size(video) > 0) || report_failure(log, error);
}

gboolean fmc_mp4_write(FmcFrames *frames, const char *path, GError **error)
{
    g_autoptr(FmcSpool) video = fmc_spool_new(error);
    g_autoptr(FmcSpool) log = video ? fmc_spool_new(error) : NULL;
    return log && encode(frames, video, log, error) &&
           fmc_spool_deliver(video, 0, fmc_spool_size(video), path, error);
}
