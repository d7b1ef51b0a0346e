import { type Field, valueIn, withValue } from '../engine/field.ts';
import type { FileFacts } from '../engine/file-form.ts';
import type { Format } from '../engine/format.ts';
import { fieldsOf, recordValues } from '../engine/layout.ts';
import { counted } from '../engine/words.ts';
import { hasAccents } from './accents.ts';
import type { Extract, LineProblem } from './extract.ts';
import { extensionOf, writeRecords } from './own-form.ts';
import { BYTE_ORDER_MARK, dataFields, writeNamedCsv } from './write-csv.ts';

/** `own` is the format's own form: fixed-width, or delimited with any header and trailer. */
export const TARGETS = ['own', 'csv', 'xlsx'] as const;
export type Target = (typeof TARGETS)[number];

export interface Conversion {
  readonly target: Target;
  readonly records: readonly string[];
  /** The records that were left out. */
  readonly problems: readonly LineProblem[];
  readonly notes: readonly string[];
}

/** Records that came in the format's own form, tidied as the agency asks. */
function tidied(format: Format, { records, lines }: Extract, problems: LineProblem[]): readonly string[] {
  const { tidy, layout } = format;
  if (!tidy) return records;
  const fields = fieldsOf(layout);
  return records.flatMap((text, index) => {
    const values = tidy(recordValues(layout, text));
    const valueFor = ({ id }: Field) => values[id] ?? '';
    const tooLong = fields.find((field) => valueFor(field).length > field.width);
    if (!tooLong) return fields.reduce((record, field) => withValue(record, field, valueFor(field)), text);
    problems.push({ line: lines[index] ?? 0, detail: `Once tidied, ${tooLong.name} is too long for its field.` });
    return [];
  });
}

function fillerNotes({ layout }: Format, { records, lines }: Extract): string[] {
  const fields = fieldsOf(layout);
  const gaps = [0, ...fields.map(({ end }) => end)]
    .map((start, index) => ({ start, end: fields[index]?.start ?? layout.length }))
    .filter(({ start, end }) => start < end);
  return gaps.flatMap((gap) => {
    const filled = lines.filter((_, index) => valueIn(records[index] ?? '', gap) !== '');
    const place = `Positions ${gap.start + 1}-${gap.end} are filler and have no column`;
    return filled.length > 0
      ? `${place}, so their text was left out of ${counted(filled.length, 'record')}, from line ${filled[0]}.`
      : [];
  });
}

export function convertExtract(format: Format, extract: Extract, target: Target): Conversion {
  const problems = [...extract.unreadable];
  const records = target === 'own' && !extract.headed ? tidied(format, extract, problems) : extract.records;
  const notes = [...extract.notes, ...(target === 'own' ? [] : fillerNotes(format, extract))];
  return { target, records, problems: problems.sort((a, b) => a.line - b.line), notes };
}

/** The data fields, and the error codes too when an error file is being converted. */
function columnsFor(format: Format, records: readonly string[]): Field[] {
  const { errorCodes } = format;
  const hasCodes = errorCodes && records.some((text) => valueIn(text, errorCodes) !== '');
  return hasCodes ? fieldsOf(format.layout) : dataFields(format);
}

export function* convertedText(format: Format, { target, records }: Conversion, facts: FileFacts): Generator<string> {
  if (target === 'own') return yield* writeRecords(format, records, facts);
  if (records.some(hasAccents)) yield BYTE_ORDER_MARK;
  yield* writeNamedCsv(format, records, columnsFor(format, records));
}

export const convertedWorkbook = async (format: Format, { records }: Conversion): Promise<Uint8Array> =>
  (await import('./write-workbook.ts')).writeWorkbook(records, columnsFor(format, records));

/** The agency's name for the file if it has a convention, and otherwise one that `check` knows the format by. */
export function convertedName(format: Format, { target, records }: Conversion, facts: FileFacts): string {
  if (target !== 'own') return `${format.name}.${target}`;
  const [first] = records;
  const firstValues = first === undefined ? undefined : recordValues(format.layout, first);
  return format.fileName?.(facts, firstValues) ?? format.name + extensionOf(format);
}
