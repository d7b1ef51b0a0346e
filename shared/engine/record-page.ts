import { FOUR_BLANKS, FOUR_HIGH_BITS, WINDOW_BYTES, WINDOWS_PER_MASK, WORD_BYTES } from './bytes.ts';

const FIRST_SLAB_SLOTS = 1 << 8;
const LARGEST_SLAB_SLOTS = 1 << 20;

/**
 * Records of printable ASCII and of one length, each kept as what it does not share with the first, which is about
 * a quarter of it. A record is cut into windows of two words, the last of which overlaps to end with the record.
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

/** Fills one page after another, in memory that is taken in large slabs. `length` is at least `WINDOW_BYTES`. */
export class PageWriter {
  readonly #length: number;
  /** The model's windows, as numbers that are compared in one step. No eight printable bytes spell NaN or a zero. */
  readonly #windows: Float64Array;
  readonly #words: Int32Array;
  #model = new Uint8Array(0);
  #slab = new Int32Array(0);
  #pageStart = 0;
  #filled = 0;
  #firstSlots = new Int32Array(1);
  #count = 0;

  constructor(length: number) {
    this.#length = length;
    this.#windows = new Float64Array(Math.ceil(length / WINDOW_BYTES)).fill(Number.NaN);
    this.#words = new Int32Array(2 * this.#windows.length);
  }

  /** False, with nothing added, for a record with a control character or a byte beyond ASCII. */
  add(view: DataView, at: number): boolean {
    const windows = this.#windows;
    const words = this.#words;
    if (this.#filled + 3 * windows.length > this.#slab.length || this.#count === this.#firstSlots.length)
      this.#makeRoom();
    const slab = this.#slab;
    const last = at + this.#length - WINDOW_BYTES;
    let filled = this.#filled;
    for (let first = 0; first < windows.length; first += WINDOWS_PER_MASK) {
      const maskSlot = filled++;
      const end = Math.min(first + WINDOWS_PER_MASK, windows.length);
      let mask = 0;
      for (let window = first; window < end; window++) {
        const offset = Math.min(at + window * WINDOW_BYTES, last);
        if (view.getFloat64(offset, true) === windows[window]) continue;
        const low = view.getInt32(offset, true);
        const high = view.getInt32(offset + WORD_BYTES, true);
        if (!isPrintable(low, high)) return false;
        // A word is always written, and kept only if it differs. A branch here would often be guessed wrong.
        const lowDiffers = -(low ^ (words[2 * window] as number)) >>> 31;
        const highDiffers = -(high ^ (words[2 * window + 1] as number)) >>> 31;
        slab[filled] = low;
        slab[filled + lowDiffers] = high;
        filled += lowDiffers + highDiffers;
        mask |= (lowDiffers | (highDiffers << 1)) << (2 * (window - first));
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
    this.#windows.fill(Number.NaN);
    this.#words.fill(0);
    this.#pageStart = this.#filled;
    this.#count = 0;
    return page;
  }

  #takeAsModel(view: DataView, at: number): void {
    this.#model = new Uint8Array(view.buffer, view.byteOffset + at, this.#length).slice();
    for (let window = 0; window < this.#windows.length; window++) {
      const offset = at + Math.min(window * WINDOW_BYTES, this.#length - WINDOW_BYTES);
      this.#windows[window] = view.getFloat64(offset, true);
      this.#words[2 * window] = view.getInt32(offset, true);
      this.#words[2 * window + 1] = view.getInt32(offset + WORD_BYTES, true);
    }
  }

  #makeRoom(): void {
    if (this.#count === this.#firstSlots.length) {
      const larger = new Int32Array(2 * this.#count);
      larger.set(this.#firstSlots);
      this.#firstSlots = larger;
    }
    const mostSlots = 3 * this.#windows.length;
    if (this.#filled + mostSlots <= this.#slab.length) return;
    const page = this.#slab.subarray(this.#pageStart, this.#filled);
    const usual = Math.min(Math.max(4 * this.#slab.length, FIRST_SLAB_SLOTS), LARGEST_SLAB_SLOTS);
    this.#slab = new Int32Array(Math.max(usual, 2 * (page.length + mostSlots)));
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
