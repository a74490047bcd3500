/** A fault in what the user gave us. Its message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function unlessRefused<T, const U>(attempt: () => T, onRefusal: (cause: string) => U): T | U {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return onRefusal(error.message);
    throw error;
  }
}

/** The result, or else the refusal itself. */
export function orRefusal<T>(attempt: () => T): T | InputError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
