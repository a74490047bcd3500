/** Runs in the page. Lists the words, pictures and dots that cover each other, or that leave the screen sideways. */
export function findOverlaps() {
  const root = document.querySelector('dialog[open]') ?? document.body;
  const items = [];
  const add = (element, name, box, inset = 0) => {
    if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return;
    let [left, right, top, bottom] = [box.left, box.right, box.top + inset, box.bottom - inset];
    for (let outer = element; outer !== root.parentElement; outer = outer.parentElement) {
      const { overflowX, clipPath } = getComputedStyle(outer);
      if (clipPath !== 'none') return;
      if (overflowX === 'visible') continue;
      const clip = outer.getBoundingClientRect();
      [left, right] = [Math.max(left, clip.left), Math.min(right, clip.right)];
      [top, bottom] = [Math.max(top, clip.top), Math.min(bottom, clip.bottom)];
    }
    if (left < right && top < bottom) items.push({ name, left, right, top, bottom });
  };

  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement, data } = texts.currentNode;
    if (!data.trim() || parentElement.closest('svg, select, textarea, .notice')) continue;
    const range = document.createRange();
    range.selectNode(texts.currentNode);
    // A line's box is taller than its letters, and tight lines share that room.
    for (const box of range.getClientRects()) add(parentElement, `"${data.trim()}"`, box, box.height / 4);
  }
  for (const picture of root.querySelectorAll('.figure, .qr, .icon, .surface .point'))
    add(picture, `.${picture.classList[0]}`, picture.getBoundingClientRect());

  const SLACK = 2;
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]) > SLACK;
  return items.flatMap((a, k) => [
    ...(a.left < -SLACK || a.right > innerWidth + SLACK ? [`${a.name} leaves the screen`] : []),
    ...items
      .slice(k + 1)
      .filter((b) => shared(a, b, 'left', 'right') && shared(a, b, 'top', 'bottom'))
      .map((b) => `${a.name} covers ${b.name}`),
  ]);
}
