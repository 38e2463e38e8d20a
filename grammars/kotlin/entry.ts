import type { LanguageEntry } from '../entry';
import * as sign from '../shared/signs';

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
    [sign.NAME_THEN_TYPE, 1],
    [sign.BRACKETED_CONDITION, 1.5],
    [sign.BARE_STATEMENT, 1],
    [sign.NULL, 1],
    [sign.SEMICOLON, -3],
    [sign.NEW_OBJECT, -3],
    [sign.SINGLE_QUOTED, -3],
  ],
};
