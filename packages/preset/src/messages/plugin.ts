import { definePlugin } from '@dw2doc/core';

/** Explains the codes of every dw2doc package. The text loads only when it is asked for. */
export const messagesPlugin = definePlugin({
  name: '@dw2doc/messages',
  messageCatalogs: [
    { name: 'dw2doc', load: async () => (await import('./catalog/index.js')).EXPLANATIONS },
  ],
});
