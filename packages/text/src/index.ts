export { SHARE_BEFORE } from './alignment.js';
export {
  type DirectionalRun,
  directionalRuns,
  isReordered,
  logicalRuns,
  mirrored,
  withParagraphOrder,
} from './bidi.js';
export { measureByFiles, needsShaping, SHAPED_WORD } from './font-files.js';
export { fitText, isSureToFit, linesIn, type TextFit, type TextRoom } from './fit.js';
export { headroomOf } from './headroom.js';
export { lineHeight, measureText, type Metrics, metricsOf, SPACES_PER_TAB } from './measure.js';
export { quickFitTest } from './quick-fit.js';
export { heightOfStrips, type Mark, type Strip } from './strip.js';
export { isBarCodeFace, isSymbolFace } from './symbol-faces.js';
export { familyOf, isKnownFace, type ReaderFace, readerFaceOf } from './typefaces.js';
export { richTextHeight, typeset } from './typeset.js';
export { LINE_BREAK, MIN_CONDENSED_SHARE, wrapText } from './wrap.js';
