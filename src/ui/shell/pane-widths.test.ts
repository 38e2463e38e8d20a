import { expect, test } from 'vitest';
import { fitPanes } from './pane-widths';

test('keeps widths that fit', () => {
  expect(fitPanes({ left: 200, right: 500 }, 1280)).toEqual({ left: 200, right: 500 });
});

test('widths saved on a large screen leave the editor room on a small one', () => {
  expect(fitPanes({ left: 900, right: 1200 }, 1000)).toEqual({ left: 360, right: 340 });
});

test('no pane can be dragged shut', () => {
  expect(fitPanes({ left: -5, right: 0 }, 1280)).toEqual({ left: 180, right: 340 });
});
