#include "render/figure/video.h"

#include "base/atomic_file.h"
#include "base/child_process.h"
#include "base/error.h"
#include "base/number.h"
#include "base/platform.h"
#include "io/read/file_bytes.h"

#include <glib/gi18n.h>

/* One palette for all frames. */
#define GIF_FILTERS "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none"

/* Players want an even size and halved colour. Left alone, ffmpeg converts by BT.601 and does not say so, and
 * a player then takes a large picture for BT.709. The frames are sRGB, which has BT.709's primaries. */
#define MP4_FILTERS                                                                        \
    "crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,"                                                \
    "scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,format=yuv420p," \
    "setparams=colorspace=bt709:range=tv:color_primaries=bt709:color_trc=iec61966-2-1"

bool path_is_video(const char *path)
{
    return path_has_suffix(path, ".gif") || path_has_suffix(path, ".mp4");
}

static bool add_frames(GSubprocessLauncher *launcher, const GPtrArray *frames, GError **error)
{
    const int descriptor = child_add_file(launcher, CHILD_INPUT, "ffmpeg", error);
    bool is_well = descriptor >= 0;
    for (guint i = 0; is_well && i < frames->len; i++)
        is_well = child_file_append(descriptor, g_bytes_get_data(frames->pdata[i], NULL),
                                    g_bytes_get_size(frames->pdata[i]), "ffmpeg", error);
    return is_well;
}

static bool refuse_video(const char *cause, GError **error)
{
    return fail(error, ERROR_FILE, _("ffmpeg could not make the video: “%s”. Write PNG frames instead."),
                cause);
}

/* ffmpeg never sees the user's path. */
bool video_write(const GPtrArray *frames, double frames_per_second, const char *path, Progress *progress,
                 GError **error)
{
    g_autoptr(GSubprocessLauncher) launcher = child_launcher_new();
    if (!progress_step(progress, _("Encoding"), 0, error) || !add_frames(launcher, frames, error))
        return false;
    const int result = child_add_file(launcher, CHILD_OUTPUT, "ffmpeg", error);
    const bool is_gif = path_has_suffix(path, ".gif");
    g_autofree char *input = platform_descriptor_path(CHILD_INPUT);
    g_autofree char *output = platform_descriptor_path(CHILD_OUTPUT);
    g_autofree char *line =
        g_strdup_printf("ffmpeg -nostdin -loglevel error -xerror -f image2pipe -c:v png "
                        "-framerate %s -i %s -vf %s -f %s -y %s",
                        number_short(frames_per_second, 6).text, input, is_gif ? GIF_FILTERS : MP4_FILTERS,
                        is_gif ? "gif" : "mp4", output);
    g_auto(GStrv) arguments = g_strsplit(line, " ", -1);
    g_autofree char *complaint = NULL;
    if (result < 0 || !child_run(launcher, (const char *const *)arguments,
                                 progress ? progress->cancellable : NULL, &complaint, error))
        return false;
    if (complaint)
        return refuse_video(complaint, error);
    g_autoptr(GMappedFile) video = g_mapped_file_new_from_fd(result, FALSE, error);
    if (!video)
        return false;
    const gsize length = g_mapped_file_get_length(video);
    return length > 0 ? atomic_file_write(path, g_mapped_file_get_contents(video), length, error)
                      : refuse_video(_("it wrote nothing"), error);
}
