/* Which sliders and numbers suit a state. */
#include "model/teach/lesson.h"

bool lesson_offer_applies(Offer offer, const Document *document)
{
    switch (offer) {
    case OFFER_BETA:
        return document->mesh->n_cells > 0 && document->mesh->dim < 3;
    case OFFER_CUT:
        return document->mesh->dim == 3;
    case OFFER_PARAMETERS:
        return document->problem->n_parameters > 0;
    case OFFER_UPWIND:
    case OFFER_PECLET:
        return problem_has_convection(document->problem);
    default:
        return true;
    }
}

bool lesson_offer_is_usual(Offer offer, const LessonStep *step)
{
    const Document *document = step->document;
    const View *view = &step->view;
    if (step->page != PAGE_EXPLORE || !lesson_offer_applies(offer, document))
        return false;
    switch (offer) {
    case OFFER_THICKNESS:
        return view->flat_style == FLAT_THICKENED && document->method.beta == 0;
    case OFFER_BETA:
        return document->method.beta > 0;
    case OFFER_CUT:
        return view->cut_position < 1;
    case OFFER_UNKNOWNS: {
        const int n_dg = painting_count_dg(document->painting, document->mesh);
        return n_dg > 0 && n_dg < document->mesh->n_cells;
    }
    case OFFER_ERRORS:
        return document->problem->given[PROBLEM_EXACT] != NULL;
    case OFFER_JUMP:
        return document->method.beta == 0 &&
               (painting_count_dg(document->painting, document->mesh) > 0 || document->seams ||
                problem_has_entry(document->problem, ENTRY_CONTACT));
    case OFFER_UPWIND:
        return painting_count_dg(document->painting, document->mesh) > 0;
    case OFFER_FLOW:
        return view->show_flows || problem_has_entry(document->problem, ENTRY_CONTACT);
    case OFFER_IMBALANCE:
        return view->field == FIELD_IMBALANCE;
    case OFFER_RANGE:
        return problem_has_convection(document->problem);
    case OFFER_RULE:
        return step->look == LOOK_AT_FLAT;
    default:
        return true;
    }
}
