// A PDF as text: one line for each thing that pdf.js would paint, in points from the top left.
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { readPdf } from '../pdf.js';
import { digest } from './describe-picture.js';

type Matrix = [number, number, number, number, number, number];

/** pdf.js numbers the steps of a path in this order. Each has this many points. */
const PATH_STEPS = [
  ['M', 1],
  ['L', 1],
  ['C', 3],
  ['Z', 0],
] as const;

/** Operators that change how later things are painted. */
const SETTINGS = {
  setFillRGBColor: 'fill',
  setFillColorN: 'fill',
  setStrokeRGBColor: 'stroke',
  setLineWidth: 'width',
  setDash: 'dash',
  setLineCap: 'cap',
  setLineJoin: 'join',
  setHScale: 'condensed',
  setCharSpacing: 'spacing',
  setTextRenderingMode: 'mode',
};
const IGNORED = [
  'dependency',
  'beginText',
  'endText',
  'beginAnnotation',
  'endAnnotation',
  'setMiterLimit',
];

// pdf.js needs this to list a page's operators, and Node 20 lacks it.
if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(length: number) {
      return this.slice(0, length);
    },
  });
}

export async function pdfText(bytes: Uint8Array): Promise<string> {
  const { OPS } = await getResolvedPDFJS();
  const operatorNames = new Map(Object.entries(OPS).map(([name, code]) => [code, name]));
  const { pages, info, bookmarks } = await readPdf(bytes);
  const lines = [`title ${info.Title}`, ...bookmarks.map((title) => `bookmark ${title}`)];
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { stopAtErrors: true, verbosity: 0 });
  for (const [index, { width, height, links }] of pages.entries()) {
    const page = await pdf.getPage(index + 1);
    const { fnArray, argsArray } = await page.getOperatorList();
    if (fnArray.length === 0) throw new Error(`pdf.js read nothing from page ${index + 1}.`);
    const painter = new Painter(page, height, operatorNames);
    for (const [at, code] of fnArray.entries()) await painter.run(code, argsArray[at] ?? []);
    lines.push(`=== page ${index + 1}, ${show(width)} by ${show(height)}`, ...painter.lines);
    lines.push(...links.map((url) => `link ${url}`));
  }
  await pdf.loadingTask.destroy();
  return `${lines.join('\n')}\n`;
}

/** The character codes in all the text that is shown, as they stand in the file. */
export async function codesShown(bytes: Uint8Array): Promise<number[]> {
  const codes = await mapOperators(bytes, 'showText', ([glyphs]) =>
    glyphs.flatMap((glyph) => glyph.originalCharCode ?? []),
  );
  return codes.flat();
}

/** The pixels of each picture that is shown, as red, green, blue and alpha. */
export function picturesShown(bytes: Uint8Array): Promise<number[][][]> {
  return mapOperators(bytes, 'paintImageXObject', async ([id], page) => {
    const { width, height, data } = await objectOf(page, id);
    const channels = data.length / (width * height);
    return Array.from({ length: width * height }, (_, at) =>
      [...data.subarray(at * channels, (at + 1) * channels), 255].slice(0, 4),
    );
  });
}

async function mapOperators(bytes: Uint8Array, name: string, read: (args, page) => unknown) {
  const { OPS } = await getResolvedPDFJS();
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { stopAtErrors: true, verbosity: 0 });
  const results = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { fnArray, argsArray } = await page.getOperatorList();
    for (const [at, code] of fnArray.entries()) {
      if (code === OPS[name]) results.push(await read(argsArray[at], page));
    }
  }
  await pdf.loadingTask.destroy();
  return results;
}

function objectOf(page, id: string) {
  const store = id.startsWith('g_') ? page.commonObjs : page.objs;
  return new Promise((resolve) => store.get(id, resolve));
}

class Painter {
  readonly lines: string[] = [];
  #state: { matrix: Matrix; font?: string; settings: Record<string, string> };
  #textMatrix: Matrix = [1, 0, 0, 1, 0, 0];
  readonly #saved = [];
  readonly #page;
  readonly #operatorNames: Map<number, string>;

  constructor(page, height: number, operatorNames: Map<number, string>) {
    this.#page = page;
    this.#operatorNames = operatorNames;
    this.#state = { matrix: [1, 0, 0, -1, 0, height], settings: {} };
  }

  async run(code: number, args): Promise<void> {
    const name = this.#operatorNames.get(code);
    const state = this.#state;
    if (name in SETTINGS) state.settings[SETTINGS[name]] = await this.#describe(args);
    else if (name === 'save' || name === 'paintFormXObjectBegin') {
      this.#saved.push(structuredClone(state));
    } else if (name === 'restore' || name === 'paintFormXObjectEnd') this.#restore();
    else if (name === 'transform') state.matrix = multiply(state.matrix, args);
    else if (name === 'setTextMatrix') this.#textMatrix = [...args[0]] as Matrix;
    else if (name === 'setFont') {
      const font = await objectOf(this.#page, args[0]);
      state.font = `${font.name.replace(/^[A-Z]{6}\+/, '')} ${show(args[1])}`;
    } else if (name === 'setGState') {
      for (const [key, value] of args[0]) state.settings[key] = show(value);
    } else if (name === 'showText') this.#text(args[0]);
    else if (name === 'constructPath') this.#path(this.#operatorNames.get(args[0]), args[1][0]);
    else if (name === 'clip') state.settings.clipped = 'yes';
    else if (name === 'paintImageXObject') await this.#picture(args[0]);
    else if (!IGNORED.includes(name)) this.#add(`${name} ${await this.#describe(args)}`, ['ca']);
  }

  #restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
  }

  #text(glyphs): void {
    const text = glyphs.map((glyph) => glyph.unicode ?? `[${show(glyph)}]`).join('');
    const [a, b, c, d, x, y] = multiply(this.#state.matrix, this.#textMatrix);
    const shape = show([a, b, c, d]);
    const turned = shape === '1 0 0 -1' ? '' : ` matrix ${shape}`;
    const line = `text ${show([x, y])} ${JSON.stringify(text)} ${this.#state.font}${turned}`;
    this.#add(line, ['fill', 'ca', 'condensed', 'spacing', 'mode']);
  }

  #path(paint: string, data: Float32Array | null): void {
    const steps = [];
    for (let at = 0; at < (data?.length ?? 0);) {
      const [letter, count] = PATH_STEPS[data[at++]];
      const points = Array.from({ length: count }, () => this.#point(data[at++], data[at++]));
      steps.push(letter + show(points));
    }
    const settings = [
      ...(/fill/i.test(paint) ? ['fill', 'ca'] : []),
      ...(/stroke/i.test(paint) ? ['stroke', 'width', 'dash', 'cap', 'join', 'CA'] : []),
    ];
    this.#add(`${paint === 'endPath' ? 'clip' : paint} ${steps.join(' ')}`, settings);
  }

  async #picture(id: string): Promise<void> {
    const { width, height, data } = await objectOf(this.#page, id);
    const corners = `${show(this.#point(0, 1))} to ${show(this.#point(1, 0))}`;
    this.#add(`picture ${corners}, ${width}x${height} pixels ${digest(data)}`, ['ca']);
  }

  #add(line: string, keys: string[]): void {
    const { settings } = this.#state;
    const set = [...keys, 'clipped', 'SMask'].filter((key) => settings[key]);
    this.lines.push([line, ...set.map((key) => `${key}=${settings[key]}`)].join(' '));
  }

  #point(x: number, y: number): number[] {
    return multiply(this.#state.matrix, [1, 0, 0, 1, x, y]).slice(4);
  }

  /** Puts a gradient's geometry and colours in place of its id. */
  async #describe(args): Promise<string> {
    const id = args.find((arg) => typeof arg === 'string' && arg.includes('pattern_'));
    if (!id) return show(args);
    const [, shape, , stops, ...geometry] = await objectOf(this.#page, id);
    return `${shape}(${show(geometry)}; ${show(stops)}) at ${show(this.#state.matrix)}`;
  }
}

function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ];
}

/** Numbers are rounded to hundredths, and lists and objects are flattened. */
function show(value: unknown): string {
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  if (typeof value !== 'object') return String(value ?? '');
  const parts = Object.values(value ?? {}).map(show);
  return parts.filter(Boolean).join(' ');
}
