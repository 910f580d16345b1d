// Makes docs/messages.md from the catalog. `npm run messages` writes it.
import type { Explanation } from '@dw2doc/core';

const INTRODUCTION = `# Messages

<!-- Written by \`npm run messages\` from packages/preset/src/messages/catalog. Make changes there. -->

Every message has a code, in brackets at the end of its first line:

\`\`\`text
warning: d_orders.srd:14:1 (p_logo): The picture logo.bmp was not found, and is left out. [missing-picture]
  Put it beside the report, or name its folder with --library.
\`\`\`

This one is about the control \`p_logo\`, on line 14 of \`d_orders.srd\`. The second line says what to do. For more, find the code on this page, or ask the command:

\`\`\`sh
dw2doc explain missing-picture
\`\`\`

| Severity | Meaning |
| --- | --- |
| error | The document is not written. |
| warning | The document is written, but something in it was lost or changed. Look at it before you send it. |
| note | dw2doc made a choice that lost nothing. |

## Accepting a warning

With \`--strict\`, a warning stops the document as an error does. Use it for documents that nobody looks at before they are sent. If you know that a warning does no harm, accept its code with \`--allow\`:

\`\`\`sh
dw2doc convert d_orders.srd --data orders.csv -o orders.pdf --strict --allow missing-picture
\`\`\`

The warning is still shown, and any other still stops the document. Repeat \`--allow\` for more codes, or list them in the config file as \`"allow": ["missing-picture"]\`. An error cannot be allowed.
`;

export function messagesPage(all: readonly Explanation[]): string {
  const topics = [...new Set(all.map(({ topic = '' }) => topic))];
  const entriesOf = (wanted: string) => all.filter(({ topic }) => topic === wanted);
  const index = topics.map((topic) => {
    const links = entriesOf(topic).map(({ code }) => `[${code}](#${code})`);
    return `| ${topic} | ${links.join(', ')} |`;
  });
  return [
    INTRODUCTION,
    ['## Codes by topic', '', '| Topic | Codes |', '| --- | --- |', ...index, ''].join('\n'),
    ...topics.flatMap((topic) => [`## ${topic}\n`, ...entriesOf(topic).map(entryText)]),
  ].join('\n');
}

function entryText({ code, severities, summary, details, effect, remedy }: Explanation): string {
  const severity = severities.join(' or ').replace(/^./, (letter) => letter.toUpperCase());
  return `### ${code}

*${severity}.* ${[summary, details].filter(Boolean).join(' ')}

- **The document:** ${effect}
- **What to do:** ${remedy}
`;
}
