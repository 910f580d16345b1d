import { type Failure, failure, messageOf } from '@dw2doc/core';
import { hideSecrets } from '../../rows/run-query.js';
import type { OdbcAddress } from './connection-string.js';
import { OdbcError } from './handle.js';

const INSTALL_64_BIT = 'Install the 64-bit driver, and define the data source for it.';

const WHERE_TO_LOOK =
  process.platform === 'win32'
    ? 'Look for it in "ODBC Data Sources (64-bit)". dw2doc cannot use the 32-bit data sources and drivers that a 32-bit PowerBuilder application does.'
    : 'List the data sources with "odbcinst -q -s", and the drivers with "odbcinst -q -d".';

/** Names the cause by its SQLSTATE, from appendix A of the ODBC Programmer's Reference. */
export function connectFailure(error: unknown, { label, secrets }: OdbcAddress): Failure {
  const state = error instanceof OdbcError ? error.state : '';
  const reason = messageOf(error);
  // No cause is attached, since a driver's message may repeat the connection string.
  const problem = (code: string, message: string, remedy: string) =>
    failure({ code, message: hideSecrets(message, secrets), remedy });
  if (state === 'IM002') {
    return problem('database-unavailable', `ODBC cannot find ${label}.`, WHERE_TO_LOOK);
  }
  if (state === 'IM014' || /ELFCLASS32|system error\s+193\b/i.test(reason)) {
    const message = `dw2doc is a 64-bit program, and ${label} is 32-bit.`;
    return problem('missing-driver', message, INSTALL_64_BIT);
  }
  // unixODBC says only that it cannot open the library, even when that is a 32-bit one.
  if (state === 'IM003' || /can't open lib/i.test(reason)) {
    const message = `The library of ${label} is not installed, or is not 64-bit: ${reason}`;
    return problem('missing-driver', message, `${INSTALL_64_BIT} ${WHERE_TO_LOOK}`);
  }
  return problem(
    'database-unavailable',
    `dw2doc cannot connect through ${label}: ${reason}`,
    'Check that the server is running, and check the user (UID), password (PWD) and other settings in --db.',
  );
}
