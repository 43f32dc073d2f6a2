#include "app/export/export_dialog.h"

#include "app/state/writing.h"
#include "app/widgets/canvas_widget.h"
#include "app/widgets/controls.h"
#include "app/widgets/file_dialog.h"
#include "base/error.h"
#include "base/number.h"
#include "model/entries.h"

#include <glib/gi18n.h>

/* The figure formats, the two for video, and the web page. */
static const char *const suffixes[] = {".png", ".pdf", ".svg", ".gif", ".mp4", ".html"};
enum { FORMAT_WEB = G_N_ELEMENTS(suffixes) - 1 };

/* The rows of the dialog's grid that only pictures have, and those that only a web page has. */
static const int picture_rows[] = {2, 3, 4, 5, 6, 9}, web_rows[] = {11, 12};

#define FDG_TYPE_EXPORT_DIALOG (fdg_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(FdgExportDialog, fdg_export_dialog, FDG, EXPORT_DIALOG, AdwWindow)

struct _FdgExportDialog {
    AdwWindow parent_instance;
    FdgCanvas *preview;
    GtkLabel *summary;
    GtkDropDown *export_source, *format, *preset, *unit, *background, *varied;
    GtkEditable *width, *height, *dpi, *font_size, *figure_title, *from, *to, *frames;
    GtkCheckButton *colour_bar, *legend, *axes, *parameters, *embed, *bitmap, *as_grid;
    GtkWidget *frames_box, *export_file, *copy, *fewer_stops;
    GtkGrid *grid;
    GtkEditable *stops;
    GtkCheckButton *whole_lesson;
    Lesson *lesson; /* the one that is open, or NULL */
    int n_stops, n_fewer_stops;
    FdgSession *session;
    GPtrArray *export_sources;
    FigureOptions options;
    Animation animation;
    bool is_animated, is_showing;
};

G_DEFINE_FINAL_TYPE(FdgExportDialog, fdg_export_dialog, ADW_TYPE_WINDOW)

/* A series of figures should match, so the last choices are kept while the program runs. */
static struct {
    bool is_set;
    FigureOptions options;
    guint format;
} last;

static const ExportSource *chosen_source(FdgExportDialog *self)
{
    return self->export_sources->pdata[gtk_drop_down_get_selected(self->export_source)];
}

static void show_number(GtkEditable *field, double value)
{
    control_set_text(field, number_short(value, 5).text);
}

static FigurePreset preset_of_size(const FigureOptions *options)
{
    FigurePreset preset = 0;
    for (; preset < N_FIGURE_PRESETS; preset++) {
        FigureOptions usual = *options;
        figure_options_use_preset(&usual, preset);
        if (usual.unit == options->unit && usual.width == options->width && usual.height == options->height)
            break;
    }
    return preset;
}

static void read_contents(FdgExportDialog *self)
{
    FigureOptions *options = &self->options;
    options->background = gtk_drop_down_get_selected(self->background);
    options->title = gtk_editable_get_text(self->figure_title);
    options->shows_colour_bar = gtk_check_button_get_active(self->colour_bar);
    options->shows_legend = gtk_check_button_get_active(self->legend);
    options->shows_axes = gtk_check_button_get_active(self->axes);
    options->shows_parameters = gtk_check_button_get_active(self->parameters);
    options->embeds_project = gtk_check_button_get_active(self->embed);
    options->allows_bitmap = gtk_check_button_get_active(self->bitmap);
}

static bool read_options(FdgExportDialog *self, GError **error)
{
    FigureOptions *options = &self->options;
    read_contents(self);
    options->font_size = 0;
    gtk_widget_remove_css_class(GTK_WIDGET(self->font_size), "error");
    const guint format = gtk_drop_down_get_selected(self->format);
    return control_read_number(self->width, &options->width, error) &&
           control_read_number(self->height, &options->height, error) &&
           control_read_number(self->dpi, &options->dpi, error) &&
           (!*gtk_editable_get_text(self->font_size) ||
            control_read_number(self->font_size, &options->font_size, error)) &&
           figure_options_check(options, format < N_FIGURE_FORMATS ? format : FIGURE_PNG, error);
}

static bool read_animation(FdgExportDialog *self, GError **error)
{
    const guint format = gtk_drop_down_get_selected(self->format);
    if (!self->is_animated)
        return format < N_FIGURE_FORMATS ||
               fail(error, ERROR_USAGE, _("GIF and MP4 are for animations. Choose what to animate."));
    Animation *animation = &self->animation;
    double frames = 0;
    if (!control_read_number(self->from, &animation->from, error) ||
        !control_read_number(self->to, &animation->to, error) ||
        !control_read_number(self->frames, &frames, error))
        return false;
    animation->n_frames = (int)CLAMP(frames, 0, ANIMATION_MAX_FRAMES + 1);
    animation->is_grid = format == FIGURE_PNG && gtk_check_button_get_active(self->as_grid);
    animation->shows_mesh = chosen_source(self)->is_mesh;
    g_autofree char *name = g_strconcat("animation", suffixes[format], NULL);
    g_autofree char *writable = g_build_filename(g_get_tmp_dir(), name, NULL);
    return animation_check(animation, &self->options, writable, error);
}

static void show_preview(FdgExportDialog *self, const FigureOptions *options)
{
    const Figure figure = export_source_figure(chosen_source(self));
    g_auto(FigurePage) page = figure_page(&figure, options);
    g_autoptr(Drawable) preview = figure_page_preview(&page);
    fdg_canvas_set_drawable(self->preview, preview);
    const double cm_per_point = 2.54 / 72;
    g_autofree char *size = g_strdup_printf("%d × %d px,  %s × %s cm", page.pixel_width, page.pixel_height,
                                            number_pretty(cm_per_point * page.width, 3).text,
                                            number_pretty(cm_per_point * page.height, 3).text);
    control_set_label(self->summary, size);
}

static bool is_web(FdgExportDialog *self)
{
    return gtk_drop_down_get_selected(self->format) == FORMAT_WEB;
}

static void show_rows(FdgExportDialog *self, const int *rows, size_t count, bool are_shown)
{
    for (size_t i = 0; i < 2 * count; i++) {
        GtkWidget *child = gtk_grid_get_child_at(self->grid, (int)(i % 2), rows[i / 2]);
        if (child)
            gtk_widget_set_visible(child, are_shown);
    }
}

/* The reader's screen decides the size and the colours. */
static WebExport chosen_page(FdgExportDialog *self)
{
    FigureOptions options = self->options;
    figure_options_use_preset(&options, FIGURE_SLIDE);
    options.background = BACKGROUND_WHITE;
    return (WebExport){chosen_source(self),
                       gtk_check_button_get_active(self->whole_lesson) ? self->lesson : NULL,
                       {options, self->n_stops}};
}

static bool read_stops(FdgExportDialog *self, GError **error)
{
    double count = 0;
    if (!control_read_number(self->stops, &count, error))
        return false;
    if (count != floor(count) || count < 1 || count > WEB_MAX_STOPS)
        return fail(error, ERROR_LIMIT, _("The slider can have from 1 to %d stops."), WEB_MAX_STOPS);
    self->n_stops = self->n_fewer_stops = (int)count;
    return true;
}

static void web_page_changed(FdgExportDialog *self)
{
    g_autoptr(GError) error = NULL;
    self->n_fewer_stops = self->n_stops;
    read_contents(self);
    const bool has_stops = read_stops(self, &error);
    const WebExport web = chosen_page(self);
    const bool is_read = has_stops && figure_options_check(&web.options.figure, FIGURE_SVG, &error);
    g_autofree char *words = is_read ? web_export_describe(&web, &self->n_fewer_stops, &error) : NULL;
    if (is_read)
        show_preview(self, &web.options.figure);
    control_set_label(self->summary, words ? words : error->message);
    control_set_class(GTK_WIDGET(self->summary), "error", !words);
    g_autofree char *offer = g_strdup_printf(_("Use %d"), self->n_fewer_stops);
    gtk_button_set_label(GTK_BUTTON(self->fewer_stops), offer);
    gtk_widget_set_visible(self->fewer_stops, self->n_fewer_stops < self->n_stops);
    gtk_widget_set_visible(GTK_WIDGET(self->whole_lesson), self->lesson != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->embed), !web.lesson);
    gtk_widget_set_sensitive(GTK_WIDGET(self->export_source), !web.lesson);
    gtk_widget_set_sensitive(GTK_WIDGET(self->parameters), true);
    gtk_widget_set_sensitive(self->export_file, words != NULL);
    gtk_widget_set_sensitive(self->copy, false);
}

static void changed(FdgExportDialog *self)
{
    if (self->is_showing || !self->export_sources)
        return;
    const ExportSource *export_source = chosen_source(self);
    const guint format = gtk_drop_down_get_selected(self->format);
    const bool is_vector = format == FIGURE_PDF || format == FIGURE_SVG;
    show_rows(self, picture_rows, G_N_ELEMENTS(picture_rows), !is_web(self));
    show_rows(self, web_rows, G_N_ELEMENTS(web_rows), is_web(self));
    gtk_widget_set_sensitive(GTK_WIDGET(self->export_source), true);
    self->is_animated =
        !is_web(self) && export_source->can_be_animated && gtk_drop_down_get_selected(self->varied) > 0;
    gtk_widget_set_sensitive(GTK_WIDGET(self->varied), export_source->can_be_animated);
    gtk_widget_set_sensitive(GTK_WIDGET(self->parameters), export_source->parameters != NULL);
    gtk_widget_set_visible(self->frames_box, self->is_animated);
    gtk_widget_set_visible(GTK_WIDGET(self->as_grid), format == FIGURE_PNG);
    gtk_widget_set_visible(GTK_WIDGET(self->embed), format == FIGURE_PNG);
    gtk_widget_set_visible(GTK_WIDGET(self->bitmap),
                           is_vector && export_source->document->mesh->n_cells > FIGURE_MOST_VECTOR_CELLS);
    if (is_web(self)) {
        web_page_changed(self);
        return;
    }

    g_autoptr(GError) error = NULL;
    const bool has_size = read_options(self, &error), is_well = has_size && read_animation(self, &error);
    if (has_size)
        show_preview(self, &self->options);
    if (!is_well)
        control_set_label(self->summary, error->message);
    control_set_class(GTK_WIDGET(self->summary), "error", !is_well);
    gtk_widget_set_sensitive(self->export_file, is_well);
    gtk_widget_set_sensitive(self->copy, has_size);
    self->is_showing = true;
    gtk_drop_down_set_selected(self->preset, preset_of_size(&self->options));
    self->is_showing = false;
}

/* A web page usually shows both panes, as the window does. */
static void format_chosen(FdgExportDialog *self)
{
    const bool shows_solution = self->export_sources && chosen_source(self)->can_be_a_page &&
                                chosen_source(self)->page_subject == WEB_SOLUTION;
    for (guint i = 0; shows_solution && is_web(self) && i < self->export_sources->len; i++)
        if (((const ExportSource *)self->export_sources->pdata[i])->page_subject == WEB_MESH_AND_SOLUTION)
            gtk_drop_down_set_selected(self->export_source, i);
    changed(self);
}

static void fewer_stops_clicked(FdgExportDialog *self)
{
    show_number(self->stops, self->n_fewer_stops);
}

static void show_size(FdgExportDialog *self)
{
    const FigureOptions *options = &self->options;
    self->is_showing = true;
    show_number(self->width, options->width);
    show_number(self->height, options->height);
    show_number(self->dpi, options->dpi);
    control_set_text(self->font_size, options->font_size > 0 ? number_short(options->font_size, 4).text : "");
    gtk_drop_down_set_selected(self->unit, options->unit);
    self->is_showing = false;
    changed(self);
}

static void preset_chosen(FdgExportDialog *self)
{
    if (self->is_showing || !self->export_sources ||
        gtk_drop_down_get_selected(self->preset) >= N_FIGURE_PRESETS)
        return;
    figure_options_use_preset(&self->options, gtk_drop_down_get_selected(self->preset));
    show_size(self);
}

static void unit_chosen(FdgExportDialog *self)
{
    if (self->is_showing || !self->export_sources)
        return;
    figure_options_set_unit(&self->options, gtk_drop_down_get_selected(self->unit));
    show_size(self);
}

/* The list has "No", the three that are always there, and then the parameters that a formula uses. */
static void offer_parameters(FdgExportDialog *self, const Document *document)
{
    for (int i = 0; i < document->problem->n_parameters; i++) {
        g_autofree char *title = g_strdup_printf(_("Parameter %s"), document->problem->parameters[i].name);
        if (document_uses_parameter(document, i))
            gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->varied)), title);
    }
}

static Animation chosen_animation(FdgExportDialog *self)
{
    const Document *document = chosen_source(self)->document;
    guint place = gtk_drop_down_get_selected(self->varied) - 1;
    for (int i = 0; place >= VARY_PARAMETER && i < document->problem->n_parameters; i++)
        if (document_uses_parameter(document, i) && place-- == VARY_PARAMETER)
            return animation_of_parameter(document->problem, i);
    return animation_default(place, document->mesh);
}

static void varied_chosen(FdgExportDialog *self)
{
    if (self->export_sources && gtk_drop_down_get_selected(self->varied) > 0) {
        self->is_showing = true;
        self->animation = chosen_animation(self);
        show_number(self->from, self->animation.from);
        show_number(self->to, self->animation.to);
        show_number(self->frames, self->animation.n_frames);
        self->is_showing = false;
    }
    changed(self);
}

static void remember_and_close(FdgExportDialog *self)
{
    last.is_set = true;
    last.options = self->options;
    last.options.title = NULL;
    last.format = gtk_drop_down_get_selected(self->format);
    gtk_window_close(GTK_WINDOW(self));
}

static void write_to(GtkWidget *dialog, const char *path)
{
    FdgExportDialog *self = FDG_EXPORT_DIALOG(dialog);
    const WebExport web = chosen_page(self);
    if (is_web(self))
        web_export_write(&web, self->session, path);
    else
        export_source_write(chosen_source(self), self->session, &self->options,
                            self->is_animated ? &self->animation : NULL, path);
    remember_and_close(self);
}

/* The chosen format is offered first, but a name typed with another suffix gets that format. */
static void export_clicked(FdgExportDialog *self)
{
    const guint format = gtk_drop_down_get_selected(self->format);
    const guint n_alike = is_web(self) ? 0 : self->is_animated ? FORMAT_WEB : N_FIGURE_FORMATS;
    const char *offered[G_N_ELEMENTS(suffixes) + 1] = {suffixes[format]};
    for (guint other = 0, count = 1; other < n_alike; other++)
        if (other != format)
            offered[count++] = suffixes[other];
    g_autofree char *stem = session_file_stem(self->session);
    file_dialog_ask(GTK_WIDGET(self), (FileQuestion){_("Export"), stem, offered}, write_to);
}

static void copy_clicked(FdgExportDialog *self)
{
    export_source_copy(chosen_source(self), self->session, &self->options,
                       gtk_widget_get_clipboard(GTK_WIDGET(self)));
    remember_and_close(self);
}

static void fdg_export_dialog_dispose(GObject *object)
{
    g_clear_pointer(&FDG_EXPORT_DIALOG(object)->export_sources, g_ptr_array_unref);
    g_clear_pointer(&FDG_EXPORT_DIALOG(object)->lesson, lesson_unref);
    G_OBJECT_CLASS(fdg_export_dialog_parent_class)->dispose(object);
}

static void fdg_export_dialog_class_init(FdgExportDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_export_dialog_dispose;
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close", NULL);
    USE_TEMPLATE("export_dialog");
    BIND_CHILD(FdgExportDialog, preview);
    BIND_CHILD(FdgExportDialog, summary);
    BIND_CHILD(FdgExportDialog, export_source);
    BIND_CHILD(FdgExportDialog, format);
    BIND_CHILD(FdgExportDialog, preset);
    BIND_CHILD(FdgExportDialog, unit);
    BIND_CHILD(FdgExportDialog, background);
    BIND_CHILD(FdgExportDialog, varied);
    BIND_CHILD(FdgExportDialog, width);
    BIND_CHILD(FdgExportDialog, height);
    BIND_CHILD(FdgExportDialog, dpi);
    BIND_CHILD(FdgExportDialog, font_size);
    BIND_CHILD(FdgExportDialog, figure_title);
    BIND_CHILD(FdgExportDialog, from);
    BIND_CHILD(FdgExportDialog, to);
    BIND_CHILD(FdgExportDialog, frames);
    BIND_CHILD(FdgExportDialog, colour_bar);
    BIND_CHILD(FdgExportDialog, legend);
    BIND_CHILD(FdgExportDialog, axes);
    BIND_CHILD(FdgExportDialog, parameters);
    BIND_CHILD(FdgExportDialog, embed);
    BIND_CHILD(FdgExportDialog, bitmap);
    BIND_CHILD(FdgExportDialog, as_grid);
    BIND_CHILD(FdgExportDialog, frames_box);
    BIND_CHILD(FdgExportDialog, export_file);
    BIND_CHILD(FdgExportDialog, copy);
    BIND_CHILD(FdgExportDialog, grid);
    BIND_CHILD(FdgExportDialog, stops);
    BIND_CHILD(FdgExportDialog, fewer_stops);
    BIND_CHILD(FdgExportDialog, whole_lesson);
    BIND_CALLBACK(changed);
    BIND_CALLBACK(format_chosen);
    BIND_CALLBACK(fewer_stops_clicked);
    BIND_CALLBACK(preset_chosen);
    BIND_CALLBACK(unit_chosen);
    BIND_CALLBACK(varied_chosen);
    BIND_CALLBACK(export_clicked);
    BIND_CALLBACK(copy_clicked);
}

static void fdg_export_dialog_init(FdgExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) presets = gtk_string_list_new(NULL);
    for (FigurePreset preset = 0; preset <= N_FIGURE_PRESETS; preset++)
        gtk_string_list_append(presets,
                               preset < N_FIGURE_PRESETS ? figure_preset_title(preset) : _("Own size"));
    gtk_drop_down_set_model(self->preset, G_LIST_MODEL(presets));
    control_let_shrink(self->preset);
    control_let_shrink(self->export_source);
    control_let_shrink(self->varied);
    controls_name_from_tooltips(GTK_WIDGET(self));

    const FigureOptions options = self->options = last.is_set ? last.options : figure_options_default();
    gtk_drop_down_set_selected(
        self->format, last.format < N_FIGURE_FORMATS || last.format == FORMAT_WEB ? last.format : FIGURE_PNG);
    self->n_stops = WEB_USUAL_STOPS;
    show_number(self->stops, self->n_stops);
    gtk_drop_down_set_selected(self->background, options.background);
    gtk_check_button_set_active(self->colour_bar, options.shows_colour_bar);
    gtk_check_button_set_active(self->legend, options.shows_legend);
    gtk_check_button_set_active(self->axes, options.shows_axes);
    gtk_check_button_set_active(self->parameters, options.shows_parameters);
    gtk_check_button_set_active(self->embed, options.embeds_project);
    gtk_check_button_set_active(self->bitmap, !last.is_set || options.allows_bitmap);
}

void export_dialog_show(GtkWindow *parent, FdgSession *session, GPtrArray *export_sources,
                        const Lesson *lesson)
{
    FdgExportDialog *self = g_object_new(FDG_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (guint i = 0; i < export_sources->len; i++)
        gtk_string_list_append(titles, ((const ExportSource *)export_sources->pdata[i])->title);
    gtk_drop_down_set_model(self->export_source, G_LIST_MODEL(titles));
    offer_parameters(self, ((const ExportSource *)export_sources->pdata[0])->document);
    self->session = session;
    self->export_sources = g_ptr_array_ref(export_sources);
    self->lesson = lesson_ref(lesson);
    show_size(self);
    format_chosen(self);
    gtk_window_present(GTK_WINDOW(self));
}
