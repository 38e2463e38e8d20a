import { expect, it } from 'vitest';
import { dedent } from '../../../grammars/testing';
import { workspaceOf } from '../../../grammars/testing-design';
import { applyEdits } from '../text/edits';

async function drafted(id: string, language: string, code: string): Promise<string | undefined> {
  const { analyser, path } = await workspaceOf(language, code);
  const finding = (await analyser.design({ path, key: '' }, 'file'))?.findings.find((one) => one.id === id);
  const draft = finding?.draft && (await analyser.designDraft(finding.draft));
  return draft && 'edits' in draft ? applyEdits(dedent(code), draft.edits) : finding?.code;
}

it('notes how to undo a step only once its error has been checked', async () => {
  const after = await drafted(
    'no-rollback',
    'go',
    `func (s *Agent) Book(t Trip) error {
\tseat, err := s.flights.Book(t)
\tif err != nil { return err }
\tif err := s.hotels.Reserve(seat); err != nil { return err }
\tif err := s.payments.Charge(t); err != nil { return err }
\treturn nil
}`,
  );
  expect(after).toContain(`\tif err != nil { return err }
\tundo = append(undo, func() { s.flights.Cancel(t) })
\tif err := s.hotels.Reserve(seat); err != nil { return err }
\tundo = append(undo, func() { s.hotels.Release(seat) })
\tif err := s.payments.Charge(t); err != nil { return err }
\tundo = nil
\treturn nil`);
});

it.each([
  [
    'java',
    'class Signup {\n    private final Mailer mailer = new SmtpMailer();\n\n    void greet() { mailer.send(); }\n}',
    'private final Mailer mailer;\n\n    public Signup(Mailer mailer) {\n        this.mailer = mailer;\n    }',
  ],
  [
    'typescript',
    'class Signup {\n    private db = new MySqlDatabase();\n    constructor(private limit: number) {}\n}',
    'private db: MySqlDatabase;\n    constructor(db: MySqlDatabase, private limit: number) {\n        this.db = db;\n    }',
  ],
])('hands a field its client through the constructor in %s', async (language, before, after) => {
  expect(await drafted('hard-wired-dependency', language, before)).toContain(after);
});

it('moves reads above a calculation and writes below it', async () => {
  const after = await drafted(
    'tangled-effects',
    'python',
    `def settle(db, stay):
    bill = stay.nights * stay.rate
    if db.count_visits(stay.guest):
        bill *= LOYAL
    db.insert_bill(bill)
    tip = bill * TIP if stay.is_group else 0
    db.insert_tip(tip)`,
  );
  expect(after).toMatch(
    /visits = db.count_visits\(stay.guest\)\n {4}bill, tip = \w+\(stay, visits\)\n {4}db.insert_bill\(bill\)\n {4}db.insert_tip\(tip\)/,
  );
});

it('gives each arm of a switch expression a method that returns its value', async () => {
  const method = (name: string) =>
    `int ${name}() { return switch (kind) { case GAS -> size; case OIL -> size + 1; case WOOD -> 0; }; }`;
  const after = await drafted(
    'closed-to-extension',
    'java',
    `class Stove {\n  Kind kind;\n  ${method('cost')}\n  ${method('smoke')}\n}`,
  );
  expect(after).toMatch(
    /class Oil implements StoveKind \{\s+@Override\s+public int cost\(\) \{\s+return size \+ 1;/,
  );
});

it('names a record after what fills the lists, with their types', async () => {
  const code = await drafted(
    'parallel-collections',
    'java',
    `class Shelf {
  List<String> titles; List<Integer> years;
  void addBook(String t, int y) { titles.add(t); years.add(y); }
  String show(int i) { return titles.get(i) + years.get(i); }
}`,
  );
  expect(code).toContain('Book(String title, Integer year)');
});

it('shows the findings of a paste’s classes beside those of its function', async () => {
  const { analyser, path } = await workspaceOf(
    'java',
    'class Shop { Mailer mail = new SmtpMailer(); void open() {} }',
  );
  const review = await analyser.design({ path, key: 'Shop.open' }, 'function');
  expect([review?.findings, review?.nearby?.map(({ id }) => id)]).toEqual([[], ['hard-wired-dependency']]);
});
