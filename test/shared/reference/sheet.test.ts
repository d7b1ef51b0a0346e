import { expect, it } from 'vitest';
import { readSheet } from '../../../shared/reference/sheet.ts';

const rowsOf = (text, columns) =>
  readSheet('t.csv', Buffer.from(text), columns).map(({ line, cells }) => [line, cells]);

it('takes no header for a row, even where a heading is a number', () => {
  expect(rowsOf('School,2024\n0021,7\nschool,2024\n', { school: {}, 2024: {} })).toEqual([
    [2, { school: '0021', 2024: '7' }],
  ]);
});

it('finds a header below any number of empty rows, and counts the lines inside quotes', () => {
  const text = `${',\n'.repeat(80)}school,name\n0021,"Two\nlines"\n0031,One\n`;
  expect(rowsOf(text, { school: {}, name: {} })).toEqual([
    [82, { school: '0021', name: 'Two\nlines' }],
    [84, { school: '0031', name: 'One' }],
  ]);
});
