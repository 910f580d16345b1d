import { isUtf8 } from 'node:buffer';
import type { SourceFile } from '@dw2doc/core';
import { invalidRequest } from '../refusals.js';
import { jsonMembers } from './json-members.js';
import {
  asObject,
  asText,
  type ConvertRequest,
  parseJson,
  textFile,
  unknownMember,
} from './request.js';

const MEMBERS = [
  'definition',
  'report',
  'data',
  'dataFor',
  'children',
  'files',
  'template',
  'options',
];
const NOT_BASE64 = /[^\w+/=\s-]/;

export function readJsonRequest(body: Buffer): ConvertRequest {
  const members = withoutNulls(jsonMembers(asUtf8(body), 'The body'));
  const unknown = [...members.keys()].find((name) => !MEMBERS.includes(name));
  if (unknown !== undefined) throw unknownMember(unknown, MEMBERS);

  function read<Value>(name: string, as: (value: unknown, name: string) => Value) {
    const json = members.get(name);
    return json && as(parseJson(json.toString(), name), name);
  }
  const entriesOf = (name: string) => Object.entries(read(name, asObject) ?? {});

  const [data, dataFor] = [members.get('data'), members.get('dataFor')];
  const namedRows = dataFor ? [...withoutNulls(jsonMembers(dataFor, '"dataFor"'))] : [];
  return {
    definition: read('definition', asText),
    report: read('report', asText),
    data: data && rowsFile('data', data),
    dataFor: Object.fromEntries(namedRows.map(([name, json]) => [name, rowsFile(name, json)])),
    files: [
      ...entriesOf('children').map(([name, source]) =>
        textFile(`${name.replace(/\.srd$/i, '')}.srd`, asText(source, `children.${name}`)),
      ),
      ...entriesOf('files').map(([name, content]) => decodeFile(name, content)),
    ],
    template: read('template', (value) => {
      const { name, content } = asObject(value, 'template');
      return decodeFile(asText(name, 'template.name'), content);
    }),
    options: read('options', asObject) ?? {},
  };
}

function asUtf8(body: Buffer): Buffer {
  if (!isUtf8(body) || body[1] === 0) {
    throw invalidRequest(
      'The body is not UTF-8.',
      'Send it as UTF-8. In PowerScript, use EncodingUTF8!.',
    );
  }
  return body.toString('utf8', 0, 3) === '\uFEFF' ? body.subarray(3) : body;
}

function withoutNulls(members: Map<string, Buffer>): Map<string, Buffer> {
  const isNull = (json: Buffer) => json[0] === 0x6e && json.toString().trim() === 'null';
  return new Map([...members].filter(([, json]) => !isNull(json)));
}

/** Rows come as JSON, or as a string that holds any text format, which its content then tells. */
function rowsFile(name: string, json: Buffer): SourceFile {
  const first = json.toString('latin1', 0, 1);
  if (first === '[' || first === '{') return { name: `${name}.json`, bytes: json };
  if (first === '"') return textFile(name, asText(parseJson(json.toString(), name), name));
  throw invalidRequest(`"${name}" must be an array of rows, or what ExportJson gives.`);
}

function decodeFile(name: string, content: unknown): SourceFile {
  if (typeof content === 'string' && !NOT_BASE64.test(content)) {
    return { name, bytes: Buffer.from(content, 'base64') };
  }
  throw invalidRequest(`The content of "${name}" must be Base64.`);
}
