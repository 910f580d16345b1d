import type { Properties } from './definition.js';

/** Typed access to properties. A missing or unreadable one gives the fallback. */
export interface PropertyReader {
  has(key: string): boolean;
  text(key: string, fallback?: string): string;
  number(key: string, fallback?: number): number;
  flag(key: string, fallback?: boolean): boolean;
}

/** Reads the values as designed, or, where `evaluated` has one, as an expression gave them. */
export function readProperties(
  properties: Properties,
  evaluated?: ReadonlyMap<string, string>,
): PropertyReader {
  const valueOf = (key: string) => evaluated?.get(key) ?? properties.get(key)?.value;
  return {
    has: (key) => properties.has(key),
    text: (key, fallback = '') => valueOf(key) ?? fallback,
    number(key, fallback = 0) {
      const number = Number.parseFloat(valueOf(key) ?? '');
      return Number.isFinite(number) ? number : fallback;
    },
    flag(key, fallback = false) {
      const text = valueOf(key)?.trim().toLowerCase() ?? '';
      if (text === 'yes' || text === 'true') return true;
      if (text === 'no' || text === 'false') return false;
      const number = Number.parseFloat(text);
      return Number.isNaN(number) ? fallback : number !== 0;
    },
  };
}
