/** Missions in the formats of other tools: CCSDS OEM and OPM, CZML and tables of burns and arcs. */
package kessler.exports;
