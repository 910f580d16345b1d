import { fileURLToPath } from 'node:url';
import { failure } from '@dw2doc/core';
import { type OdbcAddress, parseOdbcAddress } from './odbc/connection-string.js';

export type Address =
  | OdbcAddress
  | { readonly dialect: 'sqlite'; readonly file: string }
  | {
      readonly dialect: ServerDialect;
      readonly url: URL;
      /** This is the password, in each spelling that it might be shown in. */
      readonly secrets: readonly string[];
    };

type ServerDialect = 'postgres' | 'mysql' | 'mssql';

const SCHEMES = new Map<string, ServerDialect>([
  ['postgres', 'postgres'],
  ['postgresql', 'postgres'],
  ['mysql', 'mysql'],
  ['mariadb', 'mysql'],
  ['mssql', 'mssql'],
  ['sqlserver', 'mssql'],
]);

const SQLITE_PREFIX = /^sqlite3?:(\/\/(\/(?=[a-z]:))?)?/i;
const SQLITE_FILE = /^([a-z]:)?[^:]+\.(db3?|sqlite3?)$/i;
/**
 * The password runs to the last @ before any settings, since people leave @, / and # unescaped in
 * it.
 */
const SERVER = /^(\w+):\/\/(?:([^:/?]*)(?::((?:(?!\?[\w-]+=).)*))?@)?(.*)$/s;

export function parseAddress(given: string): Address {
  const text = given.trim();
  const odbc = parseOdbcAddress(text);
  if (odbc) return odbc;
  if (SQLITE_PREFIX.test(text) || SQLITE_FILE.test(text)) {
    const file = text.replace(SQLITE_PREFIX, '');
    return { dialect: 'sqlite', file: file.startsWith('file:///') ? fileURLToPath(file) : file };
  }
  const [, scheme = '', user = '', password = '', rest = ''] = SERVER.exec(text) ?? [];
  const dialect = SCHEMES.get(scheme.toLowerCase());
  const bare = `${dialect}://${rest}`;
  if (!dialect || !URL.canParse(bare)) throw invalidAddress();
  const url = new URL(bare);
  url.username = encodeURIComponent(decode(user));
  url.password = encodeURIComponent(decode(password));
  const inSettings = [...url.searchParams].filter(([key]) => /password|pwd/i.test(key));
  const passwords = [password, decode(password), ...inSettings.map(([, value]) => value)];
  const secrets = passwords.flatMap((secret) => [encodeURIComponent(secret), secret]);
  return { dialect, url, secrets: [...new Set(secrets)].filter(Boolean) };
}

/** A % that starts no escape stands for itself. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * The message does not repeat the URL, as there is no telling where the password is in a wrong one.
 */
function invalidAddress() {
  return failure({
    code: 'invalid-option',
    message: 'The option db (--db) is not a database URL that can be read.',
    remedy:
      'Write odbc:DSN=NAME;UID=USER;PWD=PASSWORD or sqlite:FILE. For a server, write postgres://user:password@host:port/database, or the same with mysql:// or mssql://.',
  });
}
