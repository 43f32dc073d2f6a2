/* Saving the lesson that is being written, in its turn. */
#pragma once

#include "app/state/project_files.h"

/* To the file that the lesson has by then, or else where the user says. */
void lesson_save(ProjectFiles *files);
void lesson_save_as(ProjectFiles *files);
