import type { ControlPlugin } from '@dw2doc/core';
import { captionOf } from './caption.js';

export const textControl: ControlPlugin = {
  kind: 'text',
  lower(control, context) {
    const { facts, value } = captionOf(control, context);
    const rules = context.styleRules();
    return [
      {
        element: (properties) => ({
          kind: 'text',
          name: control.name,
          box: properties.box(),
          style: properties.textStyle(),
          grows: properties.flag('height.autosize'),
          rules,
          ...facts,
        }),
        value,
      },
    ];
  },
};
