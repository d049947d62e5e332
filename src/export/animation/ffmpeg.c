#include "export/animation/ffmpeg.h"

#include <signal.h>
#include <unistd.h>

/* Best first. Left to themselves, the last two aim at a bit rate that smears thin lines. */
static const FmcEncoder encoders[] = {
    {"libx264", "-preset veryfast -crf 18", TRUE},
    {"libopenh264", "-b:v 20M -qmin 14 -qmax 18 -g 250", TRUE},
    {"mpeg4", "-q:v 2 -mbd rd -g 100", FALSE},
};

/* "ffmpeg" may be a script around the program, and a group can be killed whole. */
static void enter_own_group(gpointer unused)
{
    setpgid(0, 0);
}

static void kill_group(GCancellable *unused, gpointer process)
{
    const char *running = g_subprocess_get_identifier(process);
    if (running)
        kill(-(pid_t)g_ascii_strtoll(running, NULL, 10), SIGKILL);
}

FmcFfmpeg *fmc_ffmpeg_start(GSubprocessLauncher *launcher, const char *arguments,
                            GCancellable *cancellable, GError **error)
{
    g_autofree char *command = g_strconcat("ffmpeg -loglevel error ", arguments, NULL);
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    g_subprocess_launcher_set_child_setup(launcher, enter_own_group, NULL, NULL);
    GSubprocess *process = g_subprocess_launcher_spawnv(launcher, (const char **)words, error);
    if (!process)
        return NULL;
    FmcFfmpeg *ffmpeg = g_new(FmcFfmpeg, 1);
    *ffmpeg = (FmcFfmpeg){process, cancellable};
    if (cancellable)
        ffmpeg->handler = g_cancellable_connect(cancellable, G_CALLBACK(kill_group), process, NULL);
    return ffmpeg;
}

gboolean fmc_ffmpeg_wait(FmcFfmpeg *ffmpeg)
{
    return g_subprocess_wait_check(ffmpeg->process, NULL, NULL);
}

void fmc_ffmpeg_free(FmcFfmpeg *ffmpeg)
{
    kill_group(NULL, ffmpeg->process);
    fmc_ffmpeg_wait(ffmpeg);
    g_cancellable_disconnect(ffmpeg->cancellable, ffmpeg->handler);
    g_object_unref(ffmpeg->process);
    g_free(ffmpeg);
}

/* What it prints, or NULL if it fails. */
static char *ask(const char *arguments, GCancellable *cancellable)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_autoptr(FmcFfmpeg) ffmpeg = fmc_ffmpeg_start(launcher, arguments, cancellable, NULL);
    g_autofree char *text = NULL;
    if (ffmpeg)
        g_subprocess_communicate_utf8(ffmpeg->process, NULL, cancellable, &text, NULL, NULL);
    return text && fmc_ffmpeg_wait(ffmpeg) ? g_steal_pointer(&text) : NULL;
}

/* Some systems list libopenh264, and have only a stub of it until the user installs the codec. */
static gboolean works(const FmcEncoder *encoder, const char *listed, GCancellable *cancellable)
{
    g_autofree char *word = g_strdup_printf(" %s ", encoder->name);
    if (!listed || !strstr(listed, word))
        return FALSE;
    g_autofree char *trial = g_strdup_printf(
        "-f rawvideo -video_size 64x64 -i /dev/zero -frames:v 1 -c:v %s %s -f null /dev/null",
        encoder->name, encoder->flags);
    g_autofree char *printed = ask(trial, cancellable);
    return printed != NULL;
}

const FmcEncoder *fmc_ffmpeg_choose_encoder(GCancellable *cancellable)
{
    g_autofree char *listed = ask("-encoders", cancellable);
    const FmcEncoder *encoder = encoders;
    while (encoder->is_h264 && !works(encoder, listed, cancellable))
        encoder++;
    return encoder;
}
