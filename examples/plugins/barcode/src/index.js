/** @import { Control, ControlContext, Part, Scope } from '@dw2doc/core' */
import { definePlugin, formatValue, messageOf } from '@dw2doc/core';

/** Pixels to the narrowest bar: enough to stay sharp when the picture is stretched. */
const SCALE = 4;

/** The quiet zone that scanners need. */
const PADDING = 4;

export default definePlugin({ name: 'barcode', controls: [{ kind: 'barcode', lower }] });

/**
 * `barcode(band=detail symbology="qrcode" expression="sku" x=… y=… width=… height=…)` becomes one
 * image, which every writer can draw.
 * @param {Control} control @param {ControlContext} context @returns {Promise<Part[]>}
 */
async function lower(control, context) {
  // It is large, so only the reports that have a barcode wait for it.
  const { toBuffer } = await import('bwip-js');
  const bcid = context.designed.text('symbology', 'qrcode').toLowerCase();
  const content = context.compile(context.designed.text('expression'), 'expression');

  /** @param {Scope} scope */
  async function load(scope) {
    const value = content.evaluate(scope);
    if (typeof value === 'object' && value?.kind === 'binary') return refuse('it is a blob');
    const text = formatValue(value, undefined, context.job.locale);
    if (text === '') return null;
    try {
      const look = { scale: SCALE, padding: PADDING, backgroundcolor: 'FFFFFF' };
      return context.picture(await toBuffer({ bcid, text, ...look }));
    } catch (error) {
      return refuse(`"${text}" gives ${messageOf(error)}`);
    }
  }

  /** @param {string} reason */
  function refuse(reason) {
    context.warn({
      code: 'invalid-barcode',
      message: `A barcode (${bcid}) is left out: ${reason}.`,
      remedy: 'Give a symbology of bwip-js that can hold the value, such as qrcode or code128.',
    });
    return null;
  }

  /** @type {Part['element']} */
  const element = (properties) => ({
    kind: 'image',
    name: control.name,
    box: properties.box(),
    description: `Barcode (${bcid})`,
    opacity: 1,
  });
  return [{ element, load }];
}
