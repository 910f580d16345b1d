#!/usr/bin/env node
// Not dist/main.js itself, since a package manager links this before anything is built.
import './dist/main.js';
