import { spawn, spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { closeSync, existsSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { LIMITS } from '../../games/limits';
import { range } from '../../games/lists';
import { replay } from '../../games/record';
import { Commentary } from '../../src/cli/commentary';
import { entriesIn } from '../../src/cli/entries';
import { openInput } from '../../src/cli/input';
import { LineSplitter } from '../../src/cli/line-splitter';
import { Scheduler } from '../../src/cli/scheduler';
import { verdictOn } from '../../src/cli/summary';
import { scratchFolder } from '../browser/server';
import { runs, square } from '../support/boards';
import { triarena } from '../support/cli';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function all(blocks) {
  const items = [];
  for await (const block of blocks) items.push(...block);
  return items;
}

const [K4, K5, RECORD] = ['C~', 'D~{', JSON.stringify(square)];

describe('lines', () => {
  test('are the same however the bytes are cut, in UTF-8 and UTF-16', () => {
    const text = '\ufeff>>graph6<<\r\nZürich 𝔸\r\n\r\n```\n  two \rthree';
    fc.assert(
      fc.property(fc.constantFrom('utf8', 'utf16le'), fc.integer({ min: 2, max: 20 }), (encoding, size) => {
        const [bytes, splitter] = [Buffer.from(text, encoding), new LineSplitter()];
        const lines = range(Math.ceil(bytes.length / size)).flatMap((k) =>
          splitter.push(bytes.subarray(k * size, (k + 1) * size)),
        );
        expect([...lines, ...splitter.end()]).toEqual([
          { number: 2, content: 'Zürich 𝔸' },
          { number: 5, content: 'two' },
          { number: 6, content: 'three' },
        ]);
      }),
      runs(40),
    );
  });

  test('that are not UTF-8 get a note, unless the code page is named', () => {
    const read = (codePage) => new LineSplitter(codePage).push(Uint8Array.of(0x41, 0xc4, 10))[0];
    expect(read()).toMatchObject({ content: 'AÄ', note: { text: expect.stringContaining('Windows-1252') } });
    expect(read('windows-1251')).toEqual({ number: 1, content: 'AД' });
  });

  test('are each held to the size limit, and their file is not', async () => {
    const padded = `${RECORD}${' '.repeat(LIMITS.fileBytes / 16)}\n`;
    const long = file('long.jsonl', `${padded.repeat(2)}${'x'.repeat(LIMITS.fileBytes + 1)}\n${RECORD}`);
    expect((await all(entriesIn([long], {}))).map(({ content, place }) => [place.line, content])).toEqual([
      [1, RECORD],
      [2, RECORD],
      [3, { error: 'the line is past the limit of 32 MB' }],
      [4, RECORD],
    ]);
  });

  test.each([
    [`${K4}\n${K5}\n`, true],
    [`oops\n${RECORD}\n${RECORD}\n`, true],
    [`${RECORD}\n`, false],
    [`[\n${RECORD}\n]\n`, false],
    ['Graphs\nx,y\n', false],
    ['digraph{\nalpha\nbeta\n}\n', false],
  ])('%j is streamed: %s', async (text, isStreamed) => {
    expect('blocks' in (await openInput(file('sample', text)))).toBe(isStreamed);
  });
});

test('a mesh that is refused still gives its points, where only those are asked for', async () => {
  file('dent.ele', '1 3 0\n1 1 2 3\n');
  const points = file('dent.node', '4 2 0 0\n1 0 0\n2 4 0\n3 0 3\n4 5 5\n');
  const contentOf = async (kind) => (await all(entriesIn([points], { game: 'triangle', kind })))[0].content;
  expect((await contentOf()).error).toMatch(/the .ele file has 1 of the 2 triangles.*--kind points/);
  expect((await contentOf('points')).record.points).toHaveLength(4);
});

test('a node table and an edge table are one entry in either order, and so are the halves of a mesh', async () => {
  const nodes = file('nodes.csv', 'id,x,y\nA,0,0\nB,4,0\nC,0,3\n');
  const edges = file('edges.csv', 'source,target\nA,B\nB,C\n');
  const mesh = [file('m.ele', '1 3 0\n1 1 2 3\n'), file('m.node', '3 2 0 0\n1 0 0\n2 4 0\n3 0 3\n')];
  const sizes = async (files) =>
    (await all(entriesIn(files, { game: 'planarity' }))).map(({ content }) => content.record.edges.length);
  expect(await sizes([nodes, edges])).toEqual([2]);
  expect(await sizes([edges, nodes])).toEqual([2]);
  expect(await sizes([edges, edges])).toEqual([2, 2]);
  const stranger = file('other.csv', 'source,target\nP,Q\n');
  expect(await sizes([stranger, nodes, edges])).toEqual([1, 2]);
  expect(await sizes([...mesh, nodes, edges])).toEqual([3, 2]);
});

test('a kind of note is said once a file, and its summary only if something was read', () => {
  const commentary = new Commentary('a: ', { summary: 'graph6', notes: [{ text: 'odd' }] });
  expect(commentary.on('line 1: ', false)).toEqual(['a: note: odd']);
  expect(commentary.on('line 2: ', true, [{ text: '1 loop was left out (3–3)' }])).toEqual([
    'a: graph6',
    'line 2: note: 1 loop was left out (3–3)',
  ]);
  expect(commentary.on('line 3: ', true, [{ text: '2 loops were left out (the first is 0–0)' }])).toEqual([]);
});

describe('the scheduler', () => {
  async function* numbers(count, onRead = () => {}) {
    for (let from = 0; from < count; from += 100) {
      onRead(from);
      yield range(Math.min(100, count - from)).map((k) => ({ content: String(from + k) }));
    }
  }

  /** Threads that answer only the first half of what they are given, the later ones sooner. */
  function fakeTeam(size) {
    const threads = [];
    const startThread = () => {
      const thread = Object.assign(new EventEmitter(), { answered: 0, terminate: () => (thread.hasEnded = true) });
      const delay = 3 * (size - threads.push(thread));
      thread.postMessage = (contents) => {
        const answers = contents.slice(0, Math.ceil(contents.length / 2)).map((text) => ({ text }));
        thread.answered += answers.length;
        setTimeout(() => thread.emit('message', answers), delay);
      };
      thread.postMessage([]);
      return thread;
    };
    return { size, startThread, threads, mayPause: false };
  }

  test('drops a slow record on the main thread, spreads the rest, and keeps their order', async () => {
    const team = fakeTeam(3);
    const answer = (text) => {
      while (text === '5');
      return { text };
    };
    const answered = await all(new Scheduler(numbers(1000), answer, team).run());
    expect(answered.map(({ answer: { text } }) => Number(text))).toEqual(range(1000));
    expect(team.threads.map((thread) => thread.answered > 0 && thread.hasEnded)).toEqual([true, true, true]);
  });

  test('gives a lone record every thread, and starts none of its own', async () => {
    const team = { ...fakeTeam(3), answerAlone: () => ({ text: 'shared' }) };
    const [{ answer }] = await all(new Scheduler(numbers(1), (text) => ({ text }), team).run());
    expect([answer.text, team.threads]).toEqual(['shared', []]);
  });

  test('reads only so far ahead of what is printed', async () => {
    let [printed, ahead] = [0, 0];
    const blocks = numbers(60_000, (read) => (ahead = Math.max(ahead, read - printed)));
    for await (const block of new Scheduler(blocks, (text) => ({ text })).run()) printed += block.length;
    expect([printed, ahead <= 16_100]).toEqual([60_000, true]);
  });
});

test('a finished game counts for the player who did not move last, and a puzzle by whether it can be won', () => {
  const verdict = (game, moves, board = square) => verdictOn(replay({ ...board, game, moves }), 60_000);
  expect(verdict('coloring', [])).toBe('win');
  expect(
    verdict('coloring', [
      [0, 2],
      [0, 1],
      [1, 2],
    ]),
  ).toBe('loss');
  expect(verdict('all-green', [])).toBe('win');
  expect(verdict('all-green', [[0, 2]])).toBe('win');
  const points = range(30).map((k) => [k, (k * k * k) % 101]);
  expect(verdictOn(replay({ format: 1, game: 'complete', points }), 0)).toBe('unproven');
});

describe('the command', () => {
  const files = [file('a.g6', `${K4}\n\nD~\n${K5}\n`), join(folder, 'missing'), file('b.json', RECORD)];

  test('gives each answer and error its place, and totals that add up', () => {
    const run = triarena(['analyze', ...files, '--json']);
    expect(run.json().map(({ error, place }) => [Boolean(error), place])).toEqual([
      [false, { file: files[0], line: 1, record: 1 }],
      [true, { file: files[0], line: 3, record: 2 }],
      [false, { file: files[0], line: 4, record: 3 }],
      [true, { file: files[1] }],
      [false, expect.objectContaining({ file: files[2], record: 1 })],
    ]);
    expect([run.status, ...run.stderr.trim().split('\n')]).toEqual([
      2,
      expect.stringContaining('a.g6, line 3: a graph6 line'),
      expect.stringMatching(/a\.g6: graph.*, 3 lines$/),
      expect.stringContaining('there is no such file'),
    ]);
    expect(triarena(['analyze', ...files, '--summary', '--json'])).toMatchObject({
      status: 2,
      stdout: '{"records":5,"win":2,"draw":0,"loss":1,"unproven":0,"errors":2}\n',
    });
  });

  test('answers each line of a pipe before the next is sent, and ends in silence when its reader leaves', async () => {
    const child = spawn(process.execPath, ['dist/cli.js', 'analyze', '-']);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
    for (const [index, line] of [K5, RECORD].entries()) {
      child.stdin.write(`${line}\n`);
      expect((await answers.next()).value).toMatch(new RegExp(`^line ${index + 1}: `));
    }
    child.stdout.destroy();
    await once(child.stdout, 'close');
    child.stdin.write(`${K4}\n`);
    expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
  });

  test('answers slow records on threads of their own, in order', () => {
    const points = range(20).map((k) => [k, (k * k * k) % 101]);
    const input = [JSON.stringify({ format: 1, game: 'complete', points }), K5, RECORD].join('\n');
    const answers = triarena('analyze - --json --jobs 2 --time 300', input).json();
    expect(answers.map(({ place, kind, exact }) => [place.line, kind, exact])).toEqual([
      [1, 'duel', false],
      [2, 'planarity', true],
      [3, 'duel', true],
    ]);
  });

  test.runIf(existsSync('/dev/full')).each(['new swap', '--help'])('"%s" on a full disk gives one line', (words) => {
    const full = openSync('/dev/full', 'w');
    const options = { stdio: ['ignore', full, 'pipe'], encoding: 'utf8' };
    const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...words.split(' ')], options);
    closeSync(full);
    expect([status, stderr]).toEqual([2, 'triarena: cannot write the output: no space left on device\n']);
  });
});
