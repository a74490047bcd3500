// An import from its arrival to its last correction. Whatever is asked later cancels what was asked before.
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { TableOptions } from '../../formats/reading';
import { type Task, useJob } from '../../ui/job';
import { openReader } from './open-reader';
import type { Delivery, Findings } from './reader';

export interface Request {
  /** Its `files` are the same list through corrections and steps, and so tell one import from the next. */
  delivery: Delivery;
  index: number;
  /** Whether the person has only just brought it, has corrected it or turned to another board, or has come back to it. */
  cause: 'brought' | 'changed' | 'restored';
  /** Counts the imports. */
  serial: number;
}

export interface Importer {
  request: Request | null;
  /** They stay on show while a correction or another board is read, so that the focus keeps its place. */
  findings: Findings | null;
  isReading: boolean;
  /** Why the reader itself failed. */
  failure: string | null;
  /** What could still be added to these files, such as "the edge table". */
  partner?: string;
  take(files: File[]): void;
  addPartner(files: File[]): void;
  /** A file goes by its place among those that were read. */
  askedOf(file: number): TableOptions;
  correct(file: number, options: TableOptions): void;
  setEncoding(encoding: string): void;
  turnTo(index: number): void;
  restore(request: Request): void;
  retry(): void;
  dismiss(): void;
}

interface Settings {
  gameForBoards: string;
  /** How many boards are read at once. */
  length: number;
  /** Gives an import to start with. */
  kept?(): Request | null;
  onFound(findings: Findings, request: Request): void;
}

export const pastedFile = (text: string): File => new File([text], '');

interface Vacancy {
  /** What to ask for, if anything. */
  partner?: string;
  held: File[];
  /** Whether the next file is tried as the partner unasked. */
  isLikely: boolean;
  /** Whether it is then taken as that even if the two do not fit. */
  isDue: boolean;
}

function vacancyOf(
  { usesHeld, found: [{ reading, fault }] }: Findings,
  { held, files }: Delivery,
): Vacancy | undefined {
  const { awaits, table } = reading ?? {};
  if (usesHeld && fault) return { partner: 'another file', held, isLikely: true, isDue: false };
  if (usesHeld) return { held, isLikely: false, isDue: false };
  if (files.length > 1) return undefined;
  if (awaits)
    return { partner: awaits.includes('.') ? awaits : `the ${awaits}`, held: files, isLikely: true, isDue: true };
  if (fault || table?.kind !== 'points') return undefined;
  // Points with names may well be what a table of edges refers to.
  return { partner: 'an edge table', held: files, isLikely: table.columns.length > 2, isDue: false };
}

export function useImport({ gameForBoards, length, kept, onFound }: Settings): Importer {
  const [request, setRequest] = useState(() => kept?.() ?? null);
  const [shown, setShown] = useState<{ findings: Findings; delivery: Delivery } | null>(null);
  const delivery = request?.delivery;

  const session = useMemo(() => {
    const life = new AbortController();
    return delivery && { life, read: openReader(delivery, life.signal) };
  }, [delivery]);
  useLayoutEffect(() => () => session?.life.abort(), [session]);
  const { result, isRunning, error } = useJob(
    useMemo(
      (): Task<Findings> | null => request && ((_, report) => session!.read(request.index, length).then(report)),
      [request],
    ),
  );
  useLayoutEffect(() => {
    if (!result) return;
    setShown({ findings: result, delivery: delivery! });
    onFound(result, request!);
  }, [result]);

  const findings = result ?? (shown && shown.delivery.files === delivery?.files ? shown.findings : null);
  const inUse = delivery ? [...(findings?.usesHeld ? delivery.held : []), ...delivery.files] : [];
  /** A correction must not join or part the files. */
  const settled = (): Partial<Delivery> => (findings?.usesHeld ? { isPartnerDue: true } : { held: [] });
  const again = (changes: Partial<Delivery>): void =>
    setRequest({ ...request!, delivery: { ...delivery!, ...changes }, cause: 'changed' });
  const vacancy = delivery && findings?.count === 1 ? vacancyOf(findings, delivery) : undefined;
  /** The second of a pair, typed or chosen again, still goes with the first. */
  const isRevision = ([file]: File[]): boolean => Boolean(findings?.usesHeld) && file.name === delivery!.files[0].name;
  const begin = (files: File[], waiting?: Vacancy): void => {
    // A held file keeps its corrections.
    const earlier = waiting
      ? { ...delivery!, held: waiting.held, isPartnerDue: waiting.isDue }
      : { held: [], options: { gameForBoards }, tables: new Map() };
    setRequest({ delivery: { ...earlier, files }, index: 0, cause: 'brought', serial: (request?.serial ?? 0) + 1 });
  };
  return {
    ...{ request, findings, isReading: isRunning && !result, failure: error, partner: vacancy?.partner },
    take: (files) => begin(files, vacancy?.isLikely || isRevision(files) ? vacancy : undefined),
    addPartner: (files) => begin(files, vacancy && { ...vacancy, isDue: true }),
    askedOf: (file) => delivery?.tables.get(inUse[file]) ?? {},
    correct: (file, options) => again({ tables: new Map(delivery!.tables).set(inUse[file], options), ...settled() }),
    setEncoding: (encoding) => again({ options: { ...delivery!.options, encoding } }),
    turnTo: (index) => setRequest({ ...request!, index, cause: 'changed' }),
    restore: (earlier) => setRequest({ ...earlier, cause: 'restored' }),
    retry: () => again({}),
    dismiss: () => setRequest(null),
  };
}
