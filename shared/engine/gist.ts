/**
 * What a test makes of a field's first characters, blanks included. Starts of one length with the same gist get the
 * same answer whatever follows, so a million ids need only a few answers. A boolean names a start that is settled.
 */
export type Gist = (start: string) => string | boolean;

export const codesGist =
  (codes: readonly string[]): Gist =>
  (start) =>
    codes.some((code) => code.padEnd(start.length).startsWith(start)) && start;

export const openingsGist =
  (openings: readonly string[]): Gist =>
  (start) =>
    openings.some((opening) => start.startsWith(opening)) ||
    (openings.some((opening) => opening.startsWith(start)) && start);

export const rangeGist =
  (low: number, high: number, width: number): Gist =>
  (start) => {
    // An agency's layout may have widened the field.
    if (start.length > width) return start;
    const [least, most] = [+start.padEnd(width, '0'), +start.padEnd(width, '9')];
    if (/\D/.test(start) || most < low || least > high) return false;
    return (least >= low && most <= high) || start;
  };

/** A character class, an escape, a count or one character. */
const TOKENS = /\[(?:\\.|[^\]\\])*\]|\\.|\{\d+,?\d*\}|./gs;
const MATCHES_NO_PARTICULAR_CHARACTER = /^(?:[$()*+.?^|]|\{.+)$/;
/** Back-references compare characters with each other. The rest need more than `TOKENS` to be read. */
const UNREAD_SYNTAX = /\\[\dckpPux]|\(\?[-ims]/;

/** Spells a start with one character for all those that no part of the pattern tells apart. */
export function patternGist({ source, flags }: RegExp): Gist | undefined {
  if (UNREAD_SYNTAX.test(source) || flags.includes('v')) return undefined;
  let parts: RegExp[] | undefined;
  const standIns = new Map<string, string>();
  const byOutcome = new Map<string, string>();

  function standInFor(character: string): string {
    // A blank is always told apart, because a value loses those at its end.
    parts ??= [' ', ...(source.match(TOKENS) ?? [])]
      .filter((token) => !MATCHES_NO_PARTICULAR_CHARACTER.test(token))
      .map((token) => new RegExp(token, flags));
    const outcome = parts.map((part) => part.test(character)).join();
    const standIn = byOutcome.get(outcome) ?? character;
    byOutcome.set(outcome, standIn);
    standIns.set(character, standIn);
    return standIn;
  }

  return (start) => Array.from(start, (character) => standIns.get(character) ?? standInFor(character)).join('');
}
