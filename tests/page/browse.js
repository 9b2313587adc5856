// browse.js CHROMIUM [SCREENSHOT]: uses the pages that tests/page/run has written in this folder.
'use strict';

const assert = require('node:assert/strict');
const { pathToFileURL } = require('node:url');
const { chromium } = require('playwright-core');

/** @typedef {import('playwright-core').Page} Page */

/** @param {Page} page @param {string} id @param {RegExp} pattern */
async function says(page, id, pattern) {
    assert.match(await page.locator(`#${id}`).innerText(), pattern);
}

/** @param {Page} page */
const litIcons = (page) => page.locator('text[data-lit=true]').allTextContents();

/** @param {Page} page */
const pointedBits = (page) =>
    page.locator('b.pointed').evaluateAll((bits) => bits.map((bit) => `${bit.getAttribute('title')}=${bit.textContent}`));

/** @type {Record<string, (page: Page) => Promise<void>>} */
const checks = {
    async radio(page) {
        await says(page, 'heading', /Transfer 1 of 6.*frame 0/);
        await says(page, 'settings', /K=00: 6 key rows/);
        assert.deepEqual(await litIcons(page), []);
        assert.equal(await page.locator('#bits b').count(), 64);
        assert.equal(await page.locator('#bits .display b').count(), 42);
        await page.keyboard.press('ArrowRight');
        await page.keyboard.press('ArrowRight');
        await says(page, 'bytes', /42 60 20 D0 00 00 00 02/);
        assert.deepEqual(await litIcons(page), ['CH', 'BAND1', 'BAND2', 'FM']);
        await page.locator('text', { hasText: 'FM' }).hover();
        await says(page, 'pointed', /^FM · S35 · COM2 · D104$/);
        assert.deepEqual(await pointedBits(page), ['D104=1']);
        if (process.argv[3]) await page.screenshot({ path: process.argv[3], fullPage: true });

        await page.locator('#next').click();
        await says(page, 'keys', /KD25 \(KS5, KI5\)/);
        assert.equal(await page.locator('#bits .keys b.one').getAttribute('title'), 'KD25');
        await page.keyboard.press('Home');
        await page.keyboard.press('f');
        await says(page, 'findings', /wrong length: 13 bits/);
        await page.locator('#play').click();
        await page.getByText('Transfer 6 of 6').waitFor();
        assert.deepEqual(await litIcons(page), []);
        await page.locator('#timeline').click({ position: { x: 2, y: 8 } });
        await says(page, 'heading', /Transfer 1 of/);
    },

    async grid(page) {
        await page.locator('#timeline').fill('2');
        assert.equal(await page.locator('[data-segment]').count(), 126);
        await page.locator('#bits b[title=D104]').hover();
        await says(page, 'pointed', /^S35 · COM2 · D104$/);
        assert.equal(await page.locator('[data-pointed]').getAttribute('data-lit'), 'true');
        await page.locator('[data-segment]').first().hover();
        await says(page, 'pointed', /^S1 · COM1 · D1$/);
        assert.deepEqual(await pointedBits(page), ['D1=0']);
    },

    async empty(page) {
        await page.keyboard.press('End');
        await says(page, 'notes', /no transfer/);
    },

    async markup(page) {
        await says(page, 'title', /<img src=x onerror=alert\(1\)>\.csv$/);
        assert.deepEqual(await litIcons(page), ['BELL', '</script><b>&amp;']);
        await page.locator('text').last().hover();
        await says(page, 'pointed', /^<\/script><b>&amp; · S2/);
        assert.equal(await page.locator('img, #pointed *').count(), 0);
    },

    async artwork(page) {
        const bright = () => page.locator('[data-segment]').evaluateAll((shapes) =>
            shapes.filter((shape) => getComputedStyle(shape).opacity === '1').map((shape) => shape.id));
        assert.deepEqual(await bright(), ['_x31_B', 'BELL']);
        await page.keyboard.press('End');
        assert.deepEqual(await bright(), ['1A', '_x31_B', 'rect9']);
        await page.locator('circle').click();
        await says(page, 'pointed', /^BELL · S1 · COM4 · D4$/);
        assert.equal(await page.locator('#HORN').textContent(), '</script><b>horn');
        assert.equal(await page.evaluate(() => 'outside' in window), false);
    },
};

async function main() {
    const browser = await chromium.launch({ executablePath: process.argv[2] });
    try {
        for (const [name, check] of Object.entries(checks)) {
            const page = await browser.newPage({ viewport: { width: 1000, height: 600 }, offline: true });
            const address = pathToFileURL(`${name}.html`).href;
            /** @type {string[]} */
            const trouble = [];
            page.on('request', (request) => request.url() === address || trouble.push(request.url()));
            page.on('pageerror', (error) => trouble.push(error.message));
            page.on('console', (message) => trouble.push(message.text()));
            page.on('dialog', (dialog) => trouble.push(dialog.message()));
            await page.goto(address);
            await check(page);
            assert.deepEqual(trouble, [], name);
        }
    } finally {
        await browser.close();
    }
}

main();
