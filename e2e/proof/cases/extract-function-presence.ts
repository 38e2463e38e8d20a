interface Doc {
  owner: string;
  readers?: string[];
}

function access(doc: Doc | undefined, user: string | null): string {
  if (doc === undefined) return 'missing';
  let level: string = 'none';
  if (user) {
    if (doc.owner === user) {
      level = 'owner';
    } else if (doc.readers) {
      for (const reader of doc.readers) {
        if (reader === user.trim()) level = 'read';
      }
    }
  }
  return level + doc.owner;
}

console.log(access(undefined, 'a'), access({ owner: 'a' }, null), access({ owner: 'a', readers: ['b'] }, 'b '));
