import Anchor from '@lucide/svelte/icons/anchor';
import Contrast from '@lucide/svelte/icons/contrast';
import Scissors from '@lucide/svelte/icons/scissors';
import type { Verdict } from '../../engine/verdict/model';
import type { Icon, Tone } from './types';

/** Each verdict has a shape as well as a colour. */
export const VERDICTS: Record<Verdict, { label: string; tone: Tone; icon: Icon; meaning: string }> = {
  ESSENTIAL: {
    label: 'Essential',
    tone: 'essential',
    icon: Anchor,
    meaning: 'The problem dictates this shape. Leave it alone.',
  },
  MIXED: {
    label: 'Mixed',
    tone: 'mixed',
    icon: Contrast,
    meaning: 'A core that must stay, and a part that can go.',
  },
  ACCIDENTAL: {
    label: 'Accidental',
    tone: 'accidental',
    icon: Scissors,
    meaning: 'How it is written makes it hard. Rewrite it.',
  },
};
