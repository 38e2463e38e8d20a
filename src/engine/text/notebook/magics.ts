// IPython's additions to Python, and the plain Python that stands in for them.

/** The target of an assignment, the sign, and the rest. */
const ESCAPE = /^([\w.[\], ]+= *)?(!|%(?=[A-Za-z]))([^]*)$/;
/** What changes the session, not the program's data, and so can be a comment. */
const SETUP =
  /^(?:%(?:matplotlib|(?:re)?load_ext|autoreload|config)\b|[%!]?(?:pip3?|conda|apt(?:-get)?) +(?:-\S+ +)*(?:install|update)\b|\?{1,2}[\w.*%]+\s*$|[\w.*%]+\?{1,2}\s*$)/;
/** A statement that is run and timed. */
const TIMED = /^%(time|timeit|prun)(?: +-[nrpls] ?\w+| +-[a-z]\b)* +(\S.*)$/;
/** `{name}` and `$name` put a variable into a magic. `$NAME` is taken for the shell's own. */
const VARIABLE = /\{([A-Za-z_][\w.[\]()', ]*)\}|(?<!\$)\$([a-z_]\w*)|[{}]/g;
const TOKEN = /#.*|\\.|"""|'''|["'()[\]{}]/g;

export const SET_ASIDE = '# notebook: ';

/** An f-string if it uses variables, so that no rewrite takes them away from it. */
function quoted(text: string): string {
  let hasVariable = false;
  const template = text.replace(VARIABLE, (brace, expression?: string, name?: string) => {
    const variable = name ?? (/\w +\w/.test(expression ?? '') ? undefined : expression);
    hasVariable ||= variable !== undefined;
    return variable ? `{${variable}}` : brace.replace(/[{}]/g, '$&$&');
  });
  return hasVariable ? `f${JSON.stringify(template)}` : JSON.stringify(text);
}

/** A call is what IPython itself runs, so it still works should a rewrite keep it from being changed back. */
function standInFor(line: string): string | undefined {
  const joined = line.replaceAll('\\\n', ' ');
  if (SETUP.test(joined)) return SET_ASIDE + joined.trim();
  const [, timer, statement] = TIMED.exec(joined.trim()) ?? [];
  if (statement) return `${statement}  ${SET_ASIDE}%${timer}`;
  const [, target = '', sign, rest = ''] = ESCAPE.exec(joined.trim()) ?? [];
  if (!sign) return undefined;
  if (sign === '!') return `${target}get_ipython().${target ? 'getoutput' : 'system'}(${quoted(rest)})`;
  const [name = ''] = rest.split(/\s/);
  const parts = [name, rest.slice(name.length).trim()].map(quoted);
  return `${target}get_ipython().run_line_magic(${parts.join(', ')})`;
}

/** What is still open at the end of a line. Within it, `%` and `!` are Python's own. */
class OpenSyntax {
  private quote = '';
  private depth = 0;
  private isContinued = false;

  get isOpen(): boolean {
    return this.quote !== '' || this.depth > 0 || this.isContinued;
  }

  read(line: string): void {
    const tokens = new RegExp(TOKEN);
    for (let found = tokens.exec(line); found; found = tokens.exec(line)) {
      const [token] = found;
      if (this.quote) {
        const closes = token.startsWith(this.quote);
        if (closes || token.startsWith('#'))
          tokens.lastIndex = found.index + (closes ? this.quote.length : 1);
        if (closes) this.quote = '';
      } else if (token.startsWith('#')) return void (this.isContinued = false);
      else this.take(token);
    }
    this.isContinued = line.endsWith('\\');
    if (this.quote.length === 1 && !this.isContinued) this.quote = '';
  }

  private take(token: string): void {
    if (/^["']/.test(token)) this.quote = token;
    else if ('([{'.includes(token)) this.depth++;
    else if (')]}'.includes(token)) this.depth = Math.max(0, this.depth - 1);
  }
}

/** A cell as plain Python. Each stand-in goes into `originals`, with the magic that it stands for. */
export function withoutMagics(cell: string, originals: Map<string, string>): string {
  const syntax = new OpenSyntax();
  const lines = cell.match(/(?:[^\n]*\\\n)*[^\n]*\n?/g) ?? [];
  const plain = lines.map((whole) => {
    const line = whole.trim();
    const standIn = syntax.isOpen ? undefined : standInFor(line);
    if (standIn === undefined) {
      for (const part of whole.replace(/\n$/, '').split('\n')) syntax.read(part);
      return whole;
    }
    // A comment cannot be the whole of a block.
    const isInBlock = standIn.startsWith(SET_ASIDE) && /^\s/.test(whole);
    const shown = isInBlock ? `get_ipython().run_cell(${JSON.stringify(line)})` : standIn;
    originals.set(shown, line);
    return whole.replace(line, () => shown);
  });
  return plain.join('');
}

export function withMagics(code: string, originals: ReadonlyMap<string, string>): string {
  return code.replace(/\S(?:[^\n]*\S)?/g, (line) => originals.get(line) ?? line);
}
