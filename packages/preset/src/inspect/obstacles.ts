import { baseName, type Diagnostic } from '@dw2doc/core';
import type { Dependency, Obstacle } from './inspection.js';

const KIND_NAMES = { report: 'nested report', 'drop-down': 'drop-down', picture: 'picture' };

/** Faults come first, then what loses data, and last the pictures. */
export function obstaclesOf(
  dependencies: readonly Dependency[],
  unsupported: readonly Diagnostic[],
): Obstacle[] {
  const missing = dependencies.filter(({ found }) => !found);
  const all = [
    ...unsupported.map(ofDiagnostic),
    ...missing.filter(({ kind }) => kind !== 'picture').map(ofMissing),
    ...missing.filter(({ kind }) => kind === 'picture').map(ofMissing),
  ];
  return [...new Map(all.map((obstacle) => [obstacle.reason.toLowerCase(), obstacle])).values()];
}

function ofMissing({ kind, name }: Dependency): Obstacle {
  return {
    code: `missing-${kind}`,
    // One picture is often named by several paths, and is found by its last part.
    reason: `The ${KIND_NAMES[kind]} ${kind === 'picture' ? baseName(name) : name} is missing.`,
    remedy: `Give the ${kind === 'picture' ? 'folder' : 'library'} that holds it with --library.`,
  };
}

function ofDiagnostic({ code, message, remedy, function: called }: Diagnostic): Obstacle {
  const hasNoSource = code === 'unknown-function' && called;
  const reason = hasNoSource ? `The function ${called.name}() was not found.` : message;
  return { code, reason, remedy };
}
