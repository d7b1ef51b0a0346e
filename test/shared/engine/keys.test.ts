import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NO_HASH } from '../../../shared/engine/hash.ts';
import { amendFormat, defineFormat, defineLayout } from '../../../shared/engine/index.ts';
import { copyKey, KeyHasher, keyMaker } from '../../../shared/engine/keys.ts';
import { StringIndex } from '../../../shared/engine/string-index.ts';
import { recordOf } from '../../support/rules.ts';
import { due, dues, member, members } from './clubs.ts';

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

it("hashes a record's bytes to where an index has its key, or leaves it", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'JS1122  #%'), maxLength });
  const hasher = new KeyHasher(members);
  let hashed = 0;
  fc.assert(
    fc.property(text(4), text(2), (student, level) => {
      const record = recordOf(members, member({ student, level }));
      const hash = hasher.hashOf(Buffer.from(`x\n${record}`), 2);
      if (hash === NO_HASH) return /[#%]/.test(student + level);
      const key = keyMaker(members)(record);
      const index = new StringIndex(() => key);
      index.addByHashes(Int32Array.of(hash), 0, 1, 0);
      hashed++;
      return index.find(key) === 0;
    }),
    { seed: 1415, numRuns: 300 },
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
