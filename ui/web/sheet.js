// A drawing of src/render/web/sheet.c, taken apart into what lies under its surfaces and what lies over them.

/**
 * @typedef {{svg: number[], size: Vector, surfaces: Surface[], graph?: {area: Rect, ranges: number[][]}}} Sheet
 * @typedef {{wide: number[], narrow: number[]}} SheetVariants light, then dark
 */

const NARROW = matchMedia("(max-width: 640px), (max-width: 1000px) and (max-height: 480px)");
const DARK = matchMedia("(prefers-color-scheme: dark)");

let sheetsParsed = 0;

/**
 * An element that the page is known to have.
 * @param {ParentNode} parent
 * @param {string} selector
 */
function find(parent, selector) {
    return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * The variant for the reader's screen.
 * @param {Pack} pack
 * @param {number} number
 * @returns {Sheet}
 */
function chooseSheet(pack, number) {
    /** @type {SheetVariants} */
    const variants = pack.item(number);
    return pack.item(variants[NARROW.matches ? "narrow" : "wide"][Number(DARK.matches)]);
}

/**
 * Cairo gives the same ids in every drawing, so each gets a prefix.
 * @param {Pack} pack
 * @param {Sheet} sheet
 */
function parseSvg(pack, sheet) {
    const text = sheet.svg.map(piece => pack.item(piece)).join("");
    const prefix = `sheet${sheetsParsed++}-`, holder = document.createElement("div");
    holder.innerHTML = text.replace(/<[^>]*>/g, tag => tag.replace(/ id="|url\(#|href="#/g, `$&${prefix}`));
    return find(holder, "svg");
}

/** @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes */
function addSvgElement(parent, name, attributes = {}) {
    const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
    for (const [key, value] of Object.entries(attributes))
        element.setAttribute(key, String(value));
    return element;
}

/**
 * A group that shows only inside `rect`.
 * @param {Element} parent
 * @param {Rect} rect
 */
function addClippedGroup(parent, rect) {
    const [x, y, width, height] = rect;
    return addSvgElement(addSvgElement(parent, "svg", { x, y, width, height, viewBox: rect.join(" ") }), "g");
}

/**
 * Takes out all between the next two marks of these classes, and the first mark.
 * @param {Element} svg
 * @param {string} begin
 * @param {string} end
 */
function takeSection(svg, begin, end) {
    const range = document.createRange();
    range.setStartAfter(find(svg, begin));
    range.setEndBefore(find(svg, end));
    const section = range.extractContents();
    find(svg, begin).remove();
    return section;
}

class SheetLayers {
    /** @param {Pack} pack @param {Sheet} sheet */
    constructor(pack, sheet) {
        this.sheet = sheet;
        this.under = parseSvg(pack, sheet);
        this.over = /** @type {Element} */ (this.under.cloneNode(false));
        this.parts = sheet.surfaces.map(surface => {
            const firstAxes = addSvgElement(this.under, "g");
            firstAxes.append(takeSection(this.under, ".axes-begin", ".marks-begin"));
            const marks = addClippedGroup(this.over, surface.clip);
            marks.append(takeSection(this.under, ".marks-begin", ".marks-end"));
            find(this.under, ".marks-end").remove();
            const bounds = surface.kind === "plan" ? [0, 0, ...sheet.size] : surface.clip;
            return { firstAxes, movedAxes: addClippedGroup(this.under, bounds), bounds, marks };
        });
    }
}
