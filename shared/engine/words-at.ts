import { WORD_BYTES } from './bytes.ts';
import type { Span } from './field.ts';

/** Four bytes of a record, read as one number with the first lowest. */
export interface WordPlace {
  readonly offset: number;
  /** The bytes that lie within the field. */
  readonly mask: number;
}

/** The words that cover a field. The last may reach up to three bytes past it. */
export const wordsOf = ({ start, end }: Span): WordPlace[] =>
  Array.from({ length: Math.ceil((end - start) / WORD_BYTES) }, (_, index) => {
    const offset = start + index * WORD_BYTES;
    return { offset, mask: 0x7f7f7f7f >>> (8 * Math.max(0, offset + WORD_BYTES - end)) };
  });

/** Up to four characters of ASCII as a word, padded with blanks. */
export const wordOf = (text: string): number =>
  [...text.padEnd(WORD_BYTES)].reduce((word, character, index) => word | (character.charCodeAt(0) << (8 * index)), 0);
