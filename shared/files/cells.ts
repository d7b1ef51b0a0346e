import Papa from 'papaparse';
import { isBlank } from './lines.ts';

export interface Row {
  /** The line on which the row starts, or its row number in a workbook. */
  readonly line: number;
  readonly cells: readonly string[];
}

export const DELIMITERS = [',', '\t', ';', '|'] as const;

/** A quote that is not closed within this many lines is a stray one. */
const MOST_LINES_IN_A_ROW = 20;

export const isEmptyRow = ({ cells }: Row): boolean => cells.every(isBlank);

/** Splits lines into cells and joins cells into lines. */
export class Dialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly #parser: Papa.Parser;
  readonly #quotedCell: RegExp;

  constructor(delimiter: string, quote = '"') {
    this.delimiter = delimiter;
    this.quote = quote;
    this.#parser = new Papa.Parser({ delimiter, quoteChar: quote, newline: '\r' });
    const [d, q] = [delimiter, quote].map((mark) => mark.replace(/\W/g, '\\$&'));
    this.#quotedCell = new RegExp(`(^|${d}) *(${q}(?:[^${q}]|${q}${q})*${q})(?=${d}|$)`, 'g');
  }

  /** The cells, or undefined when a quote is out of place. */
  strict(text: string): string[] | undefined {
    if (!text.includes(this.quote)) return text.split(this.delimiter);
    const { data, errors } = this.#parser.parse(this.#tightened(text), 0, false) as Papa.ParseResult<string[]>;
    return errors.length === 0 ? data[0] : undefined;
  }

  /** The cells, with any quote that is out of place taken as an ordinary character. */
  split(line: string): string[] {
    return this.strict(line) ?? this.#splitAroundStrays(line);
  }

  join(cells: readonly string[]): string {
    const { delimiter, quote } = this;
    const needsQuotes = (cell: string) => cell.includes(delimiter) || cell.includes(quote) || /[\r\n]/.test(cell);
    return cells
      .map((cell) => (needsQuotes(cell) ? quote + cell.replaceAll(quote, quote + quote) + quote : cell))
      .join(delimiter);
  }

  /** Takes out blanks between a delimiter and a quoted cell, which would otherwise make its quotes plain text. */
  #tightened(text: string): string {
    return text.includes(`${this.delimiter} ${this.quote}`) ? text.replace(this.#quotedCell, '$1$2') : text;
  }

  #splitAroundStrays(line: string): string[] {
    const { delimiter, quote } = this;
    const cells: string[] = [];
    for (let start = 0; start <= line.length; ) {
      const close = line[start] === quote ? this.#closingQuote(line, start) : -1;
      const next = line.indexOf(delimiter, Math.max(start, close));
      const end = next < 0 ? line.length : next;
      const wellQuoted = close >= 0 && close === end - 1;
      const plainEnd = wellQuoted ? end : (line + delimiter).indexOf(delimiter, start);
      cells.push(
        wellQuoted ? line.slice(start + 1, close).replaceAll(quote + quote, quote) : line.slice(start, plainEnd),
      );
      start = plainEnd + delimiter.length;
    }
    return cells;
  }

  #closingQuote(line: string, opening: number): number {
    let at = line.indexOf(this.quote, opening + 1);
    while (at >= 0 && line[at + 1] === this.quote) at = line.indexOf(this.quote, at + 2);
    return at;
  }
}

/** Makes rows of lines. A quoted cell may span lines, but a stray quote never swallows the rows after it. */
export class RowSplitter {
  readonly #dialect: Dialect;
  readonly #width: number | undefined;
  #waiting: readonly string[] = [];
  #line = 1;

  /** `width` is the number of cells in a whole row, where that is known. */
  constructor(dialect: Dialect, width?: number) {
    this.#dialect = dialect;
    this.#width = width;
  }

  push(more: readonly string[], last: boolean): Row[] {
    const lines = this.#waiting.length > 0 ? [...this.#waiting, ...more] : more;
    const rows: Row[] = [];
    let at = 0;
    while (at < lines.length) {
      const line = lines[at] as string;
      const cells = this.#dialect.strict(line);
      if (!cells && !last && at + MOST_LINES_IN_A_ROW > lines.length) break;
      const row = cells ? { cells, span: 1 } : this.#openRow(lines.slice(at, at + MOST_LINES_IN_A_ROW));
      rows.push({ line: this.#line + at, cells: row.cells });
      at += row.span;
    }
    this.#waiting = lines.slice(at);
    this.#line += at;
    return rows;
  }

  #openRow(lines: readonly string[]): { cells: string[]; span: number } {
    const dialect = this.#dialect;
    const alone = dialect.split(lines[0] ?? '');
    const width = this.#width ?? Math.max(alone.length, 2);
    for (let span = 2; span <= lines.length; span++) {
      if (alone.length >= width && dialect.split(lines[span - 1] ?? '').length === width) break;
      const cells = dialect.strict(lines.slice(0, span).join('\n'));
      if (cells)
        return this.#width === undefined || cells.length === width ? { cells, span } : { cells: alone, span: 1 };
    }
    return { cells: alone, span: 1 };
  }
}

/** What a spreadsheet runs as a formula. With East Asian settings, Excel takes the full-width signs too. */
export const FORMULA_START = /^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]/;

/** Apostrophes that are already there count, so that a guard can be taken off again and leave the value as it was. */
const FORMULA = new RegExp(`^'*(?:${FORMULA_START.source.slice(1)}|[\\t\\r])`);

export const looksLikeFormula = (value: string): boolean => FORMULA.test(value);

/** Puts an apostrophe before whatever a spreadsheet would run as a formula. */
export const guarded = (value: string): string => (FORMULA.test(value) ? `'${value}` : value);

/** Undoes `guarded`, and the `="0021"` with which other programs keep zeros. */
export function unguarded(cell: string): string {
  if (cell[0] === "'") return FORMULA.test(cell) ? cell.slice(1) : cell;
  return cell[0] === '=' ? cell.replace(/^="([^"]*)"$/, '$1') : cell;
}
