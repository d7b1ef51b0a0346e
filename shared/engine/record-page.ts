import { FOUR_BLANKS, FOUR_HIGH_BITS, WINDOW_BYTES, WINDOWS_PER_MASK } from './bytes.ts';

/**
 * Records of printable ASCII and of one length, each kept as what it does not share with the first, which is about
 * a third of it. A record is cut into windows of eight bytes, the last of which overlaps to end with the record.
 * Windows are handled as numbers. That is exact, because no eight printable bytes spell NaN or a zero.
 */
export interface RecordPage {
  readonly length: number;
  /** The first record's windows. */
  readonly model: Float64Array;
  /** For each record, a mask of the windows that differ from the model's and then those windows, 30 at a time. */
  readonly slots: Float64Array;
  readonly firstSlots: Int32Array;
}

/** Fills one page after another. `length` is at least `WINDOW_BYTES`. */
export class PageWriter {
  readonly #length: number;
  readonly #model: Float64Array;
  #slots = new Float64Array(0);
  #filled = 0;
  #firstSlots = new Int32Array(0);
  #count = 0;

  constructor(length: number) {
    this.#length = length;
    this.#model = new Float64Array(Math.ceil(length / WINDOW_BYTES)).fill(Number.NaN);
  }

  /** False, with nothing added, for a record with a control character or a byte beyond ASCII. */
  add(view: DataView, at: number): boolean {
    const model = this.#model;
    if (this.#filled + 2 * model.length > this.#slots.length) this.#grow();
    const slots = this.#slots;
    const last = at + this.#length - WINDOW_BYTES;
    let filled = this.#filled;
    for (let first = 0; first < model.length; first += WINDOWS_PER_MASK) {
      const maskSlot = filled++;
      const end = Math.min(first + WINDOWS_PER_MASK, model.length);
      let mask = 0;
      for (let window = first; window < end; window++) {
        const offset = Math.min(at + window * WINDOW_BYTES, last);
        const held = view.getFloat64(offset, true);
        if (held === model[window]) continue;
        if (!isPrintable(view.getInt32(offset, true), view.getInt32(offset + 4, true))) return false;
        mask |= 1 << (window - first);
        slots[filled++] = held;
      }
      slots[maskSlot] = mask;
    }
    this.#firstSlots[this.#count++] = this.#filled;
    if (this.#count === 1) this.#takeAsModel(view, at);
    this.#filled = filled;
    return true;
  }

  /** Gives the records added since the last call. */
  turnPage(): RecordPage {
    const page = {
      length: this.#length,
      model: this.#model.slice(),
      slots: this.#slots.slice(0, this.#filled),
      firstSlots: this.#firstSlots.slice(0, this.#count),
    };
    this.#model.fill(Number.NaN);
    this.#filled = 0;
    this.#count = 0;
    return page;
  }

  #takeAsModel(view: DataView, at: number): void {
    for (let window = 0; window < this.#model.length; window++)
      this.#model[window] = view.getFloat64(at + Math.min(window * WINDOW_BYTES, this.#length - WINDOW_BYTES), true);
  }

  /** Each record takes a slot at least, so there is room for as many records as slots. */
  #grow(): void {
    const room = 2 * (this.#slots.length + this.#model.length);
    const [slots, firstSlots] = [new Float64Array(room), new Int32Array(room)];
    slots.set(this.#slots);
    firstSlots.set(this.#firstSlots.subarray(0, this.#count));
    this.#slots = slots;
    this.#firstSlots = firstSlots;
  }
}

/** Taking a blank from a control character sets its high bit. */
const isPrintable = (low: number, high: number) =>
  ((low | high | (low - FOUR_BLANKS) | (high - FOUR_BLANKS)) & FOUR_HIGH_BITS) === 0;

/** Writes one of a page's records out whole. */
export function spellRecord(
  { length, model, slots, firstSlots }: RecordPage,
  index: number,
  into: DataView,
  at: number,
): void {
  const last = at + length - WINDOW_BYTES;
  let slot = firstSlots[index] as number;
  for (let first = 0; first < model.length; first += WINDOWS_PER_MASK) {
    const end = Math.min(first + WINDOWS_PER_MASK, model.length);
    for (let window = first, mask = (slots[slot++] as number) | 0; window < end; window++, mask >>= 1) {
      const held = (mask & 1 ? slots[slot++] : model[window]) as number;
      into.setFloat64(Math.min(at + window * WINDOW_BYTES, last), held, true);
    }
  }
}
