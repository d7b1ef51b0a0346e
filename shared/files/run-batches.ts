import { LINE_FEED } from '../engine/bytes.ts';
import type { SourceRecord } from '../engine/file-form.ts';
import type { Batch } from '../engine/record-run.ts';
import { LineCutter, type Lines } from './lines.ts';
import type { FitWatch } from './looks-like.ts';
import type { RunFinder } from './runs.ts';
import { decodeInPieces, lastText, type TextFile } from './text-file.ts';

/** A batch for each block of a fixed-width file: its runs as they are, and its other lines as `read` makes them. */
export async function* batchesWithRuns(
  { decoder, opening, asciiOpening, rest }: TextFile,
  finder: RunFinder,
  read: (lines: Lines) => SourceRecord[],
  watch: FitWatch,
): AsyncGenerator<Batch> {
  const cutter = new LineCutter();

  function batchOf(block: Uint8Array): Batch {
    const batch: Batch[number][] = [];
    // Until a record has fitted, the file may be of another format, and only its text can show that.
    for (const part of watch.satisfied ? finder.cut(block) : [block]) {
      if ('page' in part) {
        const { bytes, starts, page, first } = part;
        batch.push({ line: cutter.pass(starts.length), bytes, starts, page, first });
        continue;
      }
      for (const text of decodeInPieces(part, decoder)) for (const record of read(cutter.cut(text))) batch.push(record);
    }
    return batch;
  }

  const [first, ...others] = asciiOpening ?? [];
  if (first) {
    const secondLine = first.indexOf(LINE_FEED) + 1;
    for (const block of [first.subarray(0, secondLine), first.subarray(secondLine), ...others]) yield batchOf(block);
  } else yield read(cutter.cut(opening));
  for await (const block of rest) {
    yield batchOf(block);
    block.release?.();
  }
  yield [...read(cutter.cut(lastText(decoder))), ...read(cutter.end())];
}
