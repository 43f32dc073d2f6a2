// Paints surfaces with shaders/surface.*, as src/render/painter/gl_painter.c does. One WebGL context serves the page.

/**
 * As src/render/web/sheet.c writes it. `colours` is the number of a block, and `axes` are those of items.
 * @typedef {{kind: "plan" | "surface" | "solid", clip: Rect, viewport: Rect, origin: Vector, scale: number,
 *            azimuth: number, elevation: number, rowStretch?: number, toStage: Vector[], stageShift: Vector,
 *            reach: number, lineWidth: number, uniforms: Record<string, number[]>, colours: number,
 *            axes: number[]}} Surface
 * @typedef {{surface: Surface, projection: Projection, vertices: Uint32Array, colours: Uint32Array}} Painting
 */

class Painter {
    /** Throws if the browser has no WebGL 2, or refuses the shaders. */
    constructor() {
        this.canvas = document.createElement("canvas");
        const gl = this.canvas.getContext("webgl2");
        if (!gl)
            throw new Error("There is no WebGL 2.");
        this.gl = gl;
        this.program = this.prepare();
        /** Called when a context that the system took away is back. */
        this.onRestored = () => {};
        this.canvas.addEventListener("webglcontextlost", event => event.preventDefault());
        this.canvas.addEventListener("webglcontextrestored", () => {
            this.program = this.prepare();
            this.onRestored();
        });
    }

    prepare() {
        const gl = this.gl, program = /** @type {WebGLProgram} */ (gl.createProgram());
        for (const [name, kind] of Object.entries({ vertex: gl.VERTEX_SHADER, fragment: gl.FRAGMENT_SHADER })) {
            const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
            gl.shaderSource(shader, find(document, `script[type="x-shader/x-${name}"]`).innerHTML.trim());
            gl.compileShader(shader);
            gl.attachShader(program, shader);
        }
        gl.linkProgram(program);
        if (!gl.getProgramParameter(program, gl.LINK_STATUS))
            throw new Error(`WebGL refuses the shaders: ${gl.getProgramInfoLog(program)}`);
        gl.useProgram(program);

        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        const floats = gl.getAttribLocation(program, "position_and_value");
        const bytes = gl.getAttribLocation(program, "edges_and_style");
        gl.vertexAttribPointer(floats, 4, gl.FLOAT, false, 4 * VERTEX_WORDS, 0);
        gl.vertexAttribPointer(bytes, 4, gl.UNSIGNED_BYTE, false, 4 * VERTEX_WORDS, 16);
        gl.enableVertexAttribArray(floats);
        gl.enableVertexAttribArray(bytes);

        gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
        gl.enable(gl.DEPTH_TEST);
        /** @type {Uint32Array | null} */
        this.uploaded = null;
        return program;
    }

    /** @param {string} name @param {number[]} values */
    setUniform(name, values) {
        const gl = this.gl, location = gl.getUniformLocation(this.program, name);
        if (values.length === 16)
            gl.uniformMatrix4fv(location, false, values);
        else
            [gl.uniform1fv, gl.uniform2fv, gl.uniform3fv, gl.uniform4fv][values.length - 1].call(gl, location, values);
    }

    /** @param {Painting} painting @param {number} pixels for a unit of the sheet */
    draw({ surface, projection, vertices, colours }, pixels) {
        const gl = this.gl, linearPart = { ...projection, origin: [0, 0] };
        const uniforms = {
            ...surface.uniforms,
            to_page: surface.toStage.flatMap(column => [...project(linearPart, column), 0]),
            page_shift: project(projection, surface.stageShift),
            depth_scale: [1 / (surface.reach * projection.scale)],
            line_width: [surface.lineWidth * pixels],
            pixel_size: [1 / pixels],
        };
        for (const [name, values] of Object.entries(uniforms))
            this.setUniform(name, values);
        const texels = new Uint8Array(colours.buffer);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, colours.length / 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
        if (this.uploaded !== vertices)
            gl.bufferData(gl.ARRAY_BUFFER, this.uploaded = vertices, gl.STREAM_DRAW);
        const [x, y, width, height] = surface.clip.map(length => Math.round(length * pixels));
        gl.scissor(x, y, width, height);
        gl.drawArrays(gl.TRIANGLES, 0, vertices.length / VERTEX_WORDS);
    }

    /**
     * @param {HTMLCanvasElement} target
     * @param {Vector} size of the sheet, which fills it
     * @param {Painting[]} paintings
     */
    paint(target, size, paintings) {
        const gl = this.gl, { width, height } = target;
        if (this.canvas.width < width || this.canvas.height < height) {
            this.canvas.width = Math.max(this.canvas.width, width);
            this.canvas.height = Math.max(this.canvas.height, height);
        }
        gl.viewport(0, 0, width, height);
        gl.disable(gl.SCISSOR_TEST);
        gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
        gl.enable(gl.SCISSOR_TEST);
        this.setUniform("to_tile", [2 / size[0], 2 / size[1], -1, -1]);
        for (const painting of paintings)
            this.draw(painting, width / size[0]);

        // The sheet's y runs down and WebGL's up, so the picture is copied upside down.
        const context = /** @type {CanvasRenderingContext2D} */ (target.getContext("2d"));
        context.globalCompositeOperation = "copy";
        context.setTransform(1, 0, 0, -1, 0, this.canvas.height);
        context.drawImage(this.canvas, 0, 0);
    }
}
