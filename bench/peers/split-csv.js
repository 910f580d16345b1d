// The least that reading CSV can cost: cuts lines at commas, with no quotes and no types.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

let cells = 0;
createInterface({ input: createReadStream(process.argv[2]) })
  .on('line', (line) => (cells += line.split(',').length))
  .on('close', () => console.log(cells));
