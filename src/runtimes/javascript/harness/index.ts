// The harness runs inside QuickJS. Each part crosses as its own source text, so it is one function that
// names nothing outside itself: these files import types only.
import { createBuilder } from './builder';
import { createRecorder } from './recorder';
import { createRunner } from './runner';
import { createShow } from './show';
import { createStandIns } from './stand-ins';
import { createWorld } from './world';

const PARTS = { createBuilder, createRecorder, createShow, createStandIns, createWorld };

const sources = Object.entries(PARTS).map(([name, part]) => `${name}: ${String(part)}`);

/** A script whose value starts a runner. `__name` is a helper that tsx adds to functions. */
export const HARNESS = `'use strict';
((__name) => (${String(createRunner)}).bind(null, {${sources.join()}}))((made) => made)`;
