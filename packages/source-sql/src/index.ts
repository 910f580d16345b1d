export type { Query, QueryFunction, QueryRow } from './database.js';
export { databasePlugin, sqlPlugin } from './plugin.js';
export { type ArgumentTest, argumentTestsOf } from './query/argument-tests.js';
export type { DialectName } from './query/dialects.js';
export { sqlOf } from './query/read-query.js';
