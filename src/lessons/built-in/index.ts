import type { Lesson } from '../model';
import { aggregate } from './aggregate';
import { brakes } from './brakes';
import { defineOut } from './define-out';
import { duplication } from './duplication';
import { figures } from './figures';
import { globals } from './globals';
import { guardClauses } from './guard-clauses';
import { kata } from './kata';
import { leaveAlone } from './leave-alone';
import { matchDiscount } from './match-discount';
import { mixed } from './mixed';
import { types } from './types';
import { unsafeZone } from './unsafe-zone';

/** In the order in which they are best taken. Links name them, so none is ever removed. */
export const BUILT_IN: readonly Lesson[] = [
  figures,
  guardClauses,
  leaveAlone,
  mixed,
  duplication,
  brakes,
  defineOut,
  aggregate,
  types,
  globals,
  matchDiscount,
  unsafeZone,
  kata,
];
