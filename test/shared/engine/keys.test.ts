import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NO_HASH } from '../../../shared/engine/hash.ts';
import { amendFormat, defineFormat, defineLayout } from '../../../shared/engine/index.ts';
import { KeyHasher } from '../../../shared/engine/key-hasher.ts';
import { copyKey, keyMaker } from '../../../shared/engine/keys.ts';
import { StringIndex } from '../../../shared/engine/string-index.ts';
import { recordOf } from '../../support/rules.ts';
import { due, dues, f, member, members } from './clubs.ts';

const keyOf = (format, values) => keyMaker(format)(recordOf(format, values));

it('spells a stored key as the person, then the other key fields by id, with a slot for its value', () => {
  expect(keyOf(members, member({ level: 'S2', club: 'GYM' }))).toBe('0001#01#S#1#2024');
  expect(keyOf(dues, { student: '1', month: '09' })).toBe('09#1');
});

it('gives one key to the spellings that a format counts as equal', () => {
  const lenient = amendFormat(dues, { keyForms: [{ field: due.month, of: (month) => month || '00' }] });
  expect(keyOf(lenient, { month: '' })).toBe(keyOf(lenient, { month: '00' }));
  expect(keyOf(dues, { month: '' })).not.toBe(keyOf(dues, { month: '00' }));
});

it('never gives an empty key, which DynamoDB would refuse', () => {
  const student = { name: 'Student', at: [1, 4], key: true };
  const layout = defineLayout({ format: 'ids', title: 'Ids', length: 4, fields: { student } });
  const keys = ['', '%'].map((id) => keyOf(defineFormat({ layout, rules: [] }), { student: id }));
  expect(keys).toEqual(['%', '%25']);
});

const wideKey = defineFormat({
  layout: defineLayout({
    format: 'ids',
    title: 'Ids',
    length: 11,
    fields: { student: { name: 'Student', at: [1, 11], key: true } },
  }),
  rules: [],
});
const respelt = (field, of) => amendFormat(members, { keyForms: [{ field, of }] });

it.each([
  ['with a slot', members],
  ['with a longer spelling', respelt(f.district, (district) => `District ${district}  `)],
  [
    'with a wide field respelt',
    amendFormat(wideKey, { keyForms: [{ field: wideKey.layout.fields.student, of: (id) => id.slice(3) || '0' }] }),
  ],
  ['with a wide field', wideKey],
])("hashes a record's bytes to where an index has its key, or leaves it: %s", (_, format) => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'JS11223344$"&     #%'), maxLength, size: 'max' });
  const hasher = new KeyHasher(format);
  let hashed = 0;
  fc.assert(
    fc.property(text(format.layout.fields.student.width), text(2), (student, level) => {
      const record = recordOf(format, format.name === members.name ? member({ student, level }) : { student });
      const bytes = Uint8Array.from(Buffer.from(`x\n${record}\né`));
      const hash = hasher.hashOf(bytes, new DataView(bytes.buffer), 2);
      if (hash === NO_HASH) return true;
      const key = keyMaker(format)(record);
      const index = new StringIndex(() => key);
      index.addByHashes(Int32Array.of(hash), 0, 1, 0);
      hashed++;
      return index.find(key) === 0;
    }),
    { seed: 1415, numRuns: 400 },
  );
  expect(hashed).toBeGreaterThan(100);
});

it('never gives one key to different values or copies, whatever they hold', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('#', '%', '2', '3', '1'), maxLength });
  const triple = fc.tuple(text(2), text(4), fc.nat(2));
  const distinct = fc.uniqueArray(triple, {
    minLength: 300,
    maxLength: 300,
    selector: (values) => JSON.stringify(values),
  });
  fc.assert(
    fc.property(distinct, (all) => {
      const keys = all.map(([month, student, copy]) => copyKey(keyOf(dues, { month, student }), copy));
      expect(new Set(keys).size).toBe(all.length);
    }),
    { seed: 1415, numRuns: 10 },
  );
});
