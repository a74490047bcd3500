/** From the weakest to the strongest. */
export const STRENGTHS = ['beginner', 'casual', 'strong', 'master'] as const;

export type Strength = (typeof STRENGTHS)[number];
