import { expect, test } from 'vitest';
import { LEVELS, chooseMove } from '../../ai';
import { InputError } from '../../games/errors';
import { GAMES, rulesOf } from '../../games/registry';
import { dealt } from '../support/boards';

const DUELS = GAMES.filter(({ players }) => players === 2);

test.each(DUELS)('every level makes a legal move in $id', (rules) => {
  const start = dealt(rules, { shape: 'scattered', points: 7 }, 1);
  for (const strength of LEVELS) expect(rules.objection(start, chooseMove(rules, start, { strength }))).toBeNull();
});

test.each([0, 9, 2.5, '3', NaN])('%j is no level', (strength) => {
  const rules = rulesOf('nimstring');
  const choose = () => chooseMove(rules, dealt(rules, {}, 1), { strength });
  expect(choose).toThrow(InputError);
  expect(choose).toThrow('whole numbers from 1 to 8');
});
