import { withoutEndMarks } from './decode.ts';
import { checkLineCount, LIMITS, lineTooLong } from './limits.ts';

/** A run of a file's lines, blank ones included, without their line ends. */
export interface Lines {
  /** The number of the first of them, counted from 1. */
  readonly first: number;
  readonly lines: readonly string[];
}

export function splitLines(text: string): string[] {
  const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
  if (!text.includes('\ufeff') && !text.includes('\x1a')) return lines;
  // Files that were joined end to end keep each part's opening and closing marks.
  return lines.map((line) => withoutEndMarks(line).replace(/^[\ufeff\cZ]+/, ''));
}

export const isBlank = (line: string): boolean => line.trim() === '';

/** Cuts a file's text into lines as its pieces come. */
export class LineCutter {
  #rest = '';
  #afterReturn = false;
  #next = 1;

  /** The lines that this piece completes. */
  cut(text: string): Lines {
    if (text === '') return { first: this.#next, lines: [] };
    const lines = splitLines(this.#afterReturn && text.startsWith('\n') ? text.slice(1) : text);
    this.#afterReturn = text.endsWith('\r');
    lines[0] = this.#rest + lines[0];
    const tooLong = lines.findIndex((line) => line.length > LIMITS.lineLength);
    if (tooLong >= 0) throw lineTooLong(this.#next + tooLong);
    this.#rest = lines.pop() ?? '';
    return { first: this.pass(lines.length), lines };
  }

  /** Counts whole lines, and gives the number of the first. */
  pass(count: number): number {
    this.#next += count;
    checkLineCount(this.#next - 1);
    return this.#next - count;
  }

  /** What follows the last line end. */
  end(): Lines {
    return { first: this.#next, lines: [withoutEndMarks(this.#rest)] };
  }
}

export async function* linesOf(texts: AsyncIterable<string>): AsyncGenerator<Lines> {
  const cutter = new LineCutter();
  for await (const text of texts) if (text !== '') yield cutter.cut(text);
  yield cutter.end();
}
