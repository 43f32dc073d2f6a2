/* Joins the inspector, the line cut, the Matrix page and the lessons to the window. */
#include "app/window/window_private.h"

void teaching_add(G_GNUC_UNUSED FdgWindow *window)
{
}
