// Finds a vertex's place and label among its attributes, under the names that programs give them.
import type { TypedPoint } from '../coordinates';
import { isDecimal } from './scanning';

export type Attributes = Iterable<readonly [key: string, value: string]>;

export interface Description {
  label?: string;
  place?: TypedPoint;
  isGeographic?: boolean;
  /** The keys of the rest. */
  unused: string[];
}

const axis = (letter: string): RegExp =>
  new RegExp(`^((pos|position|coords?|coordinates?|center|ui)[._ ]?)?${letter}([._ ]?(pos|coord|coordinate))?$`, 'i');

/** The drawn place goes before any other, since a plain x may be mere data. */
const ROLES = {
  drawnX: /^graphics\.(center\.)?x$/i,
  drawnY: /^graphics\.(center\.)?y$/i,
  x: axis('x'),
  y: axis('y'),
  z: axis('(graphics\\.)?z'),
  pair: /^(pos|position|coords?|coordinates|xy|point|location)$/i,
  longitude: /^(lon|long|lng|longitude)$/i,
  latitude: /^(lat|latitude)$/i,
  label: /^(ui\.)?label$/i,
  name: /^(name|maintext|labelgraphics\.text)$/i,
};
type Role = keyof typeof ROLES;

const roleOf = (key: string): Role | undefined => (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(key));

/** "1,2!", "(1, 2)" and numpy's "[1. 2.]" alike. */
const numbersIn = (text = ''): string[] => text.split(/np\.\w+|array|[\s,;()[\]!]/, 50).filter(Boolean);

export function describe(attributes: Attributes): Description {
  const values: Partial<Record<Role, string>> = {};
  const keys: [key: string, role?: Role][] = [];
  for (const [key, value] of attributes) {
    const role = roleOf(key);
    keys.push([key, role && values[role] === undefined ? role : undefined]);
    if (role) values[role] ??= value;
  }
  const pair = numbersIn(values.pair);
  const candidates: [roles: Role[], x?: string, y?: string][] = [
    [['drawnX', 'drawnY'], values.drawnX, values.drawnY],
    [['x', 'y'], values.x, values.y],
    [['pair'], ...((pair.length <= 3 ? pair.slice(0, 2) : []) as [string?, string?])],
    [['longitude', 'latitude'], values.longitude, values.latitude],
  ];
  const [used = [], x, y] = candidates.find(([, a = '', b = '']) => isDecimal(a.trim()) && isDecimal(b.trim())) ?? [];
  const hasHeight = used[0] === 'pair' && Number(pair[2] ?? 0) !== 0;
  const isUsed = (role?: Role): boolean =>
    role === 'label' ||
    (role === 'name' && values.name === (values.label ?? values.name)) ||
    (role === 'z' ? Number(values.z) === 0 : used.includes(role!));
  return {
    label: values.label ?? values.name,
    place: x && y ? [x.trim(), y.trim()] : undefined,
    isGeographic: used[0] === 'longitude',
    unused: [...keys.filter(([, role]) => !isUsed(role)).map(([key]) => key), ...(hasHeight ? ['z'] : [])],
  };
}
