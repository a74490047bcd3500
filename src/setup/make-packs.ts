// `npm run packs -- NAME…` writes challenge packs. Progress is kept by level number, so a released pack must not be made again.
import { writeFileSync } from 'node:fs';
import { PACK_SIZE, RECIPES, packLevels } from '../../ai/packs/recipes';

const asked = process.argv.slice(2);
if (asked.length === 0 || asked.some((id) => !Object.hasOwn(RECIPES, id))) {
  console.error(`Name the packs to make, of: ${Object.keys(RECIPES).join(' ')}`);
  process.exit(2);
}
for (const id of asked) {
  const levels = [];
  for (const level of packLevels(id)) {
    levels.push(level);
    if (process.stderr.isTTY) process.stderr.write(`\r${id}: ${levels.length} of ${PACK_SIZE}\r`);
  }
  const { difficulty } = RECIPES[id];
  const ordered = [levels[0], ...levels.slice(1).sort((a, b) => difficulty(a) - difficulty(b))];
  writeFileSync(
    `src/screens/challenges/packs/${id}.json`,
    `[\n${ordered.map((level) => JSON.stringify(level)).join(',\n')}\n]\n`,
  );
  console.log(`${id}: par ${ordered.map(({ par }) => par).join(' ')}`);
}
