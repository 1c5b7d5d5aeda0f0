/** What to read from a paste or a drop. A spreadsheet's cells come with a picture of them, and a file with its name. */
export function contentOf<File extends { type: string }>(text: string, files: readonly File[]): File | string {
  const file = files.find(({ type }) => !type.startsWith("image/"));
  return file ?? (text || (files[0] ?? ""));
}
