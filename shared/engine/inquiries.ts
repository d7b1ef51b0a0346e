import { compile, type Surroundings } from './compile.ts';
import { type Condition, fieldsReadBy } from './conditions.ts';
import { groupBy } from './grouping.ts';
import { Sieve } from './sieve.ts';
import { ValueClasses } from './value-classes.ts';

/** Values that are longer, or that are ids, hardly repeat. */
const WIDEST_REMEMBERED = 14;

/** The ways to answer parts of some conditions from a record's bytes. */
export interface Inquiries {
  /** Each with the conditions that its answers are to. */
  readonly probes: readonly { readonly probe: ValueClasses; readonly leaves: readonly Condition[] }[];
  readonly sieves: ReadonlyMap<Condition, Sieve>;
}

/** The conditions on fields, leaving out those that read a counterpart. */
function leavesOf(condition: Condition): Condition[] {
  if (condition.op === 'value' || condition.op === 'values') return [condition];
  return condition.op === 'match' ? [] : condition.of.flatMap(leavesOf);
}

const gistOf = (leaf: Condition) => (leaf.op === 'value' ? leaf.gist : undefined);

function valueClassesOf(leaves: readonly Condition[], around: Surroundings): ValueClasses {
  const tests = leaves.map((leaf) => compile(leaf, around));
  const gists = leaves.flatMap((leaf) => gistOf(leaf) ?? []);
  return new ValueClasses({
    fields: fieldsReadBy(leaves[0] as Condition).map(around.place),
    gists: gists.length === leaves.length ? gists : undefined,
    answer(text) {
      const answers: (boolean | undefined)[] = [];
      for (const test of tests) {
        try {
          answers.push(Boolean(test(text, '')));
        } catch {
          // Its rule may never ask about this value. If it does, it throws then.
          answers.push(undefined);
        }
      }
      return answers;
    },
  });
}

export function inquiriesInto(conditions: readonly Condition[], around: Surroundings): Inquiries {
  const sieves = new Map<Condition, Sieve>();
  const remembered: { leaf: Condition; group: string }[] = [];
  for (const leaf of new Set(conditions.flatMap(leavesOf))) {
    const fields = fieldsReadBy(leaf).map(around.place);
    const width = fields.reduce((sum, field) => sum + field.width, 0);
    const repeats = width <= WIDEST_REMEMBERED && fields.every(({ type }) => type !== 'id');
    const ids = String(fields.map(({ id }) => id));
    if (!repeats && gistOf(leaf)) remembered.push({ leaf, group: `gist of ${ids}` });
    else if (!repeats && leaf.op === 'values' && leaf.among)
      sieves.set(leaf, new Sieve(fields, leaf.among(around.context)));
    else if (width > 0 && width <= WIDEST_REMEMBERED) remembered.push({ leaf, group: ids });
  }
  const groups = [...groupBy(remembered, ({ group }) => group).values()].map((all) => all.map(({ leaf }) => leaf));
  return { probes: groups.map((leaves) => ({ probe: valueClassesOf(leaves, around), leaves })), sieves };
}
