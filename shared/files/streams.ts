/** A source must not write again to a chunk that it has given, unless the reader has called its `release`. */
export type Chunk = Uint8Array & { readonly release?: () => void };
export type Bytes = AsyncIterable<Chunk> | Iterable<Chunk>;

/** The reader works out what a file is from its first block. */
export const BLOCK_BYTES = 1 << 18;

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0] as Uint8Array;
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Cuts bytes into blocks of one size, so that nothing further on can depend on how they arrived. */
export async function* evenBlocks(bytes: Bytes, checkSize?: (total: number) => void): AsyncGenerator<Uint8Array> {
  let block: Uint8Array | undefined;
  let filled = 0;
  let total = 0;
  for await (const chunk of bytes) {
    total += chunk.length;
    checkSize?.(total);
    for (let at = 0; at < chunk.length; ) {
      // A chunk that is just one block is passed on itself, with whatever its source has noted on it.
      const piece =
        chunk.length + filled === BLOCK_BYTES && at === 0 ? chunk : chunk.subarray(at, at + BLOCK_BYTES - filled);
      at += piece.length;
      if (piece.length === BLOCK_BYTES) block = piece;
      else {
        block ??= new Uint8Array(BLOCK_BYTES);
        block.set(piece, filled);
      }
      filled += piece.length;
      if (filled < BLOCK_BYTES) break;
      yield block;
      block = undefined;
      filled = 0;
    }
  }
  if (block) yield block.subarray(0, filled);
}

export interface Peeked<Item> {
  readonly head: readonly Item[];
  /** Every item, those of the head included. */
  readonly all: AsyncGenerator<Item>;
}

/** Looks at a stream's first items without using them up. */
export async function peek<Item>(
  stream: AsyncGenerator<Item>,
  isEnough: (head: readonly Item[]) => boolean = () => true,
): Promise<Peeked<Item>> {
  const head: Item[] = [];
  for (let next = await stream.next(); !next.done; next = await stream.next()) {
    head.push(next.value);
    if (isEnough(head)) break;
  }
  async function* all() {
    yield* head;
    yield* stream;
  }
  return { head, all: all() };
}

export const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);
