// Brings the page to life. If anything fails, it stays as it was written: still pictures with their numbers.

/** @param {unknown} reason */
function fallBack(reason) {
    document.documentElement.classList.remove("live");
    console.warn(reason);
}

/** @param {Painter} painter */
function start(painter) {
    /** @type {Map<HTMLElement, Promise<Figure>>} */
    const figures = new Map();
    const redraw = () => figures.forEach(figure => figure.then(loaded => loaded.redraw()));
    painter.onRestored = NARROW.onchange = DARK.onchange = redraw;
    followSteps([...document.querySelectorAll("section")], element => {
        if (figures.has(element))
            return;
        const figure = readPack(find(element, ".data").innerHTML).then(pack => new Figure(element, pack, painter));
        figure.catch(fallBack);
        figures.set(element, figure);
    });
}

try {
    const painter = new Painter();
    document.documentElement.classList.add("live");
    addEventListener("DOMContentLoaded", () => start(painter));
} catch (reason) {
    fallBack(reason);
}
