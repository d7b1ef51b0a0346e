import { closeSync, createWriteStream, openSync, readSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { formatNamedIn } from '../shared/check/format-of-file.ts';
import { InputError } from '../shared/engine/errors.ts';
import type { Format } from '../shared/engine/format.ts';
import { findFormat } from '../shared/engine/rulebook.ts';
import { inBlocks } from '../shared/files/blocks.ts';
import { BLOCK_BYTES, type Chunk } from '../shared/files/streams.ts';
import type { ReferenceFolder } from '../shared/reference/read-reference.ts';
import type { Terminal } from './terminal.ts';

export interface FileArgument {
  readonly path: string;
  /** The name that findings and receipts give. */
  readonly file: string;
  readonly format: Format;
  readonly size: number;
}

const statOrNothing = (path: string) => stat(path).catch(() => undefined);

export async function existingFile(path: string): Promise<{ size: number }> {
  const found = await statOrNothing(path);
  if (!found) throw new InputError(`There is no file ${path}.`);
  if (found.isDirectory()) throw new InputError(`${path} is a folder. Name the files in it.`);
  return found;
}

/** Reads a FILE argument: `FORMAT=path`, or a path whose name contains a format's name. */
export async function fileArgument(argument: string, formats: readonly Format[]): Promise<FileArgument> {
  const [, named, rest] = (await statOrNothing(argument)) ? [] : (/^([^=/\\]+)=(.*)$/s.exec(argument) ?? []);
  const path = rest ?? argument;
  const explicit = named === undefined ? undefined : findFormat(formats, named);
  const { size } = await existingFile(path);
  const format = explicit ?? formatNamedIn(basename(path), formats);
  if (!format) {
    throw new InputError(
      `The name of ${path} does not say which format it is. Write FORMAT=${path}; "rollbook formats" lists them.`,
    );
  }
  return { path, file: basename(path), format, size };
}

/** A file's bytes, with progress shown as they are read. Reading into memory that has been used before is far quicker. */
export async function* bytesOf({ path, file, size }: FileArgument, terminal: Terminal): AsyncGenerator<Chunk> {
  const released: Chunk[] = [];
  function newChunk(): Chunk {
    const chunk: Chunk = Object.assign(new Uint8Array(BLOCK_BYTES), { release: () => void released.push(chunk) });
    return chunk;
  }
  const descriptor = openSync(path, 'r');
  try {
    for (let done = 0; ; ) {
      const chunk = released.pop() ?? newChunk();
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      done += length;
      terminal.progress(`Reading ${file}: ${Math.min(100, Math.floor((100 * done) / size))}%`);
      yield length === chunk.length ? chunk : chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Every file below a folder, as paths relative to it with forward slashes. */
export async function filesBelow(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory());
  return files.map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/')).sort();
}

export async function referenceFolder(folder: string | undefined): Promise<ReferenceFolder> {
  if (folder !== undefined && !(await statOrNothing(folder))?.isDirectory()) {
    throw new InputError(`There is no reference folder ${folder}.`);
  }
  return {
    paths: folder === undefined ? [] : await filesBelow(folder),
    read: (path) => readFile(join(folder ?? '', path)),
  };
}

type Pieces = Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;

/** Streams a file to disk, making its folder first. */
export async function writePieces(path: string, pieces: Pieces): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await pipeline(Symbol.asyncIterator in pieces ? pieces : inBlocks(pieces), createWriteStream(path));
}

/** Streams text to a file that appears whole or not at all. */
export async function writeText(path: string, pieces: AsyncIterable<string>): Promise<void> {
  const partial = `${path}.partial`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(pieces, createWriteStream(partial));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
