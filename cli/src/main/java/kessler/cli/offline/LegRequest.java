package kessler.cli.offline;

import kessler.orbits.Debris;

/** A leg that the user asks for. */
record LegRequest(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000) {}
