/* A walk through a shipped lesson: every step is solved, and what its words claim is measured. */
#pragma once

#include "model/teach/lesson.h"
#include "support/support.h"

typedef struct {
    Lesson *lesson;
    const LessonStep *step;
    Solution *solution;
    int target, n_visited;
} Visit;

extern Visit visit;

void open_lesson(const char *name);
void next_step(void);
void close_lesson(void);

void assert_says(const char *words);

/* The step says `words`, with the measured value to so many digits in place of #. */
void claim(const char *words, double measured, int digits);

/* These do what the student is asked to try, and solve. */
void solve_as(const Document *document);
void set_penalty(double value);
void refine(void);

double l2_error(void);
const FlatMesh *flat(void);
