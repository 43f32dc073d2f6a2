/* The commands of flatdg-cli. `argv` begins with the command's name and ends with NULL. */
#pragma once

#include <glib.h>
#include <stdbool.h>

bool command_info(char **argv, GError **error);
bool command_solve(char **argv, GError **error);
bool command_flatten(char **argv, GError **error);
bool command_study(char **argv, GError **error);
bool command_sweep(char **argv, GError **error);
bool command_figure(char **argv, GError **error);
bool command_animate(char **argv, GError **error);
bool command_site(char **argv, GError **error);
