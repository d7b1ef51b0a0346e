import { FOUR_BLANKS, FOUR_HIGH_BITS, WINDOW_BYTES, WINDOWS_PER_MASK, WORD_BYTES } from './bytes.ts';
import { type Chain, chainOf } from './chain.ts';

const FIRST_SLAB_SLOTS = 1 << 8;
const LARGEST_SLAB_SLOTS = 1 << 20;

/**
 * Records of printable ASCII and of one length, each kept as what it does not share with the first.
 * A record is cut into windows of two words, the last of which overlaps to end with the record.
 */
export interface RecordPage {
  readonly length: number;
  /** The first record. */
  readonly model: Uint8Array;
  /** For each record, a mask of the words that differ from the model's and then those words, 30 words at a time. */
  readonly slots: Int32Array;
  readonly firstSlots: Int32Array;
}

/** Taking a blank from a control character sets its high bit. */
const isPrintable = (low: number, high: number) =>
  ((low | high | (low - FOUR_BLANKS) | (high - FOUR_BLANKS)) & FOUR_HIGH_BITS) === 0;

/** One of the model's windows. */
interface Window {
  readonly offset: number;
  /** Where its two bits lie in its mask. */
  readonly shift: number;
  /** Its bytes as one number, which is compared in one step. No eight printable bytes spell NaN or a zero. */
  whole: number;
  low: number;
  high: number;
}

/** Fills one page after another, in memory that is taken in large slabs. `length` is at least `WINDOW_BYTES`. */
export class PageWriter {
  readonly #length: number;
  readonly #mostSlots: number;
  /** A chain for each mask. */
  readonly #windows: Chain<Window>[] = [];
  #model = new Uint8Array(0);
  #slab = new Int32Array(0);
  #pageStart = 0;
  #filled = 0;
  #firstSlots = new Int32Array(1);
  #count = 0;

  constructor(length: number) {
    this.#length = length;
    this.#mostSlots = 3 * Math.ceil(length / WINDOW_BYTES);
    const offsets = Array.from({ length: Math.ceil(length / WINDOW_BYTES) }, (_, window) =>
      Math.min(window * WINDOW_BYTES, length - WINDOW_BYTES),
    );
    while (offsets.length > 0)
      this.#windows.push(
        chainOf<number, Window>(offsets.splice(0, WINDOWS_PER_MASK), (offset, next, index) => ({
          offset,
          shift: 2 * index,
          whole: Number.NaN,
          low: 0,
          high: 0,
          next,
        })),
      );
  }

  /** False, with nothing added, for a record with a control character or a byte beyond ASCII. */
  add(view: DataView, at: number): boolean {
    if (this.#filled + this.#mostSlots > this.#slab.length || this.#count === this.#firstSlots.length) this.#makeRoom();
    const slab = this.#slab;
    const windows = this.#windows;
    let filled = this.#filled;
    for (let group = 0; group < windows.length; group++) {
      const maskSlot = filled++;
      let mask = 0;
      for (let window = windows[group]; window !== undefined; window = window.next) {
        const offset = at + window.offset;
        if (view.getFloat64(offset, true) === window.whole) continue;
        const low = view.getInt32(offset, true);
        const high = view.getInt32(offset + WORD_BYTES, true);
        if (!isPrintable(low, high)) return false;
        // A word is always written, and kept only if it differs. A branch here would often be guessed wrong.
        const lowDiffers = -(low ^ window.low) >>> 31;
        const highDiffers = -(high ^ window.high) >>> 31;
        slab[filled] = low;
        slab[filled + lowDiffers] = high;
        filled += lowDiffers + highDiffers;
        mask |= (lowDiffers | (highDiffers << 1)) << window.shift;
      }
      slab[maskSlot] = mask;
    }
    this.#firstSlots[this.#count++] = this.#filled - this.#pageStart;
    this.#filled = filled;
    if (this.#count === 1) this.#takeAsModel(view, at);
    return true;
  }

  /** Gives the records added since the last call. */
  turnPage(): RecordPage {
    const slots = this.#slab.subarray(this.#pageStart, this.#filled);
    const page = {
      length: this.#length,
      model: this.#model,
      slots,
      firstSlots: this.#firstSlots.slice(0, this.#count),
    };
    this.#eachWindow((window) => Object.assign(window, { whole: Number.NaN, low: 0, high: 0 }));
    this.#pageStart = this.#filled;
    this.#count = 0;
    return page;
  }

  #takeAsModel(view: DataView, at: number): void {
    this.#model = new Uint8Array(view.buffer, view.byteOffset + at, this.#length).slice();
    this.#eachWindow((window) => {
      window.whole = view.getFloat64(at + window.offset, true);
      window.low = view.getInt32(at + window.offset, true);
      window.high = view.getInt32(at + window.offset + WORD_BYTES, true);
    });
  }

  #eachWindow(visit: (window: Window) => void): void {
    for (const first of this.#windows) for (let window = first; window; window = window.next) visit(window);
  }

  #makeRoom(): void {
    if (this.#count === this.#firstSlots.length) {
      const larger = new Int32Array(2 * this.#count);
      larger.set(this.#firstSlots);
      this.#firstSlots = larger;
    }
    if (this.#filled + this.#mostSlots <= this.#slab.length) return;
    const page = this.#slab.subarray(this.#pageStart, this.#filled);
    const usual = Math.min(Math.max(4 * this.#slab.length, FIRST_SLAB_SLOTS), LARGEST_SLAB_SLOTS);
    this.#slab = new Int32Array(Math.max(usual, 2 * (page.length + this.#mostSlots)));
    this.#slab.set(page);
    this.#pageStart = 0;
    this.#filled = page.length;
  }
}

/** Writes one of a page's records out whole. `view` is of `bytes`. */
export function spellRecord(page: RecordPage, index: number, bytes: Uint8Array, view: DataView, at: number): void {
  const { length, model, slots, firstSlots } = page;
  const last = at + length - WINDOW_BYTES;
  let slot = firstSlots[index] as number;
  bytes.set(model, at);
  for (let start = at; start < at + length; start += WINDOWS_PER_MASK * WINDOW_BYTES) {
    for (let mask = slots[slot++] as number; mask !== 0; mask &= mask - 1) {
      const word = 31 - Math.clz32(mask & -mask);
      const offset = Math.min(start + (word >> 1) * WINDOW_BYTES, last) + (word & 1) * WORD_BYTES;
      view.setInt32(offset, slots[slot++] as number, true);
    }
  }
}
