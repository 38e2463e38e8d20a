import { written } from './write';

const HEAD = `package config

import (
	"fmt"
	"os"
	"strconv"
)

func Load() (Config, error) {
	cfg := Defaults()
`;

const SETTINGS = [
  ['PORT', 'Port'],
  ['WORKERS', 'Workers'],
  ['QUEUE_SIZE', 'QueueSize'],
  ['MAX_RETRIES', 'MaxRetries'],
];

const copies = SETTINGS.map(
  ([name, field]) => `	if raw := os.Getenv("${name}"); raw != "" {
		n, err := strconv.Atoi(raw)
		if err != nil || n < 1 {
			return cfg, fmt.Errorf("${name} must be positive, not %q", raw)
		}
		cfg.${field} = n
	}
`,
);

const START = `${HEAD}${copies.join('')}	return cfg, nil
}
`;

const SOLUTION = `${HEAD}	settings := []struct {
		name  string
		value *int
	}{
${SETTINGS.map(([name, field]) => `\t\t{"${name}", &cfg.${field}},`).join('\n')}
	}
	for _, setting := range settings {
		if err := readPositive(setting.name, setting.value); err != nil {
			return cfg, err
		}
	}
	return cfg, nil
}

// readPositive leaves value as it is when the variable is not set.
func readPositive(name string, value *int) error {
	raw := os.Getenv(name)
	if raw == "" {
		return nil
	}
	n, err := strconv.Atoi(raw)
	if err != nil || n < 1 {
		return fmt.Errorf("%s must be positive, not %q", name, raw)
	}
	*value = n
	return nil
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
        'Two things vary: the name of the variable, and the field that receives its value.',
        'A field can be passed as a pointer: `func readPositive(name string, value *int) error`.',
        'Call it once for each setting, or loop over a table of names and pointers.',
      ],
      solution: SOLUTION,
      after: [
        'If one setting ever needs another rule, it will now stand out instead of hiding among look-alikes.',
        'These copies had to change together, which made them one piece of knowledge. Two short blocks that look alike by chance are better left apart.',
      ],
    },
  ],
});
