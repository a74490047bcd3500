// What a built script uses that a supported browser lacks. Minified code has no types, so a member is known by its name:
// it is too new if every built-in object with such a member gained it too late.
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import { childrenOf, isTooNew, mdn } from './data';

const { api, javascript } = mdn;
const own = (table, name) => (Object.hasOwn(table ?? {}, name) ? table[name] : undefined);
const globalNamed = (name) => own(javascript.builtins, name) ?? own(api, name) ?? own(api.Window, name);

/** Drafts and single vendors' extras have names as common as `side` or `score`, and no code of ours means them. */
const isWidespread = ({ __compat }) =>
  ['chrome', 'firefox', 'safari'].filter((browser) => [__compat?.support[browser] ?? []].flat()[0]?.version_added)
    .length > 1;

const memberIsTooNew = new Map();
for (const [, owner] of [...childrenOf(api), ...childrenOf(javascript.builtins)])
  for (const [name, member] of childrenOf(owner))
    if (isWidespread(member)) memberIsTooNew.set(name, (memberIsTooNew.get(name) ?? true) && isTooNew(member));

function patternFeatures(pattern, flags = '') {
  return [
    /\(\?<[=!]/.test(pattern) && ['lookbehind', javascript.regular_expressions.lookbehind_assertion],
    /\(\?[ims-]+:/.test(pattern) && ['pattern modifier', javascript.regular_expressions.modifier],
    flags.includes('v') && ['flag v', javascript.builtins.RegExp.unicodeSets],
  ].filter(Boolean);
}

const textOf = (node) => String(node?.value ?? node?.quasis?.map(({ value }) => value.cooked).join('') ?? '');

/** The [name, MDN entry] pairs that one node stands for. */
function featuresOf(node) {
  if (node.type === 'StaticBlock') return [['static block', javascript.classes.static.initialization_blocks]];
  if (node.type === 'BinaryExpression' && node.left.type === 'PrivateIdentifier')
    return [['#field in', javascript.classes.private_class_fields_in]];
  if (node.regex) return patternFeatures(node.regex.pattern, node.regex.flags);
  if (node.callee?.name === 'RegExp') return patternFeatures(...node.arguments.map(textOf));
  if (node.type === 'Identifier') return [[node.name, globalNamed(node.name)]];
  if (node.type !== 'MemberExpression' || node.computed) return [];
  const [object, { name }] = [node.object.name, node.property];
  if (['window', 'self', 'globalThis'].includes(object)) return [[name, globalNamed(name)]];
  const owner =
    own(api, { navigator: 'Navigator', document: 'Document', crypto: 'Crypto' }[object]) ?? globalNamed(object);
  return [[`${object}.${name}`, own(owner, `${name}_static`) ?? own(owner, name)]];
}

/** Newer syntax than ES2022 throws. Members that the scripts define themselves are taken for their own. */
export function tooNewInScripts(sources) {
  const [found, members, defined] = [new Set(), new Set(), new Set()];
  for (const source of sources)
    full(parse(source, { ecmaVersion: 2022, sourceType: 'module' }), (node) => {
      const features = featuresOf(node).filter(([, feature]) => feature);
      for (const [name, feature] of features) if (isTooNew(feature)) found.add(name);
      if (node.type === 'MemberExpression' && !node.computed && features.length === 0) members.add(node.property.name);
      if (node.type === 'AssignmentExpression') defined.add(node.left.property?.name);
      if (node.key) defined.add(node.key.name);
    });
  for (const name of members) if (memberIsTooNew.get(name) && !defined.has(name)) found.add(`.${name}`);
  return [...found].sort();
}
