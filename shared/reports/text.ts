/** Shows control and direction characters as escapes, so that a user's text cannot steer a terminal or a mail header. */
export function plainText(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '');

/** Such as "Aug 7, 2015, 4:05 PM EDT". */
export function timeInZone(time: Date | string, timeZone: string): string {
  const parts = { year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const;
  return new Date(time).toLocaleString('en-US', { ...parts, timeZone, timeZoneName: 'short' }).replace(/\s/g, ' ');
}

/** Lines in which each column is as wide as its widest cell. Numbers are set to the right. */
export function alignedRows(rows: readonly (readonly (string | number)[])[]): string[] {
  const shown = (cell: string | number) => (typeof cell === 'number' ? cell.toLocaleString('en-US') : plainText(cell));
  const widths: number[] = [];
  const numeric: boolean[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, shown(cell).length);
      numeric[column] ||= typeof cell === 'number';
    });
  }
  const padded = (cell: string | number, column: number) =>
    numeric[column] ? shown(cell).padStart(widths[column] ?? 0) : shown(cell).padEnd(widths[column] ?? 0);
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
