// Axes for a camera that the reader has moved. Those of the first view are in the sheet, as
// src/render/plot/axes.c drew them.

/**
 * @typedef {{part: number, label: string}} Tick
 * @typedef {{name: string, half: number, range: number[], ticks: Tick[]}} Axis
 * @typedef {{bounds: Rect, taken: Vector[]}} Room for labels; `taken` has the middle and the width of each so far
 */

const EM = 13, CHARACTER_WIDTH = 0.53 * EM;

/** @param {Vector} point @param {number} axis @param {number} value */
const withEntry = (point, axis, value) => point.map((entry, i) => i === axis ? value : entry);

/** @param {Vector} from @param {Vector} to */
const segment = (from, to) => `M${from[0]} ${from[1]}L${to[0]} ${to[1]}`;

/**
 * One axis, as SVG. A label that would be cut, or would touch another, is left out.
 * @param {Vector} from
 * @param {Vector} to
 * @param {Vector} outward
 * @param {{name: string, ticks: Tick[]}} axis
 * @param {Room} room
 */
function axisLine(from, to, outward, { name, ticks }, { bounds, taken }) {
    const along = (/** @type {number} */ part) => moved(from, moved(to, from, -1), part);
    const steepness = Math.max(...outward.map(Math.abs));
    /** @param {Vector} place @param {string} words @param {string} kind */
    function label(place, words, kind) {
        const width = words.length * CHARACTER_WIDTH;
        const x = place[0] + outward[0] / steepness * width / 2, y = place[1] + outward[1] / steepness * EM / 2;
        const [right, down] = moved([x, y], centreOf(bounds), -1).map(Math.abs);
        if (2 * right + width > bounds[2] || 2 * down + EM > bounds[3] ||
            taken.some(([u, v, other]) => 2 * Math.abs(u - x) < other + width + EM / 2 && Math.abs(v - y) < EM))
            return "";
        taken.push([x, y, width]);
        return `<text class="${kind}" x="${x}" y="${y + 0.3 * EM}">${words}</text>`;
    }
    const widest = Math.max(0, ...ticks.map(tick => tick.label.length)) * CHARACTER_WIDTH;
    const beyondLabels = 0.7 * EM + Math.abs(outward[0]) * widest + Math.abs(outward[1]) * EM;
    const strokes = ticks.map(({ part }) => segment(along(part), moved(along(part), outward, 0.3 * EM)));
    return `<path class="axis" d="${segment(from, to)}${strokes.join("")}"/>` +
        ticks.map(tick => label(moved(along(tick.part), outward, 0.5 * EM), tick.label, "tick")).join("") +
        (name && label(moved(along(0.5), outward, beyondLabels), name, "name"));
}

/**
 * The box behind a surface or a solid.
 * @param {Projection} projection
 * @param {Axis[]} axes
 * @param {Room} room
 */
function boxAxes(projection, axes, room) {
    const onSheet = (/** @type {Vector} */ point) => project(projection, point);
    const far = axes.map((axis, i) => projection.toward[i] >= 0 ? -axis.half : axis.half);
    let grid = "", lines = "";
    for (const i of [2, 0, 1]) {
        const { half, ticks } = axes[i];
        for (const part of [0, 1, ...ticks.map(tick => tick.part)]) {
            const start = withEntry(far, i, half * (2 * part - 1));
            for (const other of [(i + 1) % 3, (i + 2) % 3])
                grid += segment(onSheet(start), onSheet(withEntry(start, other, -far[other])));
        }
        // On the floor's near side for x and y, and at the left for z.
        const across = i === 0 ? 1 : 0;
        let corner = withEntry(far, across, -far[across]);
        if (i === 2 && dot(corner, projection.right) > 0)
            corner = [-corner[0], -corner[1], corner[2]];
        const [from, to] = [-half, half].map(end => onSheet(withEntry(corner, i, end)));
        const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        const normal = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
        const sense = dot(normal, moved(from, projection.origin, -1)) < 0 ? -1 : 1;
        if (length > 2 * EM)
            lines += axisLine(from, to, moved([0, 0], normal, sense), axes[i], room);
    }
    return `<path class="grid" d="${grid}"/>${lines}`;
}

/**
 * At multiples of 1, 2 or 5 times a power of ten.
 * @param {number} low
 * @param {number} high
 * @returns {Tick[]}
 */
function roundTicks(low, high) {
    const least = (high - low) / 5, decade = Math.floor(Math.log10(least));
    const step = [1, 2, 5, 10].map(digit => digit * 10 ** decade).find(size => size >= least) ?? least;
    const first = Math.ceil(low / step - 1e-6), length = Math.floor(high / step + 1e-6) - first + 1;
    return Array.from({ length }, (_, i) => (first + i) * step).map(value => ({
        part: (value - low) / (high - low),
        label: String(Number(value.toPrecision(14))).replaceAll("-", "−"),
    }));
}

/**
 * They hug the box of a mesh or a graph, or the viewport where the box is larger.
 * @param {{viewport: Rect, clip: Rect}} frame
 * @param {Projection} projection
 * @param {{half: number, range: number[]}[]} axes one for the row of a 1D mesh
 * @param {Room} room
 */
function planAxes({ viewport: [x, y, width, height], clip }, projection, axes, room) {
    const isRow = axes.length === 1, gap = isRow ? 0.4 * EM : x - clip[0];
    const [low, high] = [-1, 1].map(sign => project(projection, [0, 1, 2].map(i => sign * (axes[i]?.half ?? 0))));
    const start = [Math.max(low[0], x), isRow ? y + height : Math.min(low[1], y + height)];
    const end = [Math.min(high[0], x + width), Math.max(high[1], y)];
    if (end[0] - start[0] < 2 * EM || start[1] < end[1])
        return "";
    return axes.slice(0, start[1] - end[1] < 2 * EM ? 1 : 2).map(({ range }, i) => {
        const slope = (range[1] - range[0]) / (high[i] - low[i]), outward = i === 0 ? [0, 1] : [-1, 0];
        const [first, last] = [start[i], end[i]].map(at => range[0] + slope * (at - low[i]));
        return axisLine(moved(start, outward, gap), moved(withEntry(start, i, end[i]), outward, gap), outward,
            { name: "", ticks: roundTicks(first, last) }, room);
    }).join("");
}
