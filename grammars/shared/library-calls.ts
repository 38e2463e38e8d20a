import type { LibraryCalls } from '../../src/engine/language/library-calls';

export const COMMON_CALLS: LibraryCalls = {
  prints:
    /^(?:print(?:ln|f)?!?|echo|puts|[cC]onsole\.(?:log|info|warn|error|debug|Write\w*)|System\.(?:out|err)\.print\w*|fmt\.Print\w*)$/,
  formats: /^(?:s?printf|format)$/i,
  onlyShows: /^(?:print|println|puts|p|log|stringify|dumps|len|str|repr|format)$/,
  appends: /^(?:append|push|add)$/i,
  changesReceiver: /^(?:sort|reverse|set\w*|pop\w*|update|remove)$/i,
  mayRearrange:
    /^(?:re(?:move|place|verse|set)|(?:un)?shift|pop|splice|sort|clear|del|insert|update|assign|set|fill$|append|push|add|extend|put|swap|move|next|eval|exec)/i,
  holds: /^(?:includes|contains)$/i,
  isEmpty: /^(?:isEmpty|is_empty|empty\?)$/,
  looksUp: /^(?:get|getattr|pop)$/,
  makesCollection: /^(?:list|set|dict|sorted|split|make)$/,
  makesIterator: {
    function: /^(?:iter|map|filter|zip|enumerate|reversed|open)$/,
    method: /^(?:reader|finditer|matchAll)$/,
  },
  isSpecialForm: /^(?:isset|empty|nameof|assert)$/i,
  readByTools: /^(?:require|import|nameof|_|__|t|n?gettext)$/,
  opensResource: /^(?:open|connect|cursor)$/,
  listens: /^(?:on|once|add(?:Event)?Listener)$/,
  argumentRoles: [
    [/ById$/, 'id'],
    [/^querySelector(?:All)?$|^\$$/, 'selector'],
    [/^(?:get|getItem|setItem|removeItem|has|containsKey|ContainsKey|key\?|pop|fetch|getProperty)$/, 'key'],
    [/^(?:includes|contains|Contains|include\?|indexOf|find|count|str_contains)$/, 'word'],
    [/^(?:starts_?with|HasPrefix)$/i, 'prefix'],
    [/^(?:ends_?with|HasSuffix)$/i, 'suffix'],
    [/^(?:addEventListener|removeEventListener|on|off)$/, 'event'],
    [/^(?:getenv|Getenv|getattr|hasattr|getParameter|getAttribute)$/, 'name'],
  ],
};
