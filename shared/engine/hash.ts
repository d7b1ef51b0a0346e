// FNV-1a, with a last mix so that the low bits serve as an index.

/** A seed that no file can know keeps a crafted one from piling its keys on one place. No order depends on it. */
export const HASH_SEED = (Math.random() * 2 ** 32) | 0;

/** Stands for a hash that was not worked out. The rare text that really has this one just takes the slower way. */
export const NO_HASH = 0;

export const withByte = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193);

export function withBytes(hash: number, bytes: Uint8Array, from: number, to: number): number {
  let next = hash;
  for (let at = from; at < to; at++) next = withByte(next, bytes[at] as number);
  return next;
}

export function finishHash(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}
