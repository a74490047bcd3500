// What a built style sheet uses that a supported browser lacks, with no fallback before it and no @supports around it.
import { parse } from 'postcss';
import { childrenOf, isTooNew, mdn } from './data';

const { properties, selectors, types, 'at-rules': atRules } = mdn.css;
const names = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

const UNIT_GROUPS = [
  [/^dv/, 'viewport_percentage_units_dynamic'],
  [/^sv/, 'viewport_percentage_units_small'],
  [/^lv/, 'viewport_percentage_units_large'],
  [/^cq/, 'container_query_length_units'],
];
const unitNamed = (unit) => types.length[UNIT_GROUPS.find(([pattern]) => pattern.test(unit))?.[1] ?? unit];
const functionNamed = (name) => types[name] ?? childrenOf(types).find(([, type]) => type[name])?.[1][name];

const tooNew = (features) => features.filter(([, feature]) => isTooNew(feature)).map(([name]) => name);

function inValue({ prop, value }) {
  const bare = value.replace(/url\(.*?\)|".*?"|--[\w-]+|#\w+/g, '');
  return tooNew([
    ...names(bare, /\d([a-z]+)/g).map((unit) => [unit, unitNamed(unit)]),
    ...names(bare, /([a-z-]+)\(/g).map((name) => [`${name}()`, functionNamed(name)]),
    ...names(bare, /([a-z-]+)/g).map((word) => [`${prop}: ${word}`, properties[prop]?.[word]]),
  ]);
}

function inDeclaration(declaration) {
  const { prop, parent } = declaration;
  // A prefixed property is meant for one engine only.
  if (parent.name === 'font-face' || /^-\w/.test(prop)) return [];
  const prefixes = ['-webkit-', '-moz-'].filter((prefix) => parent.some((other) => other.prop === prefix + prop));
  if (isTooNew(properties[prop], prefixes)) return [prop];
  // A custom property takes any value, so an earlier one is no fallback for it.
  const earlier = prop.startsWith('--') ? [] : parent.nodes.slice(0, parent.index(declaration));
  const hasFallback = earlier.some((other) => other.prop === prop && inValue(other).length === 0);
  // With var() in it, a value is judged only when it is used, and by then it has replaced its fallback.
  return prefixes.length > 0 || (hasFallback && !declaration.value.includes('var(')) ? [] : inValue(declaration);
}

const inRule = ({ selector, parent }) =>
  tooNew([
    ...names(selector, /:([a-z][a-z-]*)/g).map((name) => [`:${name}`, selectors[name]]),
    ['nesting', parent.type === 'rule' && selectors.nesting],
  ]);

const inAtRule = ({ name, params }) =>
  tooNew([
    [`@${name}`, atRules[name]],
    ['media range', name === 'media' && /[<>]/.test(params) && atRules.media.range_syntax],
    ...names(params, /\(([a-z-]+)/g).map((feature) => [`@${name} (${feature})`, atRules[name]?.[feature]]),
  ]);

export function tooNewInStyles(source) {
  const found = [];
  const visit = (node) => {
    if (node.name === 'supports' && !node.params.startsWith('not')) return;
    found.push(...({ decl: inDeclaration, rule: inRule, atrule: inAtRule }[node.type]?.(node) ?? []));
    node.each?.(visit);
  };
  visit(parse(source));
  return [...new Set(found)].sort();
}
