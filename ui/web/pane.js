// One picture: a sheet, its surfaces, and the reader's camera.

/**
 * As src/render/web/pane.c writes it. A picture that does not follow the J_min slider has one stop.
 * @typedef {{sheets: number[][], scenes: number[][]}} PaneData sheets[stop][thickness] and scenes[surface][stop]
 */

/** Marks are drawn for the first view. They grow with the picture, but cannot turn. */
const MOST_ZOOM_OF_MARKS = 4;
/** Beyond this, the rounding of a sheet's coordinates could pass for a jump. */
const MOST_ZOOM_OF_SVG = 32;

/** @implements {Navigable} */
class Pane {
    /** @param {HTMLElement} element @param {PaneData} data @param {Figure} figure */
    constructor(element, data, figure) {
        this.element = element;
        this.view = find(element, ".view");
        this.data = data;
        this.figure = figure;
        this.camera = new Camera();
        this.canvas = document.createElement("canvas");
        /** @type {SheetLayers | undefined} */
        this.layers = undefined;
        /** @type {Uint32Array[]} */
        this.vertices = [];
        this.sceneKey = "";
        this.isStale = true;
        listenToGestures(element, this);
        new ResizeObserver(() => this.redraw()).observe(this.view);
    }

    get stop() {
        return Math.min(this.figure.stop, this.data.sheets.length - 1);
    }

    get sheet() {
        return chooseSheet(this.figure.pack, this.data.sheets[this.stop][this.figure.thickness]);
    }

    /** What the camera zooms about. */
    get viewports() {
        const { surfaces, size, graph } = this.sheet;
        return surfaces.length > 0 ? surfaces.map(surface => surface.viewport) : [graph?.area ?? [0, 0, ...size]];
    }

    get unitsPerPixel() {
        return this.sheet.size[0] / this.view.getBoundingClientRect().width;
    }

    get canTurn() {
        return this.sheet.surfaces.some(surface => surface.kind !== "plan");
    }

    /** @param {Vector} way @param {boolean} pans */
    move(way, pans) {
        const onSheet = moved([0, 0], way, this.unitsPerPixel);
        if (this.canTurn && !pans)
            this.camera.turn(this.sheet.surfaces[0], onSheet);
        else
            this.camera.pan(onSheet);
        this.redraw();
    }

    /** @param {number} factor @param {Vector} [place] */
    zoom(factor, place) {
        const { x, y } = this.view.getBoundingClientRect();
        const onSheet = place && moved([0, 0], moved(place, [x, y], -1), this.unitsPerPixel);
        const offsets = this.viewports.map(centreOf).map(centre => moved(onSheet ?? centre, centre, -1));
        const most = this.sheet.surfaces.length > 0 ? MOST_ZOOM : MOST_ZOOM_OF_SVG;
        this.camera.magnify(Math.min(factor, most / this.camera.zoom),
            offsets.sort((a, b) => Math.hypot(...a) - Math.hypot(...b))[0]);
        this.redraw();
    }

    reset() {
        this.camera = new Camera();
        this.redraw();
    }

    remember() {
        const camera = Object.assign(new Camera(), this.camera);
        return () => {
            this.camera = camera;
            this.redraw();
        };
    }

    redraw() {
        this.isStale = true;
        this.figure.drawSoon();
    }

    /** @param {SheetLayers} layers */
    drawSurfaces({ sheet, parts }) {
        const { pack, data, painter } = this.figure, camera = this.camera;
        const key = `${this.stop} ${this.figure.thickness}`, { blend } = data.thicknesses[this.figure.thickness];
        if (key !== this.sceneKey)
            this.vertices = this.data.scenes.map(stops => sceneVertices(pack, pack.item(stops[this.stop]), blend));
        this.sceneKey = key;

        const marksFit = !camera.isTurned && camera.zoom <= MOST_ZOOM_OF_MARKS;
        const showsMarks = sheet.surfaces[0].rowStretch ? !camera.isMoved : marksFit;
        const hasMarks = parts.some(({ marks }) => marks.querySelector("path, text"));
        find(this.element, "small").hidden = showsMarks || !hasMarks;
        const paintings = sheet.surfaces.map((surface, i) => {
            /** @type {Axis[]} */
            const axes = surface.axes.map(number => pack.item(number));
            const projection = camera.projection(surface, axes.map(axis => axis.half));
            parts[i].firstAxes.style.display = camera.isMoved ? "none" : "";
            const room = { bounds: parts[i].bounds, taken: [] };
            parts[i].movedAxes.innerHTML = !camera.isMoved || !data.hasAxes ? "" :
                surface.kind === "plan" ? planAxes(surface, projection, axes, room) : boxAxes(projection, axes, room);
            parts[i].marks.style.display = showsMarks ? "" : "none";
            parts[i].marks.setAttribute("transform", camera.transform(surface.viewport));
            return { surface, projection, vertices: this.vertices[i], colours: pack.words(surface.colours) };
        });
        const width = Math.round(this.view.getBoundingClientRect().width * devicePixelRatio);
        this.canvas.width = width;
        this.canvas.height = Math.round(width * sheet.size[1] / sheet.size[0]);
        painter.paint(this.canvas, sheet.size, paintings);
    }

    /**
     * A moved graph is covered but for its legend and the names of its axes, and a copy is magnified between new axes.
     * @param {SheetLayers} layers
     * @param {{area: Rect, ranges: number[][]}} graph
     */
    drawGraph({ sheet, over }, { area, ranges }) {
        const { zoom, shift, isMoved } = this.camera;
        over.replaceChildren();
        if (!isMoved)
            return;
        const bounds = [1.8 * EM, 0, sheet.size[0] - 1.8 * EM, area[1] + area[3] + 1.8 * EM];
        addSvgElement(over, "rect", { class: "cover", x: bounds[0], width: bounds[2], height: bounds[3] });
        const copy = addClippedGroup(over, area);
        copy.setAttribute("transform", this.camera.transform(area));
        copy.setAttribute("class", zoom > MOST_ZOOM_OF_MARKS / 2 ? "magnified lines-only" : "magnified");
        addClippedGroup(copy, area).append(...parseSvg(this.figure.pack, sheet).children);
        const projection = { ...frameAt(0, Math.PI / 2), origin: moved(centreOf(area), shift, 1), scale: zoom };
        const axes = ranges.map((range, i) => ({ range, half: area[2 + i] / 2 }));
        if (this.figure.data.hasAxes)
            addSvgElement(over, "g").innerHTML =
                planAxes({ viewport: area, clip: area }, projection, axes, { bounds, taken: [] });
    }

    draw() {
        if (!this.isStale || this.view.clientWidth === 0)
            return;
        this.isStale = false;
        const sheet = this.sheet, { zoom, shift, isMoved } = this.camera;
        if (this.layers?.sheet !== sheet) {
            this.layers = new SheetLayers(this.figure.pack, sheet);
            this.view.replaceChildren(this.layers.under, this.canvas, this.layers.over);
        }
        // A picture may fill a phone's screen, so a finger that sets off up or down scrolls the page, until there is
        // more of the picture to see.
        this.view.style.touchAction = zoom > 1 ? "none" : "pan-y";
        find(this.element, "[data-action=reset]").toggleAttribute("disabled", !isMoved);
        if (sheet.surfaces.length > 0) {
            this.drawSurfaces(this.layers);
        } else if (sheet.graph) {
            this.drawGraph(this.layers, sheet.graph);
        } else {
            const corner = sheet.size.map((length, i) => length / 2 - (length / 2 + shift[i]) / zoom);
            const size = sheet.size.map(length => length / zoom);
            this.layers.under.setAttribute("viewBox", [...corner, ...size].join(" "));
        }
    }
}
