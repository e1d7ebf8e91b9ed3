package kessler.orbits.files;

import java.util.List;
import java.util.Set;
import kessler.orbits.Descent;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/**
 * Rules of a real mission as Kessler saved them in version 1, which names no base. Plans that were stored with them
 * proved no descent and paid only for launches, so the rules keep that meaning.
 */
final class FirstVersion {
    private FirstVersion() {}

    static Rules.Builder defaults(Rules base) {
        Rules.Builder rules = base.toBuilder()
                .set(RuleKey.DESCENT, Descent.UNCHECKED)
                .set(RuleKey.KIT_MASS_KG, 150.0)
                .set(RuleKey.DISPOSAL_PERIGEE_KM, 300.0)
                .set(RuleKey.BASE_COST_MEUR, 55.0)
                .set(RuleKey.ALPHA_MEUR_PER_KG2, 2e-6)
                .set(RuleKey.UNREMOVED_COST_MEUR, 60.0);
        List.of(
                        RuleKey.LAUNCH_MEUR_PER_TONNE,
                        RuleKey.SERVICER_COST_MEUR,
                        RuleKey.KIT_COST_MEUR,
                        RuleKey.OPERATIONS_MEUR_PER_YEAR)
                .forEach(price -> rules.set(price, 0.0));
        return rules;
    }

    /** The main engine did the proximity work, and a servicer with no disposal stayed where it was. */
    static Rules completed(Rules read, Set<String> givenKeys) {
        Rules.Builder rules = read.toBuilder();
        if (read.isElectric() && !givenKeys.contains(RuleKey.PROXIMITY_ISP_S.name())) {
            rules.set(RuleKey.PROXIMITY_ISP_S, read.ispS());
        }
        return rules.set(
                        RuleKey.DISPOSAL_PERIGEE_KM,
                        read.find(RuleKey.DISPOSAL_PERIGEE_KM).orElse(RuleKey.HIGHEST_ORBIT_KM))
                .build();
    }
}
