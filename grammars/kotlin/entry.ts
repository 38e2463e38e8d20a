import type { LanguageEntry } from '../entry';
import {
  BARE_STATEMENT,
  BRACKETED_CONDITION,
  NAME_THEN_TYPE,
  NEW_OBJECT,
  NULL,
  SEMICOLON,
  SINGLE_QUOTED,
} from '../shared/signs';

export const kotlin: LanguageEntry = {
  id: 'kotlin',
  name: 'Kotlin',
  extensions: ['kt', 'kts'],
  interpreters: /^(?:kotlin|kscript)$/,
  testFile: /[a-z\d](?:Tests?|Spec)\.kt$/,
  signs: [
    [/\bfun (?:<.*> )?[\w.<>?`]+ ?\(/g, 13],
    [/\bval [\w(]/g, 6],
    [/\bwhen (?:\(.*\) )?\{|\b(?:data class|companion object|lateinit)\b|\w!!|::class\b| \?: /g, 4],
    [/\bit\.\w|\.(?:let|also|apply) \{|\b(?:listOf|mapOf|println)\(|\bfor \(\w+ in /g, 1.5],
    [/^(?:import|package) \w+\.[\w.*]+$/gm, 3],
    [NAME_THEN_TYPE, 1],
    [BRACKETED_CONDITION, 1.5],
    [BARE_STATEMENT, 1],
    [NULL, 1],
    [SEMICOLON, -3],
    [NEW_OBJECT, -3],
    [SINGLE_QUOTED, -3],
  ],
};
