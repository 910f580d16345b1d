import { statementReport } from '@dw2doc/tooling/command';
import { expect, it } from 'vitest';
import { refusalOf, rowsOf, serve } from './support.js';

const REPORT = statementReport();
const headers = { 'content-type': 'multipart/form-data; boundary="a-b"' };
const form = (...parts) =>
  Buffer.concat(
    [
      ...parts.flatMap(([head, body]) => [`--a-b\r\n${head}\r\n\r\n`, body, '\r\n']),
      '--a-b--\r\n',
    ].map((piece) => Buffer.from(piece)),
  );
const named = (parameters) => `Content-Disposition: form-data; ${parameters}`;
const ROWS = 'customer,amount\nZoë,2\n';

it.each([
  ["name=data; filename=a.csv; filename*=utf-8''a.csv", ROWS],
  ["name=data; filename*=utf-8''%C3%A9.csv", ROWS],
  ['name=data; filename="=?utf-8?B?w6kuY3N2?="', ROWS],
  ['name=data', ROWS],
  ['name=data', Buffer.from(ROWS, 'latin1')],
  ['name=data', Buffer.from(`\uFEFF${ROWS}`, 'utf16le')],
])('takes the form that .NET sends, with %s %#', async (parameters, rows) => {
  const { post } = await serve();
  const definition = [
    `Content-Type: text/plain; charset=utf-8\r\n${named('name=definition')}`,
    REPORT,
  ];
  expect(rowsOf(await post(form(definition, [named(parameters), rows]), { headers }))).toEqual([
    ['Zoë', 2],
  ]);
});

it('refuses a form that is cut short', async () => {
  const { post } = await serve();
  const whole = form(
    [named('name=definition'), REPORT],
    [named('name=data; filename=a.csv'), ROWS],
  );
  for (const length of [3, 30, 100, whole.length - 14]) {
    expect(refusalOf(await post(whole.subarray(0, length), { headers }))).toEqual([
      400,
      'invalid-request',
    ]);
  }
});

it("warns of a request's option that the format ignores, and not of the server's default", async () => {
  const { post } = await serve({ options: { flat: true } });
  const warnings = async (options) =>
    (await post({ definition: REPORT, data: ROWS, options })).headers['dw2doc-warnings'];
  expect([await warnings({ to: 'html' }), await warnings({ to: 'html', flat: true })]).toEqual([
    '0',
    '1',
  ]);
});

it("adds a request's allowed codes to the server's, and shows the code of a refusal", async () => {
  const { post } = await serve({ options: { strict: true, allow: ['no-rows'] } });
  const ask = (options) =>
    post({ definition: REPORT, options: { flat: true, to: 'pdf', ...options } });
  const refused = await ask({});
  expect(refusalOf(refused)).toEqual([422, 'strict']);
  expect(refused.json().message).toMatch(/ \[strict]\n.* with --allow ignored-option\.$/);
  const accepted = await ask({ allow: ['ignored-option'] });
  expect([accepted.statusCode, accepted.headers['dw2doc-warnings']]).toEqual([200, '2']);
  expect(refusalOf(await ask({ allow: ['nonsense'] }))).toEqual([400, 'invalid-option']);
  await expect(serve({ options: { allow: ['nonsense'] } })).rejects.toThrow('no message has');
});
