export { createCompiler } from './compiler.js';
export type * from './contract.js';
export { applicationCallsIn } from './compile/calls.js';
export { evaluateOnPage } from './compile/evaluate-on-page.js';
export { parseEditMask, parseFormat } from './formats/parse-format.js';
export { compareBy, type KeyOrder, orderByValues, sortOrder } from './sort-order.js';
export { decodeAnsi } from './values/code-page.js';
export { compareValues } from './values/compare.js';
export { isTrue, parseCode, toNumber } from './values/convert.js';
