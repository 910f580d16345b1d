const TOKEN = /"(?:~.|[^"~])*"|'(?:~.|[^'~])*'|[^]/gs;

/** Splits a list of expressions at the commas and tabs that stand outside brackets and quotes. */
export function splitExpressions(list: string): string[] {
  const items: string[] = [];
  let item = '';
  let depth = 0;
  for (const [token] of list.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (depth > 0 || (token !== ',' && token !== '\t')) {
      item += token;
      continue;
    }
    items.push(item);
    item = '';
  }
  return [...items, item].map((each) => each.trim()).filter((each) => each !== '');
}
