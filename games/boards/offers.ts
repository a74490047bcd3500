import type { Rules, Shape } from '../rules';

type Sizes = readonly [small: number, medium: number, large: number];

/** Every kind of triangulated board, with `first` as the default. */
export function triangulatedBoards(first: Shape, scattered: Sizes, convex: Sizes): Rules['boards'] {
  const offers: Rules['boards'] = [
    { shape: 'scattered', sizes: scattered },
    { shape: 'simple-branching', sizes: convex },
    { shape: 'random', sizes: convex },
    { shape: 'zigzag', sizes: convex },
    { shape: 'fan', sizes: convex },
    { shape: 'wheel', sizes: [8, 10, 14] },
  ];
  return offers.toSorted((a, b) => Number(b.shape === first) - Number(a.shape === first));
}
