package kessler.orbits.tables;

import java.util.Optional;
import java.util.OptionalDouble;
import kessler.orbits.DebrisProperties;

/**
 * What one row of a table says of an object, which it names by an id or by the designator in its properties.
 *
 * @param decayDate as the table writes it, and empty for an object that is still in orbit
 * @param doubt why a number of this row casts doubt on its whole column. Whoever needs the row refuses the table
 */
public record ObjectRow(
        int line,
        Optional<Integer> id,
        String name,
        DebrisProperties properties,
        OptionalDouble perigeeKm,
        OptionalDouble apogeeKm,
        OptionalDouble inclinationDeg,
        String decayDate,
        Optional<String> doubt) {}
