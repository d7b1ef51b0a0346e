import { BLANK } from '../engine/bytes.ts';
import type { Context } from '../engine/context.ts';
import { Refusal } from '../engine/errors.ts';
import type { FixedWidthForm, SourceRecord } from '../engine/file-form.ts';
import type { Format } from '../engine/format.ts';
import type { Batch } from '../engine/record-run.ts';
import { counted } from '../engine/words.ts';
import { AccentAligner, hasAccents } from './accents.ts';
import { LIMITS, lineTooLong } from './limits.ts';
import { LineJudge, type Verdict } from './line-length.ts';
import { isBlank, type Lines, linesOf } from './lines.ts';
import { FitWatch, looksLike, Rivals } from './looks-like.ts';
import { batchesWithRuns } from './run-batches.ts';
import { lineFormOf, RunFinder } from './runs.ts';
import { Shape } from './shape.ts';
import { type TextFile, textsOf } from './text-file.ts';
import { isUnbroken, unbrokenLines } from './unbroken.ts';

interface Setting {
  readonly format: Format;
  readonly form: FixedWidthForm;
  readonly formats: readonly Format[];
  readonly context: Context | undefined;
  readonly runs: boolean;
}

const SAMPLE_LINES = 100;

function lengthsInWords(sample: readonly string[], length: number): string {
  const lengths = sample.map((line) => line.length);
  const [least, most] = [Math.min(...lengths), Math.max(...lengths)];
  if (least === length && most === length) return 'The lines have the right length, but their values are out of place.';
  const found = least === most ? counted(most, 'character') : `${least} to ${counted(most, 'character')}`;
  return `${sample.length === 1 ? 'The line has' : 'The lines have'} ${found}, and the record length is ${length}.`;
}

class FixedWidthReader {
  readonly watch: FitWatch;
  readonly #setting: Setting;
  readonly #shape: Shape;
  readonly #judge: LineJudge;
  readonly #rivals: Rivals;

  constructor(setting: Setting, shape: Shape, head: readonly string[]) {
    const { format, form, formats } = setting;
    this.#setting = setting;
    this.#shape = shape;
    this.#judge = new LineJudge(shape, form, head);
    this.#rivals = new Rivals(format, formats);
    this.watch = new FitWatch(
      format,
      (sample) => lengthsInWords(sample, shape.length) + looksLike(sample, format, formats),
    );
  }

  read({ first, lines }: Lines, aligner: AccentAligner | undefined): SourceRecord[] {
    const { length } = this.#shape;
    const exact = this.#setting.form.length === 'exact';
    const records: SourceRecord[] = [];
    for (let index = 0; index < lines.length; index++) {
      let sent = lines[index] as string;
      const opening = sent.charCodeAt(0);
      if (!(opening > BLANK && opening < 0x80) && isBlank(sent)) continue;
      if (aligner && hasAccents(sent)) sent = aligner.align(sent);
      const line = first + index;
      if (exact && sent.length !== length) throw this.#inexact(sent, line);
      const text = sent.length === length ? sent : sent.slice(0, length).padEnd(length);
      const verdict = this.#judge.judge(sent, text);
      if (!this.watch.satisfied) this.watch.saw(sent, this.#fits(sent, verdict));
      records.push(verdict ? misfitRecord(line, text, sent, verdict) : { line, text });
    }
    return records;
  }

  /** Whether a line is a record of this format at all, however wrong its values. */
  #fits(line: string, verdict: Verdict | undefined): boolean {
    if (verdict?.wrongLength) return false;
    const { fields, all } = this.#shape.misfits(line);
    if (fields >= 3 && all * 2 > this.#shape.telling) return false;
    return !this.#rivals.fitBetter(line, all, this.#setting.context);
  }

  #inexact(sent: string, line: number): Refusal {
    const { format, formats } = this.#setting;
    const found = `Line ${line} has ${counted(sent.length, 'character')}`;
    const rule = `the length of every ${format.name} record must be ${this.#shape.length}`;
    return new Refusal(`${found}, and ${rule}.${looksLike([sent], format, formats)}`);
  }
}

function misfitRecord(line: number, text: string, sent: string, { fault, doubt }: Verdict): SourceRecord {
  if (!fault) return { line, text, doubt };
  return sent.length > text.length ? { line, text, fault, sent } : { line, text, fault };
}

export async function* readFixedWidth(file: TextFile, setting: Setting): AsyncGenerator<Batch> {
  const { format, formats, context } = setting;
  const { head, decoder } = file;
  const shape = new Shape(format, context);
  const aligner = new AccentAligner(shape, decoder);
  const unbroken = isUnbroken(head, shape, aligner);
  const [opening = ''] = head;
  if (!unbroken && opening.length > LIMITS.lineLength) {
    throw new Refusal(lineTooLong(1).message + looksLike([opening], format, formats));
  }
  const sample = unbroken ? [] : head.filter((line) => !isBlank(line)).slice(0, SAMPLE_LINES);
  const reader = new FixedWidthReader(setting, shape, sample);
  // Until a character has taken more than one byte, there is nothing to align, and no line need be searched.
  const read = (lines: Lines) => reader.read(lines, decoder.multibyte || decoder.utf16 ? aligner : undefined);
  if (unbroken) for await (const lines of unbrokenLines(textsOf(file), shape, aligner)) yield read(lines);
  else {
    const lineForm = setting.runs && decoder.keepsAscii ? lineFormOf(format) : undefined;
    if (lineForm) yield* batchesWithRuns(file, new RunFinder(shape, lineForm), read, reader.watch);
    else for await (const lines of linesOf(textsOf(file))) yield read(lines);
  }
  reader.watch.end();
}
