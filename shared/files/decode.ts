import { Refusal } from '../engine/errors.ts';
import { fromEbcdic, fromWindows1252 } from './code-pages.ts';
import { joinBytes, startsWith } from './streams.ts';

export interface Decoder {
  decode(block: Uint8Array, last: boolean): string;
  /** Whether a character has taken several bytes, so that a writer may have padded its field by bytes. */
  readonly multibyte?: boolean;
  readonly utf16?: boolean;
  /** Whether ASCII stands for itself, so that whole lines of it may be left undecoded. */
  readonly keepsAscii?: boolean;
}

export type Note = (note: string) => void;

const SAMPLE_BYTES = 4096;
const MOST_CONTROLS = 0.02;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const SAVE_AGAIN = 'Save the records as text, as CSV or as an .xlsx workbook.';
const OTHER_FILES: readonly (readonly [mark: readonly number[], kind: string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'an old Excel workbook (.xls), or an Office file with a password'],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], 'a PDF document'],
  [[0x7b, 0x5c, 0x72, 0x74, 0x66], 'a rich text document (.rtf)'],
  [[0x89, 0x50, 0x4e, 0x47], 'a picture'],
  [[0xff, 0xd8, 0xff], 'a picture'],
  [[0x37, 0x7a, 0xbc, 0xaf], 'a 7-Zip archive'],
  [[0x1f, 0x8b], 'an archive within an archive'],
  [[0x50, 0x4b, 3, 4], 'an archive or workbook within an archive'],
  [[0xff, 0xfe, 0, 0], 'in the UTF-32 encoding'],
  [[0, 0, 0xfe, 0xff], 'in the UTF-32 encoding'],
];

/**
 * Reads UTF-8 and Windows-1252, which agree until the first accent, and that may come on the last line.
 * Each run of high bytes is judged alone, so files joined from both kinds are read rightly too.
 */
class AsciiFamilyDecoder implements Decoder {
  readonly keepsAscii = true;
  multibyte = false;
  #windows = false;
  #held: Uint8Array = new Uint8Array();
  readonly #note: Note;

  constructor(note: Note) {
    this.#note = note;
  }

  decode(block: Uint8Array, last: boolean): string {
    const all = this.#held.length > 0 ? joinBytes([this.#held, block]) : block;
    const end = last ? all.length : wholeRunsEnd(all);
    const bytes = all.subarray(0, end);
    this.#held = all.slice(end);
    const text = utf8.decode(bytes);
    const isAscii = text.length === bytes.length;
    if (!text.includes('\ufffd') && (isAscii || !this.#windows)) {
      this.multibyte ||= !isAscii;
      return text;
    }
    return fromWindows1252(bytes).replace(/[\x80-\uffff]+/g, (run, at: number) =>
      this.#decodeRun(run, bytes.subarray(at, at + run.length)),
    );
  }

  #decodeRun(asWindows: string, bytes: Uint8Array): string {
    const text = bytes.length > 1 ? utf8.decode(bytes) : '\ufffd';
    const valid = !text.includes('\ufffd') || asWindows.includes('ï¿½');
    // A Windows pair such as É’ is valid UTF-8 by chance, but not for a Latin letter or a punctuation mark.
    if (valid && (!this.#windows || /^[ÂÃÄÅÌáâï]/.test(asWindows))) {
      this.multibyte = true;
      return text;
    }
    if (!this.#windows) this.#note('Accented letters that are not UTF-8 were read as Windows-1252.');
    this.#windows = true;
    return asWindows;
  }
}

/** Where to stop so that no character is cut in two. */
function wholeRunsEnd(bytes: Uint8Array): number {
  const floor = Math.max(0, bytes.length - SAMPLE_BYTES);
  for (let end = bytes.length; end > floor; end--) if ((bytes[end - 1] as number) < 0x80) return end;
  const lead = bytes.findLastIndex((byte) => byte >= 0xc0);
  return lead >= floor ? lead : bytes.length;
}

function utf16Order(sample: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(sample, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(sample, [0xfe, 0xff])) return 'utf-16be';
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length / sample.length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > 0.3 && even < 0.05) return 'utf-16le';
  return even > 0.3 && odd < 0.05 ? 'utf-16be' : undefined;
}

function isEbcdic(sample: Uint8Array): boolean {
  const plain = (text: string) => text.replace(/[^A-Za-z0-9 ,;\t\r\n]/g, '').length / sample.length;
  return plain(fromEbcdic(sample)) > 0.7 && plain(fromWindows1252(sample)) < 0.3;
}

/** Chooses a decoder from a file's first bytes. */
export function decoderFor(head: Uint8Array, note: Note): Decoder {
  const kind = OTHER_FILES.find(([mark]) => startsWith(head, mark))?.[1];
  if (kind) throw new Refusal(`The file is ${kind}, not text that can be read. ${SAVE_AGAIN}`);
  const sample = head.subarray(0, SAMPLE_BYTES);
  const order = utf16Order(sample);
  if (order) {
    note('The file was read as UTF-16.');
    const decoder = new TextDecoder(order);
    return { utf16: true, decode: (block, last) => decoder.decode(block, { stream: !last }) };
  }
  if (!isEbcdic(sample)) return new AsciiFamilyDecoder(note);
  note('The file was read as EBCDIC (code page 037).');
  return { decode: fromEbcdic };
}

const isEndMark = (code: number) => code === 0x1a || code === 0;

/** The text without the Ctrl-Z or the zero bytes that some systems put after the last line. */
export function withoutEndMarks(text: string): string {
  let end = text.length;
  while (end > 0 && isEndMark(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function refuseBinary(head: string): void {
  const sample = (withoutEndMarks(head) || head.replaceAll('\x1a', '')).slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\P{Cc}\t\n\f\r\cZ]/gu)?.length ?? 0;
  if (controls > sample.length * MOST_CONTROLS) throw new Refusal(`The file is binary, not text. ${SAVE_AGAIN}`);
}

/** A whole file's text, in any encoding that uploads may have. Throws `Refusal` when it is not text. */
export function decodeText(bytes: Uint8Array, note: Note = () => {}): string {
  const text = decoderFor(bytes, note).decode(bytes, true);
  refuseBinary(text);
  return withoutEndMarks(text).replace(/^\ufeff+/, '');
}
