#include "model/history.h"

struct History {
    GPtrArray *steps; /* of Document */
    guint position;
    gconstpointer gesture; /* that made the present step and goes on, or NULL */
};

History *history_new(const Document *first)
{
    History *history = g_new0(History, 1);
    history->steps = g_ptr_array_new_with_free_func((GDestroyNotify)document_unref);
    g_ptr_array_add(history->steps, document_ref(first));
    return history;
}

History *history_copy(const History *history)
{
    History *copy = g_memdup2(history, sizeof *history);
    copy->steps = g_ptr_array_new_full(history->steps->len, (GDestroyNotify)document_unref);
    for (guint i = 0; i < history->steps->len; i++)
        g_ptr_array_add(copy->steps, document_ref(history->steps->pdata[i]));
    return copy;
}

void history_free(History *history)
{
    g_ptr_array_unref(history->steps);
    g_free(history);
}

const Document *history_current(const History *history)
{
    return history->steps->pdata[history->position];
}

/* What a step holds that the next does not share, in cells of a mesh. A painting is far smaller than a mesh.
 */
static double step_cost(const Document *step, const Document *next)
{
    const double painting_to_mesh = 1.0 / 16;
    if (step->mesh != next->mesh)
        return step->mesh->n_cells;
    return step->painting != next->painting ? painting_to_mesh * step->mesh->n_cells : 0;
}

static void forget_oldest(History *history)
{
    guint oldest = history->position;
    for (double cost = 0;
         oldest > 0 && cost < HISTORY_MAX_CELLS && history->position - oldest < HISTORY_MAX_STEPS; oldest--)
        cost += step_cost(history->steps->pdata[oldest - 1], history->steps->pdata[oldest]);
    g_ptr_array_remove_range(history->steps, 0, oldest);
    history->position -= oldest;
}

void history_record(History *history, const Document *document, gconstpointer gesture)
{
    if (gesture && gesture == history->gesture) {
        SHARED_SET(document, &history->steps->pdata[history->position], document);
        return;
    }
    Document *step = document_ref(document);
    g_ptr_array_set_size(history->steps, (int)++history->position);
    g_ptr_array_add(history->steps, step);
    history->gesture = gesture;
    forget_oldest(history);
}

bool history_is_in_gesture(const History *history)
{
    return history->gesture != NULL;
}

void history_end_gesture(History *history)
{
    history->gesture = NULL;
}

void history_cancel_gesture(History *history, gconstpointer gesture)
{
    if (gesture != history->gesture)
        return;
    if (history_can_undo(history))
        g_ptr_array_set_size(history->steps, (int)history->position--);
    history->gesture = NULL;
}

bool history_can_undo(const History *history)
{
    return history->position > 0;
}

bool history_can_redo(const History *history)
{
    return history->position + 1 < history->steps->len;
}

void history_undo(History *history)
{
    history->gesture = NULL;
    history->position -= history_can_undo(history);
}

void history_redo(History *history)
{
    history->gesture = NULL;
    history->position += history_can_redo(history);
}
