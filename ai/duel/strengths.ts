/** From the weakest to the strongest. */
export const STRENGTHS = ['beginner', 'casual', 'strong', 'master'] as const;

export type Strength = (typeof STRENGTHS)[number];

/** Opponents limited by work and not by time, so that each plays the same on any machine. From the weakest up. */
export const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8] as const;

export type AiLevel = (typeof LEVELS)[number];

const NEAREST_LEVELS: Record<Strength, AiLevel> = { beginner: 1, casual: 3, strong: 6, master: 8 };

/** The level that plays most like a named strength. A level stands for itself. */
export const levelOfStrength = (strength: Strength | AiLevel): AiLevel =>
  typeof strength === 'number' ? strength : NEAREST_LEVELS[strength];

export const LEVEL_NOTES: Record<AiLevel, string> = {
  1: 'Takes what it can, but mostly misses your reply.',
  2: 'Now and then misses your reply.',
  3: 'Checks your reply, and looks no further.',
  4: 'Usually looks a little past your reply.',
  5: 'Plans a few moves ahead, and works out short endings.',
  6: 'Plans on every turn, and works out longer endings.',
  7: 'Sees far ahead, and works out long endings.',
  8: 'The master: knows the theory, and sets traps when it cannot win.',
};
