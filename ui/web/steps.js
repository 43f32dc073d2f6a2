// A lesson shows one step at a time. The address names it, so that links and the Back button work.

/** @param {HTMLElement[]} steps @param {(step: HTMLElement) => void} onShow */
function followSteps(steps, onShow) {
    function show() {
        const shown = steps.find(step => `#${step.id}` === location.hash) ?? steps[0];
        for (const step of steps)
            step.hidden = step !== shown;
        onShow(shown);
        return shown;
    }
    addEventListener("hashchange", () => {
        show().querySelector("h2")?.focus({ preventScroll: true });
        scrollTo(0, 0);
    });
    show();
}
