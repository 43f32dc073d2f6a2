/* Lessons as a static site: index.html, and lesson-1.html and so on. */
#pragma once

#include "render/web/web_page.h"

/* `lessons` are of Lesson. Makes the folder if its parent exists, and leaves other files in it alone. After a
 * failure nothing has changed. Adds the pages' warnings to `warnings`, of char *. */
bool web_site_write(const GPtrArray *lessons, const WebOptions *options, const char *folder,
                    GPtrArray *warnings, Progress *progress, GError **error);
