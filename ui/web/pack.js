// The data of a figure, as src/render/web/pack.h lays them out.
"use strict";

class Pack {
    /** @param {Uint8Array} bytes */
    constructor(bytes) {
        const end = bytes.indexOf(0);
        /** @type {{root: number, items: unknown[], blocks: number[]}} */
        const head = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
        this.root = head.root;
        this.items = head.items;
        let start = end + 1;
        this.blocks = head.blocks.map(length => bytes.subarray(start, start += length));
    }

    /** @param {number} number @returns {any} */
    item(number) {
        return this.items[number];
    }

    /** @param {number} number */
    words(number) {
        const bytes = this.blocks[number], count = bytes.length / 4, words = new Uint32Array(count);
        for (let i = 0; i < count; i++)
            words[i] = bytes[i] | bytes[count + i] << 8 | bytes[2 * count + i] << 16 | bytes[3 * count + i] << 24;
        return words;
    }
}

/** @param {string} base64 */
async function readPack(base64) {
    const text = atob(base64), bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++)
        bytes[i] = text.charCodeAt(i);
    const stream = new Blob([bytes]).stream().pipeThrough(new window.DecompressionStream("deflate"));
    return new Pack(new Uint8Array(await new Response(stream).arrayBuffer()));
}
