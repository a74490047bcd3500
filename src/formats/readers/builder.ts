// Collects a graph whose file calls its vertices by IDs, and settles its names, coordinates and notes.
import { InputError } from '../../../games/errors';
import type { Edge, Point } from '../../../games/geometry/basics';
import { LIMITS, refuseBeyond } from '../../../games/limits';
import { quote } from '../../../games/reading';
import { counted } from '../../../games/words';
import { type TypedPoint, exactPoints } from '../coordinates';
import { foldEdges } from '../fold';
import { namesFor, sharedNameNotes } from '../numbering';
import type { Source } from '../source';
import { type Attributes, describe } from './attributes';
import { READ_LIMITS } from './limits';

export interface Vertex {
  id: string;
  line?: number;
  label?: string;
  place?: TypedPoint;
  /** It only holds other vertices, unless an edge ends at it. */
  isGroup?: boolean;
}

const MOST_LISTED = 6;

const onLine = (line?: number): string => (line ? `line ${line}: ` : '');

export class GraphBuilder {
  directed = false;
  /** Whether the format may list an edge from both of its ends. */
  mirrored = false;
  yPointsDown = false;
  /** Points that are no vertices, and are scaled with them. */
  targets?: readonly TypedPoint[];
  private readonly vertices = new Map<string, Vertex>();
  private readonly pairs: (readonly [string, string])[] = [];
  private readonly lines: number[] = [];
  private readonly notes = new Set<string>();
  private readonly unused = new Set<string>();

  constructor(public format: string) {}

  get count(): number {
    return this.vertices.size;
  }

  has(id: string): boolean {
    return this.vertices.has(id);
  }

  /** Refuses an ID that is taken. */
  addVertex(id: string, line?: number): Vertex {
    if (this.has(id)) throw new InputError(`${onLine(line)}two vertices have the ID ${quote(id)}`);
    refuseBeyond(this.count + 1, LIMITS.convexPoints, 'or more vertices');
    const vertex = { id, line };
    this.vertices.set(id, vertex);
    return vertex;
  }

  /** Adds it if it is new. */
  vertex(id: string, line?: number): Vertex {
    return this.vertices.get(id) ?? this.addVertex(id, line);
  }

  setAttributes(vertex: Vertex, attributes: Attributes): void {
    const { label, place, isGeographic, unused } = describe(attributes);
    vertex.label = label ?? vertex.label;
    vertex.place = place ?? vertex.place;
    if (isGeographic) this.note('longitude and latitude were taken as x and y');
    for (const key of unused) this.leaveOut(key);
  }

  /** Its ends may be declared later. */
  addEdge(from: string, to: string, line?: number): void {
    refuseBeyond(this.pairs.push([from, to]), READ_LIMITS.edges, 'or more edges');
    if (line) this.lines.push(line);
  }

  note(text: string): void {
    this.notes.add(text);
  }

  /** For an attribute or a section that a board has no use for. */
  leaveOut(key: string): void {
    if (this.unused.size <= MOST_LISTED) this.unused.add(key);
  }

  toSource(): Source {
    const vertices = this.withoutGroups();
    if (vertices.length === 0) throw new InputError('the graph has no vertices');
    const labels = this.labelsOf(vertices);
    const isPlaced = this.arePlaced(vertices);
    // Numbers are best met in order. A drawing keeps the file's order, unless they are the indices themselves.
    const bound = isPlaced ? vertices.length : Infinity;
    const isNumbered = vertices.every(({ id }) => /^(0|[1-9]\d{0,14})$/.test(id) && Number(id) < bound);
    if (!labels && isNumbered) vertices.sort((a, b) => Number(a.id) - Number(b.id));
    const names = namesFor(labels ?? vertices.map(({ id }) => id));
    const pointLines = vertices.every(({ line }) => line) ? vertices.map(({ line }) => line!) : undefined;
    const places = isPlaced ? vertices.map(({ place }) => place!) : [];
    const all = isPlaced || this.targets ? this.pointsOf(places.concat(this.targets ?? []), pointLines) : [];
    const points = isPlaced ? all.slice(0, places.length) : undefined;

    const { directed, mirrored } = this;
    const lines = this.lines.length === this.pairs.length ? this.lines : undefined;
    const { edges, edgeLines, notes } = foldEdges(this.edgesOn(vertices), { directed, mirrored, lines, names });
    const listed = [...this.unused].slice(0, MOST_LISTED).map(quote).join(', ');
    if (listed) this.note(`not used: ${listed}${this.unused.size > MOST_LISTED ? ' and more' : ''}`);
    return {
      format: this.format,
      notes: [...notes, ...sharedNameNotes(labels), ...[...this.notes].map((text) => ({ text }))],
      count: vertices.length,
      points,
      targets: this.targets && all.slice(places.length),
      edges: points && edges.length === 0 ? undefined : edges,
      names,
      pointLines,
      edgeLines,
    };
  }

  /** A file that declares no vertex leaves that to its edges. */
  private withoutGroups(): Vertex[] {
    if (this.count === 0) for (const pair of this.pairs) for (const id of pair) this.vertex(id);
    const all = [...this.vertices.values()];
    if (!all.some(({ isGroup }) => isGroup)) return all;
    const ends = new Set(this.pairs.flat());
    const kept = all.filter(({ id, isGroup }) => !isGroup || ends.has(id));
    const dropped = counted(all.length - kept.length, 'group');
    this.note(`nested graphs were flattened${kept.length < all.length ? `, leaving out ${dropped} with no edge` : ''}`);
    return kept;
  }

  /** None if the IDs say as much. Labels that mostly repeat are classes, and name nothing. */
  private labelsOf(vertices: readonly Vertex[]): string[] | undefined {
    if (vertices.every(({ id, label }) => !label || label === id)) return undefined;
    if (2 * new Set(vertices.map(({ id, label }) => label || id)).size >= vertices.length)
      return vertices.map(({ id, label }) => label ?? id);
    this.note('most labels repeat, so the vertices go by their IDs');
    return undefined;
  }

  private arePlaced(vertices: readonly Vertex[]): boolean {
    const missing = vertices.filter(({ place }) => !place);
    if (missing.length === vertices.length) return false;
    if (missing.length > 0) {
      const first = quote(missing[0].label || missing[0].id);
      const which = missing.length > 1 ? `${counted(missing.length, 'vertex', 'vertices')} have` : '1 vertex has';
      this.note(`${which} no coordinates (${missing.length > 1 ? 'the first is ' : ''}${first}), so none were used`);
      return false;
    }
    const [x, y] = vertices[0].place!;
    if (vertices.length === 1 || vertices.some(({ place }) => place![0] !== x || place![1] !== y)) return true;
    this.note('all the vertices are at one place, so the coordinates were not used');
    return false;
  }

  private pointsOf(places: readonly TypedPoint[], lines?: readonly number[]): Point[] {
    const { points, notes } = exactPoints(places, lines);
    for (const { text } of notes) this.note(text);
    if (!this.yPointsDown) return points;
    this.note('y points down in the file and up here, so its sign was changed');
    return points.map(([x, y]) => [x, 0 - y]);
  }

  private edgesOn(vertices: readonly Vertex[]): Edge[] {
    const indices = new Map(vertices.map(({ id }, v) => [id, v]));
    return this.pairs.map((pair, k) => {
      const stray = pair.find((id) => !indices.has(id));
      if (stray === undefined) return [indices.get(pair[0])!, indices.get(pair[1])!];
      throw new InputError(`${onLine(this.lines[k])}an edge ends at ${quote(stray)}, and there is no such vertex`);
    });
  }
}
