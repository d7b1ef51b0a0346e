import fc from 'fast-check';
import { expect, it } from 'vitest';
import { amendFormat, defineLayout, not, validation } from '../../../shared/engine/index.ts';
import { screenOf } from '../../../shared/engine/screen.ts';
import { surroundingsOf } from '../../../shared/engine/surroundings.ts';
import { recordOf, rulebookFor } from '../../support/rules.ts';
import { due, dues, packOf, SCOPE, sites, WORDS } from './clubs.ts';

const id = due.student;
const tables = { sites: ['1', '0190', 'a 1', 'É9', '01900'].map((school) => ({ school, open: 'Y' })) };

function compiled(condition, format = dues) {
  const around = surroundingsOf(rulebookFor(packOf(format), { ...SCOPE, tables }), 'dues');
  const screen = screenOf([validation('1', { ...WORDS, must: condition })], around);
  return (student) => screen.text(recordOf(format, { student })) === undefined;
}

/** Every value of so many characters, without its trailing blanks, in a seeded order. */
function everyValue(alphabet, width) {
  let values = [''];
  for (let at = 0; at < width; at++) values = values.flatMap((start) => [...alphabet].map((next) => start + next));
  const [shuffled] = fc.sample(fc.shuffledSubarray(values, { minLength: values.length }), { seed: 1415, numRuns: 1 });
  return shuffled.map((value) => value.trimEnd());
}

const VALUES = everyValue('019aA- É', 4);

function expectSameValues(condition, holds) {
  const expected = VALUES.filter(holds);
  expect(expected.length).toBeGreaterThan(0);
  expect(expected.length).toBeLessThan(VALUES.length);
  expect(VALUES.filter(compiled(condition))).toEqual(expected);
}

it.each([
  /^\d{4}$/,
  /^(?!00)\d{3}a$/,
  /^(?<digit>[1-9])0{1,2}$/,
  /^([A-Za-z0-9][A-Za-z0-9 ]*)?$/,
  /^[^\]0-]+$/,
  /^.{2}$/,
  /a$/i,
  /\b1/,
  /\B-/,
  /(?<=9)\S/,
  /1{2}|9-/,
  /^(\d)\1/,
  /^(?<same>.)\k<same>/,
  /\x41/,
  /\u0061/,
  /^\p{Lu}/u,
  /[\d--[1]]/v,
])('judges every id as the pattern %s does', (pattern) => {
  expectSameValues(id.matches(pattern), (value) => pattern.test(value));
});

it.each([
  [0, 9999],
  [110, 901],
  [1000, 1999],
  [19, 19],
  [911, Number.POSITIVE_INFINITY],
])('judges every id against the range %d to %d', (low, high) => {
  expectSameValues(id.between(low, high), (value) => /^\d{4}$/.test(value) && low <= +value && +value <= high);
});

it('judges every id against a list of codes', () => {
  const codes = ['', '1', '1 a', '0190', 'É'];
  expectSameValues(id.is(...codes), (value) => codes.includes(value));
});

it('judges every id by how it opens, blanks included', () => {
  expectSameValues(id.opensWith('01', '9', 'a ', '0190', '11111'), (value) => /^(01|9|a |a$)/.test(value));
});

it('finds the ids that a table lists, and only those', () => {
  const listed = (value) => ['1', '0190', 'a 1', 'É9'].includes(value);
  expectSameValues(sites.lists({ school: id }), listed);
  expectSameValues(not(sites.lists({ school: id })), (value) => !listed(value));
});

it("keeps a range to the pack's width in a field that the agency has widened", () => {
  const fields = {
    student: { name: 'Student', at: [1, 6], key: true, type: 'id' },
    paid: { name: 'Paid', at: [7, 7] },
  };
  const wider = amendFormat(dues, { layout: defineLayout({ format: 'dues', title: 'Dues', length: 10, fields }) });
  const values = everyValue('01 ', 6);
  expect(values.filter(compiled(id.between(10, 100), wider)).sort()).toEqual(['0010', '0011', '0100']);
});

it('asks about ids that a pattern cannot tell apart only a few times', () => {
  const { test, ...condition } = id.matches(/^\d{4}$/);
  let asked = 0;
  const holds = compiled({ ...condition, test: (value) => ++asked > 0 && test(value) });
  expect(everyValue('0123456789', 4).filter(holds)).toHaveLength(10_000);
  // Once for each last digit.
  expect(asked).toBe(10);
});
