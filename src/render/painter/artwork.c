#include "render/painter/artwork.h"

static void batch_free(Batch *batch)
{
    g_array_unref(batch->points);
    g_free(batch);
}

Artwork *artwork_new(const Surface *surface)
{
    Artwork *artwork = g_new0(Artwork, 1);
    *artwork =
        (Artwork){surface, g_hash_table_new(g_int64_hash, g_int64_equal),
                  g_ptr_array_new_with_free_func((GDestroyNotify)batch_free),
                  g_array_new(FALSE, FALSE, sizeof(Shading)), g_array_new(FALSE, FALSE, sizeof(Point))};
    return artwork;
}

void artwork_free(Artwork *artwork)
{
    g_hash_table_unref(artwork->batch_by_key);
    g_ptr_array_unref(artwork->batches);
    g_array_unref(artwork->shadings);
    g_array_unref(artwork->shaded_points);
    g_free(artwork);
}

/* Rounds the ink to steps that the eye cannot tell apart, and packs it with the layer foremost. */
static gint64 round_ink(Ink *ink)
{
    const double colour_steps = ink->layer == LAYER_FILL ? 255 : 51;
    const struct {
        double *value, steps;
    } parts[] = {{&ink->width, 16},
                 {&ink->opacity, 64},
                 {&ink->colour.red, colour_steps},
                 {&ink->colour.green, colour_steps},
                 {&ink->colour.blue, colour_steps}};
    gint64 key = ink->layer;
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        const long step = lround(*parts[i].value * parts[i].steps);
        *parts[i].value = (double)step / parts[i].steps;
        key = 257 * key + step;
    }
    return key;
}

static void append_shape(GArray *all, const Point *points, int count)
{
    const Point end = {NAN, NAN};
    g_array_append_vals(all, points, count);
    g_array_append_val(all, end);
}

void artwork_add(Artwork *artwork, Ink ink, const Point *points, int count)
{
    const gint64 key = round_ink(&ink);
    if (ink.opacity == 0 || (ink.layer != LAYER_FILL && ink.width == 0))
        return;
    Batch *batch = g_hash_table_lookup(artwork->batch_by_key, &key);
    if (!batch) {
        batch = g_new0(Batch, 1);
        *batch = (Batch){key, ink, g_array_new(FALSE, FALSE, sizeof(Point))};
        g_hash_table_insert(artwork->batch_by_key, &batch->key, batch);
        g_ptr_array_add(artwork->batches, batch);
    }
    append_shape(batch->points, points, count);
}

void artwork_add_shading(Artwork *artwork, Shading shading, const Polygon *pieces, int n_pieces)
{
    shading.first = artwork->shaded_points->len;
    for (int i = 0; i < n_pieces; i++)
        append_shape(artwork->shaded_points, pieces[i].corners, pieces[i].n_corners);
    shading.end = artwork->shaded_points->len;
    g_array_append_val(artwork->shadings, shading);
}

static int by_key(const void *first, const void *second)
{
    const Batch *a = *(Batch *const *)first, *b = *(Batch *const *)second;
    return (a->key > b->key) - (a->key < b->key);
}

void artwork_finish(Artwork *artwork)
{
    g_ptr_array_sort(artwork->batches, by_key);
}

Shapes batch_shapes(const Batch *batch)
{
    return (Shapes){&g_array_index(batch->points, Point, 0), batch->points->len};
}

Shapes shading_shapes(const Artwork *artwork, const Shading *shading)
{
    return (Shapes){&g_array_index(artwork->shaded_points, Point, shading->first),
                    shading->end - shading->first};
}

bool shapes_next(Shapes *shapes, Polygon *shape)
{
    if (shapes->n_points == 0)
        return false;
    for (shape->n_corners = 0; !isnan(shapes->points[shape->n_corners].x); shape->n_corners++)
        shape->corners[shape->n_corners] = shapes->points[shape->n_corners];
    shapes->points += shape->n_corners + 1;
    shapes->n_points -= shape->n_corners + 1;
    return true;
}

Colour colour_lit(Colour colour, double light)
{
    return (Colour){fmin(light * colour.red, 1), fmin(light * colour.green, 1), fmin(light * colour.blue, 1)};
}
