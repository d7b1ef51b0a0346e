import type { Span } from './field.ts';
import { IntList, StringList, type StringReader, textOf, valueInAscii } from './packed.ts';
import { type RecordPage, spellRecord } from './record-page.ts';
import type { RecordRun } from './record-run.ts';
import type { NulledValue, StoredRecord } from './records.ts';

/** Rows in a row that came from one run. */
interface Stretch {
  readonly page: RecordPage;
  readonly file: string;
  /** What to add to a row's number for its index in the page, and for its line. */
  readonly toIndex: number;
  readonly toLine: number;
}

/** Records by row, with no object for each. Rows are only ever added. */
export class RecordRows {
  /** For each row, the number of its stretch, or the complement of its index among the copies. */
  readonly #places = new IntList();
  readonly #stretches: Stretch[] = [];
  readonly #texts = new StringList();
  readonly #lines = new IntList();
  readonly #files = new IntList();
  readonly #fileNames: string[] = [];
  readonly #fileNumbers = new Map<string, number>();
  readonly #nulled = new Map<number, readonly NulledValue[]>();
  /** The last row to be spelt from its page. */
  #speltRow = -1;
  #spelling = new Uint8Array(0);
  #spellingView = new DataView(this.#spelling.buffer);

  get length(): number {
    return this.#places.length;
  }

  /** Gives the copy's row. */
  copy({ text, file, line, nulled }: StoredRecord): number {
    const fileNumber = this.#fileNumbers.get(file) ?? this.#fileNames.push(file) - 1;
    this.#fileNumbers.set(file, fileNumber);
    this.#files.push(fileNumber);
    this.#lines.push(line);
    if (nulled) this.#nulled.set(this.length, nulled);
    this.#places.push(~this.#texts.push(text));
    return this.length - 1;
  }

  /** Keeps a run's records from one index up to another, and with them the whole of its page. */
  addRun({ page, first, line }: RecordRun, from: number, to: number, file: string): void {
    if (from === to) return;
    const toRun = from - this.length;
    const stretch = this.#stretches.push({ page, file, toIndex: first + toRun, toLine: line + toRun }) - 1;
    this.#places.pushSeries(stretch, 0, to - from);
  }

  recordAt(row: number): StoredRecord {
    const record = { text: this.textAt(row), file: this.fileAt(row), line: this.lineAt(row) };
    const nulled = this.#nulled.get(row);
    return nulled ? { ...record, nulled } : record;
  }

  textAt(row: number): string {
    const place = this.#places.at(row);
    if (place < 0) return this.#texts.at(~place);
    const length = this.#spell(row, place);
    return textOf(this.#spelling, 0, length);
  }

  /** As `valueIn`, without making the whole text. */
  valueAt(row: number, span: Span): string {
    const place = this.#places.at(row);
    if (place < 0) return this.#texts.valueAt(~place, span);
    const length = this.#spell(row, place);
    return valueInAscii(this.#spelling, 0, length, span);
  }

  read<Result>(row: number, reader: StringReader<Result>): Result {
    const place = this.#places.at(row);
    if (place < 0) return this.#texts.read(~place, reader);
    const length = this.#spell(row, place);
    return reader.ascii(this.#spelling, 0, length);
  }

  fileAt(row: number): string {
    const place = this.#places.at(row);
    return place < 0 ? (this.#fileNames[this.#files.at(~place)] as string) : (this.#stretches[place] as Stretch).file;
  }

  lineAt(row: number): number {
    const place = this.#places.at(row);
    return place < 0 ? this.#lines.at(~place) : row + (this.#stretches[place] as Stretch).toLine;
  }

  /** Puts the row's bytes in `#spelling`, and gives their number. */
  #spell(row: number, stretch: number): number {
    const { page, toIndex } = this.#stretches[stretch] as Stretch;
    if (row === this.#speltRow) return page.length;
    // With room after it, a screen can read the record in place.
    if (2 * page.length > this.#spelling.length) {
      this.#spelling = new Uint8Array(2 * page.length);
      this.#spellingView = new DataView(this.#spelling.buffer);
    }
    spellRecord(page, row + toIndex, this.#spelling, this.#spellingView, 0);
    this.#speltRow = row;
    return page.length;
  }
}
