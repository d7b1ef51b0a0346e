import { describe, expect, it } from 'vitest';
import { fieldsOf } from '../../../../shared/engine/layout.ts';
import { compileScreens } from '../../../../shared/engine/screen.ts';
import { michigan } from '../../../../shared/packs/mi/index.ts';
import { srsd } from '../../../../shared/packs/mi/srsd/index.ts';
import { rulebookFor, runEdits } from '../../../support/rules.ts';
import { bareRecord, PUBLISHED, put } from './published.ts';

const setting = { district: '33020', year: '2009', survey: '1' };
const screen = compileScreens(rulebookFor(michigan, setting), srsd).record;
const RECORD = put(bareRecord('A1'), 871, '1234567890');

const integer = (width) => ({
  good: ['0', '9'.repeat(width), '7'.padStart(width), '7'.padStart(width, '0')],
  bad: ['A', '-', '-1', '1.', '1 2', '1,000'],
});
const alpha = { good: ['A', 'z', "O'Neil-Ray Jr."], bad: ['1', ',', 'é', 'Lee, Jr', 'Lee3', 'Lee_'] };
const alphanumeric = { good: ['A', '9', "12 O'Hare St.-B"], bad: ['#', '12 Elm, B', '1/2', 'Peña'] };

/** What each data type takes and refuses. Values too long for a field are left out of its test. */
const VALUES = {
  pad: () => ({ good: [], bad: ['0', 'X', ' 0', '\t'] }),
  character: () => ({ good: ['A', '0', '!', '~', ' #', 'a/1'], bad: ['é', '\t', '\u007f', 'A’'] }),
  alpha: () => ({ ...alpha, good: [...alpha.good, ' Flint'] }),
  alphaLeft: () => ({ ...alpha, bad: [...alpha.bad, ' Lee'] }),
  alphanumeric: () => ({ ...alphanumeric, good: [...alphanumeric.good, '  12'] }),
  alphanumericLeft: () => ({ ...alphanumeric, bad: [...alphanumeric.bad, ' Flint'] }),
  zip: () => ({ good: ['48909', '48909-7508', 'N9A 1A1'], bad: ['48909/7508', '48909.7508'] }),
  attendance: () => ({ good: ['172/180', '  85/90', ' 85/ 90'], bad: ['85/90', '85/180', '172-180', '17.5/90'] }),
  boolean: (width) => ({
    good: ['0'.repeat(width), '1'.repeat(width), '1'.padEnd(width, '0')],
    bad: ['2'.padStart(width, '0'), 'Y'.padEnd(width, '0'), '1'.repeat(width - 1), '1'.padStart(width)],
  }),
  integer,
  numeric: integer,
  number: () => ({ good: ['99999', '  250', '12.50'], bad: ['$250', '1,000', '-5', '.'] }),
  decimal: () => ({
    good: ['1.00', '0.5', '.50', ' 1.0', '1.'],
    bad: ['1', '0100', '.', '1.0.', '1,00', '-1.0', '1. 5'],
  }),
  date: () => ({
    good: ['01/01/2009', '12/31/2008', '02/29/2008'],
    bad: [
      '02/29/2009',
      '04/31/2009',
      '13/01/2009',
      '00/00/0000',
      '1/1/2009',
      '01/01/09',
      '01012009',
      '01-01-2009',
      '2009/01/01',
    ],
  }),
};

describe('the layout', () => {
  it('has the 140 published entries, with a field for each sector', () => {
    expect(PUBLISHED).toHaveLength(140);
    expect(fieldsOf(srsd.layout).map(({ start, width }) => [start + 1, width])).toEqual(
      PUBLISHED.flatMap(({ starts, width }) => starts.map((start) => [start, width])),
    );
  });

  it('covers all 938 positions', () => {
    expect(srsd.layout.length).toBe(938);
    expect(fieldsOf(srsd.layout).reduce((sum, { width }) => sum + width, 0)).toBe(938);
  });

  it('keeps its rule ids', () => {
    expect(srsd.rules.map(({ id, kind }) => `${id} ${kind}`)).toEqual([
      'DISTRICT reject',
      'ID reject',
      ...PUBLISHED.map(({ number }) => `F${number} reject`),
      'SAME-ID exception',
      'SAME-UIC exception',
      'DUPLICATE reject',
      'LENGTH reject',
    ]);
  });
});

describe('the type checks', () => {
  it.each(PUBLISHED)('F$number holds $type', ({ number, type, width, starts }) => {
    const { good, bad } = VALUES[type](width);
    const fitting = (values) => values.filter((value) => value.length <= width);
    const failed = (start, value) =>
      (screen.text(put(RECORD, start, value.padEnd(width))) ?? [])
        .map(({ id }) => id)
        .filter((id) => id !== 'DISTRICT');
    expect(fitting(bad)).not.toEqual([]);
    for (const start of starts) {
      for (const value of fitting(['', ...good])) expect(failed(start, value), value).toEqual([]);
      for (const value of fitting(bad)) expect(failed(start, value), value).toEqual([`F${number}`]);
    }
  });

  it('judges sectors apart, and shows each in the finding', async () => {
    const student = { district: '33020', student: 'A1' };
    const rows = [
      { ...student, programService1: '1', programService3: '194' },
      { ...student, student: 'A2', programService1: '110', programService2: '1O4' },
    ];
    const { findings } = await runEdits(michigan, setting, [['srsd', rows]]);
    expect(findings).toMatchObject([
      {
        rule: 'F42',
        line: 2,
        values: { 'Program Service Code 1': '110', 'Program Service Code 2': '1O4', 'Program Service Code 3': '' },
      },
    ]);
  });
});

describe('districts and ids', () => {
  const record = (student, uic, district = '33020') => ({ district, student, uic });

  it.each([
    ['the sending district', [record('A1', '1')], []],
    ['another district', [record('A1', '1', '33021')], ['1 DISTRICT']],
    ['no district', [record('A1', '1', '')], ['1 DISTRICT']],
    ['either id alone', [record('A1', ''), record('A2', ''), record('', '1'), record('', '2')], []],
    ['neither id', [record('', '')], ['1 ID']],
    ['both ids repeated', [record('A1', '1'), record('A1', '1')], ['2 DUPLICATE']],
    ['a student id repeated', [record('A1', ''), record('A1', '1')], ['1 SAME-ID', '2 SAME-ID']],
    ['a UIC repeated', [record('A1', '1'), record('A2', '1'), record('A3', '2')], ['1 SAME-UIC', '2 SAME-UIC']],
  ])('%s', async (_name, rows, expected) => {
    const { findings } = await runEdits(michigan, setting, [['srsd', rows]]);
    expect(findings.map(({ line, rule }) => `${line} ${rule}`)).toEqual(expected);
  });

  it("lets a later file take the place of a student's record", async () => {
    const file = (grade) => ['srsd', [{ ...record('A1', '1'), grade }]];
    const { decisions } = await runEdits(michigan, setting, [file('03'), file('04')]);
    expect(decisions[1]).toMatchObject({ added: 0, changed: 1, rejected: 0 });
  });
});
