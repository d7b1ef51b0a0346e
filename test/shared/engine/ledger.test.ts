import { describe, expect, it } from 'vitest';
import { decideFile } from '../../../shared/engine/decide.ts';
import { amendFormat, exception, recordValues, reject } from '../../../shared/engine/index.ts';
import { recordOf, rulebookFor, runEdits } from '../../support/rules.ts';
import { due, dues, f, member, members, membersWith, packOf, SCOPE, sites, verdicts, WORDS } from './clubs.ts';

/** "A1 C2/J2 D1//BAD" is three records, each a transaction code and student, then a level and a club. */
const file = (records: string) =>
  records.split(' ').map((record) => {
    const [head, level, club] = record.split('/');
    const student = head.slice(1).padStart(4, '0');
    return member({ transaction: head[0].replace('_', ''), student, level: level || 'J1', club: club || 'ART' });
  });

async function load(original, later?, mode = 'update', format = members) {
  const files = [original, later].filter(Boolean).map((rows) => (typeof rows === 'string' ? file(rows) : rows));
  const result = await runEdits(
    packOf(format),
    { ...SCOPE, limits: { maxDeleteShare: 1 } },
    files.map((rows, index) => [format.name, rows, index === 0 ? 'original' : mode]),
  );
  const records = [...result.datasets.get(format.name).values()];
  const rows = records.map(({ text }) => recordValues(format.layout, text));
  const stored = rows
    .map(({ student, level, club }) => `${Number(student)}/${level}/${club}`)
    .sort()
    .join(' ');
  const decision = result.decisions.at(-1);
  expect(decision.accepted + decision.rejected).toBe(files.at(-1).length);
  return { ...result, decision, records, rows, stored, verdicts: verdicts(decision) };
}

describe('an original file', () => {
  it.each([
    ['loads adds', 'A1 A2', '', '1/J1/ART 2/J1/ART'],
    ['returns A for a bad add, and loads the rest', 'A1//BAD A2', '1:A:2', '2/J1/ART'],
    ['returns X for a repeat, under the duplicate rule', 'A1 A1//GYM', '2:X:DUPLICATE', '1/J1/ART'],
    ['returns A for a repeat with another fault', 'A1 A1//BAD', '2:A:2,DUPLICATE', '1/J1/ART'],
    ['gives a key to the first record that passes', 'A1//BAD A1//GYM', '1:A:2', '1/J1/GYM'],
    [
      'rejects changes and deletes, as C and D',
      'A1 C1 D1 C2',
      '2:C:TRANSACTION 3:D:TRANSACTION 4:C:TRANSACTION',
      '1/J1/ART',
    ],
    ['echoes any other code', 'Q1 _2 a3', '1:Q:TRANSACTION 2::TRANSACTION 3:a:TRANSACTION', ''],
    ['lists every rule that a record fails', 'Qxxxx//BAD', '1:Q:1,2,TRANSACTION', ''],
    ['fills each slot once', 'A1/J1 A1/S1 A1/J2', '3:X:DUPLICATE', '1/J1/ART 1/S1/ART'],
  ])('%s', async (_name, records, verdicts, stored) => {
    expect(await load(records)).toMatchObject({ verdicts, stored });
  });

  it('tells a repeat which line took its key', async () => {
    expect((await load('A2 A1 A1')).findings[0].message).toContain('Line 2');
  });
});

describe('a batch update of one stored record', () => {
  it.each([
    ['adds and changes', 'A2 C1//GYM', '', '1/J1/GYM 2/J1/ART'],
    ['deletes', 'D1', '', ''],
    ['cites the transaction rule for a key stored before', 'A1//GYM', '1:X:TRANSACTION', '1/J1/ART'],
    ['still does after a change', 'C1//GYM A1', '2:X:TRANSACTION', '1/J1/GYM'],
    ['cites the duplicate rule for a key that it added', 'A2 A2', '2:X:DUPLICATE', '1/J1/ART 2/J1/ART'],
    ['and for one that it deleted and added', 'D1 A1//GYM A1', '3:X:DUPLICATE', '1/J1/GYM'],
    ['returns A when a stored key is not the only fault', 'A1//BAD', '1:A:2,TRANSACTION', '1/J1/ART'],
    ['returns B for a change that only lacks its record', 'C2', '1:B:TRANSACTION', '1/J1/ART'],
    ['returns C for a change with any other fault', 'C1//BAD C2//BAD', '1:C:2 2:C:2,TRANSACTION', '1/J1/ART'],
    ['returns D for every failed delete', 'D2 Dxxxx', '1:D:TRANSACTION 2:D:1,TRANSACTION', '1/J1/ART'],
    ['takes a delete and then an add', 'D1 A1//GYM', '', '1/J1/GYM'],
    ['gives X to an add ahead of its delete', 'A1//GYM D1', '1:X:TRANSACTION', ''],
    ['lets the last of two changes stand', 'C1//GYM C1//ZOO', '', '1/J1/ZOO'],
    ['changes and deletes what it has just added', 'A2 C2//GYM A3 D3', '', '1/J1/ART 2/J1/GYM'],
    ['finds nothing after a delete', 'D1 C1 D1', '2:B:TRANSACTION 3:D:TRANSACTION', ''],
    ['refuses another value for a filled slot', 'A1/J2', '1:X:DUPLICATE', '1/J1/ART'],
    [
      'changes and deletes only the stored value of a slot',
      'C1/J2 D1/J2',
      '1:B:TRANSACTION 2:D:TRANSACTION',
      '1/J1/ART',
    ],
    ['moves a record within its slot by delete and add', 'D1/J1 A1/J2', '', '1/J2/ART'],
    ['does not edit the other fields of a delete', 'D1//BAD', '', ''],
  ])('%s', async (_name, records, verdicts, stored) => {
    expect(await load('A1', records)).toMatchObject({ verdicts, stored });
  });

  it('holds a delete to its district, year and survey', async () => {
    const stray = member({ transaction: 'D', district: '02', year: '2023', survey: '2' });
    expect((await load('A1', [stray])).verdicts).toBe('1:D:DISTRICT,YEAR,SURVEY,TRANSACTION');
  });

  it('does not look a delete up in a table, unless the rule asks to', async () => {
    const listed = { ...WORDS, must: sites.lists({ school: f.level }) };
    const format = membersWith(reject('3', listed), reject('4', { ...listed, onDelete: true }));
    const { decisions } = await runEdits(packOf(format), { ...SCOPE, tables: { sites: [] } }, [
      ['members', file('D1'), 'update'],
    ]);
    expect(verdicts(decisions[0])).toBe('1:D:TRANSACTION,4');
  });

  it('replaces the whole record on a change, and stores it as an add with its source', async () => {
    const change = member({ transaction: 'C', school: '', errorCodes: '2 TR' });
    const { rows, records } = await load('A1', [...file('C9'), change]);
    expect(rows).toMatchObject([{ school: '', transaction: 'A', errorCodes: '' }]);
    expect(records).toMatchObject([{ file: 'file2', line: 2 }]);
  });

  it('counts its net effect', async () => {
    const { decision } = await load('A1 A2 A3 A4', 'C1 C2//GYM D3 D4 A4 A5 A6 D6');
    expect(decision).toMatchObject({ accepted: 8, added: 1, changed: 1, deleted: 1 });
    expect(decision.changes.size).toBe(3);
  });
});

describe('a replace of two stored records', () => {
  it.each([
    ['makes the stored set its own', 'A1//GYM A3', '', '1/J1/GYM 3/J1/ART', [1, 1, 1]],
    ['changes nothing when sent again', 'A1 A2', '', '1/J1/ART 2/J1/ART', [0, 0, 0]],
    ["keeps a rejected record's stored version", 'A1//BAD A3', '1:A:2', '1/J1/ART 3/J1/ART', [1, 0, 1]],
    ['moves a record within its slot', 'A1/J2 A2', '', '1/J2/ART 2/J1/ART', [0, 1, 0]],
    ['rejects a repeat', 'A1//GYM A1 A2', '2:X:DUPLICATE', '1/J1/GYM 2/J1/ART', [0, 1, 0]],
    ['rejects a delete', 'A1 D2', '2:D:TRANSACTION', '1/J1/ART 2/J1/ART', [0, 0, 0]],
    ['takes a change only of a stored record', 'C1//GYM C3', '2:B:TRANSACTION', '1/J1/GYM', [0, 1, 1]],
  ])('%s', async (_name, records, verdicts, stored, [added, changed, deleted]) => {
    expect(await load('A1 A2', records, 'replace')).toMatchObject({
      verdicts,
      stored,
      decision: { added, changed, deleted },
    });
  });
});

describe('what the reader or the caller objects to', () => {
  const decide = (marks, records, options = {}) =>
    decideFile({
      rulebook: rulebookFor(packOf(members), SCOPE),
      format: members,
      file: 'file',
      mode: 'update',
      stored: new Map(),
      records: [file(records).map((row, index) => ({ line: index + 1, text: recordOf(members, row), ...marks }))],
      ...options,
    }).then(verdicts);
  const why = { detail: 'The line is too short.' };

  it('rejects a record that does not fit, with its length first', async () => {
    expect(await decide({ fault: why }, 'A1 A2//BAD C3')).toBe('1:A:LENGTH 2:A:LENGTH,2 3:C:LENGTH,TRANSACTION');
  });

  it('reports a doubt only beside a bad value, so that X and B keep their meaning', async () => {
    expect(await decide({ doubt: why }, 'A1 A2//BAD _3 A1 C4')).toBe(
      '2:A:LENGTH,2 3::LENGTH,TRANSACTION 4:X:DUPLICATE 5:B:TRANSACTION',
    );
  });

  it('rejects the sound records that a veto objects to', async () => {
    const rule = members.rules.find(({ id }) => id === '2');
    const veto = (key) => (key === '0002#01#J#1#2024' ? [rule] : undefined);
    expect(await decide({}, 'A1 A2 D1 A3', { veto })).toBe('2:A:2');
  });
});

describe('a format with no transaction codes', () => {
  const payments = (text) => text.split(' ').map((one) => ({ student: one[0], paid: one[1] }));
  const paidBy = ({ rows }) =>
    rows
      .map(({ student, paid }) => student + paid)
      .sort()
      .join(' ');
  const keeping = amendFormat(dues, {
    keepsDuplicates: true,
    remove: ['DUPLICATE'],
    add: [exception('2', { ...WORDS, must: due.paid.is('Y') })],
  });

  it('adds or changes, whichever applies', async () => {
    const result = await load(payments('1N 2N'), payments('1Y 3Y'), 'update', dues);
    expect(paidBy(result)).toBe('1Y 2N 3Y');
    expect(result.decision).toMatchObject({ added: 1, changed: 1, deleted: 0 });
  });

  it('rejects a repeat within a file', async () => {
    expect((await load(payments('1N 1Y 2?'), undefined, 'update', dues)).verdicts).toBe('2:X:DUPLICATE 3:A:1');
  });

  it('keeps every copy when it keeps duplicates, until a replace', async () => {
    expect(paidBy(await load(payments('1N 1? 1Y 1Y'), undefined, 'update', keeping))).toBe('1N 1Y 1Y');
    const replaced = await load(payments('1N 1Y 1Y'), payments('1N 1Y'), 'replace', keeping);
    expect(replaced.decision).toMatchObject({ added: 0, changed: 0, deleted: 1 });
  });

  it("gives a copy's findings the key that the copy is stored under", async () => {
    const { findings, datasets } = await load(payments('1Y 1N 1N'), undefined, 'update', keeping);
    expect(findings.map(({ key }) => datasets.get('dues').get(key).line)).toEqual([2, 3]);
  });
});

it('changes and deletes in file order when a format with transaction codes keeps duplicates', async () => {
  const keeping = amendFormat(members, { keepsDuplicates: true, remove: ['DUPLICATE'] });
  const result = await load('A1 A2', 'C1//GYM C1//ZOO D2 A2//GYM A3 A3', 'update', keeping);
  expect(result).toMatchObject({ verdicts: '', stored: '1/J1/ZOO 2/J1/GYM 3/J1/ART 3/J1/ART' });
  expect(result.decision).toMatchObject({ added: 2, changed: 2, deleted: 0 });
});
