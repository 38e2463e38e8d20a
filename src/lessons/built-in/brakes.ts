import { written } from './write';

const HEAD = `class Payslips {
    Payslip prepare(Employee employee, List<Shift> shifts, double rate, double bonus) {
`;

const HOURS = `        double hours = 0;
        for (Shift shift : shifts) {
            double worked = shift.length() - shift.breaks();
            if (shift.isOnHoliday()) {
                worked *= 2;
            } else if (shift.isAtNight()) {
                worked *= 1.25;
            }
            hours += worked;
        }
`;

const REST = `
        double pension = employee.pensionShare();
        double allowance = employee.allowance();
        double gross = hours * rate + bonus;
        double taxable = gross * (1 - pension) - allowance;

        double tax = taxTable.dueOn(taxable);
        return new Payslip(employee, gross, gross * pension, tax);
    }
`;

const START = `${HEAD}${HOURS}${REST}}
`;

const SOLUTION = `${HEAD}        double hours = paidHours(shifts);
${REST}
    private static double paidHours(List<Shift> shifts) {
${HOURS}        return hours;
    }
}
`;

export const brakes = written({
  id: 'brakes',
  title: 'Where to cut',
  summary: 'One extraction that is not worth it, and one that pays.',
  minutes: 7,
  file: { path: 'Payslips.java', language: 'java', text: START },
  about: 'Payslips.prepare',
  steps: [
    {
      kind: 'tell',
      title: 'A tempting cut',
      panel: 'sketches',
      lines: [17, 17],
      text: [
        'A reviewer asks for the formula on line 17 to be moved into a method, because “methods should be short”. Select that line in the editor and try the extraction under Sketches.',
        'The new method would take three parameters and hand back a result, all to hide one line. Untangle warns that such a helper is **shallow**: there is more to learn about calling it than there is inside it.',
      ],
    },
    {
      kind: 'tell',
      title: 'Count what crosses the cut',
      text: [
        'A helper pays when the reader can skip its body. Before you cut, count:',
        '- **Width:** parameters plus results. Untangle warns once that reaches a third of the lines hidden.\n- **Ties:** with one caller and more than three parameters, it is still part of its caller, only further away.\n- **The name:** if it can only repeat the code, it adds nothing.',
      ],
    },
    {
      kind: 'edit',
      title: 'Find the narrow place',
      text: [
        'There is a run of lines in `prepare` that takes one value in and gives one value out. Extract it, and name it for what it means.',
      ],
      goal: {
        targets: [
          { kind: 'figure', metric: 'loc', most: 14 },
          { kind: 'figure', metric: 'params', most: 4 },
        ],
      },
      hints: [
        'Which variables does the loop read? Which of those that it sets are needed afterwards?',
        'It needs only `shifts`, and leaves only `hours`. Try `double hours = paidHours(shifts);`.',
      ],
      solution: SOLUTION,
      after: [
        'The rules for nights and holidays now have a name and can be tested alone, and someone who is checking the tax never has to read them.',
      ],
    },
  ],
});
