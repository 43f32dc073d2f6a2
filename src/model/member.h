/* A member of a struct that is a flag, a number or a choice, as the tables of settings describe it. */
#pragma once

#include "base/range.h"

#include <stddef.h>

typedef enum { MEMBER_FLAG, MEMBER_NUMBER, MEMBER_CHOICE } MemberKind;

typedef struct {
    MemberKind kind;
    size_t offset;              /* of a bool, a double, or an int or enum */
    Range range;                /* of a number */
    const char *const *choices; /* ends with NULL */
} Member;

/* `owner` is the struct that the offset is in. Flags are 0 or 1, and choices their index. */
double member_get(const Member *member, const void *owner);
void member_set(const Member *member, void *owner, double value);
