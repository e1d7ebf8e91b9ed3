package kessler.scenario;

import kessler.orbits.Kit;

/**
 * What a servicer does at one target.
 *
 * @param days the stay
 * @param kit what it leaves on the object
 * @param towedKg the object with that kit, or 0 if it is not towed
 * @param towMps with the drag on the way
 */
public record Stop(int debrisId, double days, double proximityMps, Kit kit, double towedKg, double towMps) {
    /** Only a tow may need none. */
    public boolean takesKit() {
        return towedKg == 0 || !kit.equals(Kit.NONE);
    }

    public Stop withTow(double otherMps) {
        return new Stop(debrisId, days, proximityMps, kit, towedKg, otherMps);
    }

    public Stop with(Kit other) {
        return new Stop(
                debrisId, days, proximityMps, other, towedKg > 0 ? towedKg - kit.massKg() + other.massKg() : 0, towMps);
    }
}
