const COLORS = ['#1f579e', '#1b7a4b', '#a86a00', '#b93620', '#7446a8'];
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 400, 84, 130, 20, 56];

function scaleOf({ ticks, isLog }, from, to) {
  const warp = isLog ? Math.log : (value) => value;
  return (value) =>
    (from + ((to - from) * (warp(value) - warp(ticks[0]))) / (warp(ticks.at(-1)) - warp(ticks[0]))).toFixed(1);
}

/** A line chart as SVG. Each axis has a label and ticks, which also give its range. */
export function plot(xAxis, yAxis, series) {
  const [x, y] = [scaleOf(xAxis, LEFT, WIDTH - RIGHT), scaleOf(yAxis, HEIGHT - BOTTOM, TOP)];
  const text = (left, top, words, more = '') =>
    `<text x="${left}" y="${top}" ${more}>${words.toLocaleString('en')}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Georgia, serif" font-size="13" fill="#29241d">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fdfaf2"/>`,
    ...yAxis.ticks.map(
      (tick) =>
        `<path d="M${LEFT} ${y(tick)}H${WIDTH - RIGHT}" stroke="#dcd2ba"/>${text(LEFT - 8, y(tick), tick, 'text-anchor="end" dy="4"')}`,
    ),
    ...xAxis.ticks.map((tick) => text(x(tick), HEIGHT - BOTTOM + 20, tick, 'text-anchor="middle"')),
    text((LEFT + WIDTH - RIGHT) / 2, HEIGHT - 12, xAxis.label, 'text-anchor="middle"'),
    text(-(TOP + HEIGHT - BOTTOM) / 2, 16, yAxis.label, 'text-anchor="middle" transform="rotate(-90)"'),
    ...series.flatMap(({ name, points }, index) => [
      `<polyline points="${points.map(([a, b]) => `${x(a)},${y(b)}`).join(' ')}" fill="none" stroke="${COLORS[index]}" stroke-width="2" stroke-dasharray="${12 - 2 * index} ${index}"/>`,
      ...points.map(([a, b]) => `<circle cx="${x(a)}" cy="${y(b)}" r="2.5" fill="${COLORS[index]}"/>`),
      `<path d="M${WIDTH - RIGHT + 12} ${TOP + 16 + 20 * index}h26" stroke="${COLORS[index]}" stroke-width="2" stroke-dasharray="${12 - 2 * index} ${index}"/>`,
      text(WIDTH - RIGHT + 44, TOP + 20 + 20 * index, name),
    ]),
    '</svg>\n',
  ].join('\n');
}
