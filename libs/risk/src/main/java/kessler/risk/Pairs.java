package kessler.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kessler.motion.earth.MeanDecay;

/** The collisions of two given objects, with no cells. Thread-safe. */
public final class Pairs {
    private final Outlook outlook;
    private final double[] years;
    private final Map<Body, List<Shells>> descents = new ConcurrentHashMap<>();

    public Pairs(Outlook outlook) {
        this.outlook = outlook;
        years = outlook.years();
    }

    public Harm between(Body one, Body other) {
        FragmentLives lives = FragmentLives.of(outlook.solarActivity());
        List<Shells> ones = descents.computeIfAbsent(one, this::descent);
        List<Shells> others = descents.computeIfAbsent(other, this::descent);
        Impacts.Cell partner = new Impacts.Cell(Crossings.stepOf(other))
                .add(1, other.radiusM(), other.massKg())
                .closed();
        Harm.Sum sum = new Harm.Sum(ones.size());
        for (int span = 0; span < ones.size(); span++) {
            Shells mine = ones.get(span);
            Shells theirs = others.get(span);
            for (int shell = Math.max(mine.first, theirs.first); shell < Math.min(mine.end(), theirs.end()); shell++) {
                double togetherYears = mine.in(shell) * theirs.in(shell) * (years[span + 1] - years[span]);
                Impacts impacts = new Impacts(shell, Crossings.stepOf(one), one.massKg()).add(partner);
                double made = togetherYears * impacts.fragmentsPerYear(one.radiusM());
                sum.add(
                        span,
                        made,
                        made * lives.meanYears(shell),
                        togetherYears * impacts.catastrophicPerYear(one.radiusM()));
            }
        }
        return sum.harm();
    }

    private List<Shells> descent(Body body) {
        Shells.Descent descent = new Shells.Descent(body, MeanDecay.of(outlook.solarActivity()));
        return Arrays.stream(years).skip(1).mapToObj(descent::until).toList();
    }
}
