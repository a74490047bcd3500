// Days are calendar dates such as "2027-01-31". Counting them in UTC keeps daylight saving out of it.
const DAY_MS = 86_400_000;

export const dayNumber = (date: string): number => Date.parse(`${date}T00:00:00Z`) / DAY_MS;

export const addDays = (date: string, days: number): string =>
  new Date((dayNumber(date) + days) * DAY_MS).toISOString().slice(0, 10);

export const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && Number.isFinite(dayNumber(text)) && addDays(text, 0) === text;

/** The date in the player's time zone. */
export const localDate = (now: Date): string =>
  new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);

/** The run of solved days that is still alive. After a flight west its last day may be tomorrow. */
export function streakOf(solved: ReadonlySet<string>, today: string): number {
  const runTo = (last: string): number => {
    let length = 0;
    while (solved.has(addDays(last, -length))) length++;
    return length;
  };
  return Math.max(...[1, 0, -1].map((offset) => runTo(addDays(today, offset))));
}
