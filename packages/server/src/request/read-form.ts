import { baseName, extensionOf, type SourceFile } from '@dw2doc/core';
import { invalidRequest } from '../refusals.js';
import { asObject, type ConvertRequest, parseJson, textFile, unknownMember } from './request.js';

const SINGLE = ['definition', 'report', 'data', 'template', 'options'];
const REPEATABLE = ['dataFor', 'files'];

export async function readFormRequest(body: Buffer, contentType: string): Promise<ConvertRequest> {
  const fields = await readFields(body, contentType);
  const all = (name: string) =>
    fields.filter((field) => field.name === name).map(({ value }) => value);
  const one = (name: string) => all(name)[0];
  const repeated = SINGLE.find((name) => all(name).length > 1);
  if (repeated) throw invalidRequest(`"${repeated}" can be given only once.`);

  const filesOf = (name: string) => all(name).map((value) => asFile(value, name));
  const [data, report, options] = [one('data'), one('report'), one('options')];
  const stemOf = ({ name }: SourceFile) => name.slice(0, name.length - extensionOf(name).length);
  return {
    definition: one('definition'),
    report: report === undefined ? undefined : textOf(report),
    data: typeof data === 'string' ? textFile('data', data) : data,
    dataFor: Object.fromEntries(filesOf('dataFor').map((file) => [stemOf(file), file])),
    files: filesOf('files'),
    template: filesOf('template')[0],
    options:
      options === undefined ? {} : asObject(parseJson(textOf(options), 'options'), 'options'),
  };
}

async function readFields(body: Buffer, contentType: string) {
  const response = new Response(body as BodyInit, { headers: { 'content-type': contentType } });
  const form = await response.formData().catch(() => {
    throw invalidRequest(
      'The body is not a whole multipart form.',
      'Check its boundary and its parts.',
    );
  });
  const known = [...SINGLE, ...REPEATABLE];
  const fields: { name: string; value: string | SourceFile }[] = [];
  for (const [name, value] of form) {
    if (!known.includes(name)) throw unknownMember(name, known);
    if (typeof value === 'string') fields.push({ name, value });
    // A browser sends a file field that was left empty as a file with no name.
    else if (value.name !== '') fields.push({ name, value: await readUpload(value) });
  }
  return fields;
}

async function readUpload(file: File): Promise<SourceFile> {
  return { name: baseName(file.name), bytes: new Uint8Array(await file.arrayBuffer()) };
}

function asFile(value: string | SourceFile, name: string): SourceFile {
  if (typeof value !== 'string') return value;
  throw invalidRequest(`"${name}" must be sent as a file, with its name.`);
}

function textOf(value: string | SourceFile): string {
  return typeof value === 'string' ? value : new TextDecoder().decode(value.bytes);
}
