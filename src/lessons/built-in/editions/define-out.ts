import { edition } from '../edition';
import { defineOut } from '../define-out';

const file = (body: string, call: (address: string) => string): string => `const subscribers = new Set();

function unsubscribe(address) {
${body}  subscribers.delete(address);
}

export function onLinkClicked(request) {
${call('request.address')}
  return render('goodbye.html');
}

export function onBounce(message) {
${call('message.recipient')}
}

export function closeAccount(user) {
${call('user.email')}
  user.archive();
}
`;

export const defineOutEditions = [
  edition(defineOut, {
    path: 'newsletter.js',
    start: file(
      "  if (!subscribers.has(address)) {\n    throw new Error('not subscribed');\n  }\n",
      (address) => `  try {\n    unsubscribe(${address});\n  } catch {}`,
    ),
    solutions: [file('', (address) => `  unsubscribe(${address});`)],
    words: {
      _unsubscribe: 'unsubscribe',
      raise: 'throw',
      raising: 'throwing',
      except: 'catch',
      'use `_subscribers.pop(address, None)`':
        'drop the check: `delete` does nothing to a set that lacks the address',
    },
    steps: {
      1: {
        goal: {
          targets: [
            { kind: 'mentions', word: 'throw', most: 0 },
            { kind: 'mentions', word: 'catch', most: 0, inFile: true },
          ],
          mayDrop: ['Error', 'has', 'not', 'subscribed'],
          changesBehaviour: true,
        },
      },
    },
  }),
];
