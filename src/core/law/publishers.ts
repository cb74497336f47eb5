/** Sites that draw each page by script, and where they fetch its text from. */
const TEXT_FILES: [RegExp, string][] = [
  [/^https:\/\/statutes\.capitol\.texas\.gov\/Docs\//i, 'https://tcss.legis.texas.gov/resources/'],
];

/** Where the words of the page at `url` are to be had. The source stays known by `url`, which people can open. */
export function textAddress(url: string): string {
  return TEXT_FILES.reduce((address, [page, file]) => address.replace(page, file), url);
}
