import { expect, it } from 'vitest';
import { textBlocks } from '../../../shared/files/blocks.ts';
import { guarded, unguarded } from '../../../shared/files/cells.ts';

it('gives a large text back in blocks, with its byte order mark and the characters that lie across their ends', () => {
  const text = `\ufeff${'é’😀'.repeat(30_000)}`;
  const blocks = [...textBlocks(Buffer.from(text))];
  expect(blocks.length).toBeGreaterThan(1);
  expect(blocks.join('')).toBe(text);
});

it.each(['=1', ' +1', '-1', '@a', '＝1', '＋1', '－1', '＠a', '\ta', '\ra', "'=1", "'＝1"])(
  'guards %j, and takes the guard off again',
  (value) => {
    expect(guarded(value)).toBe(`'${value}`);
    expect(unguarded(`'${value}`)).toBe(value);
  },
);
