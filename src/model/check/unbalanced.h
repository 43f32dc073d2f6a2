/* Tells a problem that is not yet complete from one that is wrong. */
#pragma once

#include "base/progress.h"
#include "model/document.h"

/* Whether a solve has failed only because source and flux do not balance. It may integrate the data again. */
bool fails_to_balance(const Document *document, const GError *error, Progress *progress);
