import fc from 'fast-check';
import { expect, it } from 'vitest';
import { all, any, implies, not, RuleError, validation, where } from '../../../shared/engine/index.ts';
import { screenOf } from '../../../shared/engine/screen.ts';
import { surroundingsOf } from '../../../shared/engine/surroundings.ts';
import { recordOf, rulebookFor } from '../../support/rules.ts';
import { due, dues, f, members, packOf, SCOPE, sites, toDues, WORDS } from './clubs.ts';

const SITES = [
  { school: '1', open: 'Y' },
  { school: 'A', open: 'N' },
  { school: '', open: 'Y' },
];
const rulebook = rulebookFor(packOf(members, dues), { ...SCOPE, tables: { sites: SITES } });

function compiled(condition, payments = []) {
  const stored = payments.map((row, line) => [`${line}`, { text: recordOf(dues, row), file: 'dues', line }]);
  const around = surroundingsOf(rulebook, 'members', new Map([['dues', new Map(stored)]]));
  const screen = screenOf([validation('1', { ...WORDS, must: condition })], around);
  return (row) => screen.text(recordOf(members, row)) === undefined;
}

// Few characters, so that values recur and remembered answers are used. One lies beyond ASCII, and so is never remembered.
const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'001AZ aÉ'), maxLength, size: 'xsmall' });
const record = (fields) => fc.record(Object.fromEntries(fields.map(({ id, width }) => [id, text(Math.min(width, 4))])));

// One field for each way that a value test is run: remembered at four widths, and an id.
const OWN = [f.survey, f.school, f.club, f.joined, f.student];
const OTHER = [due.paid, due.month, due.student];

/** Each arbitrary gives a condition beside a plain function that says what it means. */
function leaves(fields) {
  const read = ({ format, id }, rows) => rows[format][id].trimEnd();
  const field = fc.constantFrom(...fields);
  const codes = fc.array(text(2), { maxLength: 4 });
  const on = (one, condition, holds) => [condition, (rows) => holds(read(one, rows))];
  return fc.oneof(
    fc.tuple(field, codes).map(([one, some]) => on(one, one.is(...some), (value) => some.includes(value))),
    fc.tuple(field, codes).map(([one, some]) => on(one, one.isNot(...some), (value) => !some.includes(value))),
    field.map((one) => on(one, one.isBlank(), (value) => value === '')),
    field.map((one) => on(one, one.isFilled(), (value) => value !== '')),
    field.map((one) => on(one, one.matches(/^0|A$/), (value) => value.startsWith('0') || value.endsWith('A'))),
    field.map((one) =>
      on(one, one.between(1, 10), (value) =>
        ['1', '10'].some((n) => value.length === one.width && value === n.padStart(one.width, '0')),
      ),
    ),
    fc.tuple(field, field).map(([a, b]) => [where([a, b], ([x, y]) => x < y), (rows) => read(a, rows) < read(b, rows)]),
    field.map((one) =>
      on(
        one,
        sites.lists({ school: one }, ({ open }) => open === 'Y'),
        (value) => value === '1' || value === '',
      ),
    ),
  );
}

function trees(leaf, depth) {
  if (depth === 0) return leaf;
  const part = trees(leaf, depth - 1);
  const parts = fc.array(part, { maxLength: 3 });
  const conditionsOf = (some) => some.map(([condition]) => condition);
  return fc.oneof(
    leaf,
    parts.map((some) => [all(...conditionsOf(some)), (rows) => some.every(([, holds]) => holds(rows))]),
    parts.map((some) => [any(...conditionsOf(some)), (rows) => some.some(([, holds]) => holds(rows))]),
    part.map(([condition, holds]) => [not(condition), (rows) => !holds(rows)]),
    fc.tuple(part, part).map(([[a, first], [b, second]]) => [implies(a, b), (rows) => !first(rows) || second(rows)]),
  );
}

const matches = fc.tuple(trees(leaves([...OWN, ...OTHER]), 1), fc.boolean()).map(([[condition, holds], optional]) => [
  optional ? toDues.ifPresent(condition) : toDues.has(condition),
  (rows) => {
    const own = rows.payments.filter(({ student }) => student.trimEnd() === rows.members.student.trimEnd());
    return (optional && own.length === 0) || own.some((dues) => holds({ ...rows, dues }));
  },
]);

it('agrees with a plain evaluation of the same condition', () => {
  const many = (fields, count) => fc.array(record(fields), { minLength: count, maxLength: count });
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      trees(fc.oneof(leaves(OWN), matches), 3),
      many(OWN, 20),
      many(OTHER, 12),
      ([condition, holds], rows, payments) => {
        const expected = rows.map((members) => holds({ members, payments }));
        expect(rows.map(compiled(condition, payments))).toEqual(expected);
        for (const verdict of expected) verdicts[verdict]++;
      },
    ),
    { seed: 1415, numRuns: 300 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1500);
});

it('gives the same answer each time for a pattern with the global flag', () => {
  const holds = compiled(f.student.matches(/^\d{4}$/g));
  expect(['0001', '0002', '0003'].map((student) => holds({ student }))).toEqual([true, true, true]);
});

it('stays right past the number of values that it remembers', () => {
  const holds = compiled(f.joined.satisfies((value) => value.endsWith('7')));
  const numbers = Array.from({ length: 25_000 }, (_, index) => String(index));
  expect(numbers.filter((joined) => holds({ joined }))).toHaveLength(2500);
});

it('stays right past the number of mixtures that it remembers', () => {
  const digits = (field) =>
    [...'0123456789'].flatMap((digit) => [`^${digit}`, `^.${digit}`]).map((start) => field.matches(RegExp(start)));
  const tellsAllApart = any(all(), ...digits(f.school), ...digits(f.level), ...digits(f.survey));
  const holds = compiled(all(tellsAllApart, f.survey.is('7')));
  const numbers = Array.from({ length: 20_000 }, (_, index) => String(index).padStart(5, '0'));
  const rows = numbers.map((number) => ({ school: number.slice(0, 2), level: number.slice(2, 4), survey: number[4] }));
  expect(rows.filter(holds)).toHaveLength(2000);
});

it('lets a test throw only when its rule comes to ask it', () => {
  const broken = (field) => field.satisfies(() => JSON.parse(''));
  const guarded = compiled(implies(f.club.is('GYM'), broken(f.school)));
  expect(guarded({ club: 'ART', school: '10' })).toBe(true);
  expect(() => guarded({ club: 'GYM', school: '10' })).toThrow(RuleError);
  expect(() => compiled(any(broken(f.student), f.club.is('ART')))({ club: 'ART' })).toThrow(RuleError);
});

it('asks about a short value once, however many records hold it', () => {
  const asked = [];
  const holds = compiled(f.club.satisfies((club) => asked.push(club) > 0));
  for (const club of ['ART', 'GYM', 'ART', 'ART', 'GYM']) holds({ club });
  expect(asked).toEqual(['ART', 'GYM']);
});
