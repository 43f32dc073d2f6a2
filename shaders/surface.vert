// In the common part of GLSL 150 core and 300 es. shader_source() prepends the version and the constants.
in vec4 position_and_value;
in vec4 edges_and_style;

uniform vec2 level_map;  // from a scene's value to 0 … 1 over the range shown
uniform mat4 to_page;    // (x, y, z, level) → page, less page_shift
uniform vec3 page_shift;
uniform vec4 to_tile;    // page → clip space: scale and shift
uniform float depth_scale;

out vec4 page_and_level;
out vec4 edge_and_style;

void main()
{
    float level = level_map.x + level_map.y * position_and_value.w;
    vec3 page = (to_page * vec4(position_and_value.xyz, level)).xyz + page_shift;
    page_and_level = vec4(page, level);
    edge_and_style = edges_and_style;
    gl_Position = vec4(page.xy * to_tile.xy + to_tile.zw, -page.z * depth_scale, 1.0);
}
