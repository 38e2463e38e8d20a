interface Job {
  pay: number;
  hours: number;
  owner: string | null;
}

function firstOwner(jobs: Job[], least: number): string {
  for (const job of jobs) {
    if (job.owner !== null) {
      if (job.pay > least) {
        if (job.hours < 4) return job.owner;
      }
      if (job.hours === 0) return job.owner;
    }
  }
  return 'nobody';
}

function allFair(jobs: Job[], least: number): boolean {
  for (const job of jobs) {
    if (job.hours > 0) {
      if (job.pay === 0) continue;
      if (job.pay / job.hours < least) return false;
      if (job.hours > 8) return false;
    }
  }
  return true;
}

const jobs = [0, 3, 9].flatMap((pay) => [0, 2, 9].map((hours) => ({ pay, hours, owner: pay ? `o${hours}` : null })));
jobs.forEach((_, at) => console.log(firstOwner(jobs.slice(at), 2), allFair(jobs.slice(at, at + 2), 2)));
