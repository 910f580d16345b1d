// Node's module hooks. This file and the others called lent-* are entry points of the bundle.
import type { ResolveFnOutput, ResolveHook } from 'node:module';

const LENT = /^@dw2doc\/(core|layout|parser|source-sql)$/;

/** In a checkout, the packages beside the bundle are not built, or were built some edits ago. */
const CHECKOUT = new URL('../packages/', import.meta.url).href;

/** Serves both kinds of hook, so it answers with a promise only when `next` does. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const name = LENT.exec(specifier)?.[1];
  if (name === undefined) return next(specifier, context);
  const lent = { url: new URL(`./lent-${name}.js`, import.meta.url).href, shortCircuit: true };
  const unlessInCheckout = (own: ResolveFnOutput) => (own.url.startsWith(CHECKOUT) ? lent : own);
  try {
    const own = next(specifier, context);
    return 'url' in own ? unlessInCheckout(own) : own.then(unlessInCheckout, () => lent);
  } catch {
    return lent;
  }
};
