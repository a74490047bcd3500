// Real touches and pen strokes, which Playwright cannot make.
export async function pointersOn(page) {
  const session = await page.context().newCDPSession(page);
  // Chromium holds a move back until the next frame.
  const send = async (method, event) => {
    await session.send(method, event);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  /** `type` is Start, Move, End or Cancel. The spots are those of all the fingers that are down. */
  const touch = (type, ...spots) =>
    send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints: spots.map(([x, y], id) => ({ x, y, id })) });
  /** `type` is Pressed, Moved or Released. */
  const pen = (type, [x, y]) =>
    send('Input.dispatchMouseEvent', {
      type: `mouse${type}`,
      x,
      y,
      pointerType: 'pen',
      button: 'left',
      buttons: type === 'Released' ? 0 : 1,
    });
  /** Two fingers, side by side about the spot, go from one distance apart to another. */
  const pinch = async ([x, y], from, to) => {
    const apart = (gap) => [-1, 1].map((side) => [x + (side * gap) / 2, y]);
    await touch('Start', ...apart(from));
    for (const gap of [(from + to) / 2, to]) await touch('Move', ...apart(gap));
    await touch('End');
  };
  return { touch, pen, pinch };
}
