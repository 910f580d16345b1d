import { failure, isFailure, messageOf } from '@dw2doc/core';
import { dialectNamed } from '@dw2doc/parser/query';
import type { Database } from '../database.js';
import { hideSecrets } from '../rows/run-query.js';
import { type Address, parseAddress } from './address.js';
import { loadDriver } from './load-driver.js';
import { mssqlConfigOf } from './mssql-config.js';
import { openMssql } from './mssql.js';
import { openMysql } from './mysql.js';
import { openOdbc } from './odbc/session.js';
import { createPool, type Session } from './pool.js';
import { openPostgres } from './postgres.js';
import { openSqlite } from './sqlite.js';

type DirectAddress = Exclude<Address, { dialect: 'odbc' }>;

/** Nothing is loaded or opened until the first query is prepared. */
export function connect(url: string, signal?: AbortSignal): Database {
  const address = parseAddress(url);
  const secrets = address.dialect === 'sqlite' ? [] : address.secrets;
  if (address.dialect === 'odbc') {
    const { run, ask, close } = createPool((mayWrite) => openOdbc(address, mayWrite), signal);
    return { dialect: () => ask(({ dialect }) => dialect), secrets, run, close };
  }
  const { run, close } = createPool(async (mayWrite) => {
    try {
      return await openSession(address, mayWrite);
    } catch (error) {
      throw isFailure(error)
        ? error
        : cannotConnect(address, hideSecrets(reasonOf(error), secrets));
    }
  }, signal);
  return { dialect: async () => dialectNamed(address.dialect), secrets, run, close };
}

function openSession(address: DirectAddress, mayWrite: boolean): Promise<Session> {
  switch (address.dialect) {
    case 'sqlite':
      return openSqlite(address.file);
    case 'postgres':
      return openPostgres(loadDriver('pg', 'PostgreSQL'), address.url, mayWrite);
    case 'mysql':
      return openMysql(loadDriver('mysql2', 'MySQL or MariaDB'), address.url, mayWrite);
    case 'mssql': {
      const config = mssqlConfigOf(address.url);
      return openMssql(loadDriver('mssql', 'SQL Server'), config);
    }
  }
}

/** A host with several addresses fails with one error for each, and no message of its own. */
function reasonOf(error: unknown): string {
  return messageOf(error) || ((error as Partial<AggregateError>).errors ?? []).join('; ');
}

function cannotConnect(address: DirectAddress, reason: string) {
  const code = 'database-unavailable';
  if (address.dialect === 'sqlite') {
    const message = `The SQLite database cannot be opened: ${reason}`;
    const remedy = 'Check that --db names a SQLite 3 file that you may read.';
    return failure({ code, message, remedy, place: { file: address.file } });
  }
  const server = hideSecrets(address.url.host, address.secrets) || 'the server';
  return failure({
    code,
    message: `dw2doc cannot connect to ${server}: ${reason}`,
    remedy:
      'Check that the server is running, and check the host, port, user, password and database in --db.',
  });
}
