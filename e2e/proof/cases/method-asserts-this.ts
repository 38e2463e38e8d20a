class Session {
  user: string | null = null;
  signedIn(): asserts this is { user: string } {
    if (this.user === null) throw new Error('401');
  }
}
function greet(session: Session, rooms: string[]): number {
  session.signedIn();
  console.log('rooms');

  // Greet in each room.
  for (const room of rooms) {
    if (room.length > 3) {
      console.log(room, session.user.toUpperCase());
    } else {
      console.log(room);
    }
  }

  console.log('done');
  return rooms.length;
}
const session: Session = new Session();
session.user = 'fig';
greet(session, ['hall', 'spa']);
