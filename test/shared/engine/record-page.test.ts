import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PageWriter, spellRecord } from '../../../shared/engine/record-page.ts';

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const add = (writer, text) => writer.add(viewOf(Buffer.from(`\n${text}\n`, 'latin1')), 1);

function textsIn(page) {
  const bytes = Buffer.alloc(page.length);
  return Array.from(page.firstSlots, (_, index) => {
    spellRecord(page, index, bytes, viewOf(bytes), 0);
    return bytes.toString('latin1');
  });
}

// A mask covers 120 bytes.
it.each([8, 13, 120, 121, 160, 700])('gives back every printable record of %i bytes, and takes no other', (length) => {
  const change = fc.tuple(fc.nat(length - 1), fc.constantFrom(...' 0Az~ 0Az~ 0Az~\0\t\n\x1f\x80\xff'));
  const record = fc
    .array(change, { maxLength: 4 })
    .map((changes) =>
      changes.reduce((text, [at, to]) => text.slice(0, at) + to + text.slice(at + 1), 'Z'.repeat(length)),
    );
  const writer = new PageWriter(length);
  fc.assert(
    fc.property(fc.array(record, { maxLength: 30, size: 'max' }), (texts) => {
      const printable = texts.filter((text) => /^[ -~]*$/.test(text));
      expect(texts.filter((text) => add(writer, text))).toEqual(printable);
      expect(textsIn(writer.turnPage())).toEqual(printable);
    }),
    { seed: 1415, numRuns: 40 },
  );
});

it('keeps of a record only a mask and the four-byte words in which it differs from the first', () => {
  const writer = new PageWriter(32);
  for (const id of ['1', '2', '3']) add(writer, id.padEnd(32, 'Z'));
  expect(writer.turnPage().slots).toHaveLength(1 + 8 + 2 * (1 + 1));
});
