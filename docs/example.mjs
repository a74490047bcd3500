// Deals a board, asks who wins, and lets two AIs prove it.
import { analyze, chooseMove, deal } from 'triangulation-arena/ai';
import { play, replay, rulesOf } from 'triangulation-arena/games';

const rules = rulesOf('triangle');
let { position } = replay(deal(rules, { shape: 'convex', points: 9 }, 'any seed'));

const { outcome, nimValue, exact } = analyze(rules, position, { timeMs: 1000 });
console.log(`Red to move: ${outcome}, Nim value ${nimValue}, ${exact ? 'proven' : 'not proven'}`);

while (!position.result)
  position = play(rules, position, chooseMove(rules, position, { strength: 'master', timeMs: 1000 }));
console.log(position.result.reason);
