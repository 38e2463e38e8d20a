declare namespace JSX { interface IntrinsicElements { [tag: string]: unknown } }
const h = (tag: string, _: unknown, ...children: unknown[]): string => `<${tag}>${children.join('')}`;
interface Member { name: string; badges: string[] }
function Roster(member: Member | null, teams: string[]) {
  return (
    <ul>
      {member &&
        teams.map((team: string) => {
          console.log('team');

          // Print the badges.
          for (const badge of member.badges) {
            if (badge === team) {
              console.log(member.name, 'leads');
            } else {
              console.log(badge);
            }
          }

          console.log('done');
          return <li>{team}</li>;
        })}
    </ul>
  );
}
console.log(Roster({ name: 'fig', badges: ['red', 'blue'] }, ['red']));
