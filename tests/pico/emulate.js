// emulate.js FIRMWARE.bin: runs an RP2040, and tells the board on standard output what its pins and SPI do.
// The board answers each line on standard input, with the level of DO and the byte that came back.
'use strict';

const fs = require('node:fs');
const { GPIOPinState, Simulator } = require('rp2040js');

const afterBootStage = 0x10000100;
const nanosecondsPerCycle = 8;
const runTime = 250e6;
const dataOutPin = 16;
const outputPins = { enable: 17, clock: 18, data: 19, inhibit: 20 };

const { rp2040: chip, clock } = new Simulator();
chip.logger = { debug() {}, info() {}, warn() {}, error: (part, message) => console.error(part, message) };
chip.flash.set(fs.readFileSync(process.argv[2]));

/** @param {string} event */
function tell(event) {
    fs.writeSync(1, `${Math.round(clock.nanos)} ${event}\n`);
    const answer = Buffer.alloc(2);
    if (fs.readSync(0, answer) !== answer.length) throw new Error('the board has gone');
    chip.gpio[dataOutPin].setInputValue(answer[0] === 1);
    return answer[1];
}

for (const [name, number] of Object.entries(outputPins)) {
    chip.gpio[number].addListener((state) => {
        const bySoftware = chip.gpio[number].functionSelect === 5;
        if (bySoftware && (state === GPIOPinState.High || state === GPIOPinState.Low)) {
            tell(`${name} ${Number(state === GPIOPinState.High)}`);
        }
    });
}

// The emulator has bytes, not edges. Each takes its real time here, so that a CE that moves too soon shows.
const spi = chip.spi[0];
let received = 0;
const byteDone = clock.createAlarm(() => spi.completeTransmit(received));
spi.onTransmit = (value) => {
    const mode = [0, 1, 3, 2][spi.spiMode]; // the emulator swaps 2 and 3
    const half = Math.floor(5e8 / spi.clockFrequency);
    received = tell(`byte ${value} ${mode} ${half}`);
    byteDone.schedule(16 * half);
};

const everyMillisecond = clock.createAlarm(() => {
    tell('time 0');
    everyMillisecond.schedule(1e6);
});
everyMillisecond.schedule(1);

chip.core.VTOR = afterBootStage;
chip.core.SP = chip.readUint32(afterBootStage);
chip.core.PC = chip.readUint32(afterBootStage + 4) & ~1;
while (clock.nanos < runTime) {
    clock.tick(chip.core.waiting ? clock.nanosToNextAlarm : chip.core.executeInstruction() * nanosecondsPerCycle);
}
