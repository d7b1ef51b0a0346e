import { type Field, valueIn } from './field.ts';
import type { Format } from './format.ts';
import { fieldsOf } from './layout.ts';

export const KEY_SEPARATOR = '#';

/**
 * The key fields in the order that keys use: the person first, so that one person's records lie together,
 * then by id, so that moving a field in the layout changes no key.
 */
export function keyFields({ layout, person }: Format): Field[] {
  const rank = (field: Field) => (field.id === person?.id ? '' : field.id);
  return fieldsOf(layout)
    .filter((field) => field.key)
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

/** Stands for a key with nothing in it, which DynamoDB would refuse. No value is escaped to this. */
const BLANK_KEY = '%';

/** Keeps a separator inside a value from making two keys one. */
const escaped = (value: string) =>
  value.includes(KEY_SEPARATOR) || value.includes('%') ? percentEncoded(value) : value;
const percentEncoded = (value: string) => value.replaceAll('%', '%25').replaceAll(KEY_SEPARATOR, '%23');

/** Where each part of a key lies, and the form in which the key spells it if that is not as sent. */
export function keyParts(format: Format) {
  const forms = [...(format.keyForms ?? []), ...(format.slot ? [format.slot] : [])];
  return keyFields(format).map(({ id, start, end }) => ({
    start,
    end,
    form: forms.find(({ field }) => field.id === id)?.of,
  }));
}

/** Makes the function that gives a record's key. Keys are stored, so their spelling is part of the storage format. */
export function keyMaker(format: Format): (text: string) => string {
  const parts = keyParts(format);
  const spell = (value: string, form?: (value: string) => string) => escaped(form ? form(value) : value);
  return (text) => parts.map((part) => spell(valueIn(text, part), part.form)).join(KEY_SEPARATOR) || BLANK_KEY;
}

/** The key of the nth further record with the same key fields, in a format that keeps duplicates. */
export const copyKey = (key: string, copy: number): string => (copy === 0 ? key : `${key}${KEY_SEPARATOR}${copy}`);
