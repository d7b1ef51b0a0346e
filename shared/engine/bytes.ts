// This file imports nothing, so the bundler writes its numbers into the loops that run for every byte of a file.
// Declared beside those loops they would become variables, fetched and checked on each turn.

export const LINE_FEED = 10;
export const RETURN = 13;
export const BLANK = 32;
export const HASH_SIGN = 35;
export const HIGHEST_ASCII = 127;
export const ASCII_BITS = 7;

export const WORD_BYTES = 4;
export const FOUR_BLANKS = 0x20202020;
export const FOUR_HIGH_BITS = 0x80808080;
export const WINDOW_BYTES = 8;
export const WINDOWS_PER_MASK = 15;
export const FNV_PRIME = 0x01000193;
