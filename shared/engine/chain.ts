/** V8 follows a chain faster than it indexes an array, which counts in the loops that run for every record. */
export type Chain<Item> = (Item & { readonly next: Chain<Item> }) | undefined;

/** `link` must write its object out in full. One made by a spread is slower to read. */
export function chainOf<From, Item>(
  items: readonly From[],
  link: (item: From, next: Chain<Item>, index: number) => Chain<Item>,
): Chain<Item> {
  return items.reduceRight<Chain<Item>>((next, item, index) => link(item, next, index), undefined);
}
