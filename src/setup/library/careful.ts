// Games between two careful players, who take the most and give away the least, one move ahead. They choose as the
// `casual` strength does, but far faster, since a library needs hundreds of games on each of thousands of boards.
import { valueSoFar } from '../../../ai/duel/values';
import { properlyCross, insideTriangle } from '../../../games/geometry/predicates';
import { endsOf } from '../../../games/moves';
import { range } from '../../../games/lists';
import { type Random, pick, shuffled } from '../../../games/random';
import { type Move, type Position, type Rules, play } from '../../../games/rules';

export interface Playout {
  /** Red's final lead, or without a score 1, 0 or −1. */
  value: number;
  length: number;
}

const TWO_COLOUR_RACES = ['bichromatic-complete', 'bichromatic-triangle', 'bichromatic-coloring'];

/** Returns a function that plays one game from the position. */
export const carefulGames = (rules: Rules, start: Position, random: Random): (() => Playout) =>
  (TWO_COLOUR_RACES.includes(rules.id) ? gamesOnLists : gamesByRules)(rules, start, random);

export const gainOf = (rules: Rules, position: Position, move: Move): number =>
  valueSoFar(play(rules, position, move), position.toMove) - valueSoFar(position, position.toMove);

function gamesByRules(rules: Rules, start: Position, random: Random): () => Playout {
  const carefulMove = (position: Position): Move => {
    const moves = shuffled(random, rules.legalMoves(position));
    let [best, bestValue] = [moves[0], -Infinity];
    for (const move of moves) {
      const gain = gainOf(rules, position, move);
      if (gain <= bestValue) continue;
      const next = play(rules, position, move);
      let value = gain;
      for (const reply of next.result || next.toMove === position.toMove ? [] : rules.legalMoves(next))
        if ((value = Math.min(value, gain - gainOf(rules, next, reply))) <= bestValue) break;
      if (value > bestValue) [best, bestValue] = [move, value];
    }
    return best;
  };
  return () => {
    const position = rules.copy(start);
    let length = 0;
    for (; !position.result; length++) rules.advance(position, carefulMove(position));
    return { value: valueSoFar(position, 'red'), length };
  };
}

/** For the games of one-colour triangles, with each edge's triangles and crossings listed beforehand. */
function gamesOnLists(rules: Rules, start: Position, random: Random): () => Playout {
  const { points, score, colors } = start;
  const taken = range(colors.length).filter((edge) => colors[edge] !== 'black');
  const edges = [...taken.map((edge) => start.edges[edge]), ...rules.legalMoves(start).map(endsOf)];
  const untaken = range(edges.length).slice(taken.length);
  const between = points.map(() => points.map(() => -1));
  edges.forEach(([u, v], edge) => (between[u][v] = between[v][u] = edge));
  const otherSides = edges.map(([u, v]) =>
    range(points.length)
      .filter((w) => between[u][w] >= 0 && between[v][w] >= 0)
      .filter((w) => !points.some((point) => insideTriangle(point, points[u], points[v], points[w])))
      .map((w) => [between[u][w], between[v][w]]),
  );
  const blocks = edges.map(([u, v], edge) =>
    Uint8Array.from(edges, ([p, q], other) =>
      Number(other === edge || properlyCross(points[u], points[v], points[p], points[q])),
    ),
  );

  return () => {
    // For Red and for Blue: which edges they own, and what each edge would gain them.
    const owned = [new Uint8Array(edges.length), new Uint8Array(edges.length)];
    const gains = [new Uint8Array(edges.length), new Uint8Array(edges.length)];
    const take = (player: number, edge: number): void => {
      const [own, gain] = [owned[player], gains[player]];
      own[edge] = 1;
      for (const sides of otherSides[edge])
        for (let k = 0; k < 2; k++) if (own[sides[k]] && (score || !gain[sides[1 - k]])) gain[sides[1 - k]]++;
    };
    taken.forEach((edge, k) => take(colors[edge] === 'red' ? 0 : 1, k));
    let open = untaken;
    let [mover, value, length] = [0, 0, 0];
    for (; open.length > 0 && (score || value === 0); length++) {
      const [mine, theirs] = [gains[mover], gains[1 - mover]];
      const threats = open.filter((edge) => theirs[edge] > 0);
      let [best, highest]: [number[], number] = [[], -Infinity];
      for (const edge of open) {
        let worth = mine[edge];
        if (worth === 0)
          for (const threat of threats) if (!blocks[edge][threat]) worth = Math.min(worth, -theirs[threat]);
        if (worth > highest) [best, highest] = [[], worth];
        if (worth === highest) best.push(edge);
      }
      const move = pick(random, best);
      take(mover, move);
      open = open.filter((edge) => !blocks[move][edge]);
      if (highest > 0) value += mover === 0 ? highest : -highest;
      else mover = 1 - mover;
    }
    return { value, length };
  };
}
