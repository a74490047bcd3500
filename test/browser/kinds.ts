import { GAMES } from '../../games/registry';

const kindOf = ({ family, gesture, players, modes }) => [family, gesture, players, Boolean(modes)].join();

/** The page treats games of one kind alike. */
export const ONE_OF_EACH = [...new Map(GAMES.map((rules) => [kindOf(rules), rules])).values()];

/** A test with this tag runs in `npm run test:long`, so that `npm test` stays within ten minutes. */
export const longIf = (isLong) => ({ tag: isLong ? ['@long'] : [] });

export const longUnlessTypical = (rules) => longIf(!ONE_OF_EACH.includes(rules));
