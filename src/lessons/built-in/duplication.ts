import { written } from './write';

const HEAD = `package config

import (
	"fmt"
	"os"
	"strconv"
)

func Load() (Config, error) {
`;

const SETTINGS = [
  ['PORT', 'port', 8080],
  ['WORKERS', 'workers', 4],
  ['QUEUE_SIZE', 'queueSize', 100],
  ['MAX_RETRIES', 'maxRetries', 3],
];

const TAIL = `	return Config{port, workers, queueSize, maxRetries}, nil
}
`;

const copies = SETTINGS.map(
  ([name, variable, fallback]) => `	${variable} := ${fallback}
	if raw := os.Getenv("${name}"); raw != "" {
		n, err := strconv.Atoi(raw)
		if err != nil || n < 1 {
			return Config{}, fmt.Errorf("%s must be positive, not %q", "${name}", raw)
		}
		${variable} = n
	}
`,
);

const START = HEAD + copies.join('') + TAIL;

const calls = SETTINGS.map(
  ([name, variable, fallback]) => `	${variable}, err := readPositive("${name}", ${fallback})
	if err != nil {
		return Config{}, err
	}
`,
);

const SOLUTION = `${HEAD}${calls.join('')}${TAIL}
func readPositive(name string, fallback int) (int, error) {
	raw := os.Getenv(name)
	if raw == "" {
		return fallback, nil
	}
	n, err := strconv.Atoi(raw)
	if err != nil || n < 1 {
		return 0, fmt.Errorf("%s must be positive, not %q", name, raw)
	}
	return n, nil
}
`;

export const duplication = written({
  id: 'duplication',
  title: 'Spot the difference',
  summary: 'Find what varies between near copies, and say the rest once.',
  minutes: 8,
  file: { path: 'config.go', language: 'go', text: START },
  about: 'Load',
  steps: [
    {
      kind: 'predict',
      title: 'Four settings',
      panel: 'why',
      text: [
        '`Load` is only {{nesting}} deep, and no line of it is hard. Still, it has a cognitive complexity of {{cognitive}}.',
        'Answer this as a reviewer would have to: are all four settings checked by exactly the same rule? How did you make sure?',
      ],
      after: [
        'They are, and you could only know by comparing them character by character. That is the cost of copies: the reader must prove them equal, and whoever changes the rule must find them all.',
      ],
    },
    {
      kind: 'edit',
      title: 'State the rule once',
      text: [
        'Underline, in your head, what differs between the blocks. Those things become parameters, and the rest becomes a function.',
      ],
      goal: {
        targets: [
          { kind: 'mentions', word: 'Atoi', most: 1 },
          { kind: 'figure', metric: 'cognitive', most: 8 },
        ],
      },
      hints: [
        'Two things vary: the name of the setting, and its value when it is not set.',
        'Try `func readPositive(name string, fallback int) (int, error)`.',
        'Call it once for each setting. Sketches finds the same helper, but it takes you to name it well.',
      ],
      solution: SOLUTION,
      after: [
        'If one setting ever needs another rule, it will now stand out instead of hiding among look-alikes.',
        'These copies had to change together, which made them one piece of knowledge. Two short blocks that look alike by chance are better left apart.',
      ],
    },
  ],
});
