// Stops with advice on a Node.js that the build tools do not support. CommonJS and ES2015, so that old ones can run it.
const range = require('../../package.json').engines.node;

/** @type {(version: string) => number[]} */
const partsOf = (version) => (version.match(/\d+/g) || []).map(Number);

const running = partsOf(process.versions.node);

/** @type {(clause: string) => boolean} Reads `^x.y.z` and `>=x.y.z`. */
const fits = (clause) => {
  const least = partsOf(clause);
  if (running[0] !== least[0]) return running[0] > least[0] && clause.indexOf('^') < 0;
  return (running[1] - least[1] || running[2] - least[2]) >= 0;
};

if (!range.split('||').some(fits)) {
  console.error(`Triangulation Arena cannot be built with Node.js ${process.versions.node}: it needs ${range}.`);
  console.error('Install the current LTS version from https://nodejs.org, open a new terminal, and try again.');
  process.exit(1);
}
