import { range } from '../../games/lists';
import { type Random, shuffled } from '../../games/random';
import { isFlippable } from '../../games/transforming/family';
import type { MeshPosition } from '../../games/triangulated';

/** How many edges each of `trials` random games from the start leaves black. */
export function randomEndings(position: MeshPosition, trials: number, random: Random): number[] {
  const { faces, sides } = position.mesh;
  const flippable = [...position.edges.keys()].filter((edge) => isFlippable(position, edge));
  return range(trials).map(() => {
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
    return black;
  });
}
