// Where a game is played, as the tail of an address: "play/swap", "challenges/swap/3", "learn/nim/2" or "match/BCDFG".
// A link is too long for that, so it has "shared/" and a digest.
import { seededRandom } from '../../games/random';

export const MODES = ['play', 'shared', 'challenges', 'learn', 'match'] as const;
export type Mode = (typeof MODES)[number];
export type Origin = `${Mode}/${string}`;

const FORM = new RegExp(`^(${MODES.join('|')})(/[\\w.-]{1,40}){1,2}$`);

export const isOrigin = (value: unknown): value is Origin => typeof value === 'string' && FORM.test(value);

export const modeOf = (origin: Origin): Mode => MODES.find((mode) => origin.startsWith(`${mode}/`)) ?? 'play';

export const linkOrigin = (payload: string): Origin => `shared/${seededRandom(payload)()}`;
