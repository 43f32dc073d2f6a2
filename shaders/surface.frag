// Colour is looked up per fragment; lines, contours and hatching are drawn here too, so they need no depth bias.
in vec4 page_and_level;
in vec4 edge_and_style;

uniform sampler2D colours; // row 0: the colour map; row 1: the parts, then the mesh line's colour
uniform bool has_values;
uniform bool is_lit;
uniform float line_width;   // in pixels
uniform float pixel_size;   // in page units
uniform float mesh_lines;   // 0 or 1
uniform vec2 contour_map;   // level → a number that is whole on contours; 0 for none

out vec4 pixel;

vec3 colour_at(float column, float row)
{
    return textureLod(colours, vec2((column + 0.5) / COLOUR_MAP_STOPS, (row + 0.5) / 2.0), 0.0).rgb;
}

// The share of a pixel that a line covers, `gap` pixels from its middle.
float cover(float gap, float width)
{
    return clamp(0.5 * width + 0.5 - gap, 0.0, min(width, 1.0));
}

float hatch(float along)
{
    float spacing = HATCH_SPACING * line_width;
    float pixels = along * sqrt(0.5) / pixel_size;
    return cover(abs(fract(pixels / spacing + 0.5) - 0.5) * spacing, HATCH_WIDTH * line_width);
}

void main()
{
    vec3 page = page_and_level.xyz;
    float level = page_and_level.w;
    int style = int(edge_and_style.w + 0.5);
    int part = style & 15;
    bool shows_value = has_values && part < PART_FLAT;
    vec3 colour = colour_at(shows_value ? clamp(level, 0.0, 1.0) * (COLOUR_MAP_STOPS - 1.0) : float(part),
                            shows_value ? 0.0 : 1.0);

#ifndef PLAIN
    // Lines thin and fade on triangles too small to hold them, and so does hatching.
    vec3 edge = edge_and_style.xyz;
    vec3 slope = sqrt(dFdx(edge) * dFdx(edge) + dFdy(edge) * dFdy(edge)) + 1e-6;
    vec3 gaps = edge / slope;
    float height = FAR_FROM_EDGE / max(slope.x, max(slope.y, slope.z)) / line_width;

    float hatching = part == PART_SOFTENED ? 1.0 : part == PART_DG && !has_values ? 0.35 + 0.65 * smoothstep(15.0, 60.0, height) : 0.0;
    float rising = hatching * hatch(page.x + page.y);
    float falling = part == PART_SOFTENED ? hatch(page.x - page.y) : 0.0;
    colour *= 1.0 - 0.17 * max(rising, falling);

    // Contours are dark on light colours and light on dark ones.
    bool is_bright = dot(colour, vec3(0.3, 0.6, 0.1)) > 0.2;
    vec3 contrast = is_bright ? 0.25 * colour : 0.6 + 0.4 * colour;

    float count = level * contour_map.y + contour_map.x;
    float count_slope = length(vec2(dFdx(count), dFdy(count)));
    if (shows_value && count_slope > 1e-5)
        colour = mix(colour, contrast, 0.8 * cover(abs(fract(count + 0.5) - 0.5) / count_slope, CONTOUR_WIDTH * line_width));

    bvec3 is_flat = notEqual(ivec3(style) & ivec3(16, 32, 64), ivec3(0));
    vec3 line_gaps = mix(gaps, vec3(1e6), is_flat);
    float room = smoothstep(2.0, 14.0, height);
    float on_line = cover(min(line_gaps.x, min(line_gaps.y, line_gaps.z)), MESH_LINE_WIDTH * line_width) * room;
    if (part >= PART_FLAT)
        colour *= 1.0 - 0.4 * on_line;
    else if (has_values)
        colour *= 1.0 - 0.42 * on_line * mesh_lines;
    else
        colour = mix(colour, colour_at(float(N_PARTS), 1.0), 0.75 * on_line);

    vec3 flat_gaps = mix(vec3(1e6), gaps, is_flat);
    float flat_width = min(has_values ? FLAT_LINE_WIDTH_ON_VALUES : FLAT_LINE_WIDTH, 0.4 + 0.035 * height) * line_width;
    colour = mix(colour, colour_at(float(PART_FLAT), 1.0),
                 cover(min(flat_gaps.x, min(flat_gaps.y, flat_gaps.z)), flat_width) * smoothstep(1.5, 8.0, height));
#endif

    // One light, above and left of the viewer, on whichever side faces them.
    vec2 depth_slope = vec2(dFdx(page.z), dFdy(page.z)) / pixel_size;
    float light = max(dot(normalize(vec3(-depth_slope, 1.0)), vec3(-0.36, -0.66, 0.66)), 0.0);
    if (is_lit)
        colour *= !shows_value ? 0.86 + 0.18 * light : 0.7 + 0.36 * light;

    pixel = vec4(colour.CHANNELS, 1.0);
}
