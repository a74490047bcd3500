// What an import was taken to be, and the means to correct it.
import { X } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { capitalised, counted } from '../../../games/words';
import { Choice } from '../../ui/Choice';
import { FileButton } from '../../ui/FileButton';
import { Menu } from '../../ui/Menu';
import { Tool } from '../../ui/Tool';
import type { Found } from './reader';
import { TableCheck } from './TableCheck';
import type { Importer } from './use-import';

const ENCODINGS = Object.entries({
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
}).map(([id, name]) => ({ id, name }));

const PAIRS = [
  { value: 'points', label: 'Points' },
  { value: 'edges', label: 'Edges' },
] as const;

const ADDED = {
  points: 'with no coordinates, the vertices were put on a circle',
  edges: 'the points were triangulated',
};

const MOST_NOTES = 8;
const MOST_NAMES = 3;

/** A name such as "graph6" keeps its case. A count stays with its noun, and x with its y. */
const sentence = (text: string): string =>
  `${/^[a-z]+(?![\w.])/.test(text) ? capitalised(text) : text}.`
    .replace(/(\d) (?=[a-z])/g, '$1\u00a0')
    .replace(/(\([-\d.e]+,) /g, '$1\u00a0');

export function originOf(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map((name) => name || 'the pasted text');
  return shown.join(', ') + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '');
}

interface Props {
  importer: Importer;
  /** The board that it is about. */
  found?: Found;
  /** Shown in place of the board's own fault. Null where the screen shows that elsewhere. */
  fault?: string | null;
  afterFault?: string;
  picture?: ComponentChildren;
  onDismiss(): void;
  children?: ComponentChildren;
}

export function ImportReport({ importer, found, fault = found?.fault?.text, ...props }: Props): VNode {
  const { request, isReading, failure } = importer;
  const { reading, notes = [] } = found ?? {};
  const remedies = [...notes, found?.fault].map((note) => note?.remedy?.option);
  const { encoding } = request?.delivery.options ?? {};
  const names = found?.files.length ? found.files : (request?.delivery.files.map(({ name }) => name) ?? []);
  const trouble = failure ?? fault;
  const isAwaiting = Boolean(reading?.awaits && reading.table);
  // Of a refused file, a bare "table" or "text" says nothing.
  const summary = reading && !(found!.fault && /^(table|text)$/.test(reading.summary)) && reading.summary;
  const told = [
    summary && `read as ${summary}`,
    found?.place && `this is ${found.place}`,
    found?.added && ADDED[found.added],
  ].flatMap((text) => text || []);
  // A doubt must not be among the notes that find no room.
  const ranked = notes.length > MOST_NOTES ? notes.toSorted((a, b) => Number(!a.remedy) - Number(!b.remedy)) : notes;
  const remarks = [...new Set(ranked.map(({ text }) => text))];
  const untold = remarks.splice(MOST_NOTES).length;
  if (untold > 0) remarks.push(`${counted(untold, 'more note')} found no room here`);
  const addition = importer.partner && <FileButton label={`Add ${importer.partner}`} onFiles={importer.addPartner} />;
  const isAdditionOptional = reading?.table && !found!.fault;
  // Bare pairs in JSON have no rows to preview, and a table of bare numbers may pass for one of Triangle's files.
  const { kind } = importer.askedOf(0);
  const mayBeTable = reading?.summary.startsWith('Triangle') && !/\.(node|ele|poly)$/i.test(names[0]);
  const asksKind =
    reading &&
    !reading.table &&
    request!.delivery.files.length === 1 &&
    (kind || mayBeTable || remedies.includes('game'));
  return (
    <div class={request ? 'import-report' : 'unseen'}>
      <div class="import-head">
        {request && props.picture}
        <div id="import-report" aria-live="polite">
          {request && <b>{names.every((name) => !name) ? 'Pasted text' : originOf(names)}</b>}
          {isReading && <p class="reading">Reading…</p>}
          {told.length > 0 && <p>{told.map(sentence).join(' ')}</p>}
          {trouble && (
            <p class={isAwaiting ? 'import-note' : 'warning'}>
              {sentence(trouble)} {!isAwaiting && props.afterFault}
            </p>
          )}
          {remarks.map((text) => (
            <p key={text} class="import-note">
              {sentence(text)}
            </p>
          ))}
        </div>
        {request && <Tool compact icon={X} label={isReading ? 'Stop reading' : 'Dismiss'} onPress={props.onDismiss} />}
      </div>
      {failure && (
        <button type="button" class="button" onClick={importer.retry}>
          Try again
        </button>
      )}
      {!isAdditionOptional && addition}
      {props.children}
      {asksKind && (
        <Choice
          legend={mayBeTable ? 'Or read it as a table of' : 'The pairs are'}
          options={PAIRS}
          value={kind ?? ''}
          onChange={(value) => importer.correct(0, { kind: value || undefined })}
        />
      )}
      {(encoding || remedies.includes('encoding')) && (
        <Menu
          label="Alphabet"
          options={ENCODINGS}
          value={encoding ?? ENCODINGS[0].id}
          onChange={importer.setEncoding}
        />
      )}
      {reading?.table && (
        <TableCheck
          key={`${request!.serial} ${reading.table.file}`}
          table={reading.table}
          asked={importer.askedOf(reading.table.file)}
          isInDoubt={
            Boolean(found!.fault && !reading.awaits) || remedies.some((option) => option && option !== 'encoding')
          }
          onChange={(options) => importer.correct(reading.table!.file, options)}
        >
          {isAdditionOptional && addition}
        </TableCheck>
      )}
    </div>
  );
}
