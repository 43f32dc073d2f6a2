/* What both programs do first. */
#pragma once

void startup_init(void);
