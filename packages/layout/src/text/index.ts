export { lineHeight, measureText } from './measure.js';
export { richTextHeight } from './typeset.js';
export { wrapText } from './wrap.js';
export { familyOf } from './typefaces.js';
