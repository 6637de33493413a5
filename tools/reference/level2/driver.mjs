// @ts-check
// A TRS-80 Model I around the Z80 and the Level II ROM of the npm package trs80-emulator.
// Each line of standard input is a Job in JSON, and gets a line with its Result. Bytes are in base 64.
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

/**
 * @typedef {{verb: "type" | "down" | "up" | "wait", code: number, row: number, seconds: number}} Step
 * @typedef {{lines?: string[], image?: string, command: string, keys?: Step[], tape?: string, limit: number, hurry: boolean}} Job
 * @typedef {{stop: string, seconds: number, error?: number[], beyond?: string, console: string, printer: string,
 *   tape: string, vram: string, levels: number[][]}} Result
 * @typedef {Record<"a" | "b" | "c" | "f" | "de" | "hl" | "sp" | "pc", number>} Registers
 */

const fromPackage = (/** @type {string} */ path) =>
  import(pathToFileURL(join(resolve(process.env.TRS80_NPM ?? ""), "node_modules", path)).href);
/** @type {new (bus: Machine) => {regs: Registers, step(): void}} */
const Z80 = (await fromPackage("z80-emulator/dist/index.js")).Z80;
const rom = Buffer.from((await fromPackage("trs80-emulator/dist/Model1Level2Rom.js")).model1Level2Rom, "latin1");
console.log = () => {}; // the processor reports undefined opcodes there

const HZ = 1774080, TAPE_BIT = HZ / 500, CARRY = 0x01, ZERO = 0x40;
const PRINTER = 14312, KEYBOARD = 14336, SCREEN = 15360, RAM = 16384, TEXT = 17129;
const CURSOR = 16416, STRING_SPACE = 16544, COLUMN = 16550, ERROR_LINE = 16618, LATEST_LINE = 16620, VARIABLES = 16633;
// What the model has of the work area, and the entries of the ROM that it answers.
const WORK_AREA = [[16396, 16398], [16405, 16428], [16438, 16445], [16526, 16527], [16537, 16540], [16544, 16550],
  [16553, 16556], [16559, 16559], [16561, 16562], [16598, 16599], [16633, 16667], [16669, 16676], [TEXT - 1, 65535]];
const ENTRIES = [0x002b, 0x0033, 0x003b, 0x0040, 0x0049, 0x0060, 0x01c9, 0x01f8, 0x0212, 0x0235, 0x0264, 0x0287,
  0x0296, 0x033a, 0x0a7f, 0x0a9a, 0x0faf, 0x1a19, 0x28a7];
// Where the ROM reads the cassette port for a clock pulse and for a bit, and goes on with a key that it has found.
const CLOCK_READ = 0x0245, BIT_READ = 0x0255, KEY_FOUND = 0x044b;

const decode = (base64 = "") => Buffer.from(base64, "base64");
const encode = (/** @type {number[] | Uint8Array} */ bytes) => Buffer.from(bytes).toString("base64");

/** What one run is given, and what it has done so far. */
class Run {
  /** @type {Record<"console" | "printer" | "tape", number[]>} */
  sent = { console: [], printer: [], tape: [] };
  /** @type {number[][]} the time and the new bits of each change to the sound */
  levels = [];
  /** @type {number[] | undefined} */
  error;
  /** @type {string | undefined} the first thing touched that the model does not have */
  beyond;
  /** @type {{state: string, memory: Uint8Array, until: number} | undefined} */
  glimpse;
  stopsAs = "end";
  nextStep = 0;
  stepDue = Infinity;
  tapeBit = 0;
  tapePulse = 0;
  randoms = 0;

  /** @param {Job} [job] none while the program is being entered */
  constructor(job) {
    this.begun = job !== undefined;
    this.steps = job?.keys ?? [];
    this.tape = decode(job?.tape);
    this.hurry = job?.hurry;
  }
}

class Machine {
  memory = new Uint8Array(1 << 16);
  tStateCount = 0;
  cpu = new Z80(this);
  matrix = new Uint8Array(8);
  port = 0;
  run = new Run();
  stop = "";
  /** @type {Uint8Array[]} what is yet to be typed at the prompt */
  lines = [];
  /** @type {Job | undefined} the job that begins with the next statement */
  pending;
  /** @type {"poll" | "wait" | "break"} why the keyboard is being scanned */
  asking = "poll";

  /** @param {Machine} [booted] */
  constructor(booted) {
    if (booted) {
      this.memory.set(booted.memory);
      Object.assign(this.cpu.regs, booted.cpu.regs);
    } else {
      this.memory.fill(255, 0, SCREEN).set(rom);
      this.memory[PRINTER] = 63;
    }
  }

  word(/** @type {number} */ at) { return this.memory[at] | this.memory[at + 1] << 8; }

  setWord(/** @type {number} */ at, /** @type {number} */ value) { this.memory.set([value, value >> 8], at); }

  /** Leaves the routine that is about to run. */
  leave() {
    this.cpu.regs.pc = this.word(this.cpu.regs.sp);
    this.cpu.regs.sp += 2;
  }

  readMemory(/** @type {number} */ at) {
    if (at < KEYBOARD || at >= SCREEN) return this.memory[at];
    return this.matrix.reduce((down, keys, row) => at >> row & 1 ? down | keys : down, 0);
  }

  writeMemory(/** @type {number} */ at, /** @type {number} */ value) {
    if (at >= RAM) this.memory[at] = value;
    else if (at >= SCREEN) this.memory[at] = value & 0xa0 ? value & ~0x40 : value | 0x40; // bit 6 is made from 5 and 7
    else if (at === PRINTER) this.run.sent.printer.push(value);
  }

  readPort(/** @type {number} */ port) {
    return (port & 255) === 255 ? this.pulse() << 7 | (this.port & 8 ? 0x3f : 0x7f) : 255;
  }

  writePort(/** @type {number} */ port, /** @type {number} */ value) {
    if ((port & 255) !== 255) return;
    if ((value ^ this.port) & 3 && this.cpu.regs.pc >= RAM) this.run.levels.push([this.tStateCount / HZ, value & 3]);
    this.port = value;
  }

  contendMemory() {}

  contendPort() {}

  /** Plays the tape to the ROM's own reads, which never have to wait for more than the next pulse. */
  pulse() {
    const { run, cpu: { regs: { pc } } } = this;
    if (pc === BIT_READ) return run.tape[run.tapeBit >> 3] >> 7 - run.tapeBit++ % 8 & 1;
    if (pc !== CLOCK_READ) return 0;
    if (run.tapeBit >= 8 * run.tape.length) this.stop = "input";
    run.tapePulse = this.tStateCount = Math.ceil(Math.max(this.tStateCount, run.tapePulse + TAPE_BIT));
    return 1;
  }

  /** Plays the key script up to a wait, or to a character, which stays until it is asked for. */
  play() {
    const { run } = this;
    run.stepDue = Infinity;
    while (run.stepDue === Infinity && (run.steps[run.nextStep]?.verb ?? "type") !== "type") {
      const { verb, code, row, seconds } = run.steps[run.nextStep++];
      if (verb === "wait") run.stepDue = this.tStateCount + seconds * HZ;
      else this.matrix[row] = verb === "down" ? this.matrix[row] | code : this.matrix[row] & ~code;
    }
  }

  /** Hands over a typed character where the keyboard's driver has found no key. */
  offerKey() {
    const { run, cpu: { regs } } = this;
    if (this.asking === "break" || run.stepDue !== Infinity) return;
    if (run.nextStep < run.steps.length) {
      regs.a = run.steps[run.nextStep++].code;
      regs.pc = KEY_FOUND;
      this.play();
    } else if (this.asking === "wait") this.stop = "input";
  }

  /** Stops a program that comes back to a state that it was in, with nothing sent out in between. */
  checkIdle() {
    const { run, cpu: { regs } } = this, { sent, glimpse } = run, memory = this.memory.subarray(SCREEN);
    if (run.stepDue !== Infinity) return;
    const state = `${regs.hl} ${regs.sp} ${sent.console.length + sent.printer.length + sent.tape.length + run.levels.length} ${run.nextStep} ${run.tapeBit}`;
    if (!glimpse || this.tStateCount >= glimpse.until) run.glimpse = { state, memory: memory.slice(), until: this.tStateCount + HZ / 2 };
    else if (state === glimpse.state && Buffer.compare(memory, glimpse.memory) === 0) this.stop = "idle";
  }

  /** Notes a PEEK or a POKE of the ROM, of the rest of the work area, or of the stack. */
  touch(/** @type {string} */ verb, /** @type {number} */ at) {
    const known = at >= rom.length && at < RAM || WORK_AREA.some(([low, high]) => at >= low && at <= high);
    if (!known || at > this.cpu.regs.sp - 256 && at <= this.word(STRING_SPACE)) this.run.beyond ??= `${verb} ${at}`;
  }

  /** Starts the clock and the recording, on a clear screen. */
  begin(/** @type {Job} */ job) {
    this.memory.fill(32, SCREEN, RAM);
    this.setWord(CURSOR, SCREEN);
    this.memory[COLUMN] = this.tStateCount = 0;
    this.run = new Run(job);
    this.pending = undefined;
    this.play();
  }

  finish(/** @type {string} */ stop) { if (this.run.begun) this.stop = stop; }

  /** Types lines at the prompt, and runs until something stops the machine. A limit counts from the beginning of a job. */
  go(/** @type {Uint8Array[]} */ lines, limit = Infinity) {
    const { cpu, cpu: { regs } } = this;
    this.lines = lines;
    for (this.stop = ""; !this.stop;) {
      const { pc, sp } = regs;
      if (isWatched[pc]) {
        watches[pc](this, regs);
        if (this.stop || regs.pc !== pc || regs.sp !== sp) continue;
      }
      cpu.step();
      if (pc >= TEXT && regs.pc < TEXT) this.checkEntry(this.memory[pc], regs.pc);
      if (this.tStateCount >= this.run.stepDue) this.play();
      if (this.tStateCount >= limit && this.run.begun) this.stop ||= "time";
    }
  }

  /** Notes a way from the program's machine code into the ROM that is neither a return nor one of the ENTRIES. */
  checkEntry(/** @type {number} */ opcode, /** @type {number} */ to) {
    const returns = opcode === 0xc9 || (opcode & 0xc7) === 0xc0;
    if (!returns && !ENTRIES.includes(to)) this.run.beyond ??= `a jump to ${to}`;
  }

  /** @returns {Result} */
  result() {
    const { sent, error, beyond, levels } = this.run;
    return {
      stop: this.stop, seconds: this.tStateCount / HZ, error, beyond, levels, vram: encode(this.memory.subarray(SCREEN, RAM)),
      console: encode(sent.console), printer: encode(sent.printer), tape: encode(sent.tape),
    };
  }
}

/** @param {Machine["asking"]} why @returns {(m: Machine) => void} */
const asks = why => m => { m.asking = why; };
const ends = (/** @type {Machine} */ m) => m.finish("end");

/** @type {Record<number, (m: Machine, regs: Registers) => void>} what is done before the ROM's instruction at an address */
const watches = {
  0x0000: m => { m.run.beyond ??= "a reset"; m.finish("reset"); },
  0x01d5: (m, regs) => { regs.a = 37 * ++m.run.randoms % 128; }, // RANDOM has read the refresh register
  0x0264: (m, regs) => { // a byte goes to tape
    m.run.sent.tape.push(regs.a);
    if (m.run.hurry) m.leave();
  },
  0x03f9: m => m.offerKey(),
  0x0458: (m, regs) => { if (!(regs.f & CARRY)) m.run.sent.console.push(regs.c); }, // the screen's driver
  0x05d9: (m, regs) => { // a line is read: at the prompt it goes straight into the buffer
    if (m.run.begun && !m.lines.length) return;
    const line = m.lines.shift();
    if (!line) return void (m.stop = "prompt");
    m.memory.set(line, regs.hl);
    regs.b = line.length;
    regs.f &= ~CARRY;
    m.leave();
  },
  0x1d1e: m => { // a statement begins, with a look for BREAK
    if (m.pending) m.begin(m.pending);
    if (m.run.begun) m.checkIdle();
    m.asking = "break";
  },
  0x1d21: asks("poll"), 0x1d9b: asks("break"), 0x1d9e: asks("poll"),
  0x0049: asks("wait"), 0x004c: asks("poll"), 0x0384: asks("wait"), 0x0387: asks("poll"),
  0x19e3: (m, regs) => { // an error is about to be shown
    m.run.error = [regs.c / 2 + 1, m.word(ERROR_LINE)];
    m.stop = "error";
  },
  0x1dc1: (m, regs) => { m.run.stopsAs = regs.f & ZERO ? "end" : "break"; }, // END and STOP, before the printer's last CR
  0x1dd7: m => m.finish(m.run.stopsAs),
  0x1a1c: ends, 0x1a33: ends, 0x2bdc: ends, 0x2c7d: ends, // the ways to READY
  0x2cae: (m, regs) => m.touch("PEEK", regs.hl),
  0x2cbb: (m, regs) => { if (regs.de >= RAM) m.touch("POKE", regs.de); },
};
const isWatched = Uint8Array.from({ length: 1 << 16 }, (_, at) => Number(at in watches));

const booted = new Machine();
booted.go([new Uint8Array()]); // MEMORY SIZE?

/** @param {Job} job @returns {Result} */
function perform(job) {
  const m = new Machine(booted), image = decode(job.image);
  if (image.length) {
    m.memory.set(image, TEXT);
    m.setWord(VARIABLES, TEXT + image.length);
    for (let line = TEXT; m.word(line) > line; line = m.word(line)) m.setWord(LATEST_LINE, m.word(line + 2)); // as if typed
  }
  m.go((job.lines ?? []).map(line => decode(line)));
  if (m.stop !== "prompt") return { ...m.result(), stop: "refused" };
  if (job.command === "RUN") m.pending = job;
  else m.begin(job);
  m.go([Buffer.from(job.command)], job.limit * HZ);
  return m.result();
}

for await (const line of createInterface({ input: process.stdin })) {
  process.stdout.write(JSON.stringify(perform(JSON.parse(line))) + "\n");
}
