package kessler.cli.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.RuleKey.Kind;
import kessler.orbits.Rules;

/**
 * A key of the rules that a sweep can vary.
 *
 * @param label its name after {@code --vary}, and in the names of the plans' folders
 * @param column its name in sweep.csv
 */
record Parameter(String label, String column, RuleKey<?> key) {
    private static final Set<Kind> NUMERIC = Set.of(Kind.NUMBER, Kind.WHOLE, Kind.SHARE, Kind.HOURS, Kind.EPOCH);

    private static final List<Parameter> SHORT_NAMES = List.of(
            new Parameter("isp", "isp_s", RuleKey.ISP_S),
            new Parameter("propellant", "propellant_kg", RuleKey.MAX_PROPELLANT_KG),
            new Parameter("launches", "max_launches", RuleKey.MAX_LAUNCHES),
            new Parameter("dry-mass", "dry_mass_kg", RuleKey.DRY_MASS_KG),
            new Parameter("kit-mass", "kit_mass_kg", RuleKey.KIT_MASS_KG),
            new Parameter("budget", "budget_meur", RuleKey.BUDGET_MEUR));

    static Stream<Parameter> all() {
        return Stream.concat(
                SHORT_NAMES.stream(),
                RuleKey.all().stream()
                        .filter(key -> NUMERIC.contains(key.kind()))
                        .map(key -> new Parameter(key.name(), key.name(), key)));
    }

    /** In any case, and with hyphens or underscores. */
    static Optional<Parameter> named(String name) {
        return all().filter(known -> plain(known.label).equals(plain(name))).findFirst();
    }

    @SuppressWarnings("unchecked") // A numeric key holds an Integer if its kind is whole, and else a Double.
    Rules applied(Rules base, BigDecimal value) {
        Rules.Builder rules = key.kind() == Kind.WHOLE
                ? base.toBuilder().set((RuleKey<Integer>) key, value.intValueExact())
                : base.toBuilder().set((RuleKey<Double>) key, value.doubleValue());
        return rules.build();
    }

    /** An epoch at the start of a day is its date. */
    String written(BigDecimal value) {
        return key.kind() == Kind.EPOCH
                        && value.stripTrailingZeros().scale() <= 0
                        && Epochs.isInRange(value.doubleValue())
                ? Epochs.toDate(value.doubleValue())
                : value.toPlainString();
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    }
}
