import { findAll } from '../../outline/walk';
import { callbackPyramidAmong } from '../../patterns/callbacks';
import { lineOf } from '../../patterns/site';
import { code } from '../../text/prose';
import type { FindingRule } from '../rule';

export const callbackPyramid: FindingRule = {
  id: 'callback-pyramid',
  title: 'Callback pyramid',
  explanation:
    'Steps that happen one after another are written one inside another. Each level has its own error path, and the order of events has to be read from the indentation.',
  remedy: 'Use async and await: each callback becomes the next line, under one handler.',
  notWhen: 'The callbacks are events that fire many times, rather than steps that finish once.',
  example: {
    language: 'javascript',
    code: `function report(id, done) {
  loadUser(id, (err, user) => {
    loadOrders(user, (err, orders) => {
      render(orders, (err, page) => {
        done(err, page);
      });
    });
  });
}`,
  },
  weight: 5,
  inFunction({ outline, fn, facet }) {
    const deepest = facet.hasAwait ? callbackPyramidAmong(facet, findAll(fn, 'function')) : [];
    if (!deepest.length) return [];
    const order = deepest
      .slice(0, 5)
      .map(({ call }) => code(call.name))
      .join(' → ');
    const text = `${code(fn.name)} nests ${deepest.length} callbacks to do things in turn: ${order}.`;
    return [
      {
        about: '',
        text,
        lines: deepest.map(({ callback }) => lineOf(outline, callback.start)),
        size: deepest.length,
      },
    ];
  },
};
