// A figure of src/render/web/section.c: its sliders choose among what was solved and drawn beforehand.

/**
 * @typedef {{position: number, strip?: number, slots: Record<string, string>}} Stop
 * @typedef {{position: number, label: string, blend?: number}} Thickness
 * @typedef {{hasAxes: boolean, ownStop: number, stops: Stop[], ownThickness: number, thicknesses: Thickness[],
 *            panes: PaneData[]}} FigureData
 */

class Figure {
    /** @param {HTMLElement} element @param {Pack} pack @param {Painter} painter */
    constructor(element, pack, painter) {
        this.element = element;
        this.pack = pack;
        this.painter = painter;
        /** @type {FigureData} */
        this.data = pack.item(pack.root);
        this.stop = this.data.ownStop;
        this.thickness = this.data.ownThickness;
        this.isWaiting = false;
        this.areWordsStale = true;
        /** @type {Pane[]} */
        this.panes = [...element.querySelectorAll("figure")].map((pane, i) => new Pane(pane, this.data.panes[i], this));
        this.slider = this.connect("penalty", this.data.stops, this.stop, stop => this.stop = stop);
        this.connect("thickness", this.data.thicknesses, this.thickness, thickness => this.thickness = thickness);
        this.redraw();
    }

    /**
     * @param {string} name of a slider, which the figure may lack
     * @param {{position: number}[]} stops
     * @param {number} first
     * @param {(stop: number) => void} choose
     */
    connect(name, stops, first, choose) {
        /** @type {HTMLInputElement | null} */
        const input = this.element.querySelector(`input[name=${name}]`);
        if (input)
            snapSlider(input, stops, first, stop => {
                choose(stop);
                this.redraw();
            });
        return input;
    }

    redraw() {
        this.areWordsStale = true;
        this.panes.forEach(pane => pane.redraw());
    }

    /** Pictures and numbers change in the same frame, so that they always belong together. */
    drawSoon() {
        if (this.isWaiting)
            return;
        this.isWaiting = true;
        requestAnimationFrame(() => {
            this.isWaiting = false;
            if (this.areWordsStale)
                this.showWords();
            this.panes.forEach(pane => pane.draw());
            this.element.classList.add("drawn");
        });
    }

    showWords() {
        const { strip, slots } = this.data.stops[this.stop];
        this.areWordsStale = false;
        for (const [name, html] of Object.entries(slots))
            find(this.element, `[data-slot=${name}]`).innerHTML = html;
        if (strip !== undefined)
            find(this.element, ".strip").replaceChildren(parseSvg(this.pack, chooseSheet(this.pack, strip)));
        this.slider?.setAttribute("aria-valuetext", find(this.element, ".formula").innerText);
        this.element.querySelector(".thickness output")?.replaceChildren(this.data.thicknesses[this.thickness].label);
    }
}
