import { type Explanation, loadExplanations, nearestName } from '@dw2doc/core';
import type { Invocation } from '../settings/session.js';
import { EXIT, wrongUsage } from '../terminal/errors.js';
import { printJson, printLines } from '../terminal/results.js';
import { section, someOf, wrap } from '../terminal/words.js';

const MAX_WIDTH = 100;
const MIN_WIDTH = 60;
const MAX_SUGGESTED = 8;
const OTHER_TOPIC = 'Codes of plugins';

export default async function explain({ pipeline, inputs, settings, terminal }: Invocation) {
  const all = await loadExplanations(pipeline.parts.messageCatalogs);
  const [code] = inputs;
  const one = code === undefined ? undefined : find(code, all);
  const width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, (terminal.stdout.columns ?? Infinity) - 1));
  if (settings.json) printJson(terminal, { explanations: one ? [one] : all });
  else printLines(terminal, one ? explanationLines(one, width) : listLines(all, width));
  return EXIT.done;
}

function find(typed: string, all: readonly Explanation[]): Explanation {
  // A code is often pasted with the brackets that a message shows it in.
  const wanted = typed.replace(/^\[|\]$/g, '').toLowerCase();
  const found = all.find(({ code }) => code.toLowerCase() === wanted);
  if (found) return found;
  const codes = all.map(({ code }) => code);
  const containing = codes.filter((code) => wanted !== '' && code.includes(wanted));
  const meant =
    containing.length > 0 ? someOf(containing, MAX_SUGGESTED) : nearestName(wanted, codes);
  throw wrongUsage(
    `There is no explanation of the code "${typed.slice(0, 80)}".`,
    `${meant ? `Did you mean ${meant}?` : '"dw2doc explain" lists the codes.'} For the code of a plugin, add its --plugin.`,
  );
}

function explanationLines(explanation: Explanation, width: number): string[] {
  const { code, severities, summary, details = '', effect, remedy } = explanation;
  const paragraph = (text: string) => wrap(plain(text), width - 2).map((line) => `  ${line}`);
  const allowing = `To accept this warning under --strict, add --allow ${code}.`;
  return [
    `${code} (${severities.join(' or ')})`,
    ...section('What happened', paragraph(`${summary} ${details}`)),
    ...section('What it means for the document', paragraph(effect)),
    ...section('What to do', paragraph(remedy)),
    ...(severities.includes('warning') ? ['', ...wrap(allowing, width)] : []),
  ];
}

function listLines(all: readonly Explanation[], width: number): string[] {
  const topicOf = ({ topic = OTHER_TOPIC }: Explanation) => topic;
  const codeWidth = Math.max(...all.map(({ code }) => code.length));
  const rowOf = ({ code, summary }: Explanation) =>
    wrap(plain(summary), width - codeWidth - 4).map(
      (line, index) => `  ${(index === 0 ? code : '').padEnd(codeWidth)}  ${line}`,
    );
  const topics = [...new Set(all.map(topicOf))].flatMap((topic) =>
    section(topic, all.filter((entry) => topicOf(entry) === topic).flatMap(rowOf)),
  );
  return [...topics.slice(1), '', 'For more about one of them, run "dw2doc explain CODE".'];
}

/** A terminal cannot set code in another type. Only a whole command needs marking, with quotes. */
function plain(text: string): string {
  return text.replace(/`([^`]*)`/g, (_, code: string) =>
    /^(?:dw2doc|npm) /.test(code) ? `"${code}"` : code,
  );
}
