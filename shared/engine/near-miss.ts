import type { Test } from './compile.ts';
import { type Field, valueIn, withValue } from './field.ts';

const FOREIGN_TWINS = 'АВСЕНІЈКМОРЅТХУΑΒΕΖΗΙΚΜΝΟΡΤΥΧ';
const LATIN_LETTERS = 'ABCEHIJKMOPSTXYABEZHIKMNOPTYX';

const latin = (letter: string) => LATIN_LETTERS[FOREIGN_TWINS.indexOf(letter.toUpperCase())] ?? letter;

/** Slips that are hard to see on a screen. They stay errors; the message only says what to look for. */
const SLIPS: readonly { found: RegExp; meant: (character: string) => string; says: string }[] = [
  { found: /[a-z]/g, meant: (letter) => letter.toUpperCase(), says: 'is in lower case, and codes are in capitals' },
  { found: /[^ -~]/g, meant: latin, says: 'has a Greek or Cyrillic letter that only looks like a Latin one' },
  { found: /o/gi, meant: () => '0', says: 'has the letter O where the look-alike digit 0 belongs' },
  { found: /[Il]/g, meant: () => '1', says: 'has the letter I or l where the look-alike digit 1 belongs' },
  { found: /0/g, meant: () => 'O', says: 'has the digit 0 where the look-alike letter O belongs' },
];

/** `mended` with nonsense in each place where it differs from `value`. */
const spoilt = (value: string, mended: string) =>
  mended.replace(/./gs, (letter, at) => (letter === value[at] ? letter : '?'));

function holdsWith(holds: Test, text: string, field: Field, value: string): boolean {
  try {
    return holds(withValue(text, field, value), '');
  } catch {
    // Nobody sent this value, so a rule that cannot take it is no reason to fail the run.
    return false;
  }
}

/** Says so when a rule fails only because of a lower-case or look-alike character in one of its fields. */
export function nearMiss(text: string, fields: readonly Field[], holds: Test): string | undefined {
  for (const field of fields) {
    const value = valueIn(text, field);
    // Two or more digits were meant as a number, even where letters belong.
    if (/^\d{2,}$/.test(value)) continue;
    for (const { found, meant, says } of SLIPS) {
      if (value.search(found) < 0) continue;
      const mended = value.replace(found, meant);
      if (mended === value) continue;
      if (!holdsWith(holds, text, field, mended)) continue;
      // A rule that bars a code is silenced by any change to it, which is no sign of a slip.
      if (!holdsWith(holds, text, field, spoilt(value, mended))) return `${field.name} ${says}.`;
    }
  }
  return undefined;
}
