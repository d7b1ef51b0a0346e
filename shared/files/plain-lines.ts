import { BLANK, LINE_FEED, RETURN } from '../engine/bytes.ts';
import { PageWriter, type RecordPage } from '../engine/record-page.ts';

export interface LineForm {
  readonly length: number;
  /** Whether a line may have lost the blanks at its end. */
  readonly mayBeTrimmed: boolean;
}

/** Those of a block's lines that are printable ASCII and as long as a record, or only trimmed. */
export interface PlainLines {
  /** Where each starts, and where the line after it does. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly someTrimmed: boolean;
  readonly page: RecordPage;
}

/** A line may be this many times shorter than its record, which bounds what a block can swell to. */
const MOST_SWELLING = 8;

/** How many bytes the line end at this offset takes, or 0 if there is none. */
function lineEndAt(block: Uint8Array, at: number): number {
  if (at < block.length && block[at] === LINE_FEED) return 1;
  return at + 1 < block.length && block[at] === RETURN && block[at + 1] === LINE_FEED ? 2 : 0;
}

/** Finds and packs a block's plain lines. */
export class PlainLineFinder {
  readonly #form: LineForm;
  readonly #writer: PageWriter;
  readonly #padded: Uint8Array;
  readonly #paddedView: DataView;
  #starts = new Int32Array(0);
  #ends = new Int32Array(0);

  constructor(form: LineForm) {
    this.#form = form;
    this.#writer = new PageWriter(form.length);
    this.#padded = new Uint8Array(form.length);
    this.#paddedView = new DataView(this.#padded.buffer);
  }

  /** The first line is left out, since it may have begun in the block before. Only the page outlasts the next call. */
  find(block: Uint8Array): PlainLines {
    const { length, mayBeTrimmed } = this.#form;
    const view = new DataView(block.buffer, block.byteOffset, block.length);
    const most = Math.ceil((block.length * MOST_SWELLING) / length);
    if (most > this.#starts.length) [this.#starts, this.#ends] = [new Int32Array(most), new Int32Array(most)];
    const starts = this.#starts;
    const ends = this.#ends;
    let count = 0;
    let someTrimmed = false;
    for (let at = block.indexOf(LINE_FEED) + 1, next = at; at > 0; at = next) {
      const lineEnd = lineEndAt(block, at + length);
      const whole = lineEnd > 0 && this.#writer.add(view, at);
      next = whole ? at + length + lineEnd : block.indexOf(LINE_FEED, at) + 1;
      if (!whole && !(mayBeTrimmed && next > 0 && this.#addTrimmed(block, at, next - 1))) continue;
      if (!whole) someTrimmed = true;
      starts[count] = at;
      ends[count++] = next;
    }
    return {
      starts: starts.subarray(0, count),
      ends: ends.subarray(0, count),
      someTrimmed,
      page: this.#writer.turnPage(),
    };
  }

  #addTrimmed(block: Uint8Array, at: number, lineFeed: number): boolean {
    const padded = this.#padded;
    const end = block[lineFeed - 1] === RETURN ? lineFeed - 1 : lineFeed;
    const sent = end - at;
    if (sent >= padded.length || sent * MOST_SWELLING < padded.length || block[end - 1] === BLANK) return false;
    padded.set(block.subarray(at, end));
    padded.fill(BLANK, sent);
    return this.#writer.add(this.#paddedView, 0);
  }
}
