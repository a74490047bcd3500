// What the words of a header say about its columns.

const COORDINATE = (axis: string): RegExp =>
  new RegExp(`^((pos|position|coords?|coordinates?|point) ?)?${axis}( ?(pos|position|coords?|coordinate|value))?$`);
const END = (words: string): RegExp =>
  new RegExp(`^((node|vertex) ?)?(${words})( ?(node|vertex))?( ?(id|name|label|index))?$`);

const [SOURCE, TARGET] = [END('source|from|src'), END('target|to|dst|dest|destination|tgt')];

const PAIRS: [kind: 'points' | 'edges', first: RegExp, second: RegExp][] = [
  ['points', COORDINATE('x'), COORDINATE('y')],
  ['edges', SOURCE, TARGET],
];

/** These count only where none of the pairs above is found. */
const OTHER_PAIRS: typeof PAIRS = [
  [
    'points',
    /^(lon|long|lng|longitude|longitud|längengrad|länge|easting)$/,
    /^(lat|latitude|latitud|breitengrad|breite|northing)$/,
  ],
  ['edges', /^(node|vertex|id|end|endpoint) ?(1|a|u)$/, /^(node|vertex|id|end|endpoint) ?(2|b|v)$/],
  ['edges', /^(node|vertex) ?0$/, /^(node|vertex) ?1$/],
  ['edges', /^(start|origin) ?(node|vertex|id)$/, /^(end|destination) ?(node|vertex|id)$/],
  ['edges', /^origin$/, /^(dest|destination)$/],
  ['edges', /^(node|vertex)$/, /^neighbou?r$/],
];

/** Headings of an edge's ends that may as well be two vertices, or two coordinates. */
const WEAK_PAIRS = ['u v', 'i j', 'start end', 'tail head', 'head tail', 'parent child', 'child parent'];

export const headingOf = (cell: string): string =>
  cell
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(.)[([].*/, '$1')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export interface Named {
  kind: 'points' | 'edges';
  /** More than two if a heading is there twice. */
  columns: number[];
}

const MOST_HEADINGS = 5000;

function matching(cells: readonly string[], pairs: typeof PAIRS): Named[] {
  const headings = cells.slice(0, MOST_HEADINGS).map(headingOf);
  return pairs.flatMap(([kind, ...patterns]) => {
    const found = patterns.map((pattern) => [...headings.keys()].filter((column) => pattern.test(headings[column])));
    if (found.some((columns) => columns.length === 0)) return [];
    return [{ kind, columns: found.flatMap((columns) => (kind === 'edges' ? plainest(columns, headings) : columns)) }];
  });
}

const END_NAME = /(name|label)$/;

/** Of several headings for one end, "source" counts before "source id", and that before "source name". */
function plainest(columns: readonly number[], headings: readonly string[]): number[] {
  const ranks = columns.map((k) => (END_NAME.test(headings[k]) ? 2 : Number(/(id|index)$/.test(headings[k]))));
  const best = Math.min(...ranks);
  return columns.filter((_, k) => ranks[k] === best);
}

/** The columns such as source_label and target_label, or −1 for each that is missing. */
export function endNameColumns(cells: readonly string[]): number[] {
  const headings = cells.slice(0, MOST_HEADINGS).map(headingOf);
  return [SOURCE, TARGET].map((end) => headings.findIndex((heading) => end.test(heading) && END_NAME.test(heading)));
}

/** The pairs of columns that these cells name, if they are a header. */
export function namedPairs(cells: readonly string[]): Named[] {
  const found = matching(cells, PAIRS);
  // R's read.csv heads the row numbers of an earlier write.csv with X.
  const withoutIndex = found[0]?.columns.length > 2 && cells[0] === 'X' && cells.includes('x');
  if (withoutIndex) return matching(['', ...cells.slice(1)], PAIRS);
  return found.length > 0 ? found : matching(cells, OTHER_PAIRS).slice(0, 1);
}

/** The first of two such columns side by side, or −1. */
export const weakPairAt = (cells: readonly string[]): number =>
  cells.slice(0, 10).findIndex((cell, k) => WEAK_PAIRS.includes(`${headingOf(cell)} ${headingOf(cells[k + 1] ?? '')}`));

/** The first of a weak pair that is as usual for coordinates. */
export const isAxisHeading = (cell: string): boolean => /^[ui]$/.test(headingOf(cell));

/** What pandas, R or a spreadsheet calls a column that was given no name. */
export const isUnnamed = (cell: string): boolean => /^(v|x|var|col|column|field)? ?\d+$/.test(headingOf(cell));

export const isIndexHeading = (cell: string): boolean => /^(|index|idx|no|nr|row|unnamed 0)$/.test(headingOf(cell));

export const isIdHeading = (cell: string): boolean =>
  /^(((node|vertex|point) ?)?(id|key)|node|vertex|point)$/.test(headingOf(cell));

/** Any heading that tells rows apart, such as "student_id" or "Number". */
export const isKeyHeading = (cell: string): boolean =>
  isIdHeading(cell) || /(^| )(id|key|index|idx|no|nr|num|number|code)$/.test(headingOf(cell));

export const isLabelHeading = (cell: string): boolean => /^((node|vertex|point) ?)?(name|label)$/.test(headingOf(cell));

/** Such as "Friend 2". */
export const isNeighbourHeading = (cell: string): boolean =>
  /\b(friends?|neighbou?rs?|adjacent|partners?|choices?|connections?)(\b|\d)/.test(headingOf(cell));

/** As in Gephi's Id,Label. */
export const namesNodes = (cells: readonly string[]): boolean => cells.some(isIdHeading) && cells.some(isLabelHeading);

export const isWeightHeading = (cell: string): boolean =>
  /^(w|weights?|cost|length|distance|dist|capacity|value|count|score|time|timestamp)$/.test(headingOf(cell));

export const isAttributeHeading = (cell: string): boolean =>
  /^(group|type|class|category|colou?r|size|degree|weight|value|community|cluster|club|age|gender|timeset)$/.test(
    headingOf(cell),
  );
