import { testsOf } from '../../../../grammars/testing-flow';
import { collapseIfs } from './collapse-ifs';

const { rewrites, declines } = testsOf(collapseIfs);

rewrites(
  'python',
  'a pyramid with work after it becomes a ladder',
  `
    def label(order):
  -     if order.paid:
  -         if order.total > 0:
  -             if order.sent:
  -                 text = "sent"  # by post
  -             else:
  -                 text = "paid"
  -         else:
  -             text = "free"
  -     else:
  -         text = "open"
  +     if not order.paid:
  +         text = "open"
  +     elif not order.total > 0:
  +         text = "free"
  +     elif order.sent:
  +         text = "sent"  # by post
  +     else:
  +         text = "paid"
        show(text)`,
);

rewrites(
  'c',
  'a pyramid before its clean-up',
  `
    int load(char *buf, int n) {
        int rc;
  -     if (n > 0) {
  -         if (parse(buf) == 0) {
  -             if (check(buf) == 0) {
  -                 rc = 0;
  -             } else {
  -                 rc = -3;
  -             }
  -         } else {
  -             rc = -2; // unreadable
  -         }
  -     } else {
  -         rc = -1;
  -     }
  +     if (n <= 0) {
  +         rc = -1;
  +     } else if (parse(buf) != 0) {
  +         rc = -2; // unreadable
  +     } else if (check(buf) == 0) {
  +         rc = 0;
  +     } else {
  +         rc = -3;
  +     }
        free(buf);
        return rc;
    }`,
);

rewrites(
  'ruby',
  'a pyramid whose blocks close with a word',
  `
    def label(order)
  -   if order.paid?
  -     if order.sent?
  -       if order.back?
  -         show(3)
  -       else
  -         show(2)
  -       end
  -     else
  -       show(1)
  -     end
  -   else
  -     show(0)
  -   end
  +   if !order.paid?
  +     show(0)
  +   elsif !order.sent?
  +     show(1)
  +   elsif order.back?
  +     show(3)
  +   else
  +     show(2)
  +   end
      done
    end`,
);

const pyramid = (test: string, innermost: string, last: string, after = 'done();') => `
  function subject(a, b, c) {
    if (${test}) {
      if (b) {
        if (c) { x(); } ${innermost}
      } else {
        y();
      }
    } else {
      ${last}
    }
    ${after}
  }`;

declines('javascript', 'two levels', '', pyramid('a', '', 'z();'));
declines('javascript', 'a long else', '', pyramid('a', 'else { w(); }', 'for (const i of a) z(i);'));
declines('javascript', 'an else that a guard would take', '', pyramid('a', 'else { w(); }', 'z();', ''));
declines(
  'ruby',
  'a name whose meaning rests on the order of the text',
  '',
  `
  def subject(a, b, c)
    if a
      if b
        if c
          show(total)
        else
          show(2)
        end
      else
        show(1)
      end
    else
      total = 0
    end
    done
  end`,
);
