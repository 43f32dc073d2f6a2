#include "render/web/shell.h"

#include "config.h"
#include "render/painter/shader_inputs.h"
#include "render/web/html.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

static void append_resource(GString *text, const char *name)
{
    g_autofree char *path = g_strconcat("/org/flatdg/FlatDG/web/", name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_string_append(text, g_bytes_get_data(bytes, NULL));
}

/* The files share one scope, and the last one starts the page. */
static GString *script_new(void)
{
    static const char *const files[] = {"pack.js",   "scene.js",  "camera.js",   "painter.js",
                                        "axes.js",   "sheet.js",  "gestures.js", "pane.js",
                                        "slider.js", "figure.js", "steps.js",    "main.js"};
    GString *script = g_string_new("\n");
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        append_resource(script, files[i]);
    return script;
}

/* The browser itself then refuses every request, and every script but ours. */
static void append_policy(GString *html, const GString *script)
{
    g_string_append(html, "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                          "img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'");
    if (script) {
        guint8 digest[32];
        gsize length = sizeof digest;
        g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
        g_checksum_update(checksum, (const guchar *)script->str, (gssize)script->len);
        g_checksum_get_digest(checksum, digest, &length);
        g_autofree char *digits = g_base64_encode(digest, length);
        g_string_append_printf(html, "; script-src 'sha256-%s'", digits);
    }
    g_string_append(html, "\">\n");
}

static void append_palette(GString *html, bool is_dark)
{
    const Palette palette = palette_new(is_dark, COLOURS_AUTOMATIC);
    const struct {
        const char *name;
        Colour colour;
    } variables[] = {{"ground", palette.ground}, {"ink", palette.ink},       {"faint-ink", palette.faint_ink},
                     {"grid", palette.grid},     {"accent", palette.accent}, {"caution", palette.series[4]}};
    g_string_append(html, is_dark ? "@media (prefers-color-scheme: dark) { :root {" : ":root {");
    for (size_t i = 0; i < G_N_ELEMENTS(variables); i++) {
        const Colour colour = variables[i].colour;
        g_string_append_printf(html, " --%s: #%02lx%02lx%02lx;", variables[i].name, lround(255 * colour.red),
                               lround(255 * colour.green), lround(255 * colour.blue));
    }
    g_string_append(html, is_dark ? " } }\n" : " }\n");
}

/* That of the catalogue in use, which names it in its header. The locale may be one that has none. */
static char *language_tag(void)
{
    const char *const field = "\nLanguage: ", *const header_key = "";
    const char *name = strstr(gettext(header_key), field);
    if (!name)
        return g_strdup("en");
    name += strlen(field);
    return g_strdelimit(g_strndup(name, strcspn(name, "\n@")), "_", '-');
}

static void append_shader(GString *html, ShaderStage stage)
{
    g_autofree char *source = shader_source(stage, (ShaderVariant){.is_es = true});
    g_string_append_printf(html, "<script type=\"x-shader/x-%s\">%s</script>\n",
                           stage == SHADER_VERTEX ? "vertex" : "fragment", source);
}

GBytes *shell_wrap(ShellKind kind, const char *title, const GString *content)
{
    static const char *const classes[] = {
        [SHELL_FIGURE] = "single", [SHELL_LESSON] = "lesson", [SHELL_INDEX] = "index"};
    g_autoptr(GString) script = kind == SHELL_INDEX ? NULL : script_new();
    g_autofree char *language = language_tag(),
                    *valid_title = g_utf8_make_valid(title ? title : "FlatDG", -1);
    GString *html = g_string_new(NULL);
    html_printf(html, "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n", language);
    append_policy(html, script);
    html_printf(html,
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                "<meta name=\"color-scheme\" content=\"light dark\">\n"
                "<meta name=\"generator\" content=\"FlatDG " PACKAGE_VERSION "\">\n"
                "<link rel=\"icon\" href=\"data:,\">\n<title>%s</title>\n<style>\n",
                valid_title);
    append_palette(html, false);
    append_palette(html, true);
    append_resource(html, "page.css");
    g_string_append(html, "</style>\n");
    if (script) {
        append_shader(html, SHADER_VERTEX);
        append_shader(html, SHADER_FRAGMENT);
        g_string_append_printf(html, "<script>%s</script>\n", script->str);
    }
    g_string_append_printf(html, "</head>\n<body class=\"%s\">\n", classes[kind]);
    g_string_append_len(html, content->str, (gssize)content->len);
    g_string_append(html, "</body>\n</html>\n");
    return g_string_free_to_bytes(html);
}
