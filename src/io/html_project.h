/* A project inside a web page: its file, compressed with zlib and in Base64, in an element that browsers keep
 * but pass over. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

/* Whether it ends with .html or .htm. */
bool path_is_of_web_page(const char *path);

/* Appends the element. */
void html_project_append(GString *html, const Document *document, const View *view);

/* Whether the bytes begin as a web page does, with or without a project. */
bool html_project_recognises(GBytes *bytes);
/* `name` is for messages. */
Project *html_project_parse(GBytes *html, const char *name, Progress *progress, GError **error);
