import { failure, isFailure, messageOf } from '@dw2doc/core';
import type { Database } from '../database.js';
import { hideSecrets } from '../rows/run-query.js';
import { type Address, parseAddress } from './address.js';
import { loadDriver } from './load-driver.js';
import { openMssql } from './mssql.js';
import { openMysql } from './mysql.js';
import { createPool, type Session } from './pool.js';
import { openPostgres } from './postgres.js';
import { openSqlite } from './sqlite.js';

/** Nothing is loaded or opened until the first query runs. */
export function connect(url: string): Database {
  const address = parseAddress(url);
  const secrets = address.dialect === 'sqlite' ? [] : address.secrets;
  const pool = createPool(async () => {
    try {
      return await openSession(address);
    } catch (error) {
      throw isFailure(error)
        ? error
        : cannotConnect(address, hideSecrets(reasonOf(error), secrets));
    }
  });
  return { dialect: address.dialect, secrets, ...pool };
}

function openSession(address: Address): Promise<Session> {
  switch (address.dialect) {
    case 'sqlite':
      return openSqlite(address.file);
    case 'postgres':
      return openPostgres(loadDriver('pg', 'PostgreSQL'), address.url);
    case 'mysql':
      return openMysql(loadDriver('mysql2', 'MySQL or MariaDB'), address.url);
    case 'mssql':
      return openMssql(loadDriver('mssql', 'SQL Server'), address.url);
  }
}

/** A host with several addresses fails with one error for each, and no message of its own. */
function reasonOf(error: unknown): string {
  return messageOf(error) || ((error as Partial<AggregateError>).errors ?? []).join('; ');
}

function cannotConnect(address: Address, reason: string) {
  const code = 'database-unavailable';
  if (address.dialect === 'sqlite') {
    const message = `The SQLite database cannot be opened: ${reason}`;
    const remedy = 'Check that --db names a SQLite 3 file that you may read.';
    return failure({ code, message, remedy, place: { file: address.file } });
  }
  const server = hideSecrets(address.url.host, address.secrets) || 'the server';
  return failure({
    code,
    message: `There is no connection to ${server}: ${reason}`,
    remedy: 'Check that the server runs, and the host, port, user, password and database in --db.',
  });
}
