import { formatNamedIn } from '../../shared/check/format-of-file.ts';
import type { Scope } from '../../shared/engine/context.ts';
import { type Field, valueIn } from '../../shared/engine/field.ts';
import type { Format } from '../../shared/engine/format.ts';
import { groupBy } from '../../shared/engine/grouping.ts';
import { locate } from '../../shared/engine/layout.ts';
import { bareName } from '../../shared/engine/nearest.ts';
import { type Pack, tablesOf } from '../../shared/engine/pack.ts';
import { formatsWithLayouts } from '../../shared/engine/rulebook.ts';
import { readRecords } from '../../shared/files/read.ts';
import { packFor } from '../../shared/packs/choose.ts';
import { builtInPacks } from '../../shared/packs/index.ts';
import { type Guess, type GuessRequest, LAYOUT_ROLE, type PickedFile, SKIP_ROLE, TABLE_ROLE } from './messages.ts';
import { chunksOf, referenceOf } from './picked-files.ts';

const RECORDS_PER_FILE = 200;
// What else a clerk keeps in a survey's folder, our own reports included.
const NOT_DATA = /\.(html?|json|pdf|docx?|md)$|^report(-\d+)?\.(csv|xlsx)$/i;

function roleOf({ path, file }: PickedFile, pack: Pack): string {
  if (NOT_DATA.test(file.name)) return SKIP_ROLE;
  const stem = bareName(file.name.replace(/\.[^.]*$/, ''));
  const table = tablesOf(pack).find(({ name }) => bareName(name) === stem);
  if (table) return TABLE_ROLE + table.name;
  const format = formatNamedIn(file.name, pack.formats);
  if (format && /(^|\/)layouts\/[^/]+$/i.test(path)) return LAYOUT_ROLE + format.name;
  return /(^|\/)reference\//i.test(path) ? SKIP_ROLE : (format?.name ?? '');
}

/** The state whose formats and tables the files' names spell out most. */
function likeliestPack(picks: readonly PickedFile[]): Pack {
  const score = (pack: Pack) =>
    picks
      .map((pick) => roleOf(pick, pack))
      .filter((role) => role !== SKIP_ROLE)
      .join('').length;
  return builtInPacks.reduce((best, pack) => (score(pack) > score(best) ? pack : best));
}

async function firstRecords(file: File, format: Format): Promise<string[]> {
  const texts: string[] = [];
  try {
    for await (const batch of readRecords(chunksOf(file), { format })) {
      texts.push(...batch.slice(0, RECORDS_PER_FILE).map(({ text }) => text));
      if (texts.length >= RECORDS_PER_FILE) break;
    }
  } catch {
    // The check itself will say what is wrong with the file.
  }
  return texts;
}

/** The field that goes by the part's name, or else the one that its standard check reads. */
function scopeField({ layout, rules }: Format, part: keyof Scope): Field | undefined {
  const checked = rules.find(({ id }) => id === part.toUpperCase())?.reads[0];
  return layout.fields[part] ?? (checked && locate(layout, checked));
}

/** The commonest district, year and survey among each file's first records, of those spelt as the state spells them. */
async function scopeIn(picks: readonly PickedFile[], pack: Pack): Promise<Partial<Scope>> {
  const formats = formatsWithLayouts(pack, undefined, await referenceOf(picks, pack, undefined).catch(() => undefined));
  const samples: { format: Format; text: string }[] = [];
  for (const { file, role } of picks) {
    const format = formats.find(({ name }) => name === role);
    if (format) samples.push(...(await firstRecords(file, format)).map((text) => ({ format, text })));
  }
  function commonest(part: keyof Scope): string | undefined {
    const values = samples.flatMap(({ format, text }) => {
      const field = scopeField(format, part);
      if (!field) return [];
      // Some states give the school year as the date on which it ends.
      const at = field.datePattern?.indexOf('YYYY');
      const value = at === undefined ? valueIn(text, field) : valueIn(text, field).slice(at, at + 4);
      return pack[part].pattern.test(value) ? [value] : [];
    });
    return [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0]?.[0];
  }
  return { district: commonest('district'), year: commonest('year'), survey: commonest('survey') };
}

/** Fills in whatever the clerk has not chosen and the files' names or records give away. */
export async function guess({ state, picks }: GuessRequest): Promise<Guess> {
  const pack = state === undefined ? likeliestPack(picks) : packFor(state, builtInPacks);
  const cast = picks.map((pick) => ({ ...pick, role: pick.role || roleOf(pick, pack) }));
  return { state: pack.state, roles: cast.map(({ role }) => role), scope: await scopeIn(cast, pack) };
}
