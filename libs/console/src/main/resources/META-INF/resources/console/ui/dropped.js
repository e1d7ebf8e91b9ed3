/** Reads what the user drops or chooses. A browser would report an unreadable file only as a failed request. */
import { counted, fixed } from "../format.js";

const MEGABYTE = 1 << 20;
/** No route takes more. */
const MOST_BYTES = 256 * MEGABYTE;

/** @param {string} name @returns {never} */
function refuseUnreadable(name) {
  throw new Error(
    `“${name}” cannot be read. Check that it is a file, that it is still there and that you may open it.`,
  );
}

/** A browser lists a folder in batches. @param {FileSystemDirectoryEntry} folder */
async function filesIn(folder) {
  const reader = folder.createReader();
  /** @type {File[]} */
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject)).catch(() =>
      refuseUnreadable(folder.name),
    );
    if (batch.length === 0) break;
    for (const entry of batch.filter(({ isFile, name }) => isFile && !name.startsWith("."))) {
      const opened = new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
      files.push(await opened.catch(() => refuseUnreadable(entry.name)));
    }
  }
  if (files.length === 0)
    throw new Error(`The folder “${folder.name}” holds no file of its own. Drop the one that does.`);
  return files;
}

/**
 * It must be called during the drop event, after which the browser empties the list.
 *
 * @param {DataTransfer} dropped
 * @param {boolean} folders whether a folder stands for its files, or is refused
 */
export async function droppedFiles(dropped, folders) {
  const items = [...dropped.items]
    .filter(({ kind }) => kind === "file")
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  if (items.length === 0) throw new Error("That is text or a link. Save it as a file, and drop the file.");
  const files = items.map(async ({ entry, file }) => {
    if (!entry?.isDirectory) return [file ?? refuseUnreadable(entry?.name ?? "What was dropped")];
    if (!folders) throw new Error(`“${entry.name}” is a folder. Open it, and drop the files that it holds.`);
    return filesIn(/** @type {FileSystemDirectoryEntry} */ (entry));
  });
  return { files: (await Promise.all(files)).flat(), isFolder: items.some(({ entry }) => entry?.isDirectory) };
}

/** Copies in memory, which can be sent whatever becomes of the files on disk. @param {File[]} files */
export async function copiesOf(files) {
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  if (bytes > MOST_BYTES) {
    const what = files.length === 1 ? `“${files[0].name}” holds` : `These ${counted(files.length, "file")} hold`;
    throw new Error(
      `${what} ${fixed(Math.ceil(bytes / MEGABYTE))} MB, and the limit is ${MOST_BYTES / MEGABYTE} MB. Give less.`,
    );
  }
  return Promise.all(
    files.map(async (file) => new File([await file.arrayBuffer().catch(() => refuseUnreadable(file.name))], file.name)),
  );
}
