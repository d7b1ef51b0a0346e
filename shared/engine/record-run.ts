import type { SourceRecord } from './file-form.ts';
import { textOf } from './packed.ts';
import type { RecordPage } from './record-page.ts';

/** Lines in a row that are all printable ASCII and fit their layout. They are judged and kept as bytes. */
export interface RecordRun {
  /** The number of the first. */
  readonly line: number;
  /** The records, and where each starts. These bytes last only until the next batch is asked for. */
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  /** The same records in a form to keep, from the index `first` on. */
  readonly page: RecordPage;
  readonly first: number;
}

/** A stretch of a file's records, in order. */
export type Batch = readonly (SourceRecord | RecordRun)[];

export const isRun = (part: Batch[number]): part is RecordRun => 'page' in part;

export const recordAt = ({ bytes, starts, line, page }: RecordRun, index: number): SourceRecord => ({
  line: line + index,
  text: textOf(bytes, starts[index] as number, page.length),
});

export const recordsOf = (batch: Batch): SourceRecord[] =>
  batch.flatMap((part) => (isRun(part) ? Array.from(part.starts, (_, index) => recordAt(part, index)) : part));
