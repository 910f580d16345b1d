/** Escapes text, and leaves out what XML cannot hold. @param {string} text */
export function escapeXml(text) {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {string} name
 * @param {Record<string, string | number | undefined>} attributes Undefined ones are left out.
 * @param {string} content XML
 */
export function tag(name, attributes, content = '') {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

/** @param {number} length */
export function points(length) {
  return `${Number(length.toFixed(3))}pt`;
}
