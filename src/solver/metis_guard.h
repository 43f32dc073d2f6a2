/* Makes a call into METIS, which UMFPACK uses for ordering, safe in a program with threads and signals. */
#pragma once

/* Around the call, on its thread. Other threads wait their turn. */
void metis_guard_enter(void);
void metis_guard_leave(void);
