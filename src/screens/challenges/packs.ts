import type { Level } from '../../../ai/packs/level';

export interface Pack {
  id: string;
  name: string;
  about: string;
  /** The game whose picture it shows. */
  cover: string;
  /** What the first level says, beside the move that it shows. */
  tip: string;
}

export const LEVELS_EACH = 30;

export const PACKS: readonly Pack[] = [
  {
    id: 'planarity',
    name: 'Planarity',
    cover: 'planarity',
    about: 'Untangle with few drags.',
    tip: 'Drag the ringed dot to the gold spot.',
  },
  {
    id: 'swap',
    name: 'Swap Planarity',
    cover: 'swap',
    about: 'Find the shortest way.',
    tip: 'Tap the gold edge: its two dots trade places.',
  },
  {
    id: 'all-green',
    name: 'All-Green',
    cover: 'all-green',
    about: 'Leave no edge behind.',
    tip: 'Tap the gold edge. It flips, and all around it turns green.',
  },
  {
    id: 'green-wins',
    name: 'Green-Wins',
    cover: 'green-wins',
    about: 'Reach the most green there is.',
    tip: 'Tap the gold edge to flip it. Then get all the green you can.',
  },
  {
    id: 'winning-moves',
    name: 'Winning Moves',
    cover: 'coloring',
    about: 'Find the win, then beat the master.',
    tip: 'Only the gold edge wins. Then never give a triangle a second green side.',
  },
  {
    id: 'mixed',
    name: 'Mixed Tangles',
    cover: 'point-set',
    about: 'Five other ways to untangle.',
    tip: 'Tap the two dots at the ends of the gold band.',
  },
];

export const loadPack = async (id: string): Promise<Level[]> => (await import(`./packs/${id}.json`)).default;
