import type { Span } from './field.ts';
import { IntList, StringList, type StringReader, textOf, valueInAscii } from './packed.ts';
import { type RecordPage, spellRecord } from './record-page.ts';
import type { RecordRun } from './record-run.ts';
import type { NulledValue, StoredRecord } from './records.ts';

/** Rows in a row that came from one run, or else that were all copied. */
interface Stretch {
  readonly firstRow: number;
  /** What to add to a row's number for its index in the page, or among the copies. */
  readonly toIndex: number;
  readonly page: RecordPage | undefined;
  /** For a run: its file, and what to add to a row's number for its line. */
  readonly file: string;
  readonly toLine: number;
}

/** Records by row, with no object for each. Rows are only ever added. */
export class RecordRows {
  length = 0;
  readonly #stretches: Stretch[] = [];
  /** The stretch that was last read, since rows are mostly read in order. */
  #reading = 0;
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

  /** Gives the copy's row. */
  copy({ text, file, line, nulled }: StoredRecord): number {
    const row = this.length++;
    const index = this.#texts.push(text);
    if (row === 0 || this.#stretches[this.#stretches.length - 1]?.page)
      this.#stretches.push({ firstRow: row, toIndex: index - row, page: undefined, file: '', toLine: 0 });
    const fileNumber = this.#fileNumbers.get(file) ?? this.#fileNames.push(file) - 1;
    this.#fileNumbers.set(file, fileNumber);
    this.#files.push(fileNumber);
    this.#lines.push(line);
    if (nulled) this.#nulled.set(row, nulled);
    return row;
  }

  /** Keeps a run's records from one index up to another, and with them the whole of its page. */
  addRun({ page, first, line }: RecordRun, from: number, to: number, file: string): void {
    if (from === to) return;
    const toRun = from - this.length;
    this.#stretches.push({ firstRow: this.length, toIndex: first + toRun, page, file, toLine: line + toRun });
    this.length += to - from;
  }

  recordAt(row: number): StoredRecord {
    const record = { text: this.textAt(row), file: this.fileAt(row), line: this.lineAt(row) };
    const nulled = this.#nulled.get(row);
    return nulled ? { ...record, nulled } : record;
  }

  textAt(row: number): string {
    const { page, toIndex } = this.#stretchOf(row);
    return page ? textOf(this.#spelt(row, page, toIndex), 0, page.length) : this.#texts.at(row + toIndex);
  }

  /** As `valueIn`, without making the whole text. */
  valueAt(row: number, span: Span): string {
    const { page, toIndex } = this.#stretchOf(row);
    if (!page) return this.#texts.valueAt(row + toIndex, span);
    return valueInAscii(this.#spelt(row, page, toIndex), 0, page.length, span);
  }

  read<Result>(row: number, reader: StringReader<Result>): Result {
    const { page, toIndex } = this.#stretchOf(row);
    if (!page) return this.#texts.read(row + toIndex, reader);
    return reader.ascii(this.#spelt(row, page, toIndex), 0, page.length);
  }

  fileAt(row: number): string {
    const { page, toIndex, file } = this.#stretchOf(row);
    return page ? file : (this.#fileNames[this.#files.at(row + toIndex)] as string);
  }

  lineAt(row: number): number {
    const { page, toIndex, toLine } = this.#stretchOf(row);
    return page ? row + toLine : this.#lines.at(row + toIndex);
  }

  #stretchOf(row: number): Stretch {
    const stretches = this.#stretches;
    let low = this.#reading;
    let high = low + 1;
    if (row < (stretches[low] as Stretch).firstRow) low = 0;
    else if (high < stretches.length && row >= (stretches[high] as Stretch).firstRow) high = stretches.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((stretches[middle] as Stretch).firstRow <= row) low = middle;
      else high = middle;
    }
    this.#reading = low;
    return stretches[low] as Stretch;
  }

  /** The row's bytes, which the next call may write over. */
  #spelt(row: number, page: RecordPage, toIndex: number): Uint8Array {
    if (row === this.#speltRow) return this.#spelling;
    // With room after it, a screen can read the record in place.
    if (2 * page.length > this.#spelling.length) {
      this.#spelling = new Uint8Array(2 * page.length);
      this.#spellingView = new DataView(this.#spelling.buffer);
    }
    spellRecord(page, row + toIndex, this.#spelling, this.#spellingView, 0);
    this.#speltRow = row;
    return this.#spelling;
  }
}
