// One picture: a sheet, its surfaces, and the reader's camera.

/**
 * As src/render/web/pane.c writes it. A picture that does not follow the J_min slider has one stop.
 * @typedef {{sheets: number[][], scenes: number[][]}} PaneData sheets[stop][thickness] and scenes[surface][stop]
 */

/** Marks are drawn for the first view. They grow with the picture, but cannot turn. */
const MOST_ZOOM_OF_MARKS = 4;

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

    /** What each surface is fitted to. A graph has none, and is magnified as a whole. */
    get viewports() {
        const { surfaces, size } = this.sheet;
        return surfaces.length > 0 ? surfaces.map(surface => surface.viewport) : [[0, 0, ...size]];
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
        this.camera.magnify(factor, offsets.sort((a, b) => Math.hypot(...a) - Math.hypot(...b))[0]);
        this.redraw();
    }

    reset() {
        this.camera = new Camera();
        this.redraw();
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
            parts[i].movedAxes.innerHTML = camera.isMoved && data.hasAxes ? movedAxes(surface, projection, axes) : "";
            parts[i].marks.style.display = showsMarks ? "" : "none";
            parts[i].marks.setAttribute("transform", camera.transform(surface.viewport));
            return { surface, projection, vertices: this.vertices[i], colours: pack.words(surface.colours) };
        });
        const width = Math.round(this.view.getBoundingClientRect().width * devicePixelRatio);
        this.canvas.width = width;
        this.canvas.height = Math.round(width * sheet.size[1] / sheet.size[0]);
        painter.paint(this.canvas, sheet.size, paintings);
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
        // A finger on a flat picture scrolls the page, until there is more of the picture to see.
        this.view.style.touchAction = this.canTurn || zoom > 1 ? "none" : "pan-y";
        find(this.element, "[data-action=reset]").toggleAttribute("disabled", !isMoved);
        if (sheet.surfaces.length > 0) {
            this.drawSurfaces(this.layers);
        } else {
            const corner = sheet.size.map((length, i) => length / 2 - (length / 2 + shift[i]) / zoom);
            const size = sheet.size.map(length => length / zoom);
            this.layers.under.setAttribute("viewBox", [...corner, ...size].join(" "));
        }
    }
}
