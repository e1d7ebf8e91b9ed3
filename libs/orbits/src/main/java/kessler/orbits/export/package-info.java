/** Missions in the formats of other tools: CCSDS OEM and OPM, CZML and a table of burns. */
package kessler.orbits.export;
