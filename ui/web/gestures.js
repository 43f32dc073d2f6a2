// Mouse, touch and keys on a picture, as in src/app/widgets/navigation.c.

/**
 * Lengths are in CSS pixels, and places are measured from the window's corner.
 * @typedef {{move(way: Vector, pans: boolean): void, zoom(factor: number, place?: Vector): void,
 *            reset(): void, remember(): () => void}} Navigable `remember` gives a way back to the present view
 */

const KEY_STEP = 15, ZOOM_STEP = 1.25;

/** @param {HTMLElement} view @param {Navigable} target */
function listenToPointers(view, target) {
    /** @type {Map<number, Vector>} */
    const pressed = new Map();
    const middle = () => [...pressed.values()].reduce((sum, place) => moved(sum, place, 1 / pressed.size), [0, 0]);
    const spread = () => Math.hypot(...moved([...pressed.values()][0], middle(), -1));
    let goBack = () => {};

    view.addEventListener("pointerdown", event => {
        if (event.button > 1)
            return;
        goBack = target.remember();
        view.setPointerCapture(event.pointerId);
        pressed.set(event.pointerId, [event.clientX, event.clientY]);
    });
    view.addEventListener("pointermove", event => {
        if (!pressed.has(event.pointerId))
            return;
        const middleBefore = middle(), spreadBefore = spread(), middleButton = 4;
        pressed.set(event.pointerId, [event.clientX, event.clientY]);
        const pans = pressed.size > 1 || event.shiftKey || event.buttons === middleButton;
        target.move(moved(middle(), middleBefore, -1), pans);
        if (spreadBefore > 0)
            target.zoom(spread() / spreadBefore, middle());
    });
    // The browser takes a finger for scrolling only when it has already moved the picture a little.
    view.addEventListener("pointercancel", () => goBack());
    view.addEventListener("lostpointercapture", event => pressed.delete(event.pointerId));
    view.addEventListener("dblclick", () => target.reset());
}

/**
 * A page that is being scrolled goes on scrolling when a picture comes under the pointer.
 * @param {HTMLElement} view
 * @param {Navigable} target
 */
function listenToWheel(view, target) {
    let lastScroll = -Infinity;
    addEventListener("scroll", event => lastScroll = event.timeStamp);
    view.addEventListener("wheel", event => {
        if (event.timeStamp - lastScroll < 400)
            return;
        event.preventDefault();
        const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 33);
        const notches = pixels / (event.ctrlKey ? 20 : 100); // a pinch on a touchpad comes as small steps with Ctrl
        target.zoom(ZOOM_STEP ** -clamp(notches, -2, 2), [event.clientX, event.clientY]);
    }, { passive: false });
}

/** @param {HTMLElement} view @param {Navigable} target */
function listenToKeys(view, target) {
    view.addEventListener("keydown", event => {
        /** @type {Record<string, (() => void) | undefined>} */
        const actions = {
            ArrowLeft: () => target.move([-KEY_STEP, 0], event.shiftKey),
            ArrowRight: () => target.move([KEY_STEP, 0], event.shiftKey),
            ArrowUp: () => target.move([0, -KEY_STEP], event.shiftKey),
            ArrowDown: () => target.move([0, KEY_STEP], event.shiftKey),
            "+": () => target.zoom(ZOOM_STEP),
            "=": () => target.zoom(ZOOM_STEP),
            "-": () => target.zoom(1 / ZOOM_STEP),
            "0": () => target.reset(),
        };
        const action = actions[event.key];
        if (!action || event.ctrlKey || event.metaKey || event.altKey)
            return;
        event.preventDefault();
        action();
    });
}

/** @param {HTMLElement} pane @param {Navigable} target */
function listenToGestures(pane, target) {
    for (const listen of [listenToPointers, listenToWheel, listenToKeys])
        listen(find(pane, ".view"), target);
    find(pane, "[data-action=in]").addEventListener("click", () => target.zoom(ZOOM_STEP));
    find(pane, "[data-action=out]").addEventListener("click", () => target.zoom(1 / ZOOM_STEP));
    find(pane, "[data-action=reset]").addEventListener("click", () => target.reset());
}
