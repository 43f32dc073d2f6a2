/* Lets a test know that the window has dealt with its input. Apart from the probe, since Xlib's names clash
 * with ours. */
#pragma once

#include <stdbool.h>

typedef struct {
    int n_presses;            /* of keys and buttons, since the start */
    unsigned long top_window; /* X's number for the dialog on top, or for the main window; 0 for none */
    bool has_keyboard;        /* a key sent now would reach it */
} Acknowledgement;

/* Once the display is open. */
void acknowledge_start(void);

/* Runs the main loop until every event sent so far is handled, the widgets are laid out and painted, and the
 * window manager has answered all that this asked of it. */
Acknowledgement acknowledge(void);
