// A text is hashed four bytes at a time, part by part between its hash signs. Words of blanks are passed over, so a
// key's hash can be had straight from its fields, untrimmed and unjoined.
import { BLANK, FOUR_BLANKS, HASH_SIGN, WORD_BYTES } from './bytes.ts';

/** A seed that no file can know keeps a crafted one from piling its keys on one place. No order depends on it. */
export const HASH_SEED = (Math.random() * 2 ** 32) | 0;

/** Stands for a hash that was not worked out. The rare text that really has this one just takes the slower way. */
export const NO_HASH = 0;

export function withWord(hash: number, word: number): number {
  if (word === FOUR_BLANKS) return hash;
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function finishHash(hash: number): number {
  const mixed = Math.imul(hash, 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

export function hashOfText(utf8: Uint8Array, length: number): number {
  let hash = HASH_SEED;
  let word = FOUR_BLANKS;
  let filled = 0;
  for (let at = 0; at <= length; at++) {
    const byte = at < length ? (utf8[at] as number) : HASH_SIGN;
    if (byte !== HASH_SIGN) word ^= (byte ^ BLANK) << (8 * filled++);
    if (byte !== HASH_SIGN && filled < WORD_BYTES) continue;
    hash = withWord(hash, word);
    if (byte === HASH_SIGN) hash = (hash + 1) | 0;
    word = FOUR_BLANKS;
    filled = 0;
  }
  return finishHash(hash);
}
