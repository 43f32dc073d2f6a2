// A slider that rests only at its stops, which need not be evenly spaced.

/**
 * @param {HTMLInputElement} input
 * @param {{position: number}[]} stops
 * @param {number} first the stop to begin at
 * @param {(stop: number) => void} onMove
 */
function snapSlider(input, stops, first, onMove) {
    let present = first;
    /** @param {number} stop */
    function go(stop) {
        present = clamp(stop, 0, stops.length - 1);
        input.valueAsNumber = stops[present].position;
        onMove(present);
    }
    input.addEventListener("input", () => {
        const distances = stops.map(stop => Math.abs(stop.position - input.valueAsNumber));
        go(distances.indexOf(Math.min(...distances)));
    });
    input.addEventListener("keydown", event => {
        /** @type {Record<string, number | undefined>} */
        const steps = {
            ArrowLeft: -1, ArrowDown: -1, PageDown: -4, Home: -Infinity,
            ArrowRight: 1, ArrowUp: 1, PageUp: 4, End: Infinity,
        };
        const step = steps[event.key];
        if (step === undefined || event.ctrlKey || event.metaKey || event.altKey)
            return;
        event.preventDefault();
        go(present + step);
    });
    input.valueAsNumber = stops[first].position;
}
