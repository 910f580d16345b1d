import { createPipeline, isFailure } from '@dw2doc/core';
import iconv from 'iconv-lite';
import { parseDefinition, parserPlugin } from '../src/index.js';

export const ORDERS = [
  'release 12.5;',
  'datawindow(units=0 processing=0 print.orientation = 0 )',
  'header(height=80 color="536870912" )',
  'detail(height=72 )',
  'table(column=(type=long name=id dbname="o.id" )',
  ' column=(type=char(10) name=state values="Open\tO/Closed\tC/" )',
  ' column=(type=decimal(2) name=total )',
  ' retrieve="SELECT * FROM o" arguments=(("since", date),("ids", numberlist)) sort="id A " )',
  'data(1,"O", 19.50, 2,null null )',
  'group(level=1 header.height=40 trailer.height=60 by=("state" , "left(state,1)" ) newpage=yes )',
  'text(band=header text="Orders" x="5" y="4" height="64" width="300" name=title )',
  'column(band=detail id=1 x="5" y="4" height="64" width="300" name=id edit.limit=0 )',
  'column(band=detail id=2 x="320" y="4" name=state ddlb.limit=0 )',
  'column(band=detail id=3 x="640" y="4" color="0~tif(total > 9, 255, 0)" name=amount )',
  'sparse(names="id\tstate")',
].join('\r\n');

export const withBody = (body) => `release 9;\ndatawindow(units=0)\ndetail(height=1)\n${body}`;
export const parseBody = (body) => parseDefinition(withBody(body));
export const encode = (text, encoding = 'latin1') => iconv.encode(text, encoding);

const pipeline = createPipeline([parserPlugin]);

export async function open(name, bytes, options = {}) {
  const job = pipeline.startJob(options);
  const entries = await job.readEntries({ name, bytes });
  return { job, entries };
}

export async function load(name, bytes, options = {}) {
  const { job, entries } = await open(name, bytes, options);
  return { job, definition: await entries[0].load() };
}

/** The diagnostic that `action` fails with. Any other error goes through. */
export async function diagnosticOf(action) {
  try {
    await action();
  } catch (error) {
    if (isFailure(error)) return error.diagnostic;
    throw error;
  }
  return undefined;
}
