package kessler.orbits.catalogue;

import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import org.jspecify.annotations.Nullable;

/**
 * What one record of a file says of an object at one epoch.
 *
 * @param debris null if the record gives no orbit that Kessler can use
 * @param reason why it gives none
 */
record ElementSet(
        int id,
        String name,
        double epochMjd2000,
        @Nullable Debris debris,
        DebrisProperties properties,
        String reason,
        Revision revision) {
    /** What tells apart two sets of one epoch: a later one corrects an earlier. */
    record Revision(double createdMjd2000, int number) {
        static final Revision UNKNOWN = new Revision(Double.NEGATIVE_INFINITY, 0);
    }

    static ElementSet of(Debris debris, DebrisProperties properties) {
        return new ElementSet(
                debris.id(), debris.name(), debris.elements().epochMjd2000(), debris, properties, "", Revision.UNKNOWN);
    }

    /** A record that puts its object beyond the model from this epoch on, whatever older ones say. */
    static ElementSet gone(int id, String name, double epochMjd2000, String reason) {
        return new ElementSet(id, name, epochMjd2000, null, DebrisProperties.NONE, reason, Revision.UNKNOWN);
    }

    /** A record that Kessler cannot read, which leaves any other set of its object standing. */
    static ElementSet unread(int id, String name, String reason) {
        return gone(id, name, Double.NEGATIVE_INFINITY, reason);
    }

    ElementSet with(DebrisProperties more) {
        return more.isEmpty()
                ? this
                : new ElementSet(id, name, epochMjd2000, debris, properties.with(more), reason, revision);
    }

    ElementSet as(Revision other) {
        return new ElementSet(id, name, epochMjd2000, debris, properties, reason, other);
    }
}
