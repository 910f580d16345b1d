import { flagOf, type Parts, type Plugin } from '@dw2doc/core';
import type { Invocation } from '../settings/session.js';
import { EXIT } from '../terminal/errors.js';
import { printJson, printLines } from '../terminal/results.js';
import { section, table } from '../terminal/words.js';

interface Listed {
  readonly name: string;
  readonly replacedBy?: string;
}

export default async function plugins({ pipeline, settings, terminal }: Invocation) {
  const kinds = Object.keys(pipeline.parts) as (keyof Parts)[];
  const listed = pipeline.plugins.map((plugin, index) => {
    const later = pipeline.plugins.slice(index + 1);
    const parts = kinds.map((kind) => [kind, listParts(plugin, kind, later)] as const);
    return {
      name: plugin.name,
      parts: Object.fromEntries(parts.filter(([, list]) => list.length > 0)),
    };
  });
  const lines = listed.flatMap(({ name, parts }) => {
    const rows = Object.entries(parts).map(([kind, list]) => [
      kind,
      list.map(describePart).join(', '),
    ]);
    return section(name, rows.length > 0 ? table(rows) : ['  no parts']);
  });
  if (settings.json) printJson(terminal, { plugins: listed });
  else printLines(terminal, lines.slice(1));
  return EXIT.done;
}

function listParts(plugin: Plugin, kind: keyof Parts, later: readonly Plugin[]): Listed[] {
  return namesOf(plugin, kind).map((name) => {
    const hasToo = (other: Plugin) =>
      namesOf(other, kind).some((its) => its.toLowerCase() === name.toLowerCase());
    return { name, replacedBy: later.findLast(hasToo)?.name };
  });
}

function namesOf(plugin: Plugin, kind: keyof Parts): string[] {
  if (kind === 'options') return plugin.options?.map(({ name }) => flagOf(name)) ?? [];
  if (kind === 'controls') return plugin.controls?.map((control) => control.kind) ?? [];
  if (kind === 'writers') return plugin.writers?.map(({ format }) => format) ?? [];
  return plugin[kind]?.map(({ name }) => name) ?? [];
}

function describePart({ name, replacedBy }: Listed): string {
  return replacedBy === undefined ? name : `${name} (replaced by ${replacedBy})`;
}
