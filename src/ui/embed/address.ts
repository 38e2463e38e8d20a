export function isEmbed(address: string): boolean {
  return new URL(address).searchParams.has('embed');
}

/** The HTML that shows a share link inside another page. */
export function embedSnippet(link: string): string {
  const address = new URL(link);
  address.search = 'embed';
  const style = 'width: 100%; height: 520px; border: 1px solid #8886; border-radius: 8px';
  return `<iframe src="${address}" title="Code analysed by Untangle" style="${style}" allow="clipboard-write" loading="lazy"></iframe>`;
}
