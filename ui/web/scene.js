// The vertices of a scene, from the tables of src/render/web/scene_series.c.

/**
 * All but the count are numbers of blocks. The vertices of the thickened scene follow those of the plain one.
 * @typedef {{plainCount: number, looks: number, positionPlaces: number, positions: number, valuePlaces: number,
 *            values: number}} PackedScene
 */

/** As in a SceneVertex: x, y, z, the value, and four bytes for the edges and the style. */
const VERTEX_WORDS = 5;

/** @param {Uint32Array} steps */
function runningSums(steps) {
    for (let i = 1; i < steps.length; i++)
        steps[i] += steps[i - 1];
    return steps;
}

/**
 * Only positions are blended, and those are linear in the drawn thickness. Values are copied as they were solved.
 * @param {Pack} pack
 * @param {PackedScene} scene
 * @param {number | undefined} blend between the two stored thicknesses; undefined for the plain scene
 */
function sceneVertices(pack, scene, blend) {
    const looks = pack.words(scene.looks), values = pack.words(scene.values);
    const positions = new Float32Array(pack.words(scene.positions).buffer), count = positions.length / 6;
    const positionPlaces = runningSums(pack.words(scene.positionPlaces));
    const valuePlaces = runningSums(pack.words(scene.valuePlaces));
    const [first, end] = blend === undefined ? [0, scene.plainCount] : [scene.plainCount, looks.length];

    const words = new Uint32Array(VERTEX_WORDS * (end - first)), floats = new Float32Array(words.buffer);
    for (let vertex = first, at = 0; vertex < end; vertex++, at += VERTEX_WORDS) {
        for (let axis = 0; axis < 3; axis++) {
            const place = axis * count + positionPlaces[vertex];
            floats[at + axis] = positions[place] + (blend ?? 0) * (positions[place + 3 * count] - positions[place]);
        }
        words[at + 3] = values[valuePlaces[vertex]];
        words[at + 4] = looks[vertex];
    }
    return words;
}
