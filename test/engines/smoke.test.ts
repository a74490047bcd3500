// `npm run test:engines`: the built arena in WebKit and in Firefox.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chooseMove } from '../../ai';
import { between } from '../../games/geometry/basics';
import { range } from '../../games/lists';
import { makeRecord } from '../../games/record';
import { rulesOf } from '../../games/registry';
import { makeLink, parseLink } from '../../src/formats/link';
import { startServer } from '../browser/server';
import { Guest, TRIANGLE } from '../support/host';
import { TestRoom } from '../support/rooms';
import { SAMPLES } from '../support/samples';
import { ENGINES, SIZES, Visitor } from './visitor';

const turnAfter = (moves) => `.play[data-phase=waiting][data-moves="${moves}"] .surface`;
const endAfter = (moves) => `.play[data-phase=over][data-moves="${moves}"]`;

/** Planarity is drawn on a canvas, so the dot to move is the one in the middle. It belongs left of the upright edge. */
const TANGLE = makeRecord('planarity', {
  points: [
    [50, 50],
    [0, 50],
    [30, 0],
    [30, 100],
    [100, 50],
  ],
  edges: [
    [0, 1],
    [1, 2],
    [2, 3],
    [2, 4],
    [3, 4],
  ],
});

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  let visitor;
  beforeAll(async () => void (visitor = await Visitor.open(engine, server.url)));
  afterAll(() => visitor?.close());

  const openRecord = async (record) =>
    visitor.visit(`shared/${await makeLink(record)}`, turnAfter(record.moves.length));

  async function play(gesture, [u, v]) {
    const dots = await visitor.centres('.surface .point');
    if (gesture === 'pick') await visitor.point(between(dots[u], dots[v], 0.4));
    else {
      const end = (gesture === 'put' ? await visitor.centres('.surface .target') : dots)[v];
      await visitor.point(dots[u], between(dots[u], end, 0.5), end);
    }
  }

  describe.each(Object.keys(SIZES))('on a %s', (size) => {
    beforeAll(() => visitor.resize(size));

    test.each(size === 'phone' ? ['triangle', 'swap'] : ['flipping-triangle', 'point-set'])(
      "%s opens from a link, and its rules' example is played",
      async (game) => {
        const { gesture, guide } = rulesOf(game);
        const { moves, ...board } = guide.example;
        await openRecord(makeRecord(game, board));
        for (const [made, move] of moves.entries()) {
          await visitor.see(turnAfter(made));
          await play(gesture, move);
        }
        await visitor.see(endAfter(moves.length));
        expect(await visitor.overlaps()).toEqual([]);
      },
    );

    test.each([
      ['', '.card'],
      ['challenges', '.levels, .card'],
      ['learn', 'main li'],
      ['games', 'main'],
      ['edit', '.surface'],
      ['network', '.ways-in'],
    ])('nothing overlaps at #/%s', async (path, ready) => {
      await visitor.visit(path, ready);
      expect(await visitor.overlaps()).toEqual([]);
    });

    test("the rules' pictures keep clear of their text", async () => {
      await visitor.visit('play/nimstring', '.play[data-phase=waiting]');
      if (size === 'phone') await visitor.press('Rules');
      await visitor.see('.steps .figure');
      expect(await visitor.overlaps()).toEqual([]);
    });
  });

  async function untangle() {
    const { x, y, width, height } = await visitor.run(() =>
      document.querySelector('.surface').getBoundingClientRect().toJSON(),
    );
    const [middle, side] = [[x + width / 2, y + height / 2], Math.min(width, height)];
    await visitor.point(middle, ...[0.1, 0.3].map((share) => [middle[0] - share * side, middle[1]]));
  }

  test('a drag solves Planarity', async () => {
    await openRecord(TANGLE);
    await untangle();
    await visitor.see(endAfter(1));
    expect(await visitor.overlaps()).toEqual([]);
  });

  async function recordOnShow() {
    // A driven browser may not read the clipboard.
    await visitor.run(() => void (navigator.clipboard.writeText = async (text) => void (window.copied = text)));
    await visitor.press('Moves');
    await visitor.press('Copy a link to this position');
    return parseLink((await visitor.until(() => window.copied)).split('#/shared/')[1]);
  }

  test('the AI answers, a reload keeps the game, and its link holds both moves', async () => {
    await visitor.resize('desktop');
    await visitor.visit('play/triangle', '.play[data-phase=waiting] .surface');
    // A dealt game may come with an opening. The move must not let the AI end it.
    const { rules, position, record } = await recordOnShow();
    const move = chooseMove(rules, position, { strength: 'master', timeMs: 1000 });
    await play('join', move);
    const answered = turnAfter(record.moves.length + 2);
    await visitor.see(answered);
    await visitor.visit('play/triangle', answered);
    expect((await recordOnShow()).record.moves).toEqual([...record.moves, move, expect.any(Array)]);
  });

  test('a page that is left in the middle of a save does not block the next', async () => {
    const record = {
      ...TRIANGLE,
      moves: [
        [0, 1],
        [2, 3],
      ],
    };
    await openRecord(record);
    for (let round = 0; round < 5; round++) {
      await visitor.run(() => {
        const undoOrRedo = () => document.querySelector('.toolbar button:enabled').click();
        setInterval(undoOrRedo, 30);
        addEventListener('pagehide', undoOrRedo);
      });
      await visitor.visit(`shared/${await makeLink(record)}`, '.play[data-phase=waiting] .surface');
    }
    expect(await visitor.centres('.surface .point')).toHaveLength(6);
  });

  test('the editor reads a file with each parser, and a large one in its worker', async () => {
    const samples = ['GraphML of yEd, with a group', 'DOT with places and labels', 'JSON of Cytoscape', 'GML of yEd'];
    const texts = [
      ...samples.map((name) => [SAMPLES[name][0], name.split(' ')[0]]),
      [['name;x;y', ...range(1500).map((k) => `Zürich ${k};${k},5;${(k * k) % 1511}`)].join('\n'), 'point table'],
      ['x,y\n0.1,0.3\n0.2,0.2\n0.3,0.1\n0.3,0.3', 'point table, header on line 1, 4 points'],
    ];
    await visitor.visit('edit', '.sketch');
    for (const [text, format] of texts) {
      await visitor.run((content) => {
        const [input, chosen] = [document.querySelector('input[type=file]'), new DataTransfer()];
        chosen.items.add(new File([content], 'board'));
        input.files = chosen.files;
        input.dispatchEvent(new Event('change', { bubbles: true }));
      }, text);
      await visitor.until(
        (said) => document.querySelector('#import-report').textContent.replace(/\s/g, ' ').includes(said),
        `Read as ${format}`,
      );
      expect(await visitor.centres('#import-report .warning')).toEqual([]);
    }
    await visitor.until(() => document.querySelectorAll('.sketch .point').length === 4);
    await visitor.until(
      (points) => JSON.parse(localStorage.getItem('triarena.draft')).points.join(' ') === points,
      '1,3 2,2 3,1 3,3',
    );
    expect(await visitor.overlaps()).toEqual([]);
  });

  /** The field may hold the name from an earlier visit. */
  async function joinAs(name) {
    await visitor.run(() => document.querySelector('form input').focus());
    await visitor.run(() => document.querySelector('form input').select());
    await visitor.type(name);
    await visitor.press('Join');
  }

  test('a room is joined, and its race is won', async () => {
    const host = new Guest(server.url);
    try {
      const room = await TestRoom.open(host);
      await visitor.visit(`room/${room.code}`, 'form input');
      await joinAs('racer');
      await visitor.until(() => document.body.innerText.includes('You are in'));
      await room.start({ kind: 'race', puzzles: [TANGLE] });
      await visitor.see(turnAfter(0));
      await untangle();
      await visitor.until(() => document.body.innerText.includes('You are 1st of 1'));
      expect((await room.connect(room.key)).view.standings.rows).toMatchObject([{ name: 'racer', solved: 1 }]);
    } finally {
      host.leave();
    }
  });

  test('a network match is joined and played to its end', async () => {
    const rival = new Guest(server.url);
    try {
      const match = await rival.create();
      const red = await rival.sit(await rival.join(match, '0'));
      await visitor.visit(`match/${match.id}`, 'form input');
      await joinAs('guest');
      await visitor.see('.play .surface');
      expect(await red.play([0, 1])).toBeNull();
      await visitor.see(turnAfter(1));
      await play('join', [1, 2]);
      await expect.poll(() => red.state.G.moves, { timeout: 30_000 }).toHaveLength(2);
      expect(await red.play([0, 2])).toBeNull();
      await visitor.see(endAfter(3));
      expect(red.occupants[1].name).toBe('guest');
      expect(await visitor.overlaps()).toEqual([]);
    } finally {
      rival.leave();
    }
  });
});
