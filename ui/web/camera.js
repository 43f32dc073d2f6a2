// What the reader has done to the view that the page was exported with. As in src/render/basics/projection.c,
// the map to the page is orthographic.

/**
 * @typedef {number[]} Vector
 * @typedef {number[]} Rect x, y, width and height, in the sheet's units
 * @typedef {{right: Vector, up: Vector, toward: Vector}} Frame the viewer's unit axes
 * @typedef {Frame & {origin: Vector, scale: number}} Projection
 */

const RADIANS_PER_UNIT = 0.4 * Math.PI / 180, LEAST_ZOOM = 0.25, MOST_ZOOM = 1e4;

/** @param {Vector} a @param {Vector} b */
const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);

/** @param {Vector} point @param {Vector} direction @param {number} distance */
const moved = (point, direction, distance) => [0, 1].map(i => point[i] + distance * direction[i]);

/** @param {number} value @param {number} low @param {number} high */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @param {Rect} rect */
const centreOf = ([x, y, width, height]) => [x + width / 2, y + height / 2];

/** @param {number} a azimuth @param {number} e elevation @returns {Frame} */
function frameAt(a, e) {
    const { sin, cos } = Math;
    return {
        right: [cos(a), sin(a), 0],
        up: [-sin(a) * sin(e), cos(a) * sin(e), cos(e)],
        toward: [sin(a) * cos(e), -cos(a) * cos(e), sin(e)],
    };
}

/**
 * The scale at which the stage's box fills the viewport.
 * @param {Frame} frame
 * @param {Vector} half
 * @param {Rect} viewport
 */
function fittingScale(frame, half, [, , width, height]) {
    const reach = (/** @type {Vector} */ direction) => 2 * dot(half, direction.map(Math.abs));
    return Math.min(width / reach(frame.right), height / reach(frame.up));
}

/**
 * x and y on the sheet, and z toward the viewer.
 * @param {Projection} projection
 * @param {Vector} point on the stage
 */
function project({ right, up, toward, origin, scale }, point) {
    return [origin[0] + scale * dot(point, right), origin[1] - scale * dot(point, up), scale * dot(point, toward)];
}

class Camera {
    constructor() {
        this.azimuth = this.elevation = 0; // added to those of the surface
        this.zoom = 1;                     // about the centre of the viewport
        this.shift = [0, 0];
    }

    get isTurned() {
        return this.azimuth !== 0 || this.elevation !== 0;
    }

    get isMoved() {
        return this.isTurned || this.zoom !== 1 || this.shift.some(entry => entry !== 0);
    }

    /** @param {Surface} surface @param {Vector} way */
    turn(surface, [dx, dy]) {
        const lowest = surface.kind === "solid" ? -Math.PI / 2 : 0;
        const elevation = surface.elevation + this.elevation + RADIANS_PER_UNIT * dy;
        this.azimuth -= RADIANS_PER_UNIT * dx;
        this.elevation = clamp(elevation, lowest, Math.PI / 2) - surface.elevation;
    }

    /** @param {Vector} way */
    pan(way) {
        this.shift = this.shift.map((entry, i) => entry + way[i]);
    }

    /** @param {number} factor @param {Vector} fixed the point that stays, from the centre of the viewport */
    magnify(factor, fixed) {
        const zoom = clamp(this.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        this.shift = this.shift.map((entry, i) => fixed[i] + (entry - fixed[i]) * zoom / this.zoom);
        this.zoom = zoom;
    }

    /**
     * The zoom and the shift, for SVG.
     * @param {Rect} viewport
     */
    transform(viewport) {
        const [x, y] = centreOf(viewport).map((centre, i) => centre * (1 - this.zoom) + this.shift[i]);
        return `translate(${x} ${y}) scale(${this.zoom})`;
    }

    /**
     * A turned stage shrinks if it needs more room than at first.
     * @param {Surface} surface
     * @param {Vector} half the stage's half size
     * @returns {Projection}
     */
    projection(surface, half) {
        const { azimuth, elevation, viewport } = surface;
        const frame = frameAt(azimuth + this.azimuth, elevation + this.elevation);
        const room = fittingScale(frame, half, viewport) / fittingScale(frameAt(azimuth, elevation), half, viewport);
        const zoom = this.zoom * Math.min(room, 1);
        const origin = centreOf(viewport).map((at, i) => at + zoom * (surface.origin[i] - at) + this.shift[i]);
        if (surface.rowStretch) { // the bars of a 1D mesh keep their height and their line
            frame.up[1] = surface.rowStretch / zoom;
            origin[1] = surface.origin[1];
        }
        return { ...frame, origin, scale: zoom * surface.scale };
    }
}
