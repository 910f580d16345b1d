const ESCAPED: Readonly<Record<string, string>> = { t: '\t', r: '\r', n: '\n' };

/** Undoes one level. A tilde that escapes nothing stays, as in `PROGRA~1`. */
export function unescape(text: string): string {
  if (!text.includes('~')) return text;
  return text.replace(/~([trn"'~\\])/g, (_, character: string) => ESCAPED[character] ?? character);
}

/** Where the string that opens at `start` closes, or -1. */
export function closingQuote(text: string, start: number): number {
  const quote = text.charAt(start);
  for (let end = text.indexOf(quote, start + 1); end >= 0; end = text.indexOf(quote, end + 1)) {
    let tildes = 0;
    while (text[end - 1 - tildes] === '~') tildes++;
    if (tildes % 2 === 0) return end;
  }
  return -1;
}

/** `A$$HEX1$$f100$$ENDHEX$$o` is `Año`: the digits are UTF-16LE code units. */
export function expandHexRuns(text: string): string {
  return text.replace(/\$\$HEX\d+\$\$([0-9a-f]*)\$\$ENDHEX\$\$/gi, (run, digits: string) => {
    if (digits.length % 4 !== 0) return run;
    return digits.replace(/(..)(..)/g, (_, low: string, high: string) =>
      String.fromCharCode(Number.parseInt(high + low, 16)),
    );
  });
}
