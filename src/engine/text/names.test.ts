import { expect, it } from 'vitest';
import { endingWith, saying, sayingOnly, startingWith, wordsOf } from './names';

it('splits a name into its words', () => {
  expect(wordsOf('parseHTTPHeader2')).toEqual(['parse', 'http', 'header2']);
  expect(wordsOf('__parse_http_2')).toEqual(['parse', 'http']);
});

it.each([
  [
    saying('char|not found|404'),
    ['nextChar', 'CHAR2', 'UserNotFound', 'status(404)'],
    ['surcharge', 'échar', '4040'],
  ],
  [saying('doesnt exist'), ["it doesn't exist"], ['doesnt existence']],
  [startingWith('post'), ['_postOrder', 'post'], ['postpone', 'blogPost']],
  [endingWith('id'), ['user.id()', 'userId', 'id_2'], ['paid', 'idCard']],
  [sayingOnly('main'), ['Main', '__main__'], ['mainMenu', 'runMain', 'domain']],
])('matches whole words only (%#)', (says, fitting, others) => {
  expect([...fitting, ...others].filter(says)).toEqual(fitting);
});
