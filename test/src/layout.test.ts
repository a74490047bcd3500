// Holds the tree to the shape that docs/architecture.md describes.
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { GAMES } from '../../games/registry';

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(|import )'(\.[^'?]*)['?]/g)].map(([, path]) =>
    ['.ts', '.tsx', '/index.ts', '/index.tsx', '']
      .map((ending) => posix.join(posix.dirname(file), path) + ending)
      .find((target) => existsSync(target) && statSync(target).isFile()),
  );
}

/** An import links two children of the deepest folder that holds both files. Returns the links that lie on a cycle. */
function folderCycles(imports) {
  const links = new Map();
  for (const [from, to] of imports.map((pair) => pair.map((file) => file.split('/')))) {
    const depth = from.findIndex((part, k) => part !== to[k]) + 1;
    const [a, b] = [from, to].map((parts) => parts.slice(0, depth).join('/'));
    links.set(a, (links.get(a) ?? new Set()).add(b));
  }
  const reaches = (start, goal) => {
    const seen = new Set([start]);
    for (const node of seen) for (const next of links.get(node) ?? []) seen.add(next);
    return seen.has(goal);
  };
  return [...links].flatMap(([a, ends]) => [...ends].filter((b) => reaches(b, a)).map((b) => `${a} → ${b}`));
}

test('a cycle of folders is found even where no files form one', () => {
  const imports = [
    ['src/a/one.ts', 'src/b/two.ts'],
    ['src/b/three.ts', 'src/a/deep/four.ts'],
    ['src/a/one.ts', 'games/five.ts'],
  ];
  expect(folderCycles(imports)).toEqual(['src/a → src/b', 'src/b → src/a']);
});

test('no folders import each other, not even for types', () => {
  const files = ['src', 'ai', 'games'].flatMap(sourcesIn);
  expect(folderCycles(files.flatMap((file) => importsOf(file).map((target) => [file, target])))).toEqual([]);
});

test('no screen or controller asks which game or family it has', () => {
  const ids = GAMES.map(({ id }) => id).join('|');
  const check = new RegExp(`(\\bid|game) [!=]== '(${ids})'|family [!=]== '`);
  const files = ['src/screens', 'src/controller'].flatMap(sourcesIn);
  expect(files.filter((file) => check.test(readFileSync(file, 'utf8')))).toEqual([]);
});
