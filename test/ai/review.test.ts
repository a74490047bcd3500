import { expect, test } from 'vitest';
import { deal } from '../../ai/deal';
import { reviewGame } from '../../ai/review';
import { range } from '../../games/lists';
import { pick, seededRandom } from '../../games/random';
import { rulesOf } from '../../games/registry';
import { play } from '../../games/rules';
import { plainValuer } from '../support/plain';

test.each(['complete', 'nimstring', 'bichromatic-coloring'])(
  'a review of %s flags just the moves that lost value',
  (id) => {
    const rules = rulesOf(id);
    for (const seed of range(4)) {
      const [random, record, valueOf] = [
        seededRandom(seed),
        deal(rules, { shape: 'scattered', points: 5 }, seed),
        plainValuer(rules),
      ];
      const [positions, moves] = [[rules.start(record)], []];
      while (!positions.at(-1).result) {
        moves.push(pick(random, rules.legalMoves(positions.at(-1))));
        positions.push(play(rules, positions.at(-1), moves.at(-1)));
      }
      const reviews = [...reviewGame(rules, { ...record, moves }, 60_000)];
      expect(reviews).toHaveLength(moves.length);
      for (const { index, verdict, better } of reviews) {
        const position = positions[index];
        const [best, got] = [
          Math.max(...rules.legalMoves(position).map((move) => valueOf(position, move))),
          valueOf(position, moves[index]),
        ];
        expect(verdict).toBe(got === best ? 'sound' : Math.sign(got) === Math.sign(best) ? 'slip' : 'blunder');
        if (got < best) expect(valueOf(position, better)).toBe(best);
      }
    }
  },
);
