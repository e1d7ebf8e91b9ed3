package kessler.orbits;

import java.util.Map;

/**
 * The risks that a catalogue's objects were found to have in some population. They are written once, and stored, sent
 * and hashed as that text, so that the hash outlives any change in how they are worked out.
 *
 * @param sky what holds for the whole population
 */
public record RiskText(String sky, Map<Integer, String> byId) {
    public RiskText {
        byId = Map.copyOf(byId);
    }
}
