// Replays a capture. Text from the user's files is only ever set as text.
'use strict';

/**
 * Some bits of a transfer that belong together, such as one control field.
 * @typedef {object} Run
 * @property {string} kind its CSS class
 * @property {string} name
 * @property {number} bits how many
 * @property {number} first the number of its first D or KD bit; 0 if its bits have no numbers
 */

/**
 * One transfer, and the state of the chip after it. A "text" here is an index into `Capture.texts`.
 * @typedef {object} Transfer
 * @property {string} time
 * @property {string} kind such as "frame 0"
 * @property {number} bytes a text: the bytes in hex
 * @property {number} wire a text: the bits, with the address
 * @property {?number} frame an index into `Capture.frames`; null if the chip took no frame
 * @property {boolean} changed
 * @property {number} lit a text: 1 or 0 for each of `Capture.segments`
 * @property {number[]} held a text for each frame: its bits, or nothing if the chip has not taken it yet
 * @property {number[]} settings a text for each control field of this frame
 * @property {?number} keyStart how many bits come before the first key; null if the transfer gave no keys
 * @property {string} keys the keys, in words
 * @property {string[]} errors the findings
 */

/**
 * The data that page.cpp writes. A segment's `bit` is its D number.
 * @typedef {{name: string, pin: string, common: number, bit: number}} Segment
 * @typedef {{title: string, notes: string[], keyCount: number, drawing: string, segments: Segment[],
 *     frames: {title: string, runs: Run[]}[], texts: string[], transfers: Transfer[]}} Capture
 */

const glassStyle = `
    svg { display: block; width: 100%; height: auto; max-height: 40vh; }
    [data-segment] { cursor: crosshair; }
    svg [data-lit=false] { opacity: 0.1 !important; }
    svg [data-pointed] { filter: drop-shadow(0 0 2px #ff5c00) drop-shadow(0 0 1px #ff5c00) !important; }
    svg [data-lit=false][data-pointed] { opacity: 0.4 !important; }
    .grid { display: flex; flex-wrap: wrap; gap: 8px 2px; font: 11px monospace; }
    .grid div { min-width: 28px; text-align: center; }
    .grid span { display: block; height: 16px; margin-top: 2px; }
    .grid [data-lit] { background: #dfe6d3; }
    .grid [data-lit=true] { background: #1c2418; }
    .grid [data-pointed] { outline: 2px solid #ff5c00; }`;
const millisecondsPerStep = 150;
const addressBits = 8;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Capture} */
const capture = JSON.parse(byId('data').textContent ?? '');
const timeline = /** @type {HTMLInputElement} */ (byId('timeline'));
const glass = byId('glass').attachShadow({ mode: 'open' }); // an artwork's ids and styles stay inside
const last = capture.transfers.length - 1;
let position = 0;
let pointedBit = 0;
let player = 0; // the timer that plays the transfers; 0 while paused

/** @param {string} tag @param {string} className @param {(string | Node)[]} children */
function make(tag, className, ...children) {
    const element = document.createElement(tag);
    element.className = className;
    element.append(...children);
    return element;
}

/** @param {string} id @param {string[]} items */
function fillList(id, items) {
    byId(id).replaceChildren(...items.map((item) => make('li', '', item)));
}

/** Without a glass: a column for each pin, with a box for each common. */
function makeGrid() {
    const commons = Math.max(...capture.segments.map((each) => each.common));
    const labels = Array.from({ length: commons }, (_, index) => make('span', '', `COM${index + 1}`));
    const grid = make('div', 'grid', make('div', '', 'Pin', ...labels));
    capture.segments.forEach((segment, index) => {
        if (segment.pin !== capture.segments[index - 1]?.pin) grid.append(make('div', '', segment.pin));
        const box = make('span', '');
        box.dataset.segment = String(index);
        grid.lastElementChild?.append(box);
    });
    return grid;
}

/** The SVG of the glass. An artwork without a viewBox gets one, so that it scales with the page. */
function makeDrawing() {
    const drawing = new DOMParser().parseFromString(capture.drawing, 'image/svg+xml').documentElement;
    if (drawing instanceof SVGSVGElement && !drawing.hasAttribute('viewBox')) {
        const size = [drawing.width.baseVal, drawing.height.baseVal];
        if (size.every((side) => side.unitType !== SVGLength.SVG_LENGTHTYPE_PERCENTAGE)) {
            drawing.setAttribute('viewBox', `0 0 ${size[0].value} ${size[1].value}`);
        }
    }
    return drawing;
}

/** One run, with its label above it. @param {Run} run @param {string} bits those of this run */
function makeRun(run, bits) {
    const isNumbered = run.first !== 0;
    const digits = [...bits].map((digit, index) => {
        const bit = make('b', digit === '1' ? 'one' : '', digit);
        bit.title = isNumbered ? run.name + (run.first + index) : run.name;
        if (run.kind === 'display') bit.dataset.bit = String(run.first + index);
        return bit;
    });
    const label = isNumbered ? `${run.name}${run.first}–${run.first + run.bits - 1}` : run.name;
    return make('span', `run ${run.kind}`, make('small', '', label), ...digits);
}

/** Cuts bits into runs, and leaves out a run that gets none. @param {string} bits with the address @param {Run[]} runs */
function makeRuns(bits, runs) {
    const address = { kind: 'address', name: 'address', bits: addressBits, first: 0 };
    let start = 0;
    return [address, ...runs].flatMap((run) => {
        const own = bits.slice(start, start + run.bits);
        start += run.bits;
        return own === '' ? [] : [makeRun(run, own)];
    });
}

/** @param {Run[]} runs */
const bitsIn = (runs) => runs.reduce((sum, run) => sum + run.bits, 0);

/** The runs that follow a transfer's address. @param {Transfer} transfer @returns {Run[]} */
function runsOf(transfer) {
    const bits = capture.texts[transfer.wire].length - addressBits;
    if (transfer.keyStart !== null) {
        return [
            { kind: 'fixed', name: 'spare', bits: transfer.keyStart, first: 0 },
            { kind: 'keys', name: 'KD', bits: capture.keyCount, first: 1 },
            { kind: 'control', name: 'asleep', bits: 1, first: 0 },
            { kind: 'fixed', name: 'spare', bits, first: 0 }, // whatever remains
        ];
    }
    if (transfer.frame === null) return [{ kind: 'fixed', name: 'not taken', bits, first: 0 }];

    // A shortened frame lacks its first display bits.
    const { runs } = capture.frames[transfer.frame];
    let missing = bitsIn(runs) - bits;
    return runs.map((run) => {
        const cut = Math.min(missing, run.bits);
        missing -= cut;
        return { ...run, bits: run.bits - cut, first: run.first === 0 ? 0 : run.first + cut };
    });
}

/** @param {Transfer} transfer */
function showOtherFrames(transfer) {
    byId('held').replaceChildren(...capture.frames.flatMap(({ title, runs }, index) => {
        if (index === transfer.frame) return [];
        const bits = capture.texts[transfer.held[index]];
        const unknown = '·'.repeat(addressBits + bitsIn(runs));
        const heading = make('h3', '', `${bits ? 'Held' : 'Not yet seen'}: ${title}`);
        return [heading, make('div', 'bits', ...makeRuns(bits || unknown, runs))];
    }));
}

/** @param {Element} element */
const segmentNumber = (element) => Number(element.getAttribute('data-segment'));

/** @param {number} bit a D number, or 0 for none */
function describeBit(bit) {
    if (bit === 0) return 'Point at a segment or a bit.';
    const segment = capture.segments.find((each) => each.bit === bit);
    const facts = segment ? [segment.name, segment.pin, `COM${segment.common}`] : ['Not on the glass'];
    return [...facts, `D${bit}`].filter((fact) => fact !== '').join(' · ');
}

/** Highlights a display bit and its segment. @param {number} bit a D number, or 0 for none */
function point(bit) {
    pointedBit = bit;
    byId('pointed').textContent = describeBit(bit);
    for (const each of document.querySelectorAll('[data-bit]')) {
        each.classList.toggle('pointed', Number(each.getAttribute('data-bit')) === bit);
    }
    for (const each of glass.querySelectorAll('[data-segment]')) {
        each.toggleAttribute('data-pointed', capture.segments[segmentNumber(each)].bit === bit);
    }
}

/** @param {string} lit a digit for each segment */
function light(lit) {
    for (const each of glass.querySelectorAll('[data-segment]')) {
        each.setAttribute('data-lit', String(lit[segmentNumber(each)] === '1'));
    }
}

/** @param {number} wanted */
function show(wanted) {
    if (last < 0) return;
    position = Math.max(0, Math.min(last, wanted));
    const transfer = capture.transfers[position];
    timeline.value = String(position);
    byId('heading').textContent = `Transfer ${position + 1} of ${last + 1}, at ${transfer.time}: ${transfer.kind}`;
    byId('bytes').textContent = capture.texts[transfer.bytes];
    byId('keys').textContent = transfer.keys && `Keys: ${transfer.keys}`;
    byId('bits').replaceChildren(...makeRuns(capture.texts[transfer.wire], runsOf(transfer)));
    fillList('findings', transfer.errors);
    fillList('settings', transfer.settings.map((number) => capture.texts[number]));
    showOtherFrames(transfer);
    light(capture.texts[transfer.lit]);
    point(pointedBit);
}

function pause() {
    clearInterval(player);
    player = 0;
    byId('play').textContent = 'Play';
}

function playOrPause() {
    if (player !== 0) return pause();
    if (position === last) show(0);
    byId('play').textContent = 'Pause';
    player = window.setInterval(() => {
        show(position + 1);
        if (position >= last) pause();
    }, millisecondsPerStep);
}

/** @param {number} wanted */
function go(wanted) {
    pause();
    show(wanted);
}

/** @param {(transfer: Transfer) => boolean} test */
function goToNext(test) {
    const found = capture.transfers.findIndex((each, index) => index > position && test(each));
    go(found < 0 ? position : found);
}

/** @type {{key: string, button?: string, act: () => void}[]} */
const commands = [
    { key: 'arrowleft', button: 'back', act: () => go(position - 1) },
    { key: 'arrowright', button: 'next', act: () => go(position + 1) },
    { key: 'home', act: () => go(0) },
    { key: 'end', act: () => go(last) },
    { key: ' ', button: 'play', act: playOrPause },
    { key: 'c', button: 'change', act: () => goToNext((each) => each.changed) },
    { key: 'f', button: 'finding', act: () => goToNext((each) => each.errors.length > 0) },
];

for (const { button, act } of commands) {
    if (button) byId(button).addEventListener('click', act);
}
document.addEventListener('keydown', (event) => {
    const command = commands.find(({ key }) => key === event.key.toLowerCase());
    const pressesButton = event.key === ' ' && event.target instanceof HTMLButtonElement;
    if (!command || pressesButton || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    command.act();
});
document.addEventListener('pointerover', (event) => {
    if (event.target !== glass.host) point(Number(/** @type {Element} */ (event.target).getAttribute('data-bit')));
});
glass.addEventListener('pointerover', (event) => {
    const found = /** @type {Element} */ (event.target).closest('[data-segment]');
    point(found ? capture.segments[segmentNumber(found)].bit : 0);
});
timeline.addEventListener('input', () => go(Number(timeline.value)));

document.title = capture.title;
byId('title').textContent = capture.title;
fillList('notes', last < 0 ? [...capture.notes, 'there is no transfer to show'] : capture.notes);
glass.append(capture.drawing ? makeDrawing() : makeGrid(), make('style', '', glassStyle));
timeline.max = String(Math.max(last, 0));
capture.transfers.forEach(({ changed, errors }, index) => {
    if (!changed && errors.length === 0) return;
    const mark = make('i', errors.length > 0 ? 'flagged' : '');
    mark.style.left = `${(100 * index) / Math.max(last, 1)}%`;
    byId('marks').append(mark);
});
light('');
show(0);
