export { checkWriter, type Fault, type WriterCheck } from './check-writer.js';
