// Where the points' labels stand, in pixels. A label that finds no room is left out, until a zoom makes some.
import type { Point } from '../../games/geometry/basics';
import { maxBy } from '../../games/lists';
import type { Size } from '../ui/hooks';
import { isInView } from './camera';
import { centreOf } from './projection';

export interface LabelRequest {
  points: readonly Point[];
  /** No label may leave it. */
  view: Size;
  /** From a point to the middle of a short label. */
  offset: number;
  fontSize: number;
  /** With more points in view, only the `pressing` ones are labelled. */
  most: number;
  /** Set where no text refers to the labels. They then show only if nearly all fit, since a scatter of them is clutter. */
  isOptional?: boolean;
  /** The points in hand, which get their places first. */
  pressing: readonly number[];
  /** The middles of badges and the like, which labels keep off. */
  marks?: readonly Point[];
  neighboursOf(v: number): readonly number[];
  /** Empty for no label. */
  textOf(v: number): string;
}

export interface Label {
  v: number;
  text: string;
  at: Point;
}

type Box = readonly [x: number, y: number, halfWidth: number, halfHeight: number];

/** How far one box would have to move to clear the other. */
const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a[2] + b[2] - Math.abs(a[0] - b[0]), a[3] + b[3] - Math.abs(a[1] - b[1])));

/** In ems, roughly: East Asian letters and emoji are square, and capitals are wide. */
export const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (letter > '\u2e80' ? 1.1 : /[\p{Lu}mw]/u.test(letter) ? 0.75 : 0.5), 0);

/** The middle of the widest gap between the bearings. */
export function widestGap(bearings: number[]): number {
  bearings.sort((a, b) => a - b);
  let [middle, widest] = [0, 0];
  bearings.forEach((start, k) => {
    const width = (bearings[k + 1] ?? bearings[0] + 2 * Math.PI) - start;
    if (width > widest) [middle, widest] = [start + width / 2, width];
  });
  return middle;
}

/** In eighths of a turn from the widest gap. */
const DETOURS = [0, 1, -1, 2, -2, 3, -3, 4];
const BORDER = 3;
const MAX_SHARE_LEFT_OUT = 0.15;

/** Each label goes in the widest gap between its point's edges, or as near to that as covers no point, label or mark. */
export function placeLabels({
  points,
  view,
  offset,
  fontSize,
  most,
  isOptional,
  pressing,
  marks = [],
  ...graph
}: LabelRequest): Label[] {
  const inView = [...points.keys()].filter((v) => isInView(view, points[v]));
  const wanted = new Set([
    ...pressing.filter((v) => isInView(view, points[v])),
    ...(inView.length > most ? [] : inView),
  ]);
  const middle = centreOf(inView, points);
  const taken = [...wanted].map((v): Box => [...points[v], 0.35 * offset, 0.35 * offset]);
  const marked = marks.map((spot): Box => [...spot, 0.7 * fontSize, 0.7 * fontSize]);
  let leftOut = 0;
  const labels = [...wanted].flatMap((v): Label | [] => {
    const [text, around, [x, y]] = [graph.textOf(v), graph.neighboursOf(v), points[v]];
    const ends = around.length > 0 ? around.map((w) => points[w]) : [middle];
    const gap = widestGap(ends.map((end) => Math.atan2(end[1] - y, end[0] - x)));
    const half = (fontSize * widthOf(text)) / 2;
    // The width is only an estimate, and a letter that is cut off shows more than a gap does.
    const inset = 1.15 * half + BORDER;
    const boxes = DETOURS.map((eighths): Box => {
      const [cos, sin] = [Math.cos(gap + (eighths * Math.PI) / 4), Math.sin(gap + (eighths * Math.PI) / 4)];
      // A word is too wide to stand at a slant: it goes beside its point, or wholly above or below.
      const isBeside = Math.abs(sin) < 0.4;
      const [dx, dy] =
        half < 0.6 * fontSize
          ? [offset * cos, offset * sin]
          : isBeside
            ? [Math.sign(cos) * (0.7 * offset + half), 0]
            : [cos * half, Math.sign(sin) * offset];
      return [Math.max(inset, Math.min(view.width - inset, x + dx)), y + dy, half, 0.55 * fontSize];
    });
    const isFree = (box: Box): boolean =>
      box[1] > box[3] && box[1] < view.height - box[3] && !taken.some((other) => overlap(box, other) > 0);
    const covering = (box: Box): number => marked.reduce((sum, mark) => sum + overlap(box, mark), 0);
    const free = boxes.filter(isFree);
    // A number is small enough to be read even where it is cramped.
    const box =
      free.length > 0
        ? maxBy(free, (place) => -covering(place))
        : pressing.includes(v) || half < 0.6 * fontSize
          ? boxes[0]
          : undefined;
    if (text && !box) leftOut++;
    if (!text || !box) return [];
    taken.push(box);
    return { v, text, at: [box[0], box[1]] };
  });
  const isCrowded = isOptional && leftOut > MAX_SHARE_LEFT_OUT * wanted.size;
  return isCrowded ? labels.filter(({ v }) => pressing.includes(v)) : labels;
}
