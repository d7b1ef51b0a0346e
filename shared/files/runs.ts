import { WINDOW_BYTES } from '../engine/bytes.ts';
import type { Format } from '../engine/format.ts';
import { type RecordPage, spellRecord } from '../engine/record-page.ts';
import type { RecordRun } from '../engine/record-run.ts';
import { type LineForm, PlainLineFinder } from './plain-lines.ts';
import type { Shape } from './shape.ts';

/** Undefined for a format whose files have no runs. */
export const lineFormOf = ({ form, layout: { length } }: Format): LineForm | undefined =>
  form.type === 'fixed-width' && length >= WINDOW_BYTES ? { length, mayBeTrimmed: form.length !== 'exact' } : undefined;

export type UnnumberedRun = Omit<RecordRun, 'line'>;

/** Finds the lines that the reader would pass without a word, so that they need never be decoded. */
export class RunFinder {
  readonly #shape: Shape;
  readonly #finder: PlainLineFinder;
  #padded = new Uint8Array(0);

  constructor(shape: Shape, form: LineForm) {
    this.#shape = shape;
    this.#finder = new PlainLineFinder(form);
  }

  /** The whole block in order, as runs and the bytes between them. A run always follows a line feed. */
  cut(chunk: Uint8Array): (UnnumberedRun | Uint8Array)[] {
    // V8 is quickest when every array is of one kind, and a source's may be Node's own.
    const block = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    const lines = this.#finder.find(block);
    const { page, ends } = lines;
    const { bytes, starts } = lines.someTrimmed ? this.#spelt(page) : { bytes: block, starts: lines.starts };
    const parts: (UnnumberedRun | Uint8Array)[] = [];
    let taken = 0;
    for (let first = 0; first < starts.length; ) {
      let end = first;
      while (
        end < starts.length &&
        (end === first || lines.starts[end] === ends[end - 1]) &&
        this.#shape.asciiLooksPlaced(bytes, starts[end] as number)
      )
        end++;
      if (end > first) {
        if (lines.starts[first] !== taken) parts.push(block.subarray(taken, lines.starts[first]));
        parts.push({ bytes, starts: starts.subarray(first, end), page, first });
        taken = ends[end - 1] as number;
      }
      first = Math.max(end, first + 1);
    }
    if (taken < block.length) parts.push(block.subarray(taken));
    return parts;
  }

  /** A page's records at their full length, end to end. */
  #spelt(page: RecordPage): Pick<RecordRun, 'bytes' | 'starts'> {
    const starts = page.firstSlots.map((_, index) => index * page.length);
    if (starts.length * page.length > this.#padded.length)
      this.#padded = new Uint8Array(2 * starts.length * page.length);
    const view = new DataView(this.#padded.buffer);
    for (let index = 0; index < starts.length; index++)
      spellRecord(page, index, this.#padded, view, starts[index] as number);
    return { bytes: this.#padded, starts };
  }
}
