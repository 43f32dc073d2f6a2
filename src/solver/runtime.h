/* Settings of the whole process that the solvers' speed and repeatability rest on. */
#pragma once

/* Acts once, whichever thread calls it first. */
void runtime_prepare(void);
