import { written } from './write';

const START = `package printer

// Run carries out one command of a receipt printer's protocol.
func (p *Printer) Run(cmd Command) error {
	switch cmd.Op {
	case OpReset:
		p.style = Style{}
		p.line = p.line[:0]
	case OpText:
		p.line = append(p.line, p.codePage.Decode(cmd.Data)...)
	case OpNewline:
		return p.flush()
	case OpTab:
		p.padTo(p.nextTabStop())
	case OpBold:
		p.style.Bold = cmd.Arg != 0
	case OpAlign:
		if len(p.line) > 0 {
			return ErrMidLine
		}
		p.style.Align = Alignment(cmd.Arg)
	case OpScale:
		p.style.Width, p.style.Height = cmd.Arg>>4+1, cmd.Arg&0x0f+1
	case OpCodePage:
		page, known := codePages[cmd.Arg]
		if !known {
			return ErrCodePage
		}
		p.codePage = page
	case OpFeed:
		p.motor.Advance(cmd.Arg * p.lineHeight)
	case OpBarcode:
		bars, err := encodeEAN(cmd.Data)
		if err != nil {
			return err
		}
		p.head.Burn(bars, p.barHeight)
	case OpImage:
		for _, row := range rasterRows(cmd.Data, cmd.Arg) {
			p.head.Burn(row, 1)
		}
	case OpCut:
		p.motor.Advance(headToBlade)
		return p.blade.Cut(cmd.Arg == partialCut)
	case OpDrawer:
		go p.drawer.Pulse(cmd.Arg)
	case OpStatus:
		p.replies <- p.sensors.Read()
	default:
		return UnknownOp(cmd.Op)
	}
	return nil
}
`;

export const leaveAlone = written({
  id: 'leave-alone',
  title: 'The linter says split it',
  summary: 'A big function fails the build. Decide what to tell the team.',
  minutes: 4,
  file: { path: 'run.go', language: 'go', text: START },
  about: 'Printer.Run',
  steps: [
    {
      kind: 'predict',
      title: 'A red build',
      panel: 'why',
      text: [
        'Someone added one command to this printer driver, and the build went red: {{loc}} lines, and a cyclomatic complexity of {{cyclomatic}}.',
        'Before you judge, try two things:',
        '- Find out what `OpCut` does. How much else did you have to read?\n- Look for two cases that could share their code.',
      ],
      after: [
        'The protocol has this many commands, and each does something different. Anyone who wrote this afresh would write the same switch. Its nesting is only {{nesting}}, and you never need more than one case in your head.',
      ],
    },
    {
      kind: 'tell',
      title: 'Moving is not removing',
      panel: 'sketches',
      text: [
        'Untangle offers no sketch here, on purpose.',
        'You could make the linter happy with a map from each command to a tiny method. Every decision would still be there, and a reader with the printer’s manual open would have to jump to a different place for each line of it.',
        'Ask of any refactoring: **what does the reader no longer need to know?** If the answer is nothing, the complexity has only moved.',
      ],
    },
    {
      kind: 'tell',
      title: 'Write the decision down',
      panel: 'why',
      text: [
        'Leaving code alone is a decision, and it deserves a line so that nobody has to make it again:',
        '```\n//nolint:gocyclo // one case for each command of the protocol\n```',
        'Think again if the cases start to repeat each other, or to talk to each other through flags. Size alone is no reason.',
      ],
    },
  ],
});
