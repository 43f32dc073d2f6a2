/* Signs of determinants in the plane, exact for any doubles whose products do not underflow. */
#pragma once

#include "base/vec3.h"

/* 1 if a, b, c turn left, −1 if they turn right, 0 if they are collinear. */
int orientation(Vec3 a, Vec3 b, Vec3 c);

/* For a, b, c that turn left: 1 if d is inside their circle, −1 if it is outside, 0 if it is on it. */
int in_circle(Vec3 a, Vec3 b, Vec3 c, Vec3 d);
