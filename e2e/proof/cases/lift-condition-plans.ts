type Plan = 'free' | 'team' | 'school';

function quota(plan: Plan, seats: number, yearly: boolean): number {
  let gigabytes = 1;
  if (seats > 5) {
    if (plan !== 'free') {
      gigabytes = plan === 'team' ? 50 : 20;
    }
  } else {
    if (plan === 'team') {
      gigabytes = 10;
    }
  }
  if (yearly) {
    if (plan === 'school' || plan === 'team') {
      if (plan === 'school') {
        gigabytes *= 3;
      } else {
        gigabytes *= 2;
      }
    }
  }
  return gigabytes;
}

for (const plan of ['free', 'team', 'school'] as const)
  console.log(quota(plan, 1, true), quota(plan, 9, true), quota(plan, 9, false));
