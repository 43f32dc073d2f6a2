#include "app/widgets/canvas_widget.h"

#include "app/widgets/render_thread.h"
#include "base/job.h"
#include "render/canvas/give_way.h"
#include "render/canvas/pixel_grid.h"

#include <adwaita.h>

/* Pictures that follow one another this closely, and take this long in full, are drawn as drafts. */
enum { BURST_MS = 250, SLOW_FRAME_MS = 22 };

struct _FdgCanvas {
    GtkWidget parent_instance;
    const char *title;
    JobSlot *slot;
    Drawable *drawable;
    guint request, shown_request; /* counters */
    gint64 last_request_time, full_frame_time;
    guint finish_timer;

    GskRenderNode *picture;
    bool is_draft;
    Shown shown;
    Style requested_style;
};

G_DEFINE_FINAL_TYPE(FdgCanvas, fdg_canvas, GTK_TYPE_WIDGET)

static guint frame_signal, overlay_signal;

typedef struct {
    Job job;
    FdgCanvas *widget;
    guint request;
    Drawable *drawable;
    int width, height;
    bool has_ground;
    Canvas canvas;
    cairo_surface_t *image;
    gint64 duration;
} FrameJob;

static void request_frame(FdgCanvas *self, bool may_be_draft);

static void run_frame(Job *job)
{
    FrameJob *frame = (FrameJob *)job;
    Canvas *canvas = &frame->canvas;
    const gint64 start = g_get_monotonic_time();
    const double scale = canvas->quality.pixels_per_unit;
    frame->image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, pixels_covering(frame->width, scale),
                                              pixels_covering(frame->height, scale));
    g_autoptr(cairo_t) cr = cairo_create(frame->image);
    cairo_scale(cr, scale, scale);
    canvas->cr = cr;
    canvas->painter = render_thread_painter();
    canvas_set_colour(canvas, canvas_palette(canvas, COLOURS_AUTOMATIC).ground);
    if (frame->has_ground)
        cairo_paint(cr);
    drawable_draw(frame->drawable, canvas, (Rect){0, 0, frame->width, frame->height});
    cairo_surface_flush(frame->image);
    frame->duration = g_get_monotonic_time() - start;
}

static GdkTexture *texture_of(cairo_surface_t *image)
{
    const int height = cairo_image_surface_get_height(image), stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), (gsize)height * stride,
                                   (GDestroyNotify)cairo_surface_destroy, cairo_surface_reference(image));
    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT, pixels,
                                  stride);
}

/* GTK's Cairo renderer would convert a texture, through floats, each time that it repaints. */
static GskRenderNode *node_of(const FrameJob *frame)
{
    GtkNative *native = gtk_widget_get_native(GTK_WIDGET(frame->widget));
    const double shrink = 1 / frame->canvas.quality.pixels_per_unit;
    const graphene_rect_t bounds =
        GRAPHENE_RECT_INIT(0, 0, (float)(shrink * cairo_image_surface_get_width(frame->image)),
                           (float)(shrink * cairo_image_surface_get_height(frame->image)));
    if (!native || cairo_surface_status(frame->image) != CAIRO_STATUS_SUCCESS)
        return NULL;
    if (!GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(native))) {
        g_autoptr(GdkTexture) texture = texture_of(frame->image);
        return gsk_texture_node_new(texture, &bounds);
    }
    GskRenderNode *node = gsk_cairo_node_new(&bounds);
    g_autoptr(cairo_t) cr = gsk_cairo_node_get_draw_context(node);
    cairo_scale(cr, shrink, shrink);
    cairo_set_source_surface(cr, frame->image, 0, 0);
    cairo_paint(cr);
    return node;
}

static void draw_in_full(gpointer self)
{
    FDG_CANVAS(self)->finish_timer = 0;
    request_frame(self, false);
}

static void finish_frame(Job *job)
{
    FrameJob *frame = (FrameJob *)job;
    FdgCanvas *self = frame->widget;
    g_clear_pointer(&self->picture, gsk_render_node_unref);
    self->picture = node_of(frame);
    self->is_draft = frame->canvas.quality.is_draft;
    self->shown_request = frame->request;
    shown_clear(&self->shown);
    self->shown = frame->canvas.shown;
    frame->canvas.shown = (Shown){0};

    if (!self->is_draft)
        self->full_frame_time = frame->duration;
    else if (!job_slot_is_busy(self->slot))
        self->finish_timer = g_timeout_add_once(BURST_MS, draw_in_full, self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    g_signal_emit(self, frame_signal, 0);
}

static void clear_frame(Job *job)
{
    FrameJob *frame = (FrameJob *)job;
    drawable_unref(frame->drawable);
    shown_clear(&frame->canvas.shown);
    cairo_surface_destroy(frame->image);
}

/* Pixels per unit. GTK knows of fractions from 4.12 on, which is later than the version that the build pins.
 */
static double screen_scale(GtkWidget *widget)
{
#if GTK_CHECK_VERSION(4, 12, 0)
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    return gdk_surface_get_scale(gtk_native_get_surface(gtk_widget_get_native(widget)));
    G_GNUC_END_IGNORE_DEPRECATIONS
#else
    return gtk_widget_get_scale_factor(widget);
#endif
}

static graphene_point_t shift_to_pixels(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t corner = {0, 0};
    double x = 0, y = 0;
    gtk_native_get_surface_transform(native, &x, &y);
    if (!gtk_widget_compute_point(widget, GTK_WIDGET(native), graphene_point_zero(), &corner))
        return corner;
    const double scale = screen_scale(widget);
    return (graphene_point_t){(float)shift_to_pixel(x + corner.x, scale),
                              (float)shift_to_pixel(y + corner.y, scale)};
}

/* The buttons that lie over the canvas. While presenting they show only under the pointer. */
static Point covered_corner(GtkWidget *widget)
{
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(widget));
    if (!window || gtk_widget_has_css_class(window, "presenting"))
        return (Point){0, 0};
    for (GtkWidget *over = widget; over; over = gtk_widget_get_next_sibling(over))
        if (gtk_widget_has_css_class(over, "pane-buttons") && gtk_widget_get_visible(over)) {
            GtkRequisition size;
            gtk_widget_get_preferred_size(over, NULL, &size);
            return (Point){size.width, size.height};
        }
    return (Point){0, 0};
}

static double font_pixels(GtkWidget *widget)
{
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(widget));
    const double size = pango_units_to_double(pango_font_description_get_size(font));
    return pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72;
}

static Style canvas_style(GtkWidget *widget)
{
    Style style = style_of_pane(widget_style(widget), font_pixels(widget), gtk_widget_get_width(widget));
    style.covered_corner = covered_corner(widget);
    return style;
}

static void request_frame(FdgCanvas *self, bool may_be_draft)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    g_clear_handle_id(&self->finish_timer, g_source_remove);
    if (!self->slot || !self->drawable || !gtk_widget_get_mapped(widget) || width < 1 || height < 1)
        return;

    const gint64 now = g_get_monotonic_time();
    const bool is_draft =
        may_be_draft && self->full_frame_time > SLOW_FRAME_MS * 1000 &&
        (now - self->last_request_time < BURST_MS * 1000 || self->full_frame_time > BURST_MS * 1000);
    self->last_request_time = now;
    self->requested_style = canvas_style(widget);
    FrameJob *frame = g_new0(FrameJob, 1);
    *frame = (FrameJob){{.run = run_frame, .finish = finish_frame, .clear = clear_frame},
                        self,
                        self->request,
                        drawable_ref(self->drawable),
                        width,
                        height,
                        !gtk_widget_has_css_class(widget, "unpainted"),
                        {.style = self->requested_style, .quality = {screen_scale(widget), is_draft}}};
    job_slot_submit(self->slot, &frame->job, JOB_WAITS);
}

static void redraw(FdgCanvas *self)
{
    request_frame(self, true);
}

void fdg_canvas_set_drawable(FdgCanvas *self, const Drawable *drawable)
{
    SHARED_SET(drawable, &self->drawable, drawable);
    self->request++;
    if (!drawable && self->slot) {
        job_slot_cancel(self->slot);
        g_clear_pointer(&self->picture, gsk_render_node_unref);
        shown_clear(&self->shown);
        self->shown_request = self->request;
        self->is_draft = false;
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
    redraw(self);
}

const Drawable *fdg_canvas_drawable(FdgCanvas *self)
{
    return self->drawable;
}

bool fdg_canvas_is_current(FdgCanvas *self)
{
    return self->shown_request == self->request;
}

bool fdg_canvas_is_finished(FdgCanvas *self)
{
    return fdg_canvas_is_current(self) && !self->is_draft && !job_slot_is_busy(self->slot);
}

void fdg_canvas_set_title(FdgCanvas *self, const char *title)
{
    self->title = title;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
}

const char *fdg_canvas_title(FdgCanvas *self)
{
    return self->title;
}

const Shown *fdg_canvas_shown(FdgCanvas *self)
{
    return &self->shown;
}

Style widget_style(GtkWidget *widget)
{
    AdwStyleManager *theme = adw_style_manager_get_default();
    /* A larger pane is seen from farther away. */
    const double shorter_side = MIN(gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    const double growth = CLAMP(0.7 + shorter_side / 2000, 0.9, 1.2);
    return (Style){adw_style_manager_get_dark(theme), adw_style_manager_get_high_contrast(theme),
                   font_pixels(widget) * growth};
}

static void fdg_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    FdgCanvas *self = FDG_CANVAS(widget);
    const graphene_rect_t whole =
        GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    if (!self->picture)
        return;
    /* No signal tells of a new font, or of another button. */
    const Style style = canvas_style(widget);
    if (style.font_size != self->requested_style.font_size ||
        style.covered_corner.x != self->requested_style.covered_corner.x)
        redraw(self);
    const graphene_point_t shift = shift_to_pixels(widget);
    gtk_snapshot_translate(snapshot, &shift);
    gtk_snapshot_append_node(snapshot, self->picture);
    if (g_signal_has_handler_pending(self, overlay_signal, 0, FALSE)) {
        g_autoptr(cairo_t) cr = gtk_snapshot_append_cairo(snapshot, &whole);
        g_signal_emit(self, overlay_signal, 0, cr);
    }
}

static void fdg_canvas_size_allocate(GtkWidget *widget, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                                     G_GNUC_UNUSED int baseline)
{
    redraw(FDG_CANVAS(widget));
}

/* Where GTK has no fractional scale, a surface has no such property and never tells of it. */
static void follow_scale(GtkWidget *widget)
{
    GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(widget));
    g_signal_handlers_disconnect_by_func(surface, redraw, widget);
    g_signal_connect_object(surface, "notify::scale", G_CALLBACK(redraw), widget, G_CONNECT_SWAPPED);
}

static void fdg_canvas_dispose(GObject *object)
{
    FdgCanvas *self = FDG_CANVAS(object);
    g_clear_pointer(&self->slot, job_slot_free);
    g_clear_handle_id(&self->finish_timer, g_source_remove);
    g_clear_pointer(&self->drawable, drawable_unref);
    g_clear_pointer(&self->picture, gsk_render_node_unref);
    shown_clear(&self->shown);
    G_OBJECT_CLASS(fdg_canvas_parent_class)->dispose(object);
}

static void fdg_canvas_class_init(FdgCanvasClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = fdg_canvas_dispose;
    widget_class->snapshot = fdg_canvas_snapshot;
    widget_class->size_allocate = fdg_canvas_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    frame_signal =
        g_signal_new("frame", FDG_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    overlay_signal = g_signal_new("overlay", FDG_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void fdg_canvas_init(FdgCanvas *self)
{
    AdwStyleManager *theme = adw_style_manager_get_default();
    self->slot = job_slot_new(render_thread_lane());
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gtk_widget_set_hexpand(GTK_WIDGET(self), TRUE);
    gtk_widget_set_vexpand(GTK_WIDGET(self), TRUE);
    g_signal_connect_object(theme, "notify::dark", G_CALLBACK(redraw), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(theme, "notify::high-contrast", G_CALLBACK(redraw), self, G_CONNECT_SWAPPED);
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(redraw), NULL);
    g_signal_connect_after(self, "realize", G_CALLBACK(follow_scale), NULL);
    g_signal_connect_after(self, "map", G_CALLBACK(redraw), NULL);
}
