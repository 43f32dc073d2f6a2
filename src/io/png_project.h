/* A project inside a PNG: its file, compressed with zlib, in a private chunk that viewers pass over. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

/* The case of the letters says: ancillary, private, and safe for an editor to copy. */
#define PNG_PROJECT_CHUNK "flDg"

/* The chunk's data. */
GBytes *png_project_pack(const Document *document, const View *view);

/* Whether the bytes begin as a PNG does, with or without a project. */
bool png_project_recognises(GBytes *bytes);
/* `name` is for messages. */
Project *png_project_parse(GBytes *png, const char *name, Progress *progress, GError **error);
