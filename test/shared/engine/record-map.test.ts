import fc from 'fast-check';
import { expect, it } from 'vitest';
import { valueIn } from '../../../shared/engine/field.ts';
import { hashOfText, NO_HASH } from '../../../shared/engine/hash.ts';
import { RecordMap } from '../../../shared/engine/record-map.ts';
import { PageWriter } from '../../../shared/engine/record-page.ts';

const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'01A  É’\ufeff😀'), maxLength, size: 'max' });
const LOST = [{ field: 'FTE', value: '1', rule: 'F', reason: 'Too much.' }];
const record = fc.record(
  { text: text(12), file: fc.constantFrom('b', 'a', ''), line: fc.nat(5), nulled: fc.constant(LOST) },
  { requiredKeys: ['text', 'file', 'line'], noNullPrototype: true },
);
const steps = (value) =>
  fc.array(fc.tuple(text(2), fc.option(value, { nil: undefined })), { maxLength: 150, size: 'max' });

function play(map, all) {
  return all.map(([key, value]) => [
    value === undefined ? map.delete(key) : map.set(key, value).size,
    map.has(key),
    map.get(key),
  ]);
}

it('answers as a Map does', () => {
  fc.assert(
    fc.property(steps(fc.option(record)), (all) => {
      const [packed, plain] = [new RecordMap(), new Map()];
      expect(play(packed, all)).toEqual(play(plain, all));
      expect(new Map(packed)).toEqual(plain);
      expect([...packed.keys()].map((key) => plain.get(key))).toEqual([...packed.values()]);
    }),
    { seed: 1415, numRuns: 50 },
  );
});

it('lists records by file, line and text, and reads their values in place', () => {
  const name = ({ file, line, text }) => `${file} ${line} ${text}`;
  fc.assert(
    fc.property(steps(record), fc.nat(4), fc.nat(8), (all, start, width) => {
      const [packed, plain] = [new RecordMap(), new Map()];
      play(packed, all);
      play(plain, all);
      const list = packed.inSourceOrder();
      const listed = Array.from({ length: list.length }, (_, index) => list.entryAt(index));
      expect(new Map(listed)).toEqual(plain);
      expect(listed.map(([, one]) => name(one))).toEqual([...plain.values()].map(name).sort());
      const field = { start, end: start + width };
      for (const [index, [, one]] of listed.entries()) {
        expect(list.textAt(index)).toBe(one.text);
        if (one.text.length >= field.end) expect(list.valueAt(index, field)).toBe(valueIn(one.text, field));
      }
    }),
    { seed: 1415, numRuns: 50 },
  );
});

it('keeps every record apart as it grows, through keys whose hashes must sometimes agree', () => {
  // Among this many, about ten pairs share a 32-bit hash.
  const count = 300_000;
  const keyOf = (line) => `${Math.imul(line, 0x9e3779b1) >>> 0}#${line % 7}`;
  const packed = new RecordMap();
  for (let line = 0; line < count; line++) packed.set(keyOf(line), { text: '', file: '', line });
  let right = 0;
  for (let line = 0; line < count; line++) if (packed.get(keyOf(line)).line === line) right++;
  expect([packed.size, right]).toEqual([count, count]);
});

it('holds a record longer than its blocks', () => {
  const long = { text: 'É'.repeat(300_000), file: '', line: 1 };
  expect(new RecordMap().set(long.text, long).get(long.text)).toEqual(long);
});

it('keeps the records of a run apart from those that share their hashes, and from those that are set', () => {
  const count = 5000;
  const writer = new PageWriter(8);
  const texts = Array.from({ length: count }, (_, index) => String(index).padEnd(8));
  for (const one of texts) writer.add(new DataView(Uint8Array.from(Buffer.from(one)).buffer), 0);
  const run = { page: writer.turnPage(), first: 0, line: 1, starts: new Int32Array(count) };
  const hashes = Int32Array.from(texts, (one) => hashOfText(Buffer.from(one), 8));
  hashes[3000] = hashes[7];
  hashes[4000] = NO_HASH;

  const packed = new RecordMap((one) => one);
  const stops = [];
  for (
    let index = packed.addRun(run, hashes, 0, 'run');
    index < count;
    index = packed.addRun(run, hashes, index + 1, 'run')
  ) {
    stops.push(index);
    packed.set(texts[index], { text: texts[index], file: 'run', line: index + 1 });
  }
  // Any other pair has one chance in four billion of sharing a hash.
  expect(stops).toEqual(expect.arrayContaining([3000, 4000]));
  const expected = texts.map((one, index) => [one, { text: one, file: 'run', line: index + 1 }]);
  expect([...packed]).toEqual(expected);
  expect(texts.map((one) => [one, packed.get(one)])).toEqual(expected);
});
