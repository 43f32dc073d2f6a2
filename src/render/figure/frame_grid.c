/* The frames of an animation on one page. */
#include "render/figure/frames.h"

#include "render/canvas/panels.h"

#define PANEL_FONT_SIZE 0.85

typedef struct {
    Drawable drawable;
    Drawable *panels;
    Drawable *key; /* one frame, of which only the legend and the colour bar are drawn */
} FrameGrid;

/* What the legend below and the colour bar, below or to the right, leave of the area. */
static Rect room_for_panels(const FrameGrid *grid, Style style, Rect area)
{
    Shown shown = drawable_measure(grid->key, style, area);
    const double em = style.font_size;
    const Rect picture = shown.scene ? shown.surface.clip : rect_inset(shown.plot_area, 0, 0, -em, -em);
    shown_clear(&shown);
    return (Rect){area.x, area.y, picture.x + picture.width - area.x, picture.y + picture.height - area.y};
}

static void draw_key_within(const FrameGrid *grid, const Canvas *canvas, Rect area, Rect strip)
{
    Canvas without_surfaces = {canvas->cr, canvas->style, NULL, canvas->quality};
    cairo_save(canvas->cr);
    canvas_clip(&without_surfaces, strip);
    drawable_draw(grid->key, &without_surfaces, area);
    cairo_restore(canvas->cr);
    shown_clear(&without_surfaces.shown);
}

static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const FrameGrid *grid = (const FrameGrid *)drawable;
    canvas->style.keeps_keys_at_edge = true;
    const Style style = canvas->style;
    const Rect room = room_for_panels(grid, style, area);
    draw_key_within(grid, canvas, area,
                    (Rect){area.x, area.y + room.height, area.width, area.height - room.height});
    draw_key_within(grid, canvas, area,
                    (Rect){area.x + room.width, area.y, area.width - room.width, room.height});

    canvas->style.hides_legend = canvas->style.hides_colour_bar = true;
    canvas->style.legend_font_size = style.font_size;
    canvas->style.font_size *= PANEL_FONT_SIZE;
    drawable_draw(grid->panels, canvas, room);
    canvas->style = style;
}

static void clear(Drawable *drawable)
{
    drawable_unref(((FrameGrid *)drawable)->panels);
    drawable_unref(((FrameGrid *)drawable)->key);
}

/* From the end of the run whose legend has more to explain. */
static Drawable *make_key(const Frame *first, const Frame *last)
{
    const Mesh *mesh = first->subject->document->mesh;
    const bool first_has_more = first->view.thickness > last->view.thickness ||
                                first->view.front.progress > last->view.front.progress;
    const Frame *frame = first_has_more ? first : last;
    View view = frame->view;
    view.show_axes = false;
    if (mesh->dim > 1 && !view.show_difference)
        view.comparison = COMPARE_NOTHING;
    return subject_drawable(frame->subject, &view);
}

Drawable *frame_grid_new(const Frame *frames, int count)
{
    g_autoptr(GPtrArray) panels = g_ptr_array_new_with_free_func((GDestroyNotify)drawable_unref);
    for (int i = 0; i < count; i++) {
        g_autoptr(Drawable) picture = subject_drawable(frames[i].subject, &frames[i].view);
        g_ptr_array_add(panels, captioned_new(picture, frames[i].label, NULL));
    }
    const double aspect = 1.1;
    FrameGrid *grid = g_atomic_rc_box_new0(FrameGrid);
    *grid = (FrameGrid){{draw, clear},
                        panels_new((Drawable *const *)panels->pdata, count, aspect),
                        make_key(&frames[0], &frames[count - 1])};
    return &grid->drawable;
}
