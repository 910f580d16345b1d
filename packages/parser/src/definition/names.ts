/** Makes up `stem_1`, `stem_2` and so on, avoiding and adding to the lower-case names in `taken`. */
export function createNamer(taken: Set<string>): (stem: string) => string {
  const lastNumbers = new Map<string, number>();
  return (stem) => {
    let number = (lastNumbers.get(stem) ?? 0) + 1;
    while (taken.has(`${stem}_${number}`)) number++;
    lastNumbers.set(stem, number);
    taken.add(`${stem}_${number}`);
    return `${stem}_${number}`;
  };
}
