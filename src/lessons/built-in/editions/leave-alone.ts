import { edition } from '../edition';
import { leaveAlone } from '../leave-alone';

const NOLINT = '//nolint:gocyclo // one';

export const leaveAloneEditions = [
  edition(leaveAlone, {
    path: 'printer.py',
    start: `class Printer:
    def run(self, cmd):
        """Carry out one command of a receipt printer's protocol."""
        match cmd.op:
            case Op.RESET:
                self.style = Style()
                self.line.clear()
            case Op.TEXT:
                self.line.extend(cmd.data.decode(self.code_page))
            case Op.NEWLINE:
                return self.flush()
            case Op.TAB:
                self.pad_to(self.next_tab_stop())
            case Op.BOLD:
                self.style.bold = cmd.arg != 0
            case Op.ALIGN:
                if self.line:
                    raise MidLineError()
                self.style.align = Alignment(cmd.arg)
            case Op.SCALE:
                self.style.width, self.style.height = divmod(cmd.arg, 16)
            case Op.CODE_PAGE:
                if cmd.arg not in CODE_PAGES:
                    raise CodePageError(cmd.arg)
                self.code_page = CODE_PAGES[cmd.arg]
            case Op.FEED:
                self.motor.advance(cmd.arg * self.line_height)
            case Op.BARCODE:
                self.head.burn(encode_ean(cmd.data), self.bar_height)
            case Op.IMAGE:
                for row in raster_rows(cmd.data, cmd.arg):
                    self.head.burn(row, 1)
            case Op.CUT:
                self.motor.advance(HEAD_TO_BLADE)
                return self.blade.cut(partial=cmd.arg == PARTIAL_CUT)
            case Op.DRAWER:
                self.drawer.pulse(cmd.arg)
            case Op.STATUS:
                self.replies.put(self.sensors.read())
            case _:
                raise UnknownOp(cmd.op)
`,
    words: {
      'Printer.Run': 'Printer.run',
      OpCut: 'Op.CUT',
      switch: '`match`',
      'a map': 'a dictionary',
      [NOLINT]: 'def run(self, cmd):  # noqa: C901 - one',
    },
  }),
  edition(leaveAlone, {
    path: 'printer.js',
    start: `export class Printer {
  /** Carries out one command of a receipt printer's protocol. */
  run(cmd) {
    switch (cmd.op) {
      case Op.RESET:
        this.style = new Style();
        this.line = [];
        break;
      case Op.TEXT:
        this.line.push(...this.codePage.decode(cmd.data));
        break;
      case Op.NEWLINE:
        return this.flush();
      case Op.TAB:
        return this.padTo(this.nextTabStop());
      case Op.BOLD:
        this.style.bold = cmd.arg !== 0;
        break;
      case Op.ALIGN:
        if (this.line.length > 0) throw new MidLineError();
        this.style.align = alignmentOf(cmd.arg);
        break;
      case Op.SCALE:
        this.style.resize(cmd.arg >> 4, cmd.arg & 0x0f);
        break;
      case Op.CODE_PAGE:
        if (!CODE_PAGES.has(cmd.arg)) throw new CodePageError(cmd.arg);
        this.codePage = CODE_PAGES.get(cmd.arg);
        break;
      case Op.FEED:
        return this.motor.advance(cmd.arg * this.lineHeight);
      case Op.BARCODE:
        return this.head.burn(encodeEan(cmd.data), this.barHeight);
      case Op.IMAGE:
        for (const row of rasterRows(cmd.data, cmd.arg)) this.head.burn(row, 1);
        break;
      case Op.CUT:
        this.motor.advance(HEAD_TO_BLADE);
        return this.blade.cut({ partial: cmd.arg === PARTIAL_CUT });
      case Op.DRAWER:
        return this.drawer.pulse(cmd.arg);
      case Op.STATUS:
        return this.sensors.read();
      default:
        throw new UnknownOp(cmd.op);
    }
  }
}
`,
    words: {
      'Printer.Run': 'Printer.run',
      OpCut: 'Op.CUT',
      [NOLINT]: '// eslint-disable-next-line complexity -- one',
    },
  }),
];
