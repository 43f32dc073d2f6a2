/* The program round the window. */
#pragma once

/* All of main(): `flatdg [INPUT]`. */
int application_run(int argc, char **argv);
