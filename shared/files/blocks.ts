const BLOCK_LENGTH = 1 << 16;

/** Gathers many small strings into blocks of UTF-8, because a write per line is far slower than the line itself. */
export function* inBlocks(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let pending = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') pending += piece;
    if (typeof piece === 'string' && pending.length < BLOCK_LENGTH) continue;
    if (pending) yield encoder.encode(pending);
    pending = '';
    if (typeof piece !== 'string') yield piece;
  }
  if (pending) yield encoder.encode(pending);
}

/** UTF-8 as text, a block at a time, because a large file is more than one string can hold. */
export function* textBlocks(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for (let at = 0; at < bytes.length; at += BLOCK_LENGTH)
    yield decoder.decode(bytes.subarray(at, at + BLOCK_LENGTH), { stream: at + BLOCK_LENGTH < bytes.length });
}
