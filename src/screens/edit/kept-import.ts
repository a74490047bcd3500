// The import on show outlasts the editor: any through Back, and one of modest size through a reload.
import type { TableOptions } from '../../formats/reading';
import type { Delivery } from '../import/reader';
import type { Request } from '../import/use-import';

const KEY = 'triarena.import';
/** The tab's storage holds about 5 MB, and the boards that imports replaced need their share. */
const MOST_BYTES = 2 ** 20;

interface StoredFile {
  name: string;
  /** A character for each byte. */
  bytes: string;
  table?: TableOptions;
}

interface Stored extends Pick<Delivery, 'options' | 'isPartnerDue'> {
  held: StoredFile[];
  files: StoredFile[];
  index: number;
}

/** Undefined until the editor has been open in this page. */
let latest: Request | null | undefined;

async function storedForm({ delivery: { held, files, tables, ...settings }, index }: Request): Promise<Stored> {
  const store = async (file: File): Promise<StoredFile> => ({
    name: file.name,
    bytes: Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''),
    table: tables.get(file),
  });
  return { ...settings, index, held: await Promise.all(held.map(store)), files: await Promise.all(files.map(store)) };
}

function requestFrom({ held, files, index, ...settings }: Stored): Request {
  const tables = new Map<File, TableOptions>();
  const revive = ({ name, bytes, table }: StoredFile): File => {
    const file = new File([Uint8Array.from(bytes, (letter) => letter.charCodeAt(0))], name);
    if (table) tables.set(file, table);
    return file;
  };
  const delivery = { ...settings, held: held.map(revive), files: files.map(revive), tables };
  return { delivery, index, cause: 'restored', serial: 0 };
}

export async function keepImport(request: Request | null): Promise<void> {
  latest = request;
  try {
    // An older import must not come back in place of one that cannot be stored.
    sessionStorage.removeItem(KEY);
    if (!request) return;
    const { held, files } = request.delivery;
    if ([...held, ...files].reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) return;
    const stored = await storedForm(request);
    if (latest === request) sessionStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // Back still finds it, and the board itself is stored apart.
  }
}

export function keptImport(): Request | null {
  if (latest !== undefined) return latest && { ...latest, cause: 'restored' };
  try {
    const text = sessionStorage.getItem(KEY);
    return text === null ? null : requestFrom(JSON.parse(text));
  } catch {
    return null;
  }
}

const TEXT_KEY = 'triarena.typed';

/** What is typed in the field, whether or not it has been read. */
export function keepText(text: string): void {
  try {
    sessionStorage.removeItem(TEXT_KEY);
    if (text && text.length <= MOST_BYTES) sessionStorage.setItem(TEXT_KEY, text);
  } catch {
    // The field still has it.
  }
}

export function keptText(): string {
  try {
    return sessionStorage.getItem(TEXT_KEY) ?? '';
  } catch {
    return '';
  }
}
