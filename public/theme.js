// Runs before the first paint, so that a chosen theme never flashes the other one.
try {
  const theme = localStorage.getItem('untangle.theme');
  if (theme) document.documentElement.dataset.theme = theme;
} catch {
  // With storage blocked, the system's theme stands.
}
