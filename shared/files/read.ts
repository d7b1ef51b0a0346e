import type { Context } from '../engine/context.ts';
import { Refusal } from '../engine/errors.ts';
import type { SourceRecord } from '../engine/file-form.ts';
import type { Format } from '../engine/format.ts';
import { type Batch, recordsOf } from '../engine/record-run.ts';
import { readDelimited } from './delimited.ts';
import { readFixedWidth } from './fixed-width.ts';
import { gunzip, isGzip } from './gzip.ts';
import { headerMissing } from './header.ts';
import { checkFileSize } from './limits.ts';
import { isBlank, linesOf } from './lines.ts';
import { likelyDialect } from './rows.ts';
import { type Bytes, evenBlocks, peek } from './streams.ts';
import { readTable } from './table.ts';
import { openText, textsOf } from './text-file.ts';
import { findTextHeader, firstRows, textTable } from './text-table.ts';
import { Archive, isZip } from './zip.ts';

export type { Bytes } from './streams.ts';

export interface ReadOptions {
  readonly format: Format;
  /** The state's other formats, so that a refusal can say which one a file looks like. */
  readonly formats?: readonly Format[];
  readonly context?: Context;
  /** The file's size in bytes, when it is known, so that one over the limit is refused unread. */
  readonly size?: number;
  /** Told what the reader worked out or repaired, for the receipt. A note never holds a record's values. */
  readonly note?: (note: string) => void;
  /** Called when the file turns out to be CSV or a workbook with a header row. */
  readonly onHeader?: () => void;
  /** Whether to give plain lines as runs of the file's own bytes. */
  readonly runs?: boolean;
  /** For conversion only: applied to such a file's values before they must fit their fields. */
  readonly tidy?: Format['tidy'];
}

async function* readText(blocks: AsyncGenerator<Uint8Array>, options: ReadOptions): AsyncGenerator<Batch> {
  const { format, formats = [], context, note = () => {}, runs = false } = options;
  const file = await openText(blocks, note);
  const { head } = file;
  const { form } = format;
  const header = findTextHeader(head, format);
  if (header) yield* readTable(textTable(linesOf(textsOf(file)), header, format, formats), options);
  else if (form.type === 'fixed-width') yield* readFixedWidth(file, { format, form, formats, context, runs });
  else if (form.type === 'delimited') yield* readDelimited(linesOf(textsOf(file)), format, form, formats);
  else if (!head.every(isBlank)) throw headerMissing(firstRows(head, likelyDialect(head).dialect), format, formats);
}

/** Takes off any gzip or zip wrapping, and reads what is inside. */
async function* readFile(blocks: AsyncGenerator<Uint8Array>, options: ReadOptions): AsyncGenerator<Batch> {
  const { format, formats = [], note = () => {} } = options;
  let file = await peek(blocks);
  if (isGzip(file.head[0])) file = await peek(evenBlocks(gunzip(file.all)));
  if (!isZip(file.head[0])) return yield* readText(file.all, options);
  const archive = await Archive.read(file.all);
  const { isWorkbook, workbookTable } = await import('./workbook.ts');
  if (isWorkbook(archive)) yield* readTable(workbookTable(archive, format, formats, note), options);
  else yield* readText(evenBlocks(archive.onlyFile()), options);
}

/** Reads a file's records in batches. Throws `Refusal` when the file cannot be taken at all. */
export async function* readBatches(bytes: Bytes, options: ReadOptions): AsyncGenerator<Batch> {
  checkFileSize(options.size ?? 0);
  const blocks = evenBlocks(bytes, checkFileSize);
  let empty = true;
  try {
    for await (const records of readFile(blocks, options)) {
      if (records.length === 0) continue;
      empty = false;
      yield records;
    }
  } finally {
    // A refusal leaves most of the file unread, and its stream must still be closed.
    await blocks.return(undefined);
  }
  if (empty) throw new Refusal('The file is empty: it has no records.');
}

/** As `readBatches`, with every record as text. */
export async function* readRecords(bytes: Bytes, options: Omit<ReadOptions, 'runs'>): AsyncGenerator<SourceRecord[]> {
  for await (const batch of readBatches(bytes, options)) yield recordsOf(batch);
}
