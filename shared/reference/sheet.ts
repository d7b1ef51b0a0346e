import Papa from 'papaparse';
import { InputError, Refusal } from '../engine/errors.ts';
import { bareName } from '../engine/nearest.ts';
import { counted, listed } from '../engine/words.ts';
import { DELIMITERS, unguarded } from '../files/cells.ts';
import { decodeText } from '../files/decode.ts';
import { HEADER_WITHIN } from '../files/header.ts';

export interface SheetRow<Column extends string> {
  readonly line: number;
  /** Trimmed. An optional column that the file lacks is `''`. */
  readonly cells: Record<Column, string>;
  /** The optional columns that the file lacks. */
  readonly absent: readonly Column[];
}

type Columns<Column extends string> = Readonly<Record<Column, { readonly optional?: boolean }>>;

/** Most cells are numbers, which are their own bare names. */
const DIGITS = /^\d+$/;

interface Line {
  readonly line: number;
  readonly cells: readonly string[];
  readonly brokenQuotes: boolean;
}

/** A fault in a file of the reference folder. Tables can list students, so a cause never quotes a table's cell. */
export const faultIn = (path: string, line: number | undefined, cause: string): InputError =>
  new InputError(`Reference file ${path}${line === undefined ? '' : `, line ${line}`}: ${cause}`);

function textOf(path: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes).replace(/\r*\n|\r/g, '\n');
  } catch (error) {
    throw error instanceof Refusal ? faultIn(path, undefined, 'it is not text. Save it as CSV.') : error;
  }
}

/** The rows that hold anything. Unlike an upload's, a table's stray quote is a fault: no rule would catch it later. */
function linesOf(text: string, delimiter: string, preview = 0): Line[] {
  // Papa's fast mode would cut up the whole text for the sake of a few rows.
  const fastMode = preview > 0 ? false : undefined;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n', preview, fastMode });
  const broken = new Set(errors.map(({ row }) => row));
  const quoted = text.includes('"');
  const lines: Line[] = [];
  for (let row = 0, line = 1; row < data.length; row++) {
    const cells = data[row] as string[];
    const linesTaken = quoted ? cells.join('').split('\n').length : 1;
    let filled = false;
    for (let at = 0; at < cells.length; at++) {
      cells[at] = unguarded((cells[at] as string).trim());
      filled ||= cells[at] !== '';
    }
    if (filled) lines.push({ line, cells, brokenQuotes: broken.has(row) });
    line += linesTaken;
  }
  return lines;
}

/** The first rows that hold anything. */
function firstLinesOf(text: string, delimiter: string): Line[] {
  const lines = linesOf(text, delimiter, 2 * HEADER_WITHIN);
  return (lines.length < HEADER_WITHIN ? linesOf(text, delimiter) : lines).slice(0, HEADER_WITHIN);
}

/** The delimiter and row that name the most columns. */
function findHeader(text: string, names: readonly string[]) {
  let best: { delimiter: string; header: Line; named: number } | undefined;
  for (const delimiter of DELIMITERS) {
    for (const header of firstLinesOf(text, delimiter)) {
      const named = names.filter((name) => header.cells.some((cell) => bareName(cell) === bareName(name))).length;
      if (named > (best?.named ?? 0)) best = { delimiter, header, named };
    }
  }
  return best;
}

/** Reads a table with a header row, however a person or a spreadsheet saved it. Other columns are ignored. */
export function readSheet<Column extends string>(
  path: string,
  bytes: Uint8Array,
  columns: Columns<Column>,
): SheetRow<Column>[] {
  const names = Object.keys(columns) as Column[];
  const required = names.filter((name) => !columns[name].optional);
  const wanted = `The header row must name ${listed(required, 'and')}.`;
  const text = textOf(path, bytes);
  if (text.trim() === '') throw faultIn(path, undefined, `it is empty. ${wanted}`);

  const found = findHeader(text, names);
  if (!found) throw faultIn(path, 1, `there is no header row. ${wanted}`);
  const { header, delimiter } = found;
  const headings = header.cells.map(bareName);
  const places = names.map((name) => ({ name, at: headings.indexOf(bareName(name)) }));
  const absent = places.filter(({ at }) => at < 0).map(({ name }) => name);
  const missing = absent.filter((name) => required.includes(name));
  if (missing.length > 0) throw faultIn(path, header.line, `there is no ${listed(missing)} column. ${wanted}`);
  const repeated = places.find(({ name, at }) => headings.lastIndexOf(bareName(name)) !== at);
  if (repeated) throw faultIn(path, header.line, `two columns are named ${repeated.name}.`);

  const width = header.cells.findLastIndex(Boolean) + 1;
  const fewest = Math.max(...places.filter(({ name }) => required.includes(name)).map(({ at }) => at + 1));
  const rows: SheetRow<Column>[] = [];
  const body = linesOf(text, delimiter).filter(({ line }) => line >= header.line);
  // Some programs end every row with a separator. One longer row may instead have slid into a last, blank column.
  const shortest = body.slice(1).reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const most = width > fewest ? Math.max(header.cells.length, shortest) : Infinity;
  const isHeading = (cell: string, at: number) => (DIGITS.test(cell) ? cell : bareName(cell)) === headings[at];
  for (const { line, cells, brokenQuotes } of body) {
    if (brokenQuotes) throw faultIn(path, line, 'a quotation mark is not closed, or text follows the closing one.');
    // Files that were joined end to end repeat their header.
    if (places.every(({ at }) => at < 0 || isHeading(cells[at] ?? '', at))) continue;
    const tooLong =
      cells.length > header.cells.length &&
      (cells.length > most || cells.findLastIndex(Boolean) >= header.cells.length);
    if (tooLong || cells.length < fewest) {
      const advice = tooLong ? ' Put quotation marks around a value that holds the separator.' : '';
      throw faultIn(
        path,
        line,
        `the row has ${counted(cells.length, 'column')}, and the header has ${width}.${advice}`,
      );
    }
    const values: Record<string, string> = {};
    for (const { name, at } of places) values[name] = at < 0 ? '' : (cells[at] ?? '');
    rows.push({ line, cells: values as Record<Column, string>, absent });
  }
  return rows;
}
