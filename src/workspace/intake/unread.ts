// Text that is code, or leads to code, but in no language that Untangle reads.
import type { Sign } from '../../../grammars/entry';
import type { Prose } from '../../engine/text/prose';
import { codeLines, likeliestLanguage, scoreOfSigns } from './language';

export interface Unread {
  /** For the language menu. */
  name: string;
  title: string;
  advice: Prose;
}

const LEAST_SCORE = 6;
const GITHUB =
  /^\s*(?:git clone )?(?:https?:\/\/|git@)?(?:www\.|gist\.|raw\.)?github(?:usercontent)?\.com[/:]\S+\s*$/i;

const SHEBANGS: Record<string, RegExp> = {
  Shell: /^#!.*\b(?:ba|z|k|da|fi)?sh\b/,
  Perl: /^#!.*\bperl/,
  Lua: /^#!.*\blua/,
  R: /^#!.*\bRscript/,
  PowerShell: /^#!.*\bpwsh/,
};

// prettier-ignore
const SIGNS: Record<string, readonly Sign[]> = {
  SQL: [
    [/^\s*(?:select\b(?! ?[{(=.])[^;{}]{1,600}?\bfrom\s+[\w"`[(]|insert into\b|delete from\b|update \S+\s+set\b|(?:create|alter|drop) (?:or replace )?(?:table|view|index|procedure|function|trigger)\b)/gim, 7],
    [/\b(?:group by|order by|(?:inner|left|right) join|primary key|varchar|end if;)/gi, 3],
  ],
  Shell: [
    [/^\s*(?:fi|esac|done)(?:$| [<|>])|; (?:then|do)$|^\s*(?:el)?if \[\[? /gm, 6],
    [/^\s*(?:\$ )?(?:echo|sudo|cd|mkdir|rm|cp|grep|curl|chmod|apt(?:-get)?|git|npm|pip|docker) [^=(].*(?<!;)$|^export [A-Z_]+=|\| (?:grep|awk|sed|sort|xargs)\b/gm, 4],
  ],
  PowerShell: [[/\b(?:Get|Set|New|Write|Remove|Test|ForEach|Where)-[A-Z]\w+|\$\w+ -(?:eq|ne|gt|lt|ge|le) /g, 7]],
  Perl: [[/^\s*(?:my [$@%(]|use (?:strict|warnings);|sub \w+ \{)/gm, 8]],
  Lua: [[/^\s*local (?:function\b|\w+(?:, \w+)* = )|\bi?pairs\(.*\) do$| ~= .* then$|^\s*elseif .* then$/gm, 8]],
  R: [[/<- ?function ?\(|^library\(\w+\)$|%>%|%in%|<- (?:c|data\.frame|read\.csv)\(/gm, 9]],
  MATLAB: [[/^function (?:\[.*\]|\w+) ?= ?\w+\(|^\s*for \w+ ?= ?\w+:\S+$/gm, 8]],
  Haskell: [[/^\w+ :: .*(?:->|IO)|^import qualified |^module [\w.]+ .*where$/gm, 8]],
  Elixir: [[/^\s*(?:defmodule [\w.]+|defp? \w+[?!]?\(.*\)) do$/gm, 12]],
  Scala: [[/^\s*(?:case class |def \w+\(.*\): [\w[\], ]+ =(?: |$))|\w match \{$/gm, 9]],
  Dart: [[/\bWidget build\(|^\s*@override$|\bFuture<.*\) async \{/gm, 9]],
  'Visual Basic': [[/^\s*(?:End (?:Sub|Function|If)$|Dim \w+ As )/gm, 8]],
  Pascal: [[/^\s*(?:program \w+;|procedure \w+.*;|end[;.])$/gim, 6]],
  Assembly: [[/^\s*(?:mov[lq]?|jmp|cmp|addi|lw|sw|li|ldr) +[$%]?\w+(?:,|$)/gim, 5]],
  HTML: [[/^\s*<(?:!doctype html|html|head|body)\b/gi, 20], [/^<\w[^]*<\/\w+>$/g, 6]],
  CSS: [[/^\s*(?:color|margin|padding|display|background|font|border|width)[\w-]*: [^;(]+;$/gm, 3], [/^[.#][\w-]+.* \{$/gm, 4]],
  JSON: [[/^[[{][\s{]*"" ?:/g, 20]],
  Dockerfile: [[/^(?:FROM \S+:\S+|RUN |WORKDIR |ENTRYPOINT |COPY )/gm, 6]],
};

/** These signs are few, so half the weight of those for a language that is read is enough. */
export function unreadLanguageOf(text: string): string | undefined {
  const named = Object.entries(SHEBANGS).find(([, shebang]) => shebang.test(text.slice(0, 200)));
  if (named) return named[0];
  const code = codeLines(text).join('\n');
  const [best] = Object.entries(SIGNS)
    .map(([name, signs]) => ({ name, score: scoreOfSigns(signs, code) }))
    .sort((a, b) => b.score - a.score);
  const least = Math.max(LEAST_SCORE, (likeliestLanguage(code)?.score ?? 0) / 2);
  return best && best.score >= least ? best.name : undefined;
}

export function unreadOf(text: string): Unread | undefined {
  if (GITHUB.test(text))
    return {
      name: 'Address',
      title: 'This is a GitHub address',
      advice:
        'Untangle fetches nothing. On the repository’s page choose Code, then Download ZIP, and drop that zip here or use Open.',
    };
  const name = unreadLanguageOf(text);
  if (!name) return undefined;
  const advice =
    name === 'JSON' && text.includes('"cell_type"')
      ? 'It looks like a notebook: drop its `.ipynb` file here, or use Open.'
      : 'The language menu lists those that it reads. If this is one of them, choose it there.';
  return { name, title: `This looks like ${name}, which Untangle does not read`, advice };
}
