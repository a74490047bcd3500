// Two builds of SQLite behind one interface. They read and write the same file, and the same write-ahead log.
import { rmSync } from 'node:fs';
import { InputError, messageOf } from '../../games/errors';

export type Value = string | number;

export interface Connection {
  exec(sql: string): void;
  /** Keeps the statement prepared for the next time. */
  run(sql: string, values: Value[]): void;
  rows(sql: string): unknown[][];
  isInTransaction(): boolean;
  close(): void;
}

export interface Sqlite {
  /** The caller must hold the folder's lock. */
  open(file: string): Connection;
  /** Why the native build is not in use, if it failed. */
  fallbackCause?: string;
}

interface Handle<Statement> {
  exec(sql: string): unknown;
  prepare(sql: string): Statement;
  close(): unknown;
  readonly inTransaction: boolean;
}

function connect<Statement extends { run(values: Value[]): unknown }>(
  handle: Handle<Statement>,
  rows: Connection['rows'],
  finalize?: (statement: Statement) => void,
): Connection {
  const prepared = new Map<string, Statement>();
  const forget = (sql: string): void => {
    try {
      finalize?.(prepared.get(sql)!);
    } catch {
      // Finalizing repeats the statement's last error, which `run` has thrown already.
    }
    prepared.delete(sql);
  };
  return {
    rows,
    exec: (sql) => void handle.exec(sql),
    isInTransaction: () => handle.inTransaction,
    run(sql, values) {
      if (!prepared.has(sql)) prepared.set(sql, handle.prepare(sql));
      try {
        prepared.get(sql)!.run(values);
      } catch (error) {
        forget(sql);
        throw error;
      }
    },
    close() {
      for (const sql of prepared.keys()) forget(sql);
      handle.close();
    },
  };
}

async function nativeBuild(): Promise<Sqlite> {
  const { default: Database } = await import('libsql');
  new Database(':memory:').close();
  return {
    open(file) {
      const handle = new Database(file);
      return connect(handle, (sql) => handle.prepare(sql).raw().all() as unknown[][]);
    },
  };
}

async function wasmBuild(): Promise<Sqlite> {
  const { Database } = (await import('node-sqlite3-wasm')).default;
  return {
    open(file) {
      // This build locks by making a directory, which a killed host leaves behind.
      rmSync(`${file}.lock`, { recursive: true, force: true });
      const handle = new Database(file);
      return connect(
        handle,
        (sql) => handle.all(sql).map(Object.values),
        (statement) => statement.finalize(),
      );
    },
  };
}

/** libsql where its binary loads, and WebAssembly elsewhere. A binary that crashes can be passed over by name. */
export async function loadSqlite(wanted = process.env.TRIARENA_SQLITE): Promise<Sqlite> {
  if (wanted === 'wasm') return wasmBuild();
  if (wanted) throw new InputError(`TRIARENA_SQLITE can only be "wasm", not "${wanted}"`);
  try {
    return await nativeBuild();
  } catch (error) {
    return { ...(await wasmBuild()), fallbackCause: messageOf(error).split('\n')[0] };
  }
}
