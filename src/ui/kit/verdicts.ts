import Anchor from '@lucide/svelte/icons/anchor';
import CircleCheck from '@lucide/svelte/icons/circle-check';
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
    meaning: 'Its shape follows its problem, and little of it can go.',
  },
  MIXED: {
    label: 'Mixed',
    tone: 'mixed',
    icon: Contrast,
    meaning: 'A part can go, or move into a function of its own.',
  },
  ACCIDENTAL: {
    label: 'Accidental',
    tone: 'accidental',
    icon: Scissors,
    meaning: 'How it is written makes it hard. Rewrite it.',
  },
};

/** How an essential verdict is shown for a function that is not complex at all. */
export const SIMPLE = {
  ...VERDICTS.ESSENTIAL,
  label: 'Simple',
  icon: CircleCheck,
  meaning: 'Short, and with few decisions.',
};
