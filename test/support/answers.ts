import { readFileSync } from 'node:fs';

export const answers = (name) =>
  readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const nameOf = (move) => move.toSorted((a, b) => a - b).join('–');
