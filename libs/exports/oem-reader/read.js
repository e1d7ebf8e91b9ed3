// Prints, as JSON, what ootk reads in the OEM on standard input.
import { text } from "node:stream/consumers";
import { OemParser } from "ootk";

/**
 * ootk takes states only between DATA_START and DATA_STOP, which are keywords of other CCSDS messages.
 * @param {string} oem
 * @returns {string}
 */
function withDataMarks(oem) {
  return oem.replace(/^META_STOP\n([^]*?)(?=^META_START$|(?![^]))/gm, "META_STOP\nDATA_START\n$1DATA_STOP\n");
}

const { header, dataBlocks } = OemParser.parse(withDataMarks(await text(process.stdin)));
const segments = dataBlocks.map(({ metadata, ephemeris }) => ({
  metadata,
  states: ephemeris.map(({ epoch, position, velocity }) => ({
    utc: new Date(Math.round(epoch.posix * 1000)),
    positionKm: [position.x, position.y, position.z],
    velocityKmPerS: [velocity.x, velocity.y, velocity.z],
  })),
}));
console.log(JSON.stringify({ header, segments }));
