import type { Box, Color, Gradient } from '@dw2doc/core';
import { gradientAxis } from '@dw2doc/views';
import { type Canvas, channelsOf, numbers, opacityOf } from './canvas.js';
import type { Dictionary, Reference } from './file/objects.js';
import type { PdfFile } from './file/pdf-file.js';

/** Paints what the clip leaves of the box. A gradient is stored once, over a square of side 1. */
export function drawGradient(canvas: Canvas, gradient: Gradient, box: Box): void {
  const { document } = canvas;
  const { file } = document;
  const key = JSON.stringify(gradient);
  canvas.add(`${numbers(box.width, 0, 0, box.height, box.x, box.y)} cm`);
  if (gradient.stops.some(({ color }) => opacityOf(color) < 1)) {
    document.conformance.excludePartOne('transparency');
    const mask = document.once(`mask ${key}`, () => writeMask(file, gradient));
    canvas.add(`${canvas.use('ExtGState', mask)} gs`);
  }
  const colors = document.once(key, () => file.write(shadingOf(gradient, 'DeviceRGB', channelsOf)));
  canvas.add(`${canvas.use('Shading', colors)} sh`);
}

function writeMask(file: PdfFile, gradient: Gradient): Reference {
  const opacities = shadingOf(gradient, 'DeviceGray', (color) => [opacityOf(color)]);
  const form = {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, 1, 1],
    Group: { Type: 'Group', S: 'Transparency', CS: 'DeviceGray' },
    Resources: { Shading: { Opacities: opacities } },
  };
  const G = file.writeStream({
    dictionary: form,
    bytes: new TextEncoder().encode('/Opacities sh'),
  });
  const SMask = { Type: 'Mask', S: 'Luminosity', G };
  return file.write({ Type: 'ExtGState', SMask });
}

function shadingOf(
  { shape, angle, stops }: Gradient,
  ColorSpace: string,
  componentsOf: (color: Color) => number[],
): Dictionary {
  const colors = stops.map(({ color }) => componentsOf(color));
  const Functions = colors
    .slice(1)
    .map((C1, index) => ({ FunctionType: 2, Domain: [0, 1], N: 1, C0: colors[index], C1 }));
  return {
    ColorSpace,
    ShadingType: shape === 'radial' ? 3 : 2,
    Coords: shape === 'radial' ? [0.5, 0.5, 0, 0.5, 0.5, Math.SQRT1_2] : gradientAxis(angle),
    Extend: [true, true],
    Function: {
      FunctionType: 3,
      Domain: [0, 1],
      Functions,
      Bounds: stops.slice(1, -1).map(({ at }) => at),
      Encode: Functions.flatMap(() => [0, 1]),
    },
  };
}
