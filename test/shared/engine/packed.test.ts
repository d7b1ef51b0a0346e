import fc from 'fast-check';
import { expect, it } from 'vitest';
import { IntList } from '../../../shared/engine/packed.ts';

// Values are often their own index, which the list does not store, and series cross its chunks of 2,048.
const offset = fc.constantFrom(0, 0, 0, 0, 1, -7);
const step = fc.oneof(
  fc.record({ push: offset }),
  fc.record({ series: offset, by: fc.constantFrom(1, 1, 1, 0, -1), count: fc.constantFrom(0, 1, 2, 2047, 2048, 3000) }),
  fc.record({ set: offset, share: fc.nat(99) }),
);

it('holds what an array would', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const [list, plain] = [new IntList(), []];
      for (const { push, series, by, count, set, share } of steps) {
        const { length } = plain;
        if (push !== undefined) {
          list.push(length + push);
          plain.push(length + push);
        } else if (series !== undefined) {
          list.pushSeries(length + series, by, count);
          for (let index = 0; index < count; index++) plain.push(length + series + by * index);
        } else if (length > 0) {
          const index = Math.floor((length * share) / 100);
          list.set(index, index + set);
          plain[index] = index + set;
        }
      }
      expect(Array.from({ length: list.length }, (_, index) => list.at(index)).join()).toBe(plain.join());
    }),
    { seed: 1415, numRuns: 150 },
  );
});
