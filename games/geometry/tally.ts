// A live crossing count. Only the edges that move are tested again, and no list of all pairs is kept.
import { type Board, type Point, incidenceLists } from './basics';
import { FlatEdges } from './crossings';

const MAX_ROWS = 32;
const PAIRS_BETWEEN_CHECKS = 20_000;

/** The work can be done in slices. Until it is all done, the counts are of a mix of old and new places. */
export class CrossingTally {
  total = 0;
  readonly perEdge: Int32Array;
  private readonly points: Point[];
  private readonly incident: number[][];
  private readonly flat: FlatEdges;
  /** The edges below this index are counted against each other. */
  private counted = 0;
  private readonly stale = new Set<number>();
  /** For the edges that moved last, a 1 at each edge that crosses them. A drag then needs one pass an edge, not two. */
  private readonly rows = new Map<number, Int32Array>();

  constructor({ points, edges }: Board) {
    this.points = [...points];
    this.incident = incidenceLists(points.length, edges);
    this.flat = new FlatEdges(edges);
    this.perEdge = new Int32Array(edges.length);
  }

  get isSettled(): boolean {
    return this.stale.size === 0 && this.counted === this.perEdge.length;
  }

  move(vertex: number, to: Point): void {
    const from = this.points[vertex];
    if (from[0] === to[0] && from[1] === to[1]) return;
    this.points[vertex] = to;
    for (const edge of this.incident[vertex]) if (edge < this.counted) this.stale.add(edge);
    // Past a quarter of the edges, counting afresh is cheaper.
    if (4 * this.stale.size <= this.counted) return;
    this.stale.clear();
    this.rows.clear();
    this.perEdge.fill(0);
    this.total = this.counted = 0;
  }

  /** Works until the count is exact, or until `shouldPause` says so. */
  settle(shouldPause: () => boolean = () => false): void {
    let pairs = 0;
    const pauses = (): boolean => (pairs += this.counted) > PAIRS_BETWEEN_CHECKS && ((pairs = 0), shouldPause());
    for (const edge of this.stale) {
      this.recount(edge);
      this.stale.delete(edge);
      if (pauses()) return;
    }
    while (this.counted < this.perEdge.length) {
      this.addEdge(this.counted++);
      if (pauses()) return;
    }
  }

  /** The edges that cross this one, once the count is settled. */
  crossersOf(edge: number): number[] {
    const found: number[] = [];
    for (let other = 0; found.length < this.perEdge[edge] && other < this.counted; other++)
      if (this.perEdge[other] > 0 && this.flat.cross(edge, other)) found.push(other);
    return found;
  }

  private recount(edge: number): void {
    const { flat, perEdge, rows, counted } = this;
    if (!rows.has(edge)) {
      if (rows.size === MAX_ROWS) rows.clear();
      rows.set(edge, new Int32Array(counted));
      flat.countAgainst(edge, 0, counted, rows.get(edge));
    }
    const row = rows.get(edge)!;
    for (let other = 0; other < counted; other++) perEdge[other] -= row[other];
    flat.place(edge, this.points);
    const count = flat.countAgainst(edge, 0, counted, row.fill(0));
    for (let other = 0; other < counted; other++) perEdge[other] += row[other];
    for (const [other, otherRow] of rows) otherRow[edge] = row[other];
    this.total += count - perEdge[edge];
    perEdge[edge] = count;
  }

  private addEdge(edge: number): void {
    this.rows.clear();
    this.flat.place(edge, this.points);
    this.total += this.perEdge[edge] = this.flat.countAgainst(edge, 0, edge, this.perEdge);
  }
}
