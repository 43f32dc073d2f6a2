/* Private to this folder: the examples that go beyond the paper. Each poses its problem on a new document. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

void pose_plate(Document *document, View *view);
void pose_contact(Document *document, View *view);
Mesh *heat_sink_mesh(Progress *progress, GError **error);
void pose_heat_sink(Document *document, View *view);

void pose_outflow_layer(Document *document, View *view);
void pose_outflow_layer_1d(Document *document, View *view);
void pose_skew_step(Document *document, View *view);
void pose_rotating_flow(Document *document, View *view);

Mesh *quadtree_mesh(Progress *progress, GError **error);
void pose_hanging_nodes(Document *document, View *view);
void pose_seam(Document *document, View *view);
