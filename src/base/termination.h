/* SIGTERM, SIGINT and SIGHUP end the program as they would by default, but not while something holds it back,
 * such as a file that is half written. After ten seconds nothing does. */
#pragma once

void termination_init(void);

/* From any thread, in pairs. If a signal has come meanwhile, the last release does not return. */
void termination_hold(void);
void termination_release(void);

/* Holds, and calls `asked` in the main loop when a signal has come. That must lead to a release. Once only.
 */
void termination_watch(void (*asked)(void));
