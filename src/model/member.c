#include "model/member.h"

#include <stdbool.h>

double member_get(const Member *member, const void *owner)
{
    const void *at = (const char *)owner + member->offset;
    if (member->kind == MEMBER_FLAG)
        return *(const bool *)at;
    return member->kind == MEMBER_NUMBER ? *(const double *)at : *(const int *)at;
}

void member_set(const Member *member, void *owner, double value)
{
    void *at = (char *)owner + member->offset;
    if (member->kind == MEMBER_FLAG)
        *(bool *)at = value != 0;
    else if (member->kind == MEMBER_NUMBER)
        *(double *)at = value;
    else
        *(int *)at = (int)value;
}
