#include "render/web/scene_series.h"

#include <string.h>

enum { POSITION_WORDS = 6 }; /* x, y and z at two thicknesses */

/* One quantity of the same vertices at several stops. */
typedef struct {
    int width; /* in words */
    int n_vertices, n_places;
    guint32 *places;   /* [n_vertices] numbered as they first occur */
    GPtrArray *tables; /* of guint32[width][n_places], one for each stop */
} Column;

typedef struct {
    int looks; /* the block of edge distances and styles */
    int n_plain;
} StopHead;

/* Stops with equally many vertices make up a run. */
struct SceneSeries {
    Pack *pack;
    Column positions, values;
    GArray *heads;   /* of StopHead, for the present run */
    GArray *objects; /* of int, for the earlier runs */
};

static void column_restart(Column *column, int n_vertices)
{
    g_free(column->places);
    column->places = g_new0(guint32, n_vertices);
    column->n_vertices = n_vertices;
    column->n_places = MIN(n_vertices, 1);
    g_ptr_array_set_size(column->tables, 0);
}

/* `rows` are [n_vertices][width]. NULL if two vertices that share a place differ. */
static guint32 *tabulate(const Column *column, const guint32 *rows)
{
    g_autofree guint32 *table = g_new0(guint32, (size_t)column->width * column->n_places + 1);
    guint32 n_seen = 0;
    for (int v = 0; v < column->n_vertices; v++) {
        const guint32 place = column->places[v];
        for (int k = 0; k < column->width; k++) {
            guint32 *word = &table[(size_t)k * column->n_places + place];
            if (place < n_seen && *word != rows[(size_t)v * column->width + k])
                return NULL;
            *word = rows[(size_t)v * column->width + k];
        }
        n_seen = MAX(n_seen, place + 1);
    }
    return g_steal_pointer(&table);
}

typedef struct {
    guint32 old_place, words[POSITION_WORDS];
} Key;

static guint key_hash(gconstpointer data)
{
    const Key *key = data;
    guint hash = key->old_place;
    for (int k = 0; k < POSITION_WORDS; k++)
        hash = 1000003U * hash + key->words[k];
    return hash;
}

static gboolean key_equal(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(Key)) == 0;
}

/* Parts the vertices that `rows` tell apart, and widens the earlier tables to match. */
static void split_places(Column *column, const guint32 *rows)
{
    g_autofree Key *keys = g_new0(Key, column->n_vertices); /* by new place */
    g_autoptr(GHashTable) known = g_hash_table_new(key_hash, key_equal);
    int count = 0;
    for (int v = 0; v < column->n_vertices; v++) {
        keys[count].old_place = column->places[v];
        memcpy(keys[count].words, rows + (size_t)v * column->width, column->width * sizeof *rows);
        const Key *same = g_hash_table_lookup(known, &keys[count]);
        column->places[v] = same ? (guint32)(same - keys) : (guint32)count;
        if (!same)
            g_hash_table_add(known, &keys[count++]);
    }
    for (guint i = 0; i < column->tables->len; i++) {
        g_autofree guint32 *old = column->tables->pdata[i];
        guint32 *table = column->tables->pdata[i] = g_new(guint32, (size_t)column->width * count + 1);
        for (size_t k = 0; k < (size_t)column->width; k++)
            for (int place = 0; place < count; place++)
                table[k * count + place] = old[k * column->n_places + keys[place].old_place];
    }
    column->n_places = count;
}

static void column_add(Column *column, const guint32 *rows)
{
    guint32 *table = tabulate(column, rows);
    if (!table) {
        split_places(column, rows);
        table = tabulate(column, rows);
    }
    g_ptr_array_add(column->tables, table);
}

/* As differences, which repeat on a regular mesh. */
static int pack_places(Pack *pack, const Column *column)
{
    g_autofree guint32 *steps = g_new(guint32, column->n_vertices);
    for (int v = 0; v < column->n_vertices; v++)
        steps[v] = column->places[v] - (v > 0 ? column->places[v - 1] : 0);
    return pack_add_block(pack, steps, column->n_vertices);
}

static int pack_table(Pack *pack, const Column *column, guint stop)
{
    return pack_add_block(pack, column->tables->pdata[stop], (size_t)column->width * column->n_places);
}

static void end_run(SceneSeries *series)
{
    if (series->heads->len == 0)
        return;
    Pack *pack = series->pack;
    const int position_places = pack_places(pack, &series->positions),
              value_places = pack_places(pack, &series->values);
    for (guint i = 0; i < series->heads->len; i++) {
        const StopHead head = g_array_index(series->heads, StopHead, i);
        JsonLayout json = pack_begin_object();
        json_layout_number(&json, "plainCount", head.n_plain);
        json_layout_number(&json, "looks", head.looks);
        json_layout_number(&json, "positionPlaces", position_places);
        json_layout_number(&json, "positions", pack_table(pack, &series->positions, i));
        json_layout_number(&json, "valuePlaces", value_places);
        json_layout_number(&json, "values", pack_table(pack, &series->values, i));
        const int object = pack_add_object(pack, &json);
        g_array_append_val(series->objects, object);
    }
    g_array_set_size(series->heads, 0);
}

SceneSeries *scene_series_new(Pack *pack)
{
    SceneSeries *series = g_new(SceneSeries, 1);
    *series = (SceneSeries){pack,
                            {POSITION_WORDS, .tables = g_ptr_array_new_with_free_func(g_free)},
                            {1, .tables = g_ptr_array_new_with_free_func(g_free)},
                            g_array_new(FALSE, FALSE, sizeof(StopHead)),
                            g_array_new(FALSE, FALSE, sizeof(int))};
    return series;
}

void scene_series_free(SceneSeries *series)
{
    Column *columns[] = {&series->positions, &series->values};
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++) {
        g_free(columns[i]->places);
        g_ptr_array_unref(columns[i]->tables);
    }
    g_array_unref(series->heads);
    g_array_unref(series->objects);
    g_free(series);
}

static const SceneVertex *vertex_of(const Scene *scene, int index)
{
    return &scene->triangles[index / 3].vertices[index % 3];
}

void scene_series_add(SceneSeries *series, StopScenes scenes)
{
    const int n_plain = 3 * scenes.plain->n_triangles;
    const int count = n_plain + (scenes.thickened[0] ? 3 * scenes.thickened[0]->n_triangles : 0);
    g_assert(!scenes.thickened[0] || scenes.thickened[0]->n_triangles == scenes.thickened[1]->n_triangles);
    if (count != series->values.n_vertices) {
        end_run(series);
        column_restart(&series->positions, count);
        column_restart(&series->values, count);
    }
    g_autofree guint32 *positions = g_new0(guint32, (size_t)POSITION_WORDS * count);
    g_autofree guint32 *values = g_new0(guint32, count), *looks = g_new(guint32, count);
    for (int v = 0; v < count; v++) {
        const SceneVertex *first =
            v < n_plain ? vertex_of(scenes.plain, v) : vertex_of(scenes.thickened[0], v - n_plain);
        const SceneVertex *second = v < n_plain ? first : vertex_of(scenes.thickened[1], v - n_plain);
        memcpy(positions + (size_t)POSITION_WORDS * v, first->position, sizeof first->position);
        memcpy(positions + (size_t)POSITION_WORDS * v + 3, second->position, sizeof second->position);
        memcpy(values + v, &first->value, sizeof first->value);
        looks[v] = first->edge_distance[0] | first->edge_distance[1] << 8 | first->edge_distance[2] << 16 |
                   (guint32)first->style << 24;
    }
    column_add(&series->positions, positions);
    column_add(&series->values, values);
    g_array_append_vals(series->heads, &(StopHead){pack_add_block(series->pack, looks, count), n_plain}, 1);
}

const GArray *scene_series_finish(SceneSeries *series)
{
    end_run(series);
    return series->objects;
}
