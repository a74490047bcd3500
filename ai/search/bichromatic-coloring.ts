// Bichromatic Coloring: a race for three sides of one triangle.
import type { Mesh } from '../../games/geometry/mesh';
import type { MeshPosition } from '../../games/triangulated';
import { type Engine, type MoveStack, shortOfWin } from './engine';
import { Key, keyWords } from './zobrist';

/** A triangle's state has a bit for each red side, then a bit for each blue side. */
const isDead = (state: number): boolean => (state & 7) !== 0 && state >> 3 !== 0;
const DEAD = 63;
const sideCount = (bits: number): number => (bits & 1) + ((bits >> 1) & 1) + (bits >> 2);

export class BichromaticColoringEngine implements Engine {
  readonly key = new Key();
  readonly hasScore = false;
  readonly moveLimit: number;
  readonly gain = 0;
  readonly again = false;
  horizon = 0;
  low = 0;
  high = 0;
  isSharp = false;

  private readonly states: Uint8Array;
  private readonly taken: Uint8Array;
  /** Parallel to `mesh.faces`: which side of that triangle the edge is. */
  private readonly sideIndex: Uint8Array;
  private readonly leaders: Int32Array;
  private readonly isSpent: Uint8Array;
  private readonly words: Int32Array;
  /** Where the mover's bits start in a state. */
  private shift = 0;
  private advantage = 0;

  constructor(private readonly mesh: Mesh) {
    this.moveLimit = mesh.edges.length;
    this.states = new Uint8Array(mesh.sides.length / 3);
    this.leaders = new Int32Array(this.states.length);
    this.isSpent = new Uint8Array(this.states.length);
    this.taken = new Uint8Array(mesh.edges.length);
    this.sideIndex = Uint8Array.from(mesh.faces, (face, end) =>
      face < 0 ? 0 : mesh.sides.indexOf(end >> 1, 3 * face) % 3,
    );
    this.words = keyWords(1);
  }

  load({ colors, toMove, movesLeft }: MeshPosition): void {
    this.key.clear();
    this.states.fill(0);
    this.taken.fill(0);
    colors.forEach((color, edge) => color !== 'black' && this.toggle(edge, color === 'red' ? 0 : 3));
    this.horizon = movesLeft;
    this.shift = 0;
    if (toMove === 'blue') this.passTurn();
  }

  survey(stack: MoveStack): number {
    const { states, taken, shift } = this;
    const { faces } = this.mesh;
    const first = stack.size;
    let threat = -1;
    let threatCount = 0;
    this.advantage = 0;
    for (let edge = 0; edge < taken.length; edge++) {
      if (taken[edge]) continue;
      let builds = 0;
      let spoils = 0;
      let untouched = 0;
      let live = 0;
      let liveFace = 0;
      for (let end = 2 * edge; end < 2 * edge + 2 && faces[end] >= 0; end++) {
        const state = states[faces[end]];
        if (isDead(state)) continue;
        live++;
        liveFace = faces[end];
        const mine = sideCount((state >> shift) & 7);
        const theirs = sideCount((state >> (3 - shift)) & 7);
        if (mine === 2) return this.decide(1);
        if (theirs === 2 && threat !== edge) {
          threat = edge;
          threatCount++;
        }
        builds += mine;
        spoils += theirs;
        if (state === 0) untouched++;
      }
      this.advantage += builds * (builds + 2 * untouched) - spoils * (spoils + 2 * untouched);
      if (live === 2 || (live === 1 && !this.isDominated(edge, liveFace)))
        stack.push(edge, builds * builds * 4 + spoils * spoils * 3 + untouched * (2 + builds + spoils));
    }
    this.isSharp = threatCount > 0;
    if (threatCount > 1) return this.decide(-1);
    this.high = this.canBePairedOff(shift) ? 0 : 1;
    this.low = this.canBePairedOff(3 - shift) ? 0 : -1;
    if (threatCount === 1) {
      stack.size = first;
      stack.push(threat, 0);
    }
    return 10 * taken.length;
  }

  /**
   * Whether each triangle that a player can still make can be given two free sides of its own. The opponent then
   * answers one side with the other. An untouched triangle has one side to spare, so a connected set of them can
   * afford one cycle, or one neighbour with none to spare.
   */
  private canBePairedOff(shift: number): boolean {
    const { states, taken, leaders, isSpent } = this;
    const { faces } = this.mesh;
    const against = 7 << (3 - shift);
    for (let face = 0; face < states.length; face++) {
      if (!(states[face] & against) && sideCount(states[face] >> shift) > 1) return false;
      leaders[face] = face;
      isSpent[face] = states[face] ? 1 : 0;
    }
    for (let edge = 0; edge < taken.length; edge++) {
      let a = faces[2 * edge];
      let b = faces[2 * edge + 1];
      if (taken[edge] || b < 0 || (states[a] | states[b]) & against) continue;
      while (leaders[a] !== a) a = leaders[a] = leaders[leaders[a]];
      while (leaders[b] !== b) b = leaders[b] = leaders[leaders[b]];
      if (isSpent[a] && isSpent[b]) return false;
      isSpent[b] |= a === b ? 1 : isSpent[a];
      leaders[a] = b;
    }
    return true;
  }

  private decide(value: number): number {
    this.low = this.high = value;
    return 2 * this.taken.length;
  }

  // An edge that serves one triangle only is no better than another side of it.
  private isDominated(edge: number, face: number): boolean {
    const { sides, faces } = this.mesh;
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      const other = sides[side];
      if (other === edge || this.taken[other]) continue;
      const beyond = faces[2 * other] + faces[2 * other + 1] - face;
      if (other < edge || (beyond >= 0 && !isDead(this.states[beyond]))) return true;
    }
    return false;
  }

  guess(): number {
    return shortOfWin(this.advantage + 4);
  }

  make(edge: number): void {
    this.toggle(edge, this.shift);
    this.passTurn();
  }

  undo(edge: number): void {
    this.passTurn();
    this.toggle(edge, this.shift);
  }

  private passTurn(): void {
    this.shift = 3 - this.shift;
    this.key.toggleWords(this.words, 0);
  }

  private toggle(edge: number, shift: number): void {
    const { states, key } = this;
    const { faces } = this.mesh;
    this.taken[edge] ^= 1;
    for (let end = 2 * edge; end < 2 * edge + 2 && faces[end] >= 0; end++) {
      const face = faces[end];
      const before = states[face];
      const after = (states[face] ^= 1 << (shift + this.sideIndex[end]));
      // All dead triangles are alike, whoever holds which side.
      if (isDead(before) && isDead(after)) continue;
      if (before) key.toggle(face, isDead(before) ? DEAD : before);
      if (after) key.toggle(face, isDead(after) ? DEAD : after);
    }
  }
}
