#!/usr/bin/env node
import { existsSync } from 'node:fs';

const bundle = new URL('../dist/dw2doc.js', import.meta.url);

// Only a fresh checkout lacks the bundle; an installed package always has it.
if (!existsSync(bundle)) await import('../scripts/set-up.js');
await import(bundle.href);
