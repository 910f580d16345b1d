import type { OptionDeclaration, Parts } from '@dw2doc/core';
import { requestOptions } from '../request/request-options.js';

const API_VERSION = '1';

const text = (description?: string) => ({ type: 'string', description });
const upload = (description?: string) => ({ ...text(description), format: 'binary' });
const base64 = { type: 'string', format: 'byte' };
const schema = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items: object, description?: string) => ({ type: 'array', description, items });
const object = (properties: object) => ({
  type: 'object',
  additionalProperties: false,
  properties,
});
const byName = (values: object, description: string) => ({
  type: 'object',
  description,
  additionalProperties: values,
});
const json = (content: object) => ({ 'application/json': { schema: content } });

const REPORT = text("The name of a report in the server's libraries, in place of definition");

const JSON_BODY = object({
  definition: text('What Describe("DataWindow.Syntax") gives'),
  report: REPORT,
  data: schema('Rows'),
  dataFor: byName(schema('Rows'), 'The rows of nested reports and drop-downs, by DataWindow'),
  children: byName(text(), 'The source of nested reports and drop-downs, by name'),
  files: byName(base64, 'Pictures and libraries, by file name'),
  template: { ...object({ name: text(), content: base64 }), required: ['name', 'content'] },
  options: schema('Options'),
});

const FORM_BODY = object({
  definition: upload('A .srd, .psr or .pbl file, or source text'),
  report: REPORT,
  data: upload('Rows, in any format'),
  dataFor: listOf(upload(), 'Rows for other DataWindows, each in a file named after its own'),
  files: listOf(upload(), 'Child definitions, libraries and pictures'),
  template: upload(),
  options: schema('Options'),
});

const ROWS = {
  description: 'An array of rows, what ExportJson gives, or a string of CSV, tab text, XML or JSON',
  oneOf: [listOf({}), { type: 'object' }, text()],
};

const DIAGNOSTIC = {
  type: 'object',
  required: ['severity', 'code', 'message', 'remedy'],
  properties: {
    severity: { type: 'string', enum: ['error', 'warning', 'note'] },
    code: text('Stable, for programs to match on'),
    message: text(),
    remedy: text(),
    excerpt: text(),
    place: {
      type: 'object',
      description: 'Any of file, line, column, control, property, row, field',
    },
  },
};

const REFUSALS = {
  400: 'The request or an option is malformed',
  401: 'The token is missing or wrong',
  403: 'A server without a token was not called as localhost',
  404: 'The server has no such report',
  413: 'The request is too large',
  415: 'The body is neither JSON nor a form',
  422: 'The definition or data is at fault, or the conversion passed a limit',
  500: 'The server failed',
  503: 'The server is busy, or cannot reach its database',
};

/** The formats and options are those of the server's own plugins. */
export function describeApi(parts: Parts, hasToken: boolean): object {
  const options = requestOptions(parts).map((option) => [option.name, optionSchema(option)]);
  return {
    openapi: '3.0.3',
    info: { title: 'dw2doc', version: API_VERSION },
    security: hasToken ? [{ token: [] }] : [],
    paths: {
      '/convert': { post: convertOperation(parts) },
      '/health': {
        get: {
          summary: 'Tell whether the server runs',
          security: [],
          responses: { 200: { description: 'It does' } },
        },
      },
    },
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: {
        Rows: ROWS,
        Options: object(Object.fromEntries(options)),
        Diagnostic: DIAGNOSTIC,
        Refusal: object({
          message: text('The error, ready to show'),
          diagnostics: listOf(schema('Diagnostic')),
        }),
      },
    },
  };
}

function convertOperation({ writers }: Parts) {
  const envelope = object({
    format: text(),
    mediaType: text(),
    diagnostics: listOf(schema('Diagnostic')),
    document: base64,
  });
  const documents = writers.map(({ mediaType }) => [mediaType, { schema: upload() }]);
  const refusals = Object.entries(REFUSALS).map(([status, description]) => [
    status,
    { description, content: json(schema('Refusal')) },
  ]);
  return {
    summary: 'Convert a DataWindow and its rows',
    parameters: [
      {
        name: 'to',
        in: 'query',
        schema: { type: 'string', enum: writers.map(({ format }) => format) },
      },
      {
        name: 'diagnostics',
        in: 'query',
        description: 'Answer in JSON, with the diagnostics',
        schema: { type: 'boolean' },
      },
    ],
    requestBody: {
      required: true,
      content: { ...json(JSON_BODY), 'multipart/form-data': { schema: FORM_BODY } },
    },
    responses: {
      200: {
        description: 'The document',
        headers: {
          'Dw2doc-Warnings': {
            description: 'How many warnings there were',
            schema: { type: 'integer' },
          },
        },
        content: { ...Object.fromEntries(documents), ...json(envelope) },
      },
      ...Object.fromEntries(refusals),
    },
  };
}

function optionSchema({ type, description, choices, minimum }: OptionDeclaration) {
  if (type === 'list') return listOf({ type: 'string', enum: choices }, description);
  return { type: type === 'pairs' ? 'object' : type, description, enum: choices, minimum };
}
