import { hasAccents } from './accents.ts';
import { type Decoder, decoderFor, type Note, refuseBinary } from './decode.ts';
import { splitLines } from './lines.ts';
import { type Chunk, peek } from './streams.ts';

/** The blocks whose text is looked at to work out a file's form. */
const HEAD_BLOCKS = 2;
/** The rest is decoded in pieces that V8 need not ask the system for: it does for each string over 128 KB. */
const PIECE_BYTES = 90_000;

/** A file of text whose opening has been decoded. */
export interface TextFile {
  readonly decoder: Decoder;
  readonly opening: string;
  /** The opening's lines. */
  readonly head: readonly string[];
  /** The opening's own bytes, if they are all ASCII. */
  readonly asciiOpening: readonly Uint8Array[] | undefined;
  readonly rest: AsyncIterable<Chunk>;
}

export const lastText = (decoder: Decoder): string => decoder.decode(new Uint8Array(), true);

/** Throws `Refusal` when the file is not text. */
export async function openText(blocks: AsyncGenerator<Uint8Array>, note: Note): Promise<TextFile> {
  const [first = new Uint8Array(), ...others] = (await peek(blocks, ({ length }) => length === HEAD_BLOCKS)).head;
  const decoder = decoderFor(first, note);
  let opening = decoder.decode(first, false);
  refuseBinary(opening);
  opening = opening.replace(/^\ufeff+/, '') + others.map((block) => decoder.decode(block, false)).join('');
  if (others.length + 1 < HEAD_BLOCKS) opening += lastText(decoder);
  const bytes = [first, ...others];
  const isAscii =
    decoder.keepsAscii && !hasAccents(opening) && opening.length === bytes.reduce((sum, { length }) => sum + length, 0);
  return { decoder, opening, head: splitLines(opening), asciiOpening: isAscii ? bytes : undefined, rest: blocks };
}

export function* decodeInPieces(bytes: Uint8Array, decoder: Decoder): Generator<string> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    yield decoder.decode(bytes.subarray(at, at + PIECE_BYTES), false);
}

/** The whole file's text, in pieces. */
export async function* textsOf({ opening, rest, decoder }: TextFile): AsyncGenerator<string> {
  yield opening;
  for await (const block of rest) yield* decodeInPieces(block, decoder);
  yield lastText(decoder);
}
