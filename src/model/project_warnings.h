#pragma once

#include <glib/gi18n.h>

/* Adds a message, given as to printf(), to a project's warnings. */
#define warn(warnings, ...) g_ptr_array_add(warnings, g_strdup_printf(__VA_ARGS__))
