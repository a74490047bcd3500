import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { verticesAtLevel } from '../../games/boards/levels';
import { regularPolygon } from '../../games/boards/rings';
import { boxAround, distance } from '../../games/geometry/basics';
import { cameraOn, isInView, toBoard, toScreen } from '../../src/board/camera';
import { loupeSpot } from '../../src/board/Loupe';
import { dotRadius, wholeViewOf } from '../../src/board/tangle/framing';
import { weightsFor } from '../../src/board/tangle/pen';
import { Viewport } from '../../src/board/viewport';

// With reduced motion, the camera arrives at once.
const reducedMotion = { matches: true };
vi.stubGlobal('matchMedia', () => reducedMotion);
vi.stubGlobal('devicePixelRatio', 2);

const PHONE = { width: 390, height: 560 };
const spots = fc.tuple(fc.nat(PHONE.width), fc.nat(PHONE.height));

test('a confined view never leaves the board, and brings any edge into sight', () => {
  const points = regularPolygon(12);
  const steers = fc.array(fc.tuple(spots, spots, fc.double({ min: 0.2, max: 8, noNaN: true })));
  fc.assert(
    fc.property(steers, fc.subarray(points, { minLength: 1, maxLength: 2 }), (script, ends) => {
      const viewport = new Viewport((size) => cameraOn(boxAround(points), size, 20), PHONE, true);
      const whole = viewport.camera;
      for (const steer of script) viewport.steer(...steer);
      for (const corner of [[0, 0], Object.values(PHONE)])
        expect(isInView(PHONE, toScreen(whole, toBoard(viewport.camera, corner)), -1e-6)).toBe(true);
      expect(viewport.isFitted).toBe(viewport.magnification === 1);
      viewport.reveal(ends);
      expect(ends.every((end) => isInView(PHONE, toScreen(viewport.camera, end), 8))).toBe(true);
    }),
    { seed: 1 },
  );
});

test('a point is brought back when the view is gliding away from it', ({ onTestFinished }) => {
  reducedMotion.matches = false;
  onTestFinished(() => void (reducedMotion.matches = true));
  const frames = new Set<() => void>();
  vi.stubGlobal('requestAnimationFrame', (frame) => (frames.add(frame), frame));
  vi.stubGlobal('cancelAnimationFrame', (frame) => frames.delete(frame));
  const points = regularPolygon(2);
  const viewport = new Viewport((size) => cameraOn(boxAround(points), size, 20), PHONE, true);
  viewport.zoomBy(5, toScreen(viewport.camera, points[0]));
  viewport.reveal([points[1]]);
  viewport.reveal([points[0]]);
  const later = vi.spyOn(performance, 'now').mockReturnValue(Infinity);
  for (const frame of frames) frame();
  later.mockRestore();
  expect(points.map((point) => isInView(PHONE, toScreen(viewport.camera, point)))).toEqual([true, false]);
});

test('a ring is stretched on a tall screen only, and at most twofold', () => {
  const stretchOn = (width, height) => wholeViewOf(regularPolygon(8), { width, height }).stretch;
  expect([stretchOn(900, 600), stretchOn(300, 2000)]).toEqual([1, 2]);
  expect(stretchOn(390, 560)).toBeCloseTo(1.53, 2);
});

test.each([1, 5, 10, 15, 20])('no two dots of level %i touch on a small phone', (level) => {
  const [points, size] = [regularPolygon(verticesAtLevel(level)), { width: 360, height: 356 }];
  const camera = wholeViewOf(points, size);
  const pixels = points.map((point) => toScreen(camera, point));
  const radii = pixels.map((_, v) =>
    dotRadius(v, points.length, (w) => pixels[w], weightsFor(points.length, size).dot),
  );
  const gaps = pixels.flatMap((a, u) => pixels.slice(0, u).map((b, v) => distance(a, b) - radii[u] - radii[v]));
  expect(gaps.reduce((least, gap) => Math.min(least, gap))).toBeGreaterThan(0.5);
});

test('the loupe is whole and clear of the finger, wherever that is', () => {
  fc.assert(
    fc.property(spots, (finger) => {
      const spot = loupeSpot(finger, PHONE);
      expect(distance(spot, finger)).toBeGreaterThan(90);
      expect(isInView(PHONE, spot, 48)).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});
