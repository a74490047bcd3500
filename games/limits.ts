import { InputError } from './errors';

export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  convexPoints: 200_000,
  planarityVertices: 20_000,
  points: 2_000,
  networkPoints: 200,
  raceMoves: 2_000,
} as const;

export function refuseBeyond(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new InputError(`${count.toLocaleString('en')} ${what} are past the limit of ${limit.toLocaleString('en')}`);
}
