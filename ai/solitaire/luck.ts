import { type Random, shuffled } from '../../games/random';
import { isFlippable } from '../../games/transforming/family';
import type { MeshPosition } from '../../games/triangulated';

/** The share of `trials` random games, from the start, that leave at most `mostBlack` edges black. */
export function luckOf(position: MeshPosition, mostBlack: number, trials: number, random: Random): number {
  const { faces, sides } = position.mesh;
  const flippable = [...position.edges.keys()].filter((edge) => isFlippable(position, edge));
  let wins = 0;
  for (let trial = 0; trial < trials; trial++) {
    const isGreen = new Uint8Array(position.edges.length);
    let black = isGreen.length;
    for (const edge of shuffled(random, flippable)) {
      if (isGreen[edge]) continue;
      for (let end = 2 * edge; end < 2 * edge + 2; end++)
        for (let side = 3 * faces[end]; side < 3 * faces[end] + 3; side++) {
          black -= 1 - isGreen[sides[side]];
          isGreen[sides[side]] = 1;
        }
    }
    if (black <= mostBlack) wins++;
  }
  return wins / trials;
}
