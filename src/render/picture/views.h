/* The drawings that a view asks for. Making one is cheap: the work is done when it is drawn. `cache` may be
 * NULL. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/scene/scene_cache.h"

/* `solution` may be NULL, or an old one. At a finite β it tells where the nodes lie. */
Drawable *view_of_mesh(const Document *document, const Solution *solution, const View *view,
                       SceneCache *cache);

/* `other` is the solution of comparison_document(), or NULL where there is none. */
Drawable *view_of_solution(const Solution *solution, const Solution *other, const View *view,
                           SceneCache *cache);

/* The basis function of a node of the solution's flat mesh. */
Drawable *view_of_basis_function(const Solution *solution, int node, const View *view, SceneCache *cache);

/* The camera with which a graph shows the same range of x as the mesh pane, whose frame may be held. */
Camera graph_camera(const Mesh *mesh, const View *view);

/* What the two panes' cameras look at. */
Stage mesh_stage(const Mesh *mesh, const View *view);
Stage solution_stage(const Mesh *mesh, const View *view);
