import {
  type Control,
  type ControlContext,
  type Element,
  type ElementValue,
  type FontFiles,
  POINTS_PER_PIXEL,
  type Scope,
  type TextElement,
  textOf,
} from '@dw2doc/core';
import { isBarCodeFace, isKnownFace, isSymbolFace, measureText } from '@dw2doc/text';
import { modulesIn, pictureOf, placeBarCode } from '../bar-code/draw-bar-code.js';
import { readBarCode } from '../bar-code/read-bar-code.js';
import type { BarCode } from '../bar-code/symbol.js';
import { writerOf } from './font-files.js';
import type { Slot } from './slot.js';

const SYMBOL_CHARSET = 2;
/** Common scanners do not read bars that are narrower than this, which is 0.15 mm. */
const MIN_MODULE = 0.425;
/** No scanner reads a longer text, and its picture would be very wide. */
const MAX_LENGTH = 250;

/** The elements that one bar code control has in a row. Those that it does not need are hidden. */
interface Elements {
  readonly text: Element;
  readonly ground: Element;
  readonly bars: Element;
  readonly caption: Element;
}

interface Shown {
  readonly elements: Elements;
  readonly source: TextElement;
  readonly code?: BarCode;
}

/** A bar code is text in a special face, which is known by its name or by the symbol charset. */
export function showsBarCode({ properties }: Control): boolean {
  const { value = '', expression = '' } = properties.get('font.face') ?? {};
  return isBarCodeFace(`${value} ${expression}`) || hasBarCodeCharset(properties, value);
}

function hasBarCodeCharset(properties: Control['properties'], face: string): boolean {
  const isSymbol = Number(properties.get('font.charset')?.value) === SYMBOL_CHARSET;
  return isSymbol && !isKnownFace({ face }) && !isSymbolFace(face);
}

/**
 * Replaces the slot of a text in a bar code face. A format that embeds fonts keeps the text if the
 * font is found. Otherwise the bars are drawn as a picture, which needs no font where the document
 * is opened. The text's own slot stays first, so that templates and flat files still get its value.
 */
export function barCodeSlots(
  slot: Slot,
  control: Control,
  context: ControlContext,
  files?: FontFiles,
): Slot[] {
  const { designed, at } = slot.element;
  if (designed.kind !== 'text' || designed.field?.input === 'checkbox' || slot.part.load)
    return [slot];
  const show = createShower(control, context, files);
  let last: { scope: Scope; shown: Shown } | undefined;
  function shownAt(scope: Scope): Shown {
    if (last?.scope.rows === scope.rows && last.scope.index === scope.index) return last.shown;
    const element = (at?.(scope) ?? designed) as TextElement;
    const value = slot.part.value ? slot.part.value(scope, element) : (element.label ?? null);
    last = { scope: { ...scope }, shown: show.inRow(element, value) };
    return last.shown;
  }
  const asDesigned = show.asDesigned(designed);
  const slotFor = (name: keyof Elements, value?: (shown: Shown) => ElementValue): Slot => ({
    ...slot,
    part: { element: () => asDesigned[name], value: (scope) => value?.(shownAt(scope)) ?? null },
    element: { designed: asDesigned[name], at: (scope) => shownAt(scope).elements[name] },
  });
  const text = { ...slotFor('text'), part: slot.part };
  if (show.keepsText(designed) && !control.properties.get('font.face')?.expression) return [text];
  return [
    // A condition on the page would show the hidden text again.
    { ...text, shownOnPage: undefined },
    slotFor('ground'),
    slotFor('bars', ({ code, source }) => (code ? pictureOf(code, source) : null)),
    slotFor('caption', ({ code, elements }) =>
      code && !elements.caption.hidden ? code.text : null,
    ),
  ];
}

function createShower(control: Control, context: ControlContext, files: FontFiles | undefined) {
  const embeds = writerOf(context.job)?.fonts !== undefined;
  const isFound = ({ style }: TextElement) => files?.lineOf(style.font) !== undefined;
  const keepsText = (element: TextElement) => embeds && isFound(element);
  const isBarCode = ({ style: { font } }: TextElement) =>
    isBarCodeFace(font.face) || hasBarCodeCharset(control.properties, font.face);
  // Equal elements must be the same object, since views and writers cache on them.
  const known = new WeakMap<TextElement, Map<string, Elements>>();
  function cached(element: TextElement, key: string, make: () => Elements): Elements {
    const byKey = known.get(element) ?? new Map<string, Elements>();
    const elements = byKey.get(key) ?? make();
    known.set(element, byKey.set(key, elements));
    return elements;
  }
  const told = new Set<string>();
  const warnOnce: ControlContext['warn'] = (problem) => {
    if (!told.has(problem.code)) context.warn(problem);
    told.add(problem.code);
  };

  function asText(element: TextElement, text: string): Elements {
    const { box, style } = element;
    if (!isFound(element)) {
      // A symbol charset alone may be a font of pictures, which the reader of the file may have.
      if (embeds || isBarCodeFace(style.font.face)) warnOnce(missingFont(style.font.face, text));
      // The writer would warn of a bar code face again, so it is given the font that it would use.
      const isReplaced = embeds && isBarCodeFace(style.font.face);
      const font = isReplaced ? { ...style.font, face: 'Arial' } : style.font;
      return cached(element, 'letters', () =>
        withText(element, unbroken({ ...element, style: { ...style, font } })),
      );
    }
    const width = Math.max(box.width, Math.ceil(measureText(text, style.font)));
    if (width > box.width + POINTS_PER_PIXEL) warnOnce(tooWide(text, control));
    const x =
      box.x - (width - box.width) * { left: 0, justify: 0, center: 0.5, right: 1 }[style.align];
    const widened = {
      ...element,
      box: width === box.width ? box : { ...box, x: Math.max(0, x), width },
    };
    return cached(element, `text ${width}`, () => withText(element, unbroken(widened)));
  }

  function read(text: string, { box, style }: TextElement): BarCode | undefined {
    if (style.rotation % 90 !== 0 || text.length > MAX_LENGTH) return undefined;
    const code = readBarCode(text, style.font.face, 3);
    const isTight = code && box.width / modulesIn(code) < POINTS_PER_PIXEL;
    return isTight ? readBarCode(text, style.font.face, 2) : code;
  }

  function inRow(source: TextElement, value: ElementValue): Shown {
    const text = textOf(source, value, context.job.locale).trim();
    if (!isBarCode(source) || (source.hidden && !source.shownOnPage) || /^(\*\*)?$/.test(text)) {
      const blank = text === '**' && isBarCode(source) && !keepsText(source);
      return {
        source,
        elements: cached(source, `same ${blank}`, () =>
          withText(source, blank ? hidden(source) : source),
        ),
      };
    }
    const isPaged = typeof value === 'object' && value?.kind === 'paged';
    const code = keepsText(source) || isPaged ? undefined : read(text, source);
    if (!code) return { source, elements: asText(source, text) };
    const modules = modulesIn(code);
    if (source.box.width / modules < MIN_MODULE) warnOnce(tooWide(text, control));
    return {
      source,
      code,
      elements: cached(source, `bars ${modules}`, () => withBars(source, modules)),
    };
  }

  function asDesigned(element: TextElement): Elements {
    if (!isBarCode(element)) return withText(element, element);
    const expectsText = keepsText(element) || !isBarCodeFace(element.style.font.face);
    if (expectsText) return withText(element, unbroken(element));
    return withBars(element, element.box.width / POINTS_PER_PIXEL);
  }

  return { keepsText, inRow, asDesigned };
}

function unbroken(element: TextElement): TextElement {
  return { ...element, grows: false, style: { ...element.style, wrap: false } };
}

function hidden(element: Element): Element {
  return { ...element, hidden: true };
}

function withText(source: TextElement, text: Element): Elements {
  const { ground, bars, caption } = withBars(source, 1);
  return { text, ground: hidden(ground), bars: hidden(bars), caption: hidden(caption) };
}

function withBars(source: TextElement, modules: number): Elements {
  const { name, box, style, firstColumnOnly, screenOnly, link } = source;
  const { bars, caption: line } = placeBarCode(modules, source);
  const common = { name, hidden: source.hidden, firstColumnOnly, screenOnly };
  const { fill, borders } = style;
  const stroke = borders?.left && borders.top;
  const ground: Element = { ...common, kind: 'shape', shape: 'rectangle', box, fill, stroke };
  const { size = style.font.size, ...captionBox } = line ?? { ...box, size: undefined };
  const font = {
    face: 'Arial',
    family: 'sans',
    size,
    bold: false,
    italic: false,
    underline: false,
    strike: false,
  } as const;
  const caption: Element = {
    ...common,
    kind: 'text',
    box: captionBox,
    style: {
      font,
      color: style.color,
      align: 'center',
      verticalAlign: 'top',
      wrap: false,
      rotation: style.rotation,
    },
  };
  return {
    text: hidden(unbroken(source)),
    ground: fill || stroke ? ground : hidden(ground),
    bars: {
      ...common,
      kind: 'image',
      box: bars,
      description: `Bar code ${name}`,
      opacity: 1,
      link,
    },
    caption: line ? caption : hidden(caption),
  };
}

function missingFont(face: string, text: string) {
  return {
    code: 'missing-font',
    message: `The font ${face} was not found, so ${quoted(text)} appears as letters instead of bars or symbols.`,
    remedy:
      'Install the font, or give its folder with --font-dir. Only Code 39, and Code 128 and EAN with a correct check character, can be drawn without their font.',
  };
}

function tooWide(text: string, { name }: Control) {
  return {
    code: 'bar-code-too-wide',
    message: `The bar code for ${quoted(text)} needs more width than its control has, and may not scan.`,
    remedy: `Widen the control, as with --modify "${name}.width=…".`,
  };
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 40));
}
